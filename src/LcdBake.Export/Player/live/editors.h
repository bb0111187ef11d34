// Editing the painter's value with keys. It follows ValueControl and the ValueEditor classes of the .NET runtime.

#ifndef LB_EDITORS_H
#define LB_EDITORS_H

#include "edit.h"
#include "string_editors.h"
#include "time_editors.h"

#if LB_HAS_EDITORS

#if LB_HAS_NUMBER_EDITORS
// Where the limits of a number have what. With LB_ZERO_FOLLOWS in its units, the format that shows a zero with a marked digit follows.
enum {
    LB_NUMBER_STEP = 8,
    LB_LOWEST_DIGIT = 12, // That can be marked, from 0 at the right.
    LB_HIGHEST_DIGIT,
    LB_UNITS_DIGIT, // The digit that a keypad types before the point.
    LB_ZERO_FORMAT,
    LB_ZERO_FOLLOWS = 0x80
};

#define LB_NUMBER_FLAGS(painter) LCDBAKE_BYTE(*lb_in_language((painter)->lcd, (painter)->value.format))

LB_PRIVATE uint32_t lb_power(uint8_t radix, uint8_t exponent)
{
    uint32_t power = 1;
    for (; exponent > 0; exponent--) {
        power *= radix;
    }
    return power;
}

LB_PRIVATE void lb_edit_number(lb_painter *painter, uint8_t request, int amount)
{
    lcdbake_edit *edit = painter->edit;
    const uint8_t *limits = painter->limits;
    uint8_t lowest = LCDBAKE_BYTE(limits[LB_LOWEST_DIGIT]);
    if (request != LB_STEP) {
        edit->position = (uint8_t)lb_max(lowest, lb_min(edit->position - amount, LCDBAKE_BYTE(limits[LB_HIGHEST_DIGIT])));
    }
    if (request == LB_MOVE) {
        return;
    }

    uint8_t flags = LB_NUMBER_FLAGS(painter);
    uint32_t step = edit->position == lowest ? lb_u32(limits + LB_NUMBER_STEP) : lb_power(LB_RADIX(flags), edit->position);
#if LB_HAS_ACCELERATION
    if (request == LB_STEP) {
        step *= lb_speed_of(painter->lcd, amount, (lb_step_count)(lb_u32(limits + 4) / step));
    }
#endif
    lb_add_steps(painter, amount, step, !(flags & LB_UNSIGNED));
}
#endif

#if LB_HAS_ENUM_EDITORS
// A value with no name counts as the first.
LB_PRIVATE void lb_edit_enum(lb_painter *painter, uint8_t request, int amount)
{
    const uint8_t *values = lb_in_language(painter->lcd, painter->value.format);
    int index = request == LB_BEGIN && lb_is_null(painter) ? 0 : lb_max(0, lb_index_of(values, painter->edit->value.number));
    if (request == LB_STEP) {
        index = lb_step_index(painter->lcd, index, amount, (int)lcdbake_u16(values) - 1);
    }
    painter->edit->value.number = lb_u32(values + 2 + 4 * (size_t)index);
}
#endif

#if LB_HAS_CHOICES
// The items can change during an edit.
LB_PRIVATE void lb_edit_choice(lb_painter *painter, uint8_t request, int amount)
{
    lcdbake_edit *edit = painter->edit;
    int index = lb_max(0, lb_chosen(LB_CHOICE_OF(painter), edit->value.number));
    if (request == LB_STEP) {
        index = lb_step_index(painter->lcd, index, amount, LB_CHOICE_OF(painter)->count - 1);
    }
    if (request <= LB_STEP || (request == LB_END && edit->is_modified)) {
        edit->value.number = (uint32_t)index;
    }
}
#endif

LB_PRIVATE void lb_edit(lb_painter *painter, uint8_t request, int amount)
{
    uint8_t type = painter->value.type;
    (void)type;
    (void)request;
    (void)amount;
#if LB_HAS_NUMBER_EDITORS
    if (type == LB_NUMBER) {
        lb_edit_number(painter, request, amount);
    }
#endif
#if LB_HAS_ENUM_EDITORS
    if (type == LB_ENUM) {
        lb_edit_enum(painter, request, amount);
    }
#endif
#if LB_HAS_CHOICES
    if (type == LB_CHOICE) {
        lb_edit_choice(painter, request, amount);
    }
#endif
#if LB_HAS_STRING_EDITORS
    if (type == LB_STRING) {
        lb_edit_string(painter, request, amount);
    }
#endif
#if LB_HAS_TIME_EDITORS
    if (LB_IS_TIME(type)) {
        lb_edit_time(painter, request, amount);
    }
#endif
}

// Gives the property the edited value, and returns whether that has changed it.
LB_PRIVATE bool lb_apply_edit(lb_painter *painter)
{
#if LB_HAS_STRING_EDITORS
    if (painter->value.type == LB_STRING) {
        return lb_apply_letters(painter);
    }
#endif
#if LB_HAS_CHOICES && LB_HAS_IMMEDIATES
    if (painter->value.type == LB_CHOICE && painter->is_immediate) {
        const lcdbake_choice *choice = LB_CHOICE_OF(painter);
        if (lb_chosen(choice, choice->index) == (int)painter->edit->value.number) {
            return false;
        }
    }
#endif
    return lb_store(painter, &painter->edit->value, 0, true);
}

