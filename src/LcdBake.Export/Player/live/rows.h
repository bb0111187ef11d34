// What lists and menus share: the selection, the highlight and the scroll bar.

#ifndef LB_ROWS_H
#define LB_ROWS_H

#include "dirty.h"
#include "text.h"
#include "xor_bars.h"

#if LB_HAS_ROWS

typedef struct lb_rows {
    lb_place place;
    const lb_font *font;
    lb_offset selection;
#if LB_HAS_XOR_BARS
    const lb_xor_bar *xor_bar; // NULL if the highlight is painted.
    lb_coord xor_right;        // Where that bar ends. Any rest of the highlight is painted.
#endif
#if LB_HAS_BACK_ROWS
    const uint8_t *back; // The caption of the row that goes back, with an entry for each language.
#endif
#if LB_HAS_FOCUS_ROWS
    uint8_t blurred; // The condition that holds while the focus is elsewhere.
#endif
    lb_coord row_height;
    uint8_t visible;
    uint8_t margin;          // Left of the text.
    uint8_t highlight_style; // LB_COMPACT or 0.
} lb_rows;

// The state of a list or a menu starts with its selection.
#define LB_SELECTION_OF(state) ((lcdbake_selection *)(void *)&(state))
#define LB_SELECTION(lcd, rows) LB_AT(lcdbake_selection, lcd, (rows)->selection)

#if LB_HAS_FOCUS_ROWS
#define LB_SHOWS_FOCUS(lcd, rows) (!(lcd)->holds[(rows)->blurred])
#else
#define LB_SHOWS_FOCUS(lcd, rows) true
#endif

#if LB_HAS_LISTS || LB_HAS_CHOICES
LB_PRIVATE const char *lb_array_row(const void *context, int index)
{
    return ((const char *const *)context)[index];
}
#endif

// Gives the box of a row, and returns false if it is out of view.
LB_PRIVATE bool lb_row_box(lb_rect *box, lb_lcd *lcd, const lb_rows *rows, int row)
{
    const lcdbake_selection *selection = LB_SELECTION(lcd, rows);
    unsigned slot = (unsigned)(row - selection->top);
    if (slot >= rows->visible || row >= selection->count) {
        return false;
    }

    *box = rows->place.reach;
    box->top = (lb_coord)(box->top + (uint8_t)slot * rows->row_height);
    box->bottom = (lb_coord)(box->top + rows->row_height);
    if (LB_HAS_SCROLLING && selection->count > rows->visible) {
        box->right = (lb_coord)(box->right - LB_CELL_WIDTH);
    }
    return true;
}

// Marks the selected row. If only its highlight has come or gone, the text layer may be able to do that.
LB_PRIVATE void lb_mark_selected(lb_lcd *lcd, const lb_rows *rows, bool only_highlight)
{
    LB_LARGE lb_place place;
    place = rows->place;
    if (!LB_SHOWS_FOCUS(lcd, rows) || !lb_row_box(&place.reach, lcd, rows, LB_SELECTION(lcd, rows)->selected)) {
        return;
    }
#if LB_HAS_XOR_BARS
#if LB_POPUPS
    only_highlight = only_highlight && lcd->popups[0] == 0;
#endif
    if (only_highlight && rows->xor_bar != NULL) {
        lb_flip_xor_bar(lcd, rows->xor_bar, place.reach.top, place.reach.bottom);
        place.reach.left = rows->xor_right;
    }
#endif
    (void)only_highlight;
    lb_mark(lcd, &place);
}

// Selects a row that there is, and scrolls from some top row as little as needed to show it.
LB_PRIVATE void lb_select(lb_lcd *lcd, const lb_rows *rows, int selected, int top)
{
    lcdbake_selection *selection = LB_SELECTION(lcd, rows);
    (void)top;
#if LB_HAS_SCROLLING
    top = lb_max(lb_min(top, selected), selected - rows->visible + 1);
    top = lb_max(0, lb_min(top, selection->count - rows->visible));
    if (top != selection->top) {
        selection->top = top;
        selection->selected = selected;
        lb_mark(lcd, &rows->place);
    }
#endif
    if (selected != selection->selected) {
        lb_mark_selected(lcd, rows, true);
        selection->selected = selected;
        lb_mark_selected(lcd, rows, true);
    }
}

