// The state of menus, and what input does to it. It follows MenuSelection of the .NET runtime. An editable field is a menu of one item.
//
// A row is the index of an item, or LB_BACK_ROW. A position counts the rows that are shown, and a selection holds positions.

#ifndef LB_ITEMS_H
#define LB_ITEMS_H

#include "edit_view.h"
#include "rows.h"
#include "values.h"

#if LB_HAS_ITEMS

enum { LB_NO_ROW = -2, LB_BACK_ROW = -1 };
enum { LB_READ_ONLY = 1, LB_IMMEDIATE = 2 };

typedef struct lb_item {
    const uint8_t *caption; // With an entry for each language.
    lb_value value;         // A fixed text for an action or a link.
#if LB_HAS_EDITORS
    const uint8_t *limits;
#endif
#if LB_HAS_ITEM_FLAGS
    uint8_t flags;
#endif
#if LB_HAS_ROW_CONDITIONS
    uint8_t hidden, disabled;
#endif
} lb_item;

typedef struct lb_menu {
    lb_rows rows; // Its selection is that of an lcdbake_menu, which ends there if the menu has no values.
    const lb_item *items;
#if LB_HAS_EDIT_ROOM
    lb_offset room;
#endif
#if LB_HAS_ROW_CONDITIONS
    lb_offset kept;
    int item_count;
#endif
#if LB_HAS_EDITORS
    bool has_values;
#endif
    uint8_t padding; // Right of each value, or LCDBAKE_NONE in a field.
} lb_menu;

// A menu as read from its table.
typedef struct lb_open_menu {
    lb_menu table;
    lcdbake_menu *state;
#if LB_HAS_ROW_CONDITIONS
    lcdbake_kept_rows *kept;
    lb_lcd *lcd;
#endif
} lb_open_menu;

LB_ONLY(lb_open_menu);

#if LB_HAS_EDITORS
#define LB_IS_EDITING(menu) ((menu)->table.has_values && (menu)->state->edit.is_open)
#else
#define LB_IS_EDITING(menu) false
#endif

LB_PRIVATE void lb_load_menu(lb_painter *painter, lb_open_menu *menu, const lb_menu *table)
{
    lcdbake_load(&menu->table, table, sizeof menu->table);
    lb_load_font(painter, menu->table.rows.font);
    menu->state = LB_AT(lcdbake_menu, painter->lcd, menu->table.rows.selection);
#if LB_HAS_ROW_CONDITIONS
    menu->kept = LB_AT(lcdbake_kept_rows, painter->lcd, menu->table.kept);
    menu->lcd = painter->lcd;
#endif
#if LB_HAS_EDITORS
    painter->edit = &menu->state->edit;
#endif
#if LB_HAS_EDIT_ROOM
    painter->room = LB_AT(char, painter->lcd, menu->table.room);
#endif
}

#define LB_ITEM_IS(menu, row, flag) (LCDBAKE_BYTE((menu)->table.items[row].flags) & (flag))
#define LB_ITEM_HOLDS(menu, row, condition) ((menu)->lcd->holds[LCDBAKE_BYTE((menu)->table.items[row].condition)])

// Gives the painter an item's value, and returns its caption.
LB_PRIVATE const uint8_t *lb_load_item(lb_painter *painter, const lb_open_menu *menu, int row)
{
    LB_LARGE lb_item item;
    lcdbake_load(&item, menu->table.items + row, sizeof item);
    painter->value = item.value;
#if LB_HAS_EDITORS
    painter->limits = item.limits;
#endif
#if LB_HAS_IMMEDIATES
    painter->is_immediate = item.flags & LB_IMMEDIATE;
#endif
    return item.caption;
}

#if LB_HAS_ROW_CONDITIONS
LB_PRIVATE bool lb_is_shown(const lb_open_menu *menu, int row)
{
    return row == LB_BACK_ROW ? LB_BACK_ROWS(&menu->state->selection) != 0 : !LB_ITEM_HOLDS(menu, row, hidden);
}

// The number of rows that are shown before one.
LB_PRIVATE int lb_position_of(const lb_open_menu *menu, int row)
{
    int position = 0;
    while (--row >= LB_BACK_ROW) {
        position += lb_is_shown(menu, row);
    }
    return position;
}

LB_PRIVATE int lb_row_at(const lb_open_menu *menu, int position)
{
    int row = LB_BACK_ROW;
    while (row + 1 < menu->table.item_count && (!lb_is_shown(menu, row) || position-- > 0)) {
        row++;
    }
    return row;
}

