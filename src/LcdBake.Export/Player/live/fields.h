// Fields, and labels that scroll.

#ifndef LB_FIELDS_H
#define LB_FIELDS_H

#include "dirty.h"
#include "text.h"
#include "values.h"

#if LB_HAS_FIELDS

typedef struct lb_field {
    lb_place place;
    lb_rect box;
    uint8_t style;
    const lb_font *font;
    lb_value value;
#if LB_HAS_MARQUEES
    lb_offset since; // The time at which it began to scroll, or 0 if that is when the clock began.
#endif
#if LB_HAS_PACES
    lb_pace pace;
#endif
#if LB_HAS_PADDING
    uint8_t padding; // Around the box. Padded text is aligned to the dot.
#endif
} lb_field;

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_load_field(lb_painter *painter, const lb_field *table)
{
#if !LB_HAS_ONE_FONT
    lb_load_font(painter, lb_load_pointer(&table->font));
#endif
    lcdbake_load(&painter->box, &table->box, sizeof painter->box);
    lcdbake_load(&painter->value, &table->value, sizeof painter->value);
    painter->style = LCDBAKE_BYTE(table->style);
#if LB_HAS_MARQUEES
    lb_offset since = lb_load_u16(&table->since);
    painter->scrolled = painter->lcd->now - (since != 0 ? *LB_AT(uint32_t, painter->lcd, since) : 0);
#endif
#if LB_HAS_PACES
    lcdbake_load(&painter->pace, &table->pace, sizeof painter->pace);
#endif
#if LB_HAS_PADDING && LB_HAS_CELL_TEXT
    if (LCDBAKE_BYTE(table->padding) > 0) {
        painter->font.grid = 1;
    }
#endif
}

LB_PRIVATE void lb_paint_field(lb_painter *painter, const lb_field *table, bool inverted)
{
    if (!lb_enter(painter, &table->place)) {
        return;
    }

    lb_load_field(painter, table);
    const char *text = lb_stored_text(painter);
#if LB_HAS_INVERTED_TEXT
    // An empty field shows nothing, not even an inverted box.
    if (inverted && *text != '\0') {
#if LB_HAS_PADDING
        uint8_t padding = LCDBAKE_BYTE(table->padding);
        painter->clip.left = (lb_coord)lb_max(painter->clip.left, painter->box.left - padding);
        painter->clip.top = (lb_coord)lb_max(painter->clip.top, painter->box.top - padding);
        painter->clip.right = (lb_coord)lb_min(painter->clip.right, painter->box.right + padding);
        painter->clip.bottom = (lb_coord)lb_min(painter->clip.bottom, painter->box.bottom + padding);
        if (!lb_intersect(&painter->clip, &painter->band)) {
            return;
        }
        lb_fill(painter, &painter->clip);
#else
        lb_intersect(&painter->clip, &painter->box);
        lb_fill(painter, &painter->box);
#endif
        painter->ink = LB_INK_LIGHT;
    }
#endif
    (void)inverted;
    lb_draw_text(painter, text);
}

// Where a text ends, or NULL if it is empty or has several lines.
LB_PRIVATE LCDBAKE_OUT_OF_LINE const char *lb_end_of_line(const char *text)
{
    do {
        if (*text == '\0' || *text == '\n') {
            return NULL;
        }
    } while (*++text != '\0');
    return text;
}

// Narrows a field's reach to the glyphs in which two texts differ, if each is one line that fits.
LB_PRIVATE void lb_narrow_to_changes(const lb_painter *painter, lb_rect *reach, const char *before, const char *after)
{
    int old_width = lb_width(painter, before, NULL);
    int new_width = lb_width(painter, after, NULL);
    const char *old_end = lb_end_of_line(before);
    const char *new_end = lb_end_of_line(after);
    if (old_width > LB_ROOM(painter) || new_width > LB_ROOM(painter) || old_end == NULL || new_end == NULL) {
        return;
    }

    // Only an ASCII character is sure to be where both texts have the start or the end of one.
    lb_coord left = (lb_coord)lb_align(painter, new_width);
    lb_coord right = (lb_coord)(left + new_width);
    lb_coord old_left = (lb_coord)lb_align(painter, old_width);
    lb_coord old_right = (lb_coord)(old_left + old_width);
    const char *same = after;
    if (left == old_left) {
        for (const char *at = after; at != new_end && *at == *before; before++) {
            if (!(*at++ & 0x80)) {
                same = at;
            }
        }
        left = (lb_coord)(left + lb_width(painter, after, same));
    } else if (old_left < left) {
        left = old_left;
    }

    if (right == old_right) {
        after = new_end;
        while (new_end != same && old_end != before && *--new_end == *--old_end) {
            if (!(*new_end & 0x80)) {
                after = new_end;
            }
        }
        right = (lb_coord)(right - lb_width(painter, after, NULL));
    } else if (old_right > right) {
        right = old_right;
    }

    reach->right = (lb_coord)lb_min(reach->right, right + LB_FONT(painter).overhang);
    reach->left = (lb_coord)lb_max(reach->left, left - LB_FONT(painter).overhang);
#if LB_HAS_WRAPPING
    reach->bottom = (lb_coord)lb_min(reach->bottom, painter->box.top + LB_FONT(painter).line_height + LB_FONT(painter).overhang);
#endif
}

// Stores data as lb_store does, and marks what changes. Returns whether anything did.
LB_PRIVATE bool lb_set_field(lb_lcd *lcd, const lb_field *table, const void *data, size_t size)
{
    LB_LARGE char before[LB_TEXT_SIZE];
    LB_LARGE lb_place place;
    LB_NEW_PAINTER(painter, lcd);
    lb_load_field(painter, table);
    if (!lb_store(painter, data, size, false)) {
        return false;
    }

    lcdbake_load(&place, &table->place, sizeof place);
#if LB_HAS_STRINGS
    if (painter->value.type == LB_STRING) {
        if (((const char *)data)[lb_kept_length((const char *)data, size)] == '\0') {
            lb_narrow_to_changes(painter, &place.reach, LB_STORED(painter), (const char *)data);
        }
        lb_store(painter, data, size, true);
    } else
#endif
    {
        const char *text = lb_stored_text(painter);
        for (char *to = before; (*to = *text) != '\0'; to++) {
            text++;
        }
        lb_store(painter, data, size, true);
        lb_narrow_to_changes(painter, &place.reach, before, lb_stored_text(painter));
    }
    lb_mark(lcd, &place);
    return true;
}

#if LB_HAS_NUMBER_FIELDS
LB_PRIVATE LCDBAKE_OUT_OF_LINE bool lb_set_number_field(lb_lcd *lcd, uint32_t value, const lb_field *table)
{
    return lb_set_field(lcd, table, &value, 0);
}
#endif

#if LB_HAS_MARQUEES
// Marks a field if the last milliseconds of the clock have moved its text.
LB_PRIVATE void lb_advance_field(lb_lcd *lcd, const lb_field *table, uint32_t milliseconds)
{
    LB_NEW_PAINTER(painter, lcd);
    lb_load_field(painter, table);
    if (LB_STEPS_IN(painter, painter->scrolled) != LB_STEPS_IN(painter, painter->scrolled - milliseconds)
        && !lb_fits(painter, lb_stored_text(painter))) {
        lb_mark_place(lcd, &table->place, false);
    }
}
#endif

#endif
#endif
