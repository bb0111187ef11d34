// Menus. They follow MenuElement of the .NET runtime. editors.c has a function for each type of value.

// What a menu asks of a value's function. The first two return a text.
enum { LCDBAKE_SHOW, LCDBAKE_SHOW_EDIT, LCDBAKE_BEGIN, LCDBAKE_STEP, LCDBAKE_MOVE, LCDBAKE_CONFIRM };

typedef struct lcdbake_editor lcdbake_editor;
typedef const char *(*lcdbake_editor_function)(lcdbake_editor *editor, uint8_t request, int amount);

typedef struct lcdbake_item {
    const uint8_t *caption;       // With an entry for each language.
    const uint8_t *format;        // The same.
    const uint8_t *limits;        // What the function says it is.
    lcdbake_editor_function edit; // NULL for an action or a link, whose format is a plain text.
    size_t value;                 // Where its value is in the state.
    size_t has_value; // Where the bool is that says whether a nullable value is set, or else 0.
} lcdbake_item;

typedef struct lcdbake_menu_table {
    lcdbake_rows rows;
    const lcdbake_item *items;
    size_t menu;    // Where its lcdbake_menu is in the state.
    size_t buffer;  // Where there is room for any of its texts.
    size_t letters; // Where there is room for a string that is being edited.
    int padding;    // Right of each value.
    int overhang;   // How far glyphs and the mark can reach left of their text.
} lcdbake_menu_table;

// A menu and one of its rows, read from their tables.
struct lcdbake_editor {
    lcdbake_menu_table table;
    lcdbake_item item;
    lcdbake_player *player;
    lcdbake_menu *menu;
    char *buffer;
    void *value;
    const uint8_t *format;
    lcdbake_mark mark;
    bool has_value;
    bool is_number; // Whether the text must not be cut.
};

LCDBAKE_PRIVATE void lcdbake_read_menu(lcdbake_editor *editor, lcdbake_player *player, const lcdbake_menu_table *table)
{
    lcdbake_load(&editor->table, table, sizeof editor->table);
    editor->player = player;
    editor->menu = (lcdbake_menu *)lcdbake_member(player, editor->table.menu);
    editor->buffer = (char *)lcdbake_member(player, editor->table.buffer);
}

LCDBAKE_PRIVATE void lcdbake_read_item(lcdbake_editor *editor, int row)
{
    lcdbake_load(&editor->item, editor->table.items + row, sizeof editor->item);
    editor->value = lcdbake_member(editor->player, editor->item.value);
    editor->format = lcdbake_entry(editor->item.format, editor->player->language);
    editor->has_value = editor->item.has_value == 0 || *(bool *)lcdbake_member(editor->player, editor->item.has_value);
}

LCDBAKE_PRIVATE bool lcdbake_is_edited(const lcdbake_editor *editor, int row)
{
    return editor->menu->is_editing && row == editor->menu->selection.selected;
}

// The text at the right of the row that was read last.
LCDBAKE_PRIVATE const char *lcdbake_item_text(lcdbake_editor *editor, bool is_edited)
{
    editor->mark.start = NULL;
    editor->mark.position = editor->menu->position;
    editor->is_number = false;
    if (editor->item.edit == NULL) {
        lcdbake_load_text(editor->buffer, editor->format);
        return editor->buffer;
    }
    return is_edited || editor->has_value ? editor->item.edit(editor, is_edited ? LCDBAKE_SHOW_EDIT : LCDBAKE_SHOW, 0) : "";
}

// Marks the cells that a row's value takes now. It is called before and after a change.
LCDBAKE_PRIVATE void lcdbake_dirty_value(lcdbake_editor *editor, int row)
{
    const lcdbake_rows *rows = &editor->table.rows;
    lcdbake_rect box;
    if (lcdbake_row_box(&box, rows, &editor->menu->selection, row)) {
        lcdbake_read_item(editor, row);
        const char *text = lcdbake_item_text(editor, lcdbake_is_edited(editor, row));
        int width = lcdbake_width(rows->face, text, NULL) + editor->table.padding + editor->table.overhang;
        for (; *text != '\0'; text++) {
            width = *text == '\n' ? LCDBAKE_WIDEST : width;
        }
        box.left = lcdbake_max(box.left, box.right - width);
        lcdbake_dirty_rows(editor->player, rows, row & 1, &box);
    }
}

LCDBAKE_PRIVATE void lcdbake_dirty_item(lcdbake_player *player, const lcdbake_menu_table *table, int row)
{
    lcdbake_editor editor;
    lcdbake_read_menu(&editor, player, table);
    lcdbake_dirty_value(&editor, row);
}

LCDBAKE_PRIVATE int lcdbake_confirm(lcdbake_editor *editor)
{
    editor->item.edit(editor, LCDBAKE_CONFIRM, 0);
    if (editor->item.has_value != 0) {
        *(bool *)lcdbake_member(editor->player, editor->item.has_value) = true;
    }
    return editor->menu->selection.selected;
}