// The first row that can be selected from one on, or LB_NO_ROW.
LB_PRIVATE int lb_find_row(const lb_open_menu *menu, int row, int8_t direction)
{
    for (; row >= LB_BACK_ROW && row < menu->table.item_count; row += direction) {
        if (lb_is_shown(menu, row) && (row == LB_BACK_ROW || !LB_ITEM_HOLDS(menu, row, disabled))) {
            return row;
        }
    }
    return LB_NO_ROW;
}

// Only input changes the stored row. While that is not available, the next one that is stands in for it, or else the last.
// This brings the selection up to date, and returns its row.
LB_PRIVATE int lb_place_selection(const lb_open_menu *menu)
{
    lcdbake_menu *state = menu->state;
    int row = lb_find_row(menu, menu->kept->row, 1);
    if (row == LB_NO_ROW) {
        row = lb_find_row(menu, menu->kept->row, -1);
    }

    state->selection.count = lb_position_of(menu, menu->table.item_count);
    if (row == LB_NO_ROW) {
        state->selection.selected = -1;
        state->selection.top = 0;
    } else {
        lb_select(menu->lcd, &menu->table.rows, lb_position_of(menu, row), menu->kept->top);
    }
    return row;
}

// Follows the conditions of the rows, and returns whether an open edit has lost its own.
LB_PRIVATE bool lb_settle_menu(lb_lcd *lcd, const lb_menu *table)
{
    LB_NEW(lb_open_menu, menu);
    LB_NEW_PAINTER(painter, lcd);
    lb_load_menu(painter, menu, table);
    return lb_place_selection(menu) != menu->kept->row && LB_IS_EDITING(menu);
}

LB_PRIVATE void lb_move_in_menu(const lb_open_menu *menu, int by)
{
    lcdbake_menu *state = menu->state;
    int8_t direction = by < 0 ? -1 : 1;
    menu->kept->row = lb_row_at(menu, state->selection.selected);
    for (int next; by != 0 && (next = lb_find_row(menu, menu->kept->row + direction, direction)) != LB_NO_ROW; by -= direction) {
        menu->kept->row = next;
    }

    // Turning on at an end brings the disabled rows there into view.
    menu->kept->top = by == 0 ? state->selection.top : by < 0 ? 0 : menu->table.item_count;
    lb_place_selection(menu);
    menu->kept->top = state->selection.top;
#if LB_HAS_FOCUS_ROWS
    menu->lcd->rows_left_over = by;
#endif
}

#define LB_EDITED_ROW(state, kept) ((kept)->row)
#define LB_SELECTED_ROW(menu) (LB_IS_EDITING(menu) ? (menu)->kept->row : lb_row_at(menu, (menu)->state->selection.selected))
#else
#define lb_position_of(menu, row) ((row) + LB_BACK_ROWS(&(menu)->state->selection))
#define lb_row_at(menu, position) ((position) - LB_BACK_ROWS(&(menu)->state->selection))
#define lb_move_in_menu(menu, by) lb_move_selection(lcd, &(menu)->table.rows, by)
#define LB_EDITED_ROW(state) ((state)->selection.selected - LB_BACK_ROWS(&(state)->selection))
#define LB_SELECTED_ROW(menu) LB_EDITED_ROW((menu)->state)
#endif

#if LB_HAS_EDITORS
#define LB_IS_EDITED(menu, position) (LB_IS_EDITING(menu) && (position) == (menu)->state->selection.selected)

// Marks the cells that the value of the item that was loaded last takes now. It is called before and after a change.
LB_PRIVATE void lb_mark_value(lb_painter *painter, const lb_open_menu *menu, int position)
{
    LB_LARGE lb_place place;
    place = menu->table.rows.place;
    if (!lb_row_box(&place.reach, painter->lcd, &menu->table.rows, position)) {
        return;
    }

    const char *text = LB_IS_EDITED(menu, position) ? lb_edited_text(painter) : lb_stored_text(painter);
    int width = lb_width(painter, text, NULL) + menu->table.padding + LB_FONT(painter).overhang;
    if (LB_IS_EDITED(menu, position)) {
        width += (LB_IS_BAKED(LB_FONT(painter)) ? 2 * LB_EDIT_MARGIN : 0) + (LB_HAS_KNOB ? LB_EDIT_MARGIN : 0);
    }
#if LB_HAS_CELL_TEXT
    width += LB_FONT(painter).grid - 1;
#endif
#if LB_HAS_STRING_ITEMS
    for (; *text != '\0'; text++) {
        if (*text == '\n') {
            width = LB_WIDEST;
        }
    }
#endif
    if (!LB_HAS_EDITABLE_FIELDS || menu->table.padding != LCDBAKE_NONE) {
        place.reach.left = (lb_coord)lb_max(place.reach.left, place.reach.right - width);
    }
    lb_mark(painter->lcd, &place);
}

