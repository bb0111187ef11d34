// Menus. They follow MenuElement of the .NET runtime.

#ifndef LB_MENUS_H
#define LB_MENUS_H

#include "editors.h"
#include "rows.h"
#include "values.h"

#if LB_HAS_MENUS

typedef struct lb_item {
    const uint8_t *caption; // With an entry for each language.
    lb_value value;         // A fixed text for an action or a link.
#if LB_HAS_EDITORS
    const uint8_t *limits;
#endif
} lb_item;

typedef struct lb_menu {
    lb_rows rows; // Its selection is that of an lcdbake_menu.
    const lb_item *items;
#if LB_HAS_STRING_EDITORS
    lb_offset letters;
#endif
    uint8_t padding; // Right of each value.
} lb_menu;

// A menu and one of its rows, read from their tables. The row's value is the painter's.
typedef struct lb_open_menu {
    lb_menu table;
    lcdbake_menu *state;
#if LB_HAS_EDITORS
    lb_editor editor;
#endif
} lb_open_menu;

LB_PRIVATE void lb_load_menu(lb_painter *painter, lb_open_menu *menu, const lb_menu *table)
{
    lcdbake_load(&menu->table, table, sizeof menu->table);
    lcdbake_load(&painter->font, menu->table.rows.font, sizeof painter->font);
    menu->state = LB_AT(lcdbake_menu, painter->lcd, menu->table.rows.selection);
#if LB_HAS_EDITORS
    menu->editor.painter = painter;
    menu->editor.edit = &menu->state->edit;
#endif
#if LB_HAS_STRING_EDITORS
    menu->editor.letters = LB_AT(char, painter->lcd, menu->table.letters);
#endif
}

// Returns the row's caption.
LB_PRIVATE const uint8_t *lb_load_item(lb_painter *painter, lb_open_menu *menu, int row)
{
    lb_item item;
    lcdbake_load(&item, menu->table.items + row, sizeof item);
    painter->value = item.value;
#if LB_HAS_EDITORS
    menu->editor.limits = item.limits;
#endif
    return lb_in_language(painter->lcd, item.caption);
}

#if LB_HAS_EDITORS
#define LB_IS_EDITED(menu, row) ((menu)->state->edit.is_open && (row) == (menu)->state->selection.selected)

// Marks the cells that the value of the row that was loaded last takes now. It is called before and after a change.
LB_PRIVATE void lb_mark_value(lb_painter *painter, const lb_open_menu *menu, int row)
{
    lb_place place;
    place = menu->table.rows.place;
    if (lb_row_box(&place.reach, painter->lcd, &menu->table.rows, row)) {
        const char *text = LB_IS_EDITED(menu, row) ? lb_edited_text(&menu->editor) : lb_stored_text(painter);
        int width = lb_width(painter, text, NULL) + menu->table.padding + painter->font.overhang;
#if LB_HAS_CELL_TEXT
        width += painter->font.grid - 1;
#endif
#if LB_HAS_STRING_EDITORS
        for (; *text != '\0'; text++) {
            if (*text == '\n') {
                width = LB_WIDEST;
            }
        }
#endif
        place.reach.left = (lb_coord)lb_max(place.reach.left, place.reach.right - width);
        lb_mark(painter->lcd, &place);
    }
}

// Stores data as lb_store does, and marks what changes.
LB_PRIVATE void lb_set_item(lb_lcd *lcd, const lb_menu *table, int row, const void *data, size_t size)
{
    lb_open_menu menu;
    LB_NEW_PAINTER(painter, lcd);
    lb_load_menu(painter, &menu, table);
    lb_load_item(painter, &menu, row);
    if (lb_store(painter, data, size, false)) {
        lb_mark_value(painter, &menu, row);
        lb_store(painter, data, size, true);
        lb_mark_value(painter, &menu, row);
    }
}

#if LB_HAS_NUMBER_ITEMS
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_set_number_item(lb_lcd *lcd, uint32_t value, const lb_menu *table, int row)
{
    lb_set_item(lcd, table, row, &value, 0);
}
#endif

// Gives a key to the value of the selected row. Returns whether that has confirmed an edit.
LB_PRIVATE bool lb_edit_item(const lb_open_menu *menu, uint8_t key, int detents)
{
    lcdbake_edit *edit = menu->editor.edit;
    if (!edit->is_open) {
        lb_begin_edit(&menu->editor);
        return !edit->is_open;
    }

    if (key == LCDBAKE_KEY_ENTER) {
        lb_confirm_edit(&menu->editor);
    } else if (key == LCDBAKE_KEY_BACK) {
        edit->is_open = false;
    } else if (key == LCDBAKE_KEY_LEFT || key == LCDBAKE_KEY_RIGHT) {
        lb_edit(&menu->editor, LB_MOVE, key == LCDBAKE_KEY_LEFT ? -1 : 1);
    } else {
        edit->is_modified = true;
        lb_edit(&menu->editor, LB_STEP, key == LB_TURN ? detents : -detents);
    }
    return key == LCDBAKE_KEY_ENTER;
}