LCDBAKE_PRIVATE int lcdbake_menu_input(lcdbake_player *player, const lcdbake_menu_table *table, uint8_t key, int detents)
{
    lcdbake_editor editor;
    lcdbake_read_menu(&editor, player, table);
    lcdbake_menu *menu = editor.menu;
    int row = menu->selection.selected;
    int result = LCDBAKE_USED;
    bool is_step = key == LCDBAKE_TURN || key == LCDBAKE_KEY_UP || key == LCDBAKE_KEY_DOWN;
    int up = key == LCDBAKE_KEY_UP ? 1 : -1;
    if (!menu->is_editing && is_step) {
        lcdbake_move_selection(player, &editor.table.rows, &menu->selection, key == LCDBAKE_TURN ? detents : -up);
        return LCDBAKE_USED;
    }
    if (!menu->is_editing && key != LCDBAKE_KEY_ENTER) {
        return LCDBAKE_UNUSED;
    }

    lcdbake_read_item(&editor, row);
    if (editor.item.edit == NULL) {
        return row;
    }

    bool was_editing = menu->is_editing;
    lcdbake_dirty_value(&editor, row);
    if (!was_editing) {
        // A bool is confirmed at once, and says so by ending the edit.
        menu->is_editing = true;
        menu->is_modified = false;
        menu->position = 0;
        menu->language = player->language;
        editor.item.edit(&editor, LCDBAKE_BEGIN, 0);
        result = menu->is_editing ? LCDBAKE_USED : lcdbake_confirm(&editor);
    } else if (is_step) {
        menu->is_modified = true;
        editor.item.edit(&editor, LCDBAKE_STEP, key == LCDBAKE_TURN ? detents : up);
    } else if (key == LCDBAKE_KEY_LEFT || key == LCDBAKE_KEY_RIGHT) {
        editor.item.edit(&editor, LCDBAKE_MOVE, key == LCDBAKE_KEY_LEFT ? -1 : 1);
    } else {
        menu->is_editing = false;
        result = key == LCDBAKE_KEY_ENTER ? lcdbake_confirm(&editor) : LCDBAKE_USED;
    }

    lcdbake_dirty_value(&editor, row);
    if (menu->is_editing != was_editing) {
        lcdbake_dirty_row(player, &editor.table.rows, row & 1, &menu->selection);
    }
    return result;
}

LCDBAKE_PRIVATE void lcdbake_cancel_edit(lcdbake_player *player, const lcdbake_menu_table *table)
{
    // Back does nothing to a menu that is not being edited.
    lcdbake_menu_input(player, table, LCDBAKE_KEY_BACK, 0);
}

// While a row is edited, only the digit or letter that the keys change is highlighted.
LCDBAKE_PRIVATE void lcdbake_paint_edit(
    const lcdbake_band *band, lcdbake_editor *editor, const lcdbake_field *field, int row, const char *text)
{
    const lcdbake_typeface *face = field->face;
    const char *marked = editor->mark.start != NULL ? editor->mark.start : text;
    const char *end = editor->mark.start != NULL ? marked + editor->mark.size : NULL;
    int x = lcdbake_align(field, lcdbake_width(face, text, NULL));
    lcdbake_band inner = *band;
    lcdbake_rect box;
    if (lcdbake_row_box(&box, &editor->table.rows, &editor->menu->selection, row) && lcdbake_intersect(&inner.clip, &box)) {
        lcdbake_draw_line(&inner, face, text, NULL, x, field->box.top);

        // Built-in glyphs end at the right edge of their cell, so the mark takes one more dot there.
        box.right = x + lcdbake_width(face, text, end);
        box.left = box.right - lcdbake_width(face, marked, end);
        box.right += LCDBAKE_BYTE(face->grid) > 1 ? 1 : 0;
        lcdbake_highlight(&inner, &box);
        lcdbake_draw_line(&inner, editor->table.rows.highlight_face, marked, end, box.left, field->box.top);
    }
}

LCDBAKE_PRIVATE void lcdbake_paint_menu(const lcdbake_band *band, lcdbake_player *player, const lcdbake_menu_table *table)
{
    lcdbake_editor editor;
    lcdbake_read_menu(&editor, player, table);
    const lcdbake_rows *rows = &editor.table.rows;
    const lcdbake_selection *selection = &editor.menu->selection;
    for (int row = selection->top; row < selection->top + rows->visible; row++) {
        bool is_edited = lcdbake_is_edited(&editor, row);
        bool is_highlighted = row == selection->selected && !is_edited;
        lcdbake_rect box;
        if (!lcdbake_enter_row(band, rows, selection, row, is_highlighted, &box)) {
            continue;
        }

        lcdbake_read_item(&editor, row);
        char *end = lcdbake_load_text(editor.buffer, lcdbake_entry(editor.item.caption, player->language));
        lcdbake_paint_row_text(band, rows, &box, editor.buffer, 0, is_highlighted);
        *end = ' ';
        box.left += lcdbake_width(rows->face, editor.buffer, end) + lcdbake_width(rows->face, end, end + 1);
        box.right -= editor.table.padding;
        if (box.left >= box.right) {
            continue;
        }

        lcdbake_field field;
        const char *text = lcdbake_item_text(&editor, is_edited);
        lcdbake_row_field(&field, rows, &box, LCDBAKE_ALIGN_RIGHT);
        if (is_edited ? lcdbake_width(rows->face, text, NULL) > box.right - box.left : editor.is_number && !lcdbake_fits(&field, text)) {
            text = lcdbake_hashes(editor.buffer, rows->face, box.right - box.left);
            editor.mark.start = NULL;
        }
        if (is_edited) {
            lcdbake_paint_edit(band, &editor, &field, row, text);
        } else {
            lcdbake_paint_row_text(band, rows, &box, text, LCDBAKE_ALIGN_RIGHT, is_highlighted);
        }
    }
    lcdbake_paint_scroll_bar(band, rows, selection);
}
