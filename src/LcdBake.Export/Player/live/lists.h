// Lists. Their rows stay in the program's memory, and only those in view are read.

#ifndef LB_LISTS_H
#define LB_LISTS_H

#include "list_extras.h"

#if LB_HAS_LISTS

// With more rows, the arithmetic of the scroll bar would overflow.
#define LB_MOST_ROWS INT32_C(4000000)

LB_PRIVATE void lb_set_list(lb_lcd *lcd, const lb_list *table, lcdbake_row_source source, const void *context, int32_t count)
{
    LB_LARGE lb_list list;
    lcdbake_load(&list, table, sizeof list);
    lcdbake_list *state = LB_AT(lcdbake_list, lcd, list.rows.selection);
    state->source = source;
    state->context = context;
    int first = LB_BACK_ROWS(&state->selection);
    int32_t most = sizeof(int) > 2 ? LB_MOST_ROWS : INT16_MAX - first;
    if (source == NULL || count < 0) {
        count = 0;
    } else if (count > most) {
        count = most;
    }
    count += first;
    if (count != state->selection.count) {
        lb_restart_marquee(lcd, &list);
    }

    // A list that was empty starts on its first item, and not on the row that goes back.
    int by = state->selection.count > first ? 0 : first;
    state->selection.count = (int)count;
    lb_move_selection(lcd, &list.rows, by);
    lb_mark(lcd, &list.rows.place);
}

LB_PRIVATE int lb_list_input(lb_lcd *lcd, uint8_t key, int detents, const lb_list *table)
{
    LB_LARGE lb_list list;
    lcdbake_load(&list, table, sizeof list);
    lcdbake_list *state = LB_AT(lcdbake_list, lcd, list.rows.selection);
    int selected = state->selection.selected;
    int count = state->selection.count;
#if LB_HAS_ROW_RESTARTS || LB_HAS_BACK_ROWS
    if (key >= LB_RESTART) {
        lb_arrange_rows(lcd, &list.rows, key);
    } else
#endif
    if (count != 0 && LB_IS_MOVE(key)) {
        state->was_moved = true;
        lb_move_selection(lcd, &list.rows, detents);
    } else if (count != 0 && key == LCDBAKE_KEY_ENTER) {
        int item = selected - LB_BACK_ROWS(&state->selection);
        return LB_HAS_BACK_ROWS && item < 0 ? LB_BACK : item;
    } else {
        return LB_UNUSED;
    }

    if (state->selection.selected != selected || state->selection.count != count) {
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
    lb_load_font(painter, list.rows.font);
    const lcdbake_list *state = LB_AT(lcdbake_list, painter->lcd, list.rows.selection);
    for (int row = state->selection.top; row - state->selection.top < list.rows.visible; row++) {
        if (!lb_enter_row(painter, &list.rows, row, row == state->selection.selected)) {
            continue;
        }
        if (row == state->selection.selected && LB_SHOWS_FOCUS(painter->lcd, &list.rows)) {
            lb_enter_marquee(painter, &list);
        }

        int item = row - LB_BACK_ROWS(&state->selection);
        lb_paint_row_picture(painter, &list, row, item);
        const char *text = state->source(state->context, item);
        if (text != NULL) {
            lb_draw_columns(painter, &list, text);
        }
    }
    lb_paint_scroll_bar(painter, &list.rows);
}

#endif
#endif
