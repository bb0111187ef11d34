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
} lb_field;

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_load_field(lb_painter *painter, const lb_field *table)
{
    lb_field field;
    lcdbake_load(&field, table, sizeof field);
    lcdbake_load(&painter->font, field.font, sizeof painter->font);
    painter->box = field.box;
    painter->style = field.style;
    painter->value = field.value;
#if LB_HAS_MARQUEES
    painter->scrolled = painter->lcd->now - (field.since != 0 ? *LB_AT(uint32_t, painter->lcd, field.since) : 0);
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
        lb_intersect(&painter->clip, &painter->box);
        lb_fill(painter, &painter->box);
        painter->ink = LB_INK_LIGHT;
    }
#endif
    (void)inverted;
    lb_draw_text(painter, text);
}

// Narrows a field's reach to the glyphs in which two texts differ, if each is one line that fits.
LB_PRIVATE void lb_narrow_to_changes(const lb_painter *painter, lb_rect *reach, const char *before, const char *after)
{
    lb_pen pens[2];
    int left = LB_WIDEST;
    int right = 0;
    if (*before == '\0' || *after == '\0') {
        return;
    }

    lb_start_pen(pens, before, lb_align(painter, LB_HAS_ALIGNMENT ? lb_width(painter, before, NULL) : 0));
    lb_start_pen(pens + 1, after, lb_align(painter, LB_HAS_ALIGNMENT ? lb_width(painter, after, NULL) : 0));
    while (*pens[0].next != '\0' || *pens[1].next != '\0') {
        for (lb_pen *pen = pens; pen != pens + 2; pen++) {
            pen->glyph = NULL;
            pen->left = pen->right;
            if (*pen->next == '\n') {
                return;
            }
            if (*pen->next != '\0') {
                lb_step(painter, pen);
            }
            if (pen->right > painter->box.right) {
                return;
            }
        }
        if (pens[0].glyph != pens[1].glyph || pens[0].left != pens[1].left) {
            left = lb_min(left, lb_min(pens[0].left, pens[1].left));
            right = lb_max(right, lb_max(pens[0].right, pens[1].right));
        }
    }

    reach->right = (lb_coord)lb_min(reach->right, right + painter->font.overhang);
    reach->left = (lb_coord)lb_min(reach->right, lb_max(reach->left, left - painter->font.overhang));
#if LB_HAS_WRAPPING
    reach->bottom = (lb_coord)lb_min(reach->bottom, painter->box.top + painter->font.line_height + painter->font.overhang);
#endif
}

// Stores data as lb_store does, and marks what changes. Returns whether anything did.
LB_PRIVATE bool lb_set_field(lb_lcd *lcd, const lb_field *table, const void *data, size_t size)
{
    LB_LARGE lb_painter painter;
    LB_LARGE char before[LB_TEXT_SIZE];
    lb_place place;
    painter.lcd = lcd;
    lb_load_field(&painter, table);
    if (!lb_store(&painter, data, size, false)) {
        return false;
    }

    lcdbake_load(&place, &table->place, sizeof place);
#if LB_HAS_STRINGS
    if (painter.value.type == LB_STRING) {
        if (((const char *)data)[lb_kept_length((const char *)data, size)] == '\0') {
            lb_narrow_to_changes(&painter, &place.reach, LB_STORED(&painter), (const char *)data);
        }
        lb_store(&painter, data, size, true);
    } else
#endif
    {
        const char *text = lb_stored_text(&painter);
        for (char *to = before; (*to = *text) != '\0'; to++) {
            text++;
        }
        lb_store(&painter, data, size, true);
        lb_narrow_to_changes(&painter, &place.reach, before, lb_stored_text(&painter));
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
    LB_LARGE lb_painter painter;
    painter.lcd = lcd;
    lb_load_field(&painter, table);
    if (painter.scrolled / LB_STEP_TIME != (painter.scrolled - milliseconds) / LB_STEP_TIME && !lb_fits(&painter, lb_stored_text(&painter))) {
        lb_mark_place(lcd, &table->place, false);
    }
}
#endif

#endif
#endif
