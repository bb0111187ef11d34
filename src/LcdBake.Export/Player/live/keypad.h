// Typing a value. Nothing but a display's type function calls this, so a program without a keypad does not link it.

#ifndef LB_KEYPAD_H
#define LB_KEYPAD_H

#include "input.h"
#include "items.h"

#if LB_HAS_KEYPAD && LCDBAKE_KEYPAD

// The menu or the editable field that has the focus in a layer, or NULL.
LB_HOOK const lb_menu *lb_focused_menu(lb_lcd *lcd, uint8_t layer);

// What an edit's typed holds. Its low bits count the decimals that are still to come, or the digits that a unit of time has.
enum { LB_TYPED_COUNT = 0x0F, LB_TYPED_POINT = 0x10, LB_TYPED_MINUS = 0x20, LB_TYPED_ALL = 0x40, LB_TYPING = 0x80 };

// Each function for a type returns whether a character means anything to it, and takes it if there is an edit, which may be NULL.

#if LB_HAS_NUMBER_EDITORS
// The number is brought within its limits only when it is used, since 2 comes before 250.
LB_PRIVATE bool lb_type_number(lb_painter *painter, lcdbake_edit *edit, unsigned character)
{
    uint8_t flags = LB_NUMBER_FLAGS(painter);
    uint8_t radix = LB_RADIX(flags);
    uint8_t place = LCDBAKE_BYTE(painter->limits[LB_UNITS_DIGIT]) & LB_TYPED_COUNT;
    uint32_t lowest = lb_u32(painter->limits);
    bool has_minus = !(flags & LB_UNSIGNED) && lowest >> 31;
    bool is_point = character == '.' || character == ',';
    unsigned digit = character <= '9' ? character - '0' : (character | 0x20) >= 'a' ? (character | 0x20) - 'a' + 10 : radix;
    bool suits = character == '-' ? has_minus : is_point ? place > 0 : digit < radix;
    if (!suits || edit == NULL) {
        return suits;
    }

    uint32_t magnitude = edit->typed == 0 ? 0 : edit->typed & LB_TYPED_MINUS ? 0U - edit->value.number : edit->value.number;
    uint32_t largest = lowest + lb_u32(painter->limits + 4);
    if (has_minus && (largest >> 31 || largest < 0U - lowest)) {
        largest = lowest == 0x80000000UL ? ~lowest : 0U - lowest;
    }

    if (character == '-') {
        edit->typed ^= LB_TYPED_MINUS;
    } else if (is_point) {
        edit->typed = (uint8_t)(edit->typed | (edit->typed & LB_TYPED_POINT ? 0 : LB_TYPED_POINT | place));
    } else if (!(edit->typed & LB_TYPED_POINT) || edit->typed & LB_TYPED_COUNT) {
        if (edit->typed & LB_TYPED_POINT) {
            place = --edit->typed & LB_TYPED_COUNT;
        } else {
            magnitude = magnitude > largest / radix ? largest : magnitude * radix;
        }
        for (uint32_t unit = lb_power(radix, place); digit > 0; digit--) {
            magnitude = unit > largest - magnitude ? largest : magnitude + unit;
        }
    }
    edit->value.number = edit->typed & LB_TYPED_MINUS ? 0U - magnitude : magnitude;
    return true;
}
#endif

#if LB_HAS_STRING_EDITORS
LB_PRIVATE bool lb_type_letter(lb_painter *painter, lcdbake_edit *edit, unsigned character)
{
    unsigned count = lcdbake_u16(painter->limits + 2);
    unsigned index = LB_HAS_KNOB;
    for (const uint8_t *letter = lb_letter_at(painter, index); index < count; index++) {
        const char *text = painter->text;
        char *end = lb_load_letter(painter->text, letter);
        *end = '\0';
        letter += end - text;
        if (lcdbake_read_utf8(&text) == character) {
            break;
        }
    }
    if (index == count || edit == NULL) {
        return index != count;
    }

    if (edit->typed == 0) {
        lb_pad_letters(painter, "");
        edit->position = 0;
    }
    if (!(edit->typed & LB_TYPED_ALL)) {
        const char *start = lb_skip_characters(painter->room, edit->position);
        lb_set_letter(painter, start, lb_skip_characters(start, 1), index);
        if (edit->position + 1U < lcdbake_u16(painter->limits)) {
            edit->position++;
        } else {
            edit->typed = LB_TYPED_ALL;
        }
    }
    return true;
}
#endif

#if LB_HAS_TIME_EDITORS
// Makes the nearest time that exists of the typed units. They are kept apart, since 31 may be typed before its month.
LB_PRIVATE void lb_join_units(lb_painter *painter, const uint16_t *units)
{
    lcdbake_edit *edit = painter->edit;
#if LB_HAS_DURATION_EDITORS
    if (painter->value.type == LB_DURATION) {
        uint32_t scale = lcdbake_u16(lb_in_language(painter->lcd, painter->value.format));
        uint32_t hours = units[LB_DAY] * UINT32_C(24) + (unsigned)lb_min((int)units[LB_HOUR], 23);
        uint32_t seconds = (hours * 60 + (unsigned)lb_min((int)units[LB_MINUTE], 59)) * 60 + (unsigned)lb_min((int)units[LB_SECOND], 59);
        seconds = seconds > INT32_MAX / scale ? INT32_MAX : seconds * scale;
        edit->value.number = edit->typed & LB_TYPED_MINUS ? 0U - seconds : seconds;
        return;
    }
#endif
#if LB_HAS_MOMENT_EDITORS
    lb_set_clock(&edit->value.time, (int)units[LB_HOUR], (int)units[LB_MINUTE], (int)units[LB_SECOND]);
#endif
#if LB_HAS_DATE_EDITORS
    if (painter->value.type == LB_DATE) {
        lb_set_date(&edit->value.time, (int)units[LB_YEAR] + (units[LB_YEAR] < 100 ? 2000 : 0), (int)units[LB_MONTH], (int)units[LB_DAY]);
    }
#endif
}

