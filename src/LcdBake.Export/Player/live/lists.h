// Lists. Their rows stay in the program's memory, and only those in view are read.

#ifndef LB_LISTS_H
#define LB_LISTS_H

#include "rows.h"

#if LB_HAS_LISTS

// With more rows, the arithmetic of the scroll bar would overflow.
#define LB_MOST_ROWS INT32_C(4000000)

LB_PRIVATE const char *lb_array_row(const void *context, int index)
{
    return ((const char *const *)context)[index];
}

LB_PRIVATE void lb_set_list(lb_lcd *lcd, const lb_rows *table, lcdbake_row_source source, const void *context, int32_t count)
{
    lb_rows rows;
    lcdbake_load(&rows, table, sizeof rows);
    lcdbake_list *list = LB_AT(lcdbake_list, lcd, rows.selection);
    list->source = source;
    list->context = context;
    if (source == NULL || count < 0) {
        count = 0;
    }
    list->selection.count = (int)(count < LB_MOST_ROWS ? count : LB_MOST_ROWS);
    lb_move_selection(lcd, &rows, 0);
    lb_mark(lcd, &rows.place);
}

LB_PRIVATE int lb_list_input(lb_lcd *lcd, uint8_t key, int detents, const lb_rows *table)
{
    lb_rows rows;
    lcdbake_load(&rows, table, sizeof rows);
    if (LB_SELECTION(lcd, &rows)->count == 0 || key == LCDBAKE_KEY_LEFT || key == LCDBAKE_KEY_RIGHT || key == LCDBAKE_KEY_BACK) {
        return LB_UNUSED;
    }
    if (key == LCDBAKE_KEY_ENTER) {
        return LB_SELECTION(lcd, &rows)->selected;
    }

    if (key != LB_TURN) {
        detents = key == LCDBAKE_KEY_UP ? -1 : 1;
    }
    lb_move_selection(lcd, &rows, detents);
    return LB_USED;
}

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_paint_list(lb_painter *painter, const lb_rows *table)
{
    lb_rows rows;
    if (!lb_enter(painter, &table->place)) {
        return;
    }

    lcdbake_load(&rows, table, sizeof rows);
    lcdbake_load(&painter->font, rows.font, sizeof painter->font);
    const lcdbake_list *list = LB_AT(lcdbake_list, painter->lcd, rows.selection);
    for (int row = list->selection.top; row - list->selection.top < rows.visible; row++) {
        if (lb_enter_row(painter, &rows, row, row == list->selection.selected)) {
            const char *text = list->source(list->context, row);
            if (text != NULL) {
                lb_draw_text(painter, text);
            }
        }
    }
    lb_paint_scroll_bar(painter, &rows);
}

#endif
#endif
