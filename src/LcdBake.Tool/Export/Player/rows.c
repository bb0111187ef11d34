// What lists and menus share: the selection, the highlight and the scroll bar.

// What a key did. A result from 0 on is the row that it acts on.
enum { LCDBAKE_UNUSED = -2, LCDBAKE_USED = -1 };

// The turn of an encoder, in place of a key.
enum { LCDBAKE_TURN = LCDBAKE_KEY_BACK + 1 };

typedef struct lcdbake_rows {
    lcdbake_rect box;
    const lcdbake_typeface *face;
    const lcdbake_typeface *highlight_face;
    const lcdbake_geometry *geometry;
    size_t dirty; // Where its two dirty rectangles are in the state.
    int row_height;
    int visible;
    uint8_t margin; // Left of the text.
} lcdbake_rows;

// Gives the box of a row, and returns false if it is out of view.
LCDBAKE_PRIVATE bool lcdbake_row_box(lcdbake_rect *box, const lcdbake_rows *rows, const lcdbake_selection *selection, int row)
{
    int slot = row - selection->top;
    if (slot < 0 || slot >= rows->visible || row >= selection->count) {
        return false;
    }
    box->left = rows->box.left;
    box->top = rows->box.top + slot * rows->row_height;
    box->right = rows->box.right - (selection->count > rows->visible ? rows->geometry->cell_width : 0);
    box->bottom = box->top + rows->row_height;
    return true;
}

LCDBAKE_PRIVATE void lcdbake_dirty_rows(lcdbake_player *player, const lcdbake_rows *rows, uint8_t slot, const lcdbake_rect *box)
{
    lcdbake_dirty_rect((lcdbake_cells *)lcdbake_member(player, rows->dirty) + slot, rows->geometry, box);
}

LCDBAKE_PRIVATE void lcdbake_dirty_row(lcdbake_player *player, const lcdbake_rows *rows, uint8_t slot, const lcdbake_selection *selection)
{
    lcdbake_rect box;
    if (lcdbake_row_box(&box, rows, selection, selection->selected)) {
        lcdbake_dirty_rows(player, rows, slot, &box);
    }
}

// Moves the selection by some rows, stopping at the ends, and scrolls as little as needed to show it.
LCDBAKE_PRIVATE void lcdbake_move_selection(lcdbake_player *player, const lcdbake_rows *rows, lcdbake_selection *selection, int by)
{
    lcdbake_selection before = *selection;
    int selected = lcdbake_max(0, before.selected + lcdbake_min(by, before.count - 1 - before.selected));
    int top = lcdbake_max(lcdbake_min(before.top, selected), selected - rows->visible + 1);
    selection->selected = selected;
    selection->top = lcdbake_max(0, lcdbake_min(top, before.count - rows->visible));
    if (selection->top != before.top) {
        lcdbake_dirty_rows(player, rows, 0, &rows->box);
    } else if (selected != before.selected) {
        lcdbake_dirty_row(player, rows, 0, &before);
        lcdbake_dirty_row(player, rows, 1, selection);
    }
}

// Sets up a field for one line in part of a row. An odd spare dot goes above the line, where a highlight needs it most.
LCDBAKE_PRIVATE void lcdbake_row_field(lcdbake_field *field, const lcdbake_rows *rows, const lcdbake_rect *box, uint8_t align)
{
    int line_height = LCDBAKE_MEMBER(int, rows->face->line_height);
    field->box = *box;
    field->box.top += (rows->row_height - line_height + 1) / 2;
    field->box.bottom = field->box.top + line_height;
    field->face = rows->face;
    field->style = (uint8_t)(LCDBAKE_NO_WRAP | align);
}

LCDBAKE_PRIVATE void lcdbake_paint_row_text(
    const lcdbake_band *band, const lcdbake_rows *rows, const lcdbake_rect *box, const char *text, uint8_t align, bool is_highlighted)
{
    lcdbake_band inner = *band;
    lcdbake_field field;
    lcdbake_row_field(&field, rows, box, align);
    field.face = is_highlighted ? rows->highlight_face : rows->face;
    inner.ink = is_highlighted ? LCDBAKE_INK_LIGHT : LCDBAKE_INK_DARK;
    if (lcdbake_intersect(&inner.clip, is_highlighted ? &field.box : box)) {
        lcdbake_draw_block(&inner, &field, text, NULL);
    }
}

// Starts on a row: paints its highlight, and gives the box for its text. Returns false if it misses the band.
LCDBAKE_PRIVATE bool lcdbake_enter_row(
    const lcdbake_band *band, const lcdbake_rows *rows, const lcdbake_selection *selection, int row, bool is_highlighted, lcdbake_rect *box)
{
    lcdbake_rect clip = band->clip;
    if (!lcdbake_row_box(box, rows, selection, row) || !lcdbake_intersect(&clip, box)) {
        return false;
    }
    if (is_highlighted) {
        lcdbake_blit(band, NULL, box);
    }
    box->left += rows->margin;
    return true;
}

// A track with a thumb in the last column, if there are more rows than fit.
LCDBAKE_PRIVATE void lcdbake_paint_scroll_bar(const lcdbake_band *band, const lcdbake_rows *rows, const lcdbake_selection *selection)
{
    if (selection->count > rows->visible) {
        int height = rows->visible * rows->row_height;
        int length = lcdbake_max(4, (int)((uint32_t)height * (uint32_t)rows->visible / (uint32_t)selection->count));
        int top = rows->box.top
            + (int)((uint32_t)(height - length) * (uint32_t)selection->top / (uint32_t)(selection->count - rows->visible));
        lcdbake_paint_box(band, rows->box.right - 2, rows->box.top, rows->box.right - 1, rows->box.top + height);
        lcdbake_paint_box(band, rows->box.right - 3, top, rows->box.right, top + length);
    }
}