// While a row is edited, only the digit or letter that the keys change is highlighted.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_paint_edit(lb_painter *painter, const lb_open_menu *menu)
{
    const char *text = lb_edited_text(&menu->editor);
    int width = lb_width(painter, text, NULL);
    bool is_too_long = width > LB_ROOM(painter);
    int x = lb_align(painter, width);
    int right = x + width;
    if (is_too_long) {
        x = lb_draw_hashes(painter, true);
        right = lb_draw_hashes(painter, false);
    } else {
        lb_draw_line(painter, text, NULL, x);
        if (painter->marked != NULL) {
            right = x + lb_width(painter, text, painter->marked_end);
            x = right - lb_width(painter, text = painter->marked, painter->marked_end);
        } else {
            painter->marked_end = NULL;
        }
    }

#if LB_HAS_CELL_TEXT
    // Built-in glyphs end at the right edge of their cell, so the mark takes one more dot there.
    right += painter->font.grid > 1;
#endif
    painter->clip.left = (lb_coord)lb_max(painter->clip.left, x);
    painter->clip.right = (lb_coord)lb_max(painter->clip.left, lb_min(painter->clip.right, right));
    lb_fill(painter, &painter->clip);
    painter->ink = LB_INK_LIGHT;
    painter->style |= menu->table.rows.highlight_style;
    if (is_too_long) {
        lb_draw_hashes(painter, false);
    } else {
        lb_draw_line(painter, text, painter->marked_end, x);
    }
}
#else
#define LB_IS_EDITED(menu, row) false
#endif

// Returns LB_UNUSED, LB_USED, or the row whose action, link or callback is due.
LB_PRIVATE int lb_menu_input(lb_lcd *lcd, uint8_t key, int detents, const lb_menu *table)
{
    lb_open_menu menu;
    LB_NEW_PAINTER(painter, lcd);
    lb_load_menu(painter, &menu, table);
    int row = menu.state->selection.selected;
    bool was_editing = LB_IS_EDITED(&menu, row);
    if (key != LB_TURN) {
        detents = key == LCDBAKE_KEY_UP ? -1 : 1;
    }

    if (!was_editing && (key == LB_TURN || key == LCDBAKE_KEY_UP || key == LCDBAKE_KEY_DOWN)) {
        lb_move_selection(lcd, &menu.table.rows, detents);
        return LB_USED;
    }
    if (!was_editing && key != LCDBAKE_KEY_ENTER) {
        return LB_UNUSED;
    }
#if LB_HAS_EDITORS
    lb_load_item(painter, &menu, row);
    if (painter->value.type != LB_FIXED_TEXT) {
        lb_mark_value(painter, &menu, row);
        bool is_confirmed = lb_edit_item(&menu, key, detents);
        lb_mark_value(painter, &menu, row);
        if (menu.state->edit.is_open != was_editing) {
            lb_mark_selected(lcd, &menu.table.rows, false);
        }
        return is_confirmed ? row : LB_USED;
    }
#endif
    return row;
}

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_paint_menu(lb_painter *painter, const lb_menu *table)
{
    lb_open_menu menu;
    if (!lb_enter(painter, &table->rows.place)) {
        return;
    }

    lb_load_menu(painter, &menu, table);
    for (uint8_t slot = 0; slot < menu.table.rows.visible; slot++) {
        int row = menu.state->selection.top + slot;
        bool is_edited = LB_IS_EDITED(&menu, row);
        if (!lb_enter_row(painter, &menu.table.rows, row, row == menu.state->selection.selected && !is_edited)) {
            continue;
        }

        // The value starts a space after the caption, which is known to fit.
        lb_load_text(painter->text, lb_load_item(painter, &menu, row));
        int left = lb_draw_line(painter, painter->text, NULL, painter->box.left);
        painter->text[0] = ' ';
        left += lb_width(painter, painter->text, painter->text + 1);
        painter->box.right = (lb_coord)(painter->box.right - menu.table.padding);
        if (left >= painter->box.right) {
            continue;
        }

        painter->box.left = (lb_coord)left;
        painter->style |= LB_ALIGN_RIGHT;
#if LB_HAS_EDITORS
        if (is_edited) {
            lb_row_box(&painter->clip, painter->lcd, &menu.table.rows, row);
            lb_intersect(&painter->clip, &painter->band);
            lb_paint_edit(painter, &menu);
            continue;
        }
#endif
        painter->clip.left = (lb_coord)lb_max(painter->clip.left, left);
        painter->clip.right = (lb_coord)lb_min(painter->clip.right, painter->box.right);
        if (painter->clip.left < painter->clip.right) {
            lb_draw_text(painter, lb_stored_text(painter));
        }
    }
    lb_paint_scroll_bar(painter, &menu.table.rows);
}

#endif
#endif
