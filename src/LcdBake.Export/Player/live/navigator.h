// Which screen and pop-ups are shown. It follows Navigator of the .NET runtime. Pop-ups are numbered after the screens.

#ifndef LB_NAVIGATOR_H
#define LB_NAVIGATOR_H

#include "dirty.h"

#if LB_HAS_ROWS
// Gives a key to the list or menu of a screen or pop-up, and returns LB_UNUSED if there is none or it has no use for the key.
LB_HOOK int lb_layer_input(lb_lcd *lcd, uint8_t key, int detents, uint8_t layer);
#endif

#if LB_HAS_EDITORS
LB_HOOK void lb_cancel_edits(lb_lcd *lcd, uint8_t layer);
#else
#define lb_cancel_edits(lcd, layer) ((void)0)
#endif

#if LB_POPUPS
LB_PRIVATE void lb_mark_popup(lb_lcd *lcd, uint8_t popup)
{
    lb_rect area;
    lb_load_popup(&area, popup);
    lb_mark_screen(lcd, lcd->player.screen, &area);
}

// Opens a pop-up, or brings it to the top if it is open.
LB_PRIVATE void lb_open_popup(lb_lcd *lcd, uint8_t popup)
{
    uint8_t *popups = lcd->popups;
    uint8_t position = lb_position_in(popups, popup);
    if (position == 0) {
        position = ++popups[0];
    } else if (position == popups[0]) {
        return;
    }
    for (; LB_POPUPS > 1 && position < popups[0]; position++) {
        popups[position] = popups[position + 1];
    }
    popups[position] = popup;
    lb_mark_popup(lcd, popup);
}

LB_PRIVATE bool lb_close_popup(lb_lcd *lcd)
{
    if (lcd->popups[0] == 0) {
        return false;
    }

    uint8_t popup = lcd->popups[lcd->popups[0]--];
    lb_cancel_edits(lcd, popup);
    lb_mark_popup(lcd, popup);
    return true;
}

LB_PRIVATE uint8_t lb_top_layer(const lb_lcd *lcd, uint8_t otherwise)
{
    return lcd->popups[0] > 0 ? lcd->popups[lcd->popups[0]] : otherwise;
}

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_mark_popups(lb_lcd *lcd)
{
    for (uint8_t position = lcd->popups[0]; position > 0; position--) {
        lb_mark_popup(lcd, lcd->popups[position]);
    }
}
#else
#define lb_close_popup(lcd) false
#define lb_top_layer(lcd, otherwise) (otherwise)
#define lb_mark_popups(lcd) ((void)0)
#endif

// Pop-ups stay open, so they go from the old screen's page to the new one's.
LB_PRIVATE void lb_switch_screen(lb_lcd *lcd, uint8_t screen)
{
    lb_cancel_edits(lcd, lcd->player.screen);
    lb_mark_popups(lcd);
    lcd->player.screen = screen;
    lb_mark_popups(lcd);
}

LB_PRIVATE void lb_show_screen(lb_lcd *lcd, uint8_t screen)
{
    if (screen != lcd->player.screen) {
#if LB_HAS_LINKS
        lcd->history[0] = 0;
#endif
        lb_switch_screen(lcd, screen);
    }
}

#if LB_HAS_LINKS
// Goes to the screen of a menu's link. The history is a stack of the screens that links came from.
LB_PRIVATE void lb_follow_link(lb_lcd *lcd, uint8_t screen)
{
    uint8_t *history = lcd->history;
    uint8_t origin = lcd->player.screen;
    while (lb_close_popup(lcd)) {
    }

    // A link to a screen that is already on the way here goes back to it, so no screen is in the history twice.
    uint8_t position = lb_position_in(history, screen);
    if (position > 0) {
        history[0] = (uint8_t)(position - 1);
    } else if (origin != LCDBAKE_NONE && origin != screen) {
        history[++history[0]] = origin;
    }
    lb_switch_screen(lcd, screen);
}
#endif

#if LB_HAS_ROWS || LB_POPUPS
// Takes a key or a turn, and returns whether it was used.
LB_PRIVATE bool lb_take_input(lb_lcd *lcd, uint8_t key, int detents)
{
    (void)detents;
#if LB_HAS_ROWS
    if (lb_layer_input(lcd, key, detents, lb_top_layer(lcd, lcd->player.screen)) != LB_UNUSED) {
        return true;
    }
#endif
    if (key != LCDBAKE_KEY_BACK) {
        return false;
    }
    if (lb_close_popup(lcd)) {
        return true;
    }
#if LB_HAS_LINKS
    if (lcd->history[0] > 0) {
        lb_switch_screen(lcd, lcd->history[lcd->history[0]--]);
        return true;
    }
#endif
    (void)lcd;
    return false;
}
#endif

#endif