LB_PRIVATE void lb_begin_edit(lb_painter *painter)
{
    lcdbake_edit *edit = painter->edit;
    lb_zero(edit, sizeof *edit);
    edit->is_open = true;
#if LB_HAS_TIME_EDITORS
    edit->language = painter->lcd->player.language;
    if (painter->value.type < LB_NUMBER) {
        edit->value.time.year = painter->value.type == LB_DATE ? 2000 : 1;
        edit->value.time.month = edit->value.time.day = 1;
    }
#endif
    if (!lb_is_null(painter) && !(LB_HAS_STRING_EDITORS && painter->value.type == LB_STRING)) {
        for (uint8_t at = 0; at < LB_SIZE_OF(painter->value); at++) {
            ((char *)&edit->value)[at] = LB_STORED(painter)[at];
        }
    }
#if LB_HAS_IMMEDIATES
    if (painter->is_immediate) {
        LB_ROOM_OF(painter)->before = edit->value;
        LB_ROOM_OF(painter)->was_null = lb_is_null(painter);
    }
#endif
    lb_edit(painter, LB_BEGIN, 0);
}

#if LB_HAS_IMMEDIATES
// Gives the property the value that it had before an immediate edit, and returns whether that has changed it.
LB_PRIVATE bool lb_undo_edit(lb_painter *painter)
{
    painter->edit->is_modified = false;
    if (painter->value.type != LB_STRING) {
        if (LB_HAS_NULLS && LB_ROOM_OF(painter)->was_null) {
            return lb_store(painter, NULL, 0, true);
        }
        painter->edit->value = LB_ROOM_OF(painter)->before;
    }
    return lb_apply_edit(painter);
}
#endif

// Whether a push of the knob has gone on to the next letter or unit. After the last, it confirms.
#if LB_HAS_KNOB && (LB_HAS_STRING_EDITORS || LB_HAS_TIME_EDITORS)
LB_PRIVATE bool lb_goes_on(lb_painter *painter)
{
    uint8_t position = painter->edit->position;
    if (painter->value.type != LB_NUMBER && painter->edit->typed == 0) {
        lb_edit(painter, LB_MOVE, 1);
    }
    return painter->edit->position != position;
}
#else
#define lb_goes_on(painter) false
#endif

// Begins an edit, or gives it a key. Returns LB_USED, or else LB_CONFIRMED, LB_STEPPED or LB_KEPT.
LB_PRIVATE int lb_edit_value(lb_painter *painter, uint8_t key, int detents)
{
    lcdbake_edit *edit = painter->edit;
    if (!edit->is_open) {
#if LB_HAS_CHOICES
        if (painter->value.type == LB_CHOICE && LB_CHOICE_OF(painter)->count == 0) {
            return LB_USED;
        }
#endif
        lb_begin_edit(painter);
        if (painter->value.type != LB_BOOL) {
            return LB_USED;
        }
        edit->value.number ^= 1;
    } else if (key == LCDBAKE_KEY_BACK) {
        edit->is_open = false;
#if LB_HAS_IMMEDIATES
        if (edit->has_stepped && lb_undo_edit(painter)) {
            return LB_STEPPED;
        }
#endif
        return LB_USED;
    } else if (key != LCDBAKE_KEY_ENTER) {
        edit->typed = 0;
        if (!LB_IS_MOVE(key)) {
            lb_edit(painter, LB_MOVE, detents);
            return LB_USED;
        }

        edit->is_modified = true;
        lb_edit(painter, LB_STEP, key == LB_TURN ? detents : -detents);
#if LB_HAS_IMMEDIATES
        if ((edit->has_stepped = painter->is_immediate) && lb_apply_edit(painter)) {
            return LB_STEPPED;
        }
#endif
        return LB_USED;
    } else if (lb_goes_on(painter)) {
        return LB_USED;
    }

    edit->is_open = false;
    lb_edit(painter, LB_END, 0);
#if LB_HAS_IMMEDIATES
    return lb_apply_edit(painter) || !painter->is_immediate ? LB_CONFIRMED : LB_KEPT;
#else
    lb_apply_edit(painter);
    return LB_CONFIRMED;
#endif
}

// The text of the edited value. It says in the painter which part is marked, unless that is all of it.
LB_PRIVATE const char *lb_edited_text(lb_painter *painter)
{
    const lcdbake_edit *edit = painter->edit;
    painter->marked = NULL;
    painter->marked_position = edit->position;
#if LB_HAS_STRING_EDITORS
    if (painter->value.type == LB_STRING) {
        return lb_edited_letters(painter);
    }
#endif
#if LB_HAS_TIME_EDITORS
    if (LB_IS_TIME(painter->value.type)) {
        painter->marked_position = lb_marked_unit(painter);
    }
#endif
#if LB_HAS_NUMBER_EDITORS
    if (painter->value.type == LB_NUMBER) {
        // One knob changes a number as a whole, and so does a keypad.
        if (edit->typed != 0 || (LB_HAS_KNOB && edit->position == LCDBAKE_BYTE(painter->limits[LB_LOWEST_DIGIT]))) {
            painter->marked_position = LCDBAKE_NONE;
        } else if (LB_HAS_ZERO_SECTIONS && edit->value.number == 0 && LCDBAKE_BYTE(painter->limits[LB_UNITS_DIGIT]) & LB_ZERO_FOLLOWS) {
            return lb_number_text(painter, lb_in_language(painter->lcd, painter->limits + LB_ZERO_FORMAT), 0);
        }
    }
#endif
    return lb_text_of(painter, &edit->value);
}

#endif
#endif