#if LB_HAS_ITEM_SETTERS
// Stores data as lb_store does, and marks what changes.
LB_PRIVATE void lb_set_item(lb_lcd *lcd, const lb_menu *table, int row, const void *data, size_t size)
{
    LB_NEW(lb_open_menu, menu);
    LB_NEW_PAINTER(painter, lcd);
    lb_load_menu(painter, menu, table);
    lb_load_item(painter, menu, row);
    if (lb_store(painter, data, size, false)) {
#if LB_HAS_ROW_CONDITIONS
        int position = lb_is_shown(menu, row) ? lb_position_of(menu, row) : -1;
#else
        int position = lb_position_of(menu, row);
#endif
        lb_mark_value(painter, menu, position);
        lb_store(painter, data, size, true);
        lb_mark_value(painter, menu, position);
    }
}
#endif

#if LB_HAS_NUMBER_ITEMS
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_set_number_item(lb_lcd *lcd, uint32_t value, const lb_menu *table, int row)
{
    lb_set_item(lcd, table, row, &value, 0);
}
#endif

// Gives a key to the value of the item that was loaded last, and returns what lb_edit_value does.
LB_PRIVATE int lb_edit_item(lb_painter *painter, const lb_open_menu *menu, uint8_t key, int detents)
{
    lb_lcd *lcd = painter->lcd;
    bool was_open = menu->state->edit.is_open;
    lb_mark_value(painter, menu, menu->state->selection.selected);
#if LB_HAS_ACCELERATION
    // A key is a single step, and so is the next detent.
    if (key != LB_TURN) {
        lcd->pause_in = 0;
    }
#endif
    int result = lb_edit_value(painter, key, detents);
#if LB_HAS_ACCELERATION
    if (key != LB_TURN) {
        lcd->pause_in = 0;
    }
#endif
    lb_mark_value(painter, menu, menu->state->selection.selected);

    // With one knob the row keeps its bar.
    if (!LB_HAS_KNOB && menu->state->edit.is_open != was_open) {
        lb_mark_selected(lcd, &menu->table.rows, false);
    }
    return result;
}
#else
#define LB_IS_EDITED(menu, position) false
#endif

// Returns LB_UNUSED, LB_USED, LB_BACK, or the row whose action, link or callback is due, plus LB_STEPPED or LB_KEPT if that applies.
LB_PRIVATE int lb_menu_input(lb_lcd *lcd, uint8_t key, int detents, const lb_menu *table)
{
    LB_NEW(lb_open_menu, menu);
    LB_NEW_PAINTER(painter, lcd);
    lb_load_menu(painter, menu, table);
#if LB_HAS_ROW_RESTARTS || LB_HAS_BACK_ROWS
    if (key >= LB_RESTART) {
        lb_arrange_rows(lcd, &menu->table.rows, key);
#if LB_HAS_ROW_CONDITIONS
        if (key == LB_RESTART) {
            menu->kept->row = menu->kept->top = 0;
        }
        lb_place_selection(menu);
#endif
        return LB_USED;
    }
#endif
    if (LB_HAS_SHORTCUTS && key >= LCDBAKE_KEY_F1 && key != LB_TURN) {
        return LB_UNUSED;
    }

    if (!LB_IS_EDITING(menu)) {
        if ((LB_HAS_ROW_CONDITIONS && menu->state->selection.selected < 0) || (key != LCDBAKE_KEY_ENTER && !LB_IS_MOVE(key))) {
            return LB_UNUSED;
        }
        if (key != LCDBAKE_KEY_ENTER) {
            lb_move_in_menu(menu, detents);
            return LB_USED;
        }
#if LB_HAS_ROW_CONDITIONS
        lb_move_in_menu(menu, 0);
#endif
    }

    int row = LB_SELECTED_ROW(menu);
    if (LB_HAS_BACK_ROWS && row == LB_BACK_ROW) {
        return LB_BACK;
    }
#if LB_HAS_ITEM_FLAGS
    if (LB_ITEM_IS(menu, row, LB_READ_ONLY)) {
        return LB_USED;
    }
#endif
#if LB_HAS_EDITORS
    lb_load_item(painter, menu, row);
    if (painter->value.type != LB_FIXED_TEXT) {
        int result = lb_edit_item(painter, menu, key, detents);
        return result == LB_USED ? result : result + row;
    }
#endif
    return row;
}

#endif
#endif