#if LB_HAS_LISTS || !LB_HAS_ROW_CONDITIONS
// Moves the selection by some rows, stopping at the ends.
LB_PRIVATE void lb_move_selection(lb_lcd *lcd, const lb_rows *rows, int by)
{
    const lcdbake_selection *selection = LB_SELECTION(lcd, rows);
    int selected = lb_max(0, selection->selected + lb_min(by, selection->count - 1 - selection->selected));
#if LB_HAS_FOCUS_ROWS
    lcd->rows_left_over = by - (selected - selection->selected);
#endif
    lb_select(lcd, rows, selected, selection->top);
}
#endif

#if LB_HAS_BACK_ROWS
// Takes LB_RESTART or LB_OFFER_BACK. The selection keeps its item while the row that goes back comes and goes.
LB_PRIVATE void lb_arrange_rows(lb_lcd *lcd, const lb_rows *rows, uint8_t request)
{
    lcdbake_selection *selection = LB_SELECTION(lcd, rows);
    int selected = selection->back_rows;
    int top = 0;
    if (request == LB_OFFER_BACK) {
        int8_t added = (int8_t)((lcd->history[0] > 0) - selection->back_rows);
        if (added == 0) {
            return;
        }
        selection->back_rows = (uint8_t)(selection->back_rows + added);
        selection->count += added;
        selected = selection->selected + added;
        top = selection->top;
        lb_mark(lcd, &rows->place);
    }
    lb_select(lcd, rows, lb_max(0, lb_min(selected, selection->count - 1)), top);
}
#else
#define lb_arrange_rows(lcd, rows, request) lb_select(lcd, rows, 0, 0)
#endif

#if LB_HAS_LISTS || LB_HAS_MENUS
// Starts on a row: paints its highlight, and sets the painter up for its text. Returns false if it misses the band, or if it is the row
// that goes back, which is then done.
LB_PRIVATE bool lb_enter_row(lb_painter *painter, const lb_rows *rows, int row, bool is_highlighted)
{
    if (!lb_row_box(&painter->box, painter->lcd, rows, row)) {
        return false;
    }
    painter->clip = painter->box;
    if (!lb_intersect(&painter->clip, &painter->band)) {
        return false;
    }

    // An odd spare dot goes above the line, where a highlight needs it most.
    painter->box.left = (lb_coord)(painter->box.left + rows->margin);
    painter->box.top = (lb_coord)(painter->box.top + ((lb_coord)(rows->row_height - LB_FONT(painter).line_height + 1) >> 1));
    painter->box.bottom = (lb_coord)(painter->box.top + LB_FONT(painter).line_height);
    painter->style = LB_NO_WRAP;
    painter->ink = LB_INK_DARK;
    if (is_highlighted && LB_SHOWS_FOCUS(painter->lcd, rows)) {
        lb_fill(painter, &painter->clip);
        lb_intersect(&painter->clip, &painter->box);
        painter->style |= rows->highlight_style;
        painter->ink = LB_INK_LIGHT;
    }
    if (painter->clip.left < painter->box.left) {
        painter->clip.left = painter->box.left;
    }
#if LB_HAS_BACK_ROWS
    if (row < LB_SELECTION(painter->lcd, rows)->back_rows) {
        lb_load_text(painter->text, lb_in_language(painter->lcd, rows->back));
        lb_draw_line(painter, painter->text, NULL, painter->box.left);
        return false;
    }
#endif
    return true;
}
#endif

#if LB_HAS_SCROLLING
// A track with a thumb in the last column, if there are more rows than fit.
LB_PRIVATE void lb_paint_scroll_bar(lb_painter *painter, const lb_rows *rows)
{
    const lcdbake_selection *selection = LB_SELECTION(painter->lcd, rows);
    lb_box box = { rows->place.reach.right - 2, rows->place.reach.top, 1, (lb_coord)(rows->visible * rows->row_height) };
    painter->clip = rows->place.reach;
    painter->ink = LB_INK_DARK;
    if (selection->count <= rows->visible || !lb_intersect(&painter->clip, &painter->band) || painter->clip.right < box.x) {
        return;
    }

    lb_blit(painter, NULL, &box);
    int length = lb_max(4, (int)((lb_product)box.height * rows->visible / (lb_product)selection->count));
    box.y += (int)((uint32_t)(box.height - length) * (uint32_t)selection->top / (uint32_t)(selection->count - rows->visible));
    box.x--;
    box.width = 3;
    box.height = (lb_coord)length;
    lb_blit(painter, NULL, &box);
}
#else
#define lb_paint_scroll_bar(painter, rows) ((void)0)
#endif

#endif
#endif
