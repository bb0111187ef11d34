// Lists. Their rows stay in the program's memory, and only those in view are read.

#ifndef LB_LISTS_H
#define LB_LISTS_H

#include "list_extras.h"

#if LB_HAS_LISTS

// With more rows, the arithmetic of the scroll bar would overflow.
#define LB_MOST_ROWS INT32_C(4000000)

LB_PRIVATE const char *lb_array_row(const void *context, int index)
{
    return ((const char *const *)context)[index];
}

LB_PRIVATE void lb_set_list(lb_lcd *lcd, const lb_list *table, lcdbake_row_source source, const void *context, int32_t count)
{
    LB_LARGE lb_list list;
    lcdbake_load(&list, table, sizeof list);
    lcdbake_list *state = LB_AT(lcdbake_list, lcd, list.rows.selection);
    state->source = source;
    state->context = context;
    if (source == NULL || count < 0) {
        count = 0;
    } else if (count > LB_MOST_ROWS) {
        count = LB_MOST_ROWS;
    }
    if (count != state->selection.count) {
        lb_restart_marquee(lcd, &list);
    }
    state->selection.count = (int)count;
    lb_move_selection(lcd, &list.rows, 0);
    lb_mark(lcd, &list.rows.place);
}

LB_PRIVATE int lb_list_input(lb_lcd *lcd, uint8_t key, int detents, const lb_list *table)
{
    LB_LARGE lb_list list;
    lcdbake_load(&list, table, sizeof list);
    const lcdbake_selection *selection = LB_SELECTION(lcd, &list.rows);
    int selected = selection->selected;
    if (selection->count == 0 || key == LCDBAKE_KEY_LEFT || key == LCDBAKE_KEY_RIGHT || key == LCDBAKE_KEY_BACK) {
        return LB_UNUSED;
    }
    if (key == LCDBAKE_KEY_ENTER) {
        return selected;
    }

    if (key != LB_TURN) {
        detents = key == LCDBAKE_KEY_UP ? -1 : 1;
    }
    lb_move_selection(lcd, &list.rows, detents);
    if (selection->selected != selected) {
        lb_restart_marquee(lcd, &list);
    }
    return LB_USED;
}

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_paint_list(lb_painter *painter, const lb_list *table)
{
    LB_LARGE lb_list list;
    if (!lb_enter(painter, &table->rows.place)) {
        return;
    }

    lcdbake_load(&list, table, sizeof list);
    lcdbake_load(&painter->font, list.rows.font, sizeof painter->font);
    const lcdbake_list *state = LB_AT(lcdbake_list, painter->lcd, list.rows.selection);
    for (int row = state->selection.top; row - state->selection.top < list.rows.visible; row++) {
        if (!lb_enter_row(painter, &list.rows, row, row == state->selection.selected)) {
            continue;
        }
        if (row == state->selection.selected) {
            lb_enter_marquee(painter, &list);
        }

        lb_paint_row_picture(painter, &list, row, row);
        const char *text = state->source(state->context, row);
        if (text != NULL) {
            lb_draw_columns(painter, &list, text);
        }
    }
    lb_paint_scroll_bar(painter, &list.rows);
}

#endif
#endif