// The units that the format does not show are kept, except in a duration.
LB_PRIVATE void lb_start_units(lb_painter *painter, uint16_t *units)
{
    const lcdbake_time *time = &painter->edit->value.time;
    lb_zero(units, (LB_YEAR + 1) * sizeof *units);
    if (painter->value.type != LB_DURATION) {
        units[LB_SECOND] = time->second;
        units[LB_MINUTE] = time->minute;
        units[LB_HOUR] = time->hour;
        units[LB_DAY] = time->day;
        units[LB_MONTH] = time->month;
        units[LB_YEAR] = time->year;
    }
    for (painter->edit->position = LCDBAKE_BYTE(LB_UNITS(painter)[0]); painter->edit->position > 0;) {
        painter->edit->position--;
        units[lb_marked_unit(painter)] = 0;
    }
}

LB_PRIVATE uint8_t lb_digits_of_unit(const lb_painter *painter)
{
    uint8_t unit = lb_marked_unit(painter);
    return unit == LB_YEAR ? LCDBAKE_BYTE(LB_UNITS(painter)[8]) : unit == LB_DAY && painter->value.type == LB_DURATION ? 4 : 2;
}

// Digits fill the units from the left. Any other character ends a unit early, or is the sign of a duration.
LB_PRIVATE bool lb_type_time(lb_painter *painter, lcdbake_edit *edit, unsigned character)
{
    bool is_sign = character == '-' && painter->value.type == LB_DURATION;
    bool suits = is_sign ? lb_u32(painter->limits) >> 31 != 0 : character >= ',' && character <= ':';
    if (!suits || edit == NULL || LCDBAKE_BYTE(LB_UNITS(painter)[0]) == 0) {
        return suits;
    }

    uint16_t *units = LB_ROOM_OF(painter)->units;
    bool is_digit = character >= '0' && character <= '9';
    if (edit->typed == 0) {
        lb_start_units(painter, units);
    }
    if (is_sign) {
        edit->typed ^= LB_TYPED_MINUS;
    } else if ((edit->typed & LB_TYPED_COUNT) >= (is_digit ? lb_digits_of_unit(painter) : 1)
        && edit->position + 1 < LCDBAKE_BYTE(LB_UNITS(painter)[0])) {
        edit->position++;
        edit->typed &= (uint8_t)~LB_TYPED_COUNT;
    }
    if (is_digit && (edit->typed & LB_TYPED_COUNT) < lb_digits_of_unit(painter)) {
        uint16_t *unit = units + lb_marked_unit(painter);
        *unit = (uint16_t)(10U * *unit + character - '0');
        edit->typed++;
    }
    lb_join_units(painter, units);
    lb_edit_time(painter, LB_END, 0);
    return true;
}
#endif

// Returns whether the selected item of a menu has a use for a character. With takes, its open edit gets that.
LB_PRIVATE bool lb_type_in_menu(lb_lcd *lcd, const lb_menu *table, unsigned character, bool takes)
{
    LB_NEW(lb_open_menu, menu);
    LB_NEW_PAINTER(painter, lcd);
    lb_load_menu(painter, menu, table);
    int row = LB_SELECTED_ROW(menu);
    if (menu->state->selection.selected < 0 || row == LB_BACK_ROW) {
        return false;
    }
#if LB_HAS_ITEM_FLAGS
    if (LB_ITEM_IS(menu, row, LB_READ_ONLY)) {
        return false;
    }
#endif

    lcdbake_edit *edit = takes ? painter->edit : NULL;
    bool suits = false;
    lb_load_item(painter, menu, row);
    if (takes) {
        lb_mark_value(painter, menu, menu->state->selection.selected);
    }
#if LB_HAS_NUMBER_EDITORS
    suits = suits || (painter->value.type == LB_NUMBER && lb_type_number(painter, edit, character));
#endif
#if LB_HAS_STRING_EDITORS
    suits = suits || (painter->value.type == LB_STRING && lb_type_letter(painter, edit, character));
#endif
#if LB_HAS_TIME_EDITORS
    suits = suits || (LB_IS_TIME(painter->value.type) && lb_type_time(painter, edit, character));
#endif
    if (takes) {
        edit->typed |= LB_TYPING;
        edit->is_modified = true;
        lb_mark_value(painter, menu, menu->state->selection.selected);
    }
    return suits;
}

LB_PRIVATE bool lb_type(lb_lcd *lcd, unsigned character)
{
    lb_settle(lcd);
    const lb_menu *table = lb_focused_menu(lcd, lb_input_layer(lcd));
    if (table == NULL || !lb_type_in_menu(lcd, table, character, false)) {
        return false;
    }
    if (!LB_AT(lcdbake_menu, lcd, lb_load_u16(&table->rows.selection))->edit.is_open) {
        lb_take_input(lcd, LCDBAKE_KEY_ENTER, 0);
    }
    return lb_type_in_menu(lcd, table, character, true);
}

#endif
#endif
