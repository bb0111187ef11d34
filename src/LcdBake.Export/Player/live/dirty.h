// What must be painted again. Each screen has a span of dirty cells for each row, so one that is not shown catches up later.

#ifndef LB_DIRTY_H
#define LB_DIRTY_H

#include "band.h"

// Only the rows from LB_FIRST_ROW to just before LB_END_ROW can change.
#define LB_LIVE_ROWS (LB_END_ROW - LB_FIRST_ROW)

LB_PRIVATE void lb_add_span(lcdbake_span *span, uint8_t left, uint8_t right)
{
    if (span->right == 0 || left < span->left) {
        span->left = left;
    }
    if (right > span->right) {
        span->right = right;
    }
}

// Gives the chip's cells that a rectangle of the picture touches.
LB_PRIVATE void lb_to_cells(lb_rect *rect)
{
    lb_to_panel(rect);
    rect->left = LB_COLUMN_OF(rect->left);
    rect->top = (lb_coord)(rect->top >> 3);
    rect->right = (lb_coord)(LB_COLUMN_OF(rect->right - 1) + 1);
    rect->bottom = (lb_coord)(((lb_coord)(rect->bottom - 1) >> 3) + 1);
}

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_mark_screen(lb_lcd *lcd, uint8_t screen, const lb_rect *rect)
{
    LB_LARGE lb_rect cells;
    cells = *rect;
    if (screen == LCDBAKE_NONE || cells.left >= cells.right || cells.top >= cells.bottom) {
        return;
    }

    lb_to_cells(&cells);
    lcdbake_span *span = lcd->dirty[LB_SCREENS > 1 ? screen : 0];
    for (uint8_t row = LB_FIRST_ROW; row != LB_END_ROW; row++, span++) {
        if (row >= cells.top && row < cells.bottom) {
            lb_add_span(span, (uint8_t)cells.left, (uint8_t)cells.right);
        }
    }
}

#if LB_POPUPS || LB_HAS_LINKS
// A stack is its count, and then its entries from the bottom up. Returns the position of an entry, counted from 1, or 0.
LB_PRIVATE uint8_t lb_position_in(const uint8_t *stack, uint8_t entry)
{
    uint8_t position = stack[0];
    if (LB_POPUPS == 1 && !LB_HAS_LINKS) {
        return position;
    }
    while (position > 0 && stack[position] != entry) {
        position--;
    }
    return position;
}
#endif

#if LB_POPUPS
// The area of each pop-up. If any has round corners, the part of each that hides all beneath it follows.
LB_HOOK const lb_rect *lb_popup_areas(void);

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_load_popup(lb_rect *area, uint8_t popup)
{
    lcdbake_load(area, lb_popup_areas() + (uint8_t)(popup - LB_SCREENS), sizeof *area);
}

// Whether the top pop-up hides a rectangle. All of it is painted again when the pop-up closes or the screen changes.
LB_PRIVATE bool lb_is_covered(const lb_lcd *lcd, const lb_rect *rect)
{
    if (lcd->popups[0] == 0) {
        return false;
    }

    const lb_rect *area = lb_popup_areas() + (LB_POPUPS > 1 ? (uint8_t)(lcd->popups[lcd->popups[0]] - LB_SCREENS) : 0);
    area += LB_HAS_ROUND_POPUPS * LB_POPUPS;
    return LB_COORD(area->left) <= rect->left && LB_COORD(area->top) <= rect->top && LB_COORD(area->right) >= rect->right
        && LB_COORD(area->bottom) >= rect->bottom;
}
#endif

#if LB_HAS_PARTS
// For each part and each screen, whether the screen includes the part.
LB_HOOK const uint8_t *lb_includes(void);
#endif

// Marks the reach of a place in RAM, on each screen where it can be seen.
LB_PRIVATE void lb_mark(lb_lcd *lcd, const lb_place *place)
{
    uint8_t screen = place->layer;
#if LB_HAS_CONDITIONS
    if (lcd->holds[place->hidden]) {
        return;
    }
#endif
#if LB_HAS_PARTS
    if (screen >= LB_SCREENS + LB_POPUPS) {
        const uint8_t *includes = lb_includes() + (size_t)(screen - LB_SCREENS - LB_POPUPS) * LB_SCREENS;
        for (screen = 0; screen < LB_SCREENS; screen++) {
            if (LCDBAKE_BYTE(includes[screen])) {
                lb_mark_screen(lcd, screen, &place->reach);
            }
        }
        return;
    }
#endif
#if LB_POPUPS
    if (screen >= LB_SCREENS) {
        screen = lb_position_in(lcd->popups, screen) > 0 ? lcd->player.screen : LCDBAKE_NONE;
    } else if (screen == lcd->player.screen && lb_is_covered(lcd, &place->reach)) {
        return;
    }
#endif
    lb_mark_screen(lcd, screen, &place->reach);
}

#if LB_HAS_PLACE_MARKS
// Marks all of an element. With a condition that has just changed, that must be done even though it is hidden.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_mark_place(lb_lcd *lcd, const lb_place *table, bool even_if_hidden)
{
    LB_LARGE lb_place place;
    lcdbake_load(&place, table, sizeof place);
#if LB_HAS_CONDITIONS
    if (even_if_hidden) {
        place.hidden = 0;
    }
#endif
    (void)even_if_hidden;
    lb_mark(lcd, &place);
}
#endif

#if LB_HAS_CONDITIONS
// Each flush starts by working out the conditions, and marking the elements that depend on one that has changed.
LB_HOOK void lb_check_conditions(lb_lcd *lcd);

LB_PRIVATE bool lb_changes(lb_lcd *lcd, uint8_t condition, bool holds)
{
    bool changes = lcd->holds[condition] != holds;
    lcd->holds[condition] = holds;
    return changes;
}
#endif

#endif
