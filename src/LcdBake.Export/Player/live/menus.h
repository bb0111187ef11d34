// How menus look. It follows MenuElement of the .NET runtime.

#ifndef LB_MENUS_H
#define LB_MENUS_H

#include "fades.h"
#include "items.h"

#if LB_HAS_MENUS

#if LB_HAS_EDITORS
LB_PRIVATE void lb_paint_row_edit(lb_painter *painter, const lb_open_menu *menu, int position)
{
    lb_row_box(&painter->clip, painter->lcd, &menu->table.rows, position);
#if LB_HAS_KNOB
    // The bar stays as a frame. One line of the built-in font leaves room only for its lower side.
    LB_LARGE lb_rect window;
    window = painter->clip;
    window.bottom--;
    if (LB_IS_BAKED(LB_FONT(painter))) {
        window.left++;
        window.right--;
    }
    if (LB_IS_BAKED(LB_FONT(painter)) || painter->box.top > window.top) {
        window.top++;
    }
#endif
    lb_intersect(&painter->clip, &painter->band);
#if LB_HAS_KNOB
    lb_paint_edit(painter, &window, menu->table.rows.highlight_style);
#else
    lb_paint_edit(painter, NULL, menu->table.rows.highlight_style);
#endif
}
#endif

// The value starts a space after the caption, which is known to fit.
LB_PRIVATE void lb_paint_item(lb_painter *painter, const lb_open_menu *menu, int position)
{
    const uint8_t *caption = lb_load_item(painter, menu, lb_row_at(menu, position));
    lb_load_text(painter->text, lb_in_language(painter->lcd, caption));
    int left = lb_draw_line(painter, painter->text, NULL, painter->box.left);
    painter->text[0] = ' ';
    left += lb_width(painter, painter->text, painter->text + 1);
    painter->box.right = (lb_coord)(painter->box.right - menu->table.padding);
    if (left >= painter->box.right) {
        return;
    }

    painter->box.left = (lb_coord)left;
    painter->style |= LB_ALIGN_RIGHT;
#if LB_HAS_EDITORS
    if (LB_IS_EDITED(menu, position)) {
        lb_paint_row_edit(painter, menu, position);
        return;
    }
#endif
    painter->clip.left = (lb_coord)lb_max(painter->clip.left, left);
    painter->clip.right = (lb_coord)lb_min(painter->clip.right, painter->box.right);
    if (painter->clip.left < painter->clip.right) {
        lb_draw_text(painter, lb_stored_text(painter));
    }
}

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_paint_menu(lb_painter *painter, const lb_menu *table)
{
    LB_NEW(lb_open_menu, menu);
    if (!lb_enter(painter, &table->rows.place)) {
        return;
    }

    lb_load_menu(painter, menu, table);
    for (uint8_t slot = 0; slot < menu->table.rows.visible; slot++) {
        // An edit with keys leaves only its marked digit or letter of the bar.
        int position = menu->state->selection.top + slot;
        bool has_bar = position == menu->state->selection.selected && (LB_HAS_KNOB || !LB_IS_EDITED(menu, position));
        if (!lb_enter_row(painter, &menu->table.rows, position, has_bar)) {
            continue;
        }

        lb_paint_item(painter, menu, position);
#if LB_HAS_ROW_CONDITIONS && LB_HAS_FADES
        int row = lb_row_at(menu, position);
        if (LB_ITEM_HOLDS(menu, row, disabled)) {
            lb_row_box(&painter->clip, painter->lcd, &menu->table.rows, position);
            lb_intersect(&painter->clip, &painter->band);
            lb_fade(painter);
        }
#endif
    }
    lb_paint_scroll_bar(painter, &menu->table.rows);
}

#endif
#endif
