// Lists. Their rows stay in the program's memory, and only those in view are read.

// With more rows, the arithmetic of the scroll bar would overflow.
#define LCDBAKE_MOST_ROWS INT32_C(4000000)

LCDBAKE_PRIVATE const char *lcdbake_array_row(const void *context, int index)
{
    return ((const char *const *)context)[index];
}

LCDBAKE_PRIVATE void lcdbake_set_list(
    lcdbake_player *player, const lcdbake_rows *table, lcdbake_list *list, lcdbake_row_source source, const void *context, int32_t count)
{
    lcdbake_rows rows;
    lcdbake_load(&rows, table, sizeof rows);
    list->source = source;
    list->context = context;
    list->selection.count = (int)(source == NULL || count < 0 ? 0 : count < LCDBAKE_MOST_ROWS ? count : LCDBAKE_MOST_ROWS);
    lcdbake_move_selection(player, &rows, &list->selection, 0);
    lcdbake_dirty_rows(player, &rows, 0, &rows.box);
}

LCDBAKE_PRIVATE int lcdbake_list_input(lcdbake_player *player, const lcdbake_rows *table, lcdbake_list *list, uint8_t key, int detents)
{
    if (list->selection.count == 0 || key == LCDBAKE_KEY_LEFT || key == LCDBAKE_KEY_RIGHT || key == LCDBAKE_KEY_BACK) {
        return LCDBAKE_UNUSED;
    }
    if (key == LCDBAKE_KEY_ENTER) {
        return list->selection.selected;
    }

    lcdbake_rows rows;
    lcdbake_load(&rows, table, sizeof rows);
    lcdbake_move_selection(player, &rows, &list->selection, key == LCDBAKE_TURN ? detents : key == LCDBAKE_KEY_UP ? -1 : 1);
    return LCDBAKE_USED;
}

LCDBAKE_PRIVATE void lcdbake_paint_list(const lcdbake_band *band, const lcdbake_rows *table, const lcdbake_list *list)
{
    const lcdbake_selection *selection = &list->selection;
    lcdbake_rows rows;
    lcdbake_load(&rows, table, sizeof rows);
    for (int row = selection->top; row - selection->top < rows.visible; row++) {
        lcdbake_rect box;
        if (lcdbake_enter_row(band, &rows, selection, row, row == selection->selected, &box)) {
            const char *text = list->source(list->context, row);
            lcdbake_paint_row_text(band, &rows, &box, text != NULL ? text : "", 0, row == selection->selected);
        }
    }
    lcdbake_paint_scroll_bar(band, &rows, selection);
}
