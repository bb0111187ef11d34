// Which screen and pop-ups are shown. It follows Navigator of the .NET runtime. Pop-ups are numbered after the screens.

#ifndef LB_NAVIGATOR_H
#define LB_NAVIGATOR_H

#include "dirty.h"

#if LB_HAS_EDITORS
LB_HOOK void lb_cancel_edits(lb_lcd *lcd, uint8_t layer);
#else
#define lb_cancel_edits(lcd, layer) ((void)0)
#endif

#if LB_HAS_RESTARTS
// Puts the focus on a layer's first element, and each selection on its first row.
LB_HOOK void lb_restart_focus(lb_lcd *lcd, uint8_t layer);
#else
#define lb_restart_focus(lcd, layer) ((void)0)
#endif

#if LB_HAS_BACK_ROWS
// Shows or hides the rows of a screen that go back.
LB_HOOK void lb_offer_back(lb_lcd *lcd, uint8_t layer);
#else
#define lb_offer_back(lcd, layer) ((void)0)
#endif

#if LB_HAS_TIMEOUTS
// The milliseconds after which a pop-up closes, or 0.
LB_HOOK uint32_t lb_timeout_of(uint8_t layer);
#endif

#if LB_POPUPS
LB_PRIVATE void lb_mark_popup(lb_lcd *lcd, uint8_t popup)
{
    LB_LARGE lb_rect area;
    lb_load_popup(&area, popup);
    lb_mark_screen(lcd, lcd->player.screen, &area);
}

// Takes a pop-up out of the stack, and returns whether it was there.
LB_PRIVATE bool lb_remove_popup(uint8_t *popups, uint8_t popup)
{
    uint8_t position = lb_position_in(popups, popup);
    if (position == 0) {
        return false;
    }
    for (popups[0]--; LB_POPUPS > 1 && position <= popups[0]; position++) {
        popups[position] = popups[position + 1];
    }
    return true;
}

LB_PRIVATE uint8_t lb_top_layer(const lb_lcd *lcd, uint8_t otherwise)
{
    return lcd->popups[0] > 0 ? lcd->popups[LB_POPUPS > 1 ? lcd->popups[0] : 1] : otherwise;
}

// Opens a pop-up on its first row, or brings it to the top as it is. Its timeout starts again.
LB_PRIVATE void lb_open_popup(lb_lcd *lcd, uint8_t popup)
{
#if LB_HAS_TIMEOUTS
    lcd->time_left[popup - LB_SCREENS] = lb_timeout_of(popup);
#endif
    if (lb_top_layer(lcd, LCDBAKE_NONE) == popup) {
        return;
    }
    if (LB_POPUPS == 1 || !lb_remove_popup(lcd->popups, popup)) {
        lb_restart_focus(lcd, popup);
    }
    lcd->popups[++lcd->popups[0]] = popup;
    lb_mark_popup(lcd, popup);
}

// Returns whether the pop-up was open.
LB_PRIVATE bool lb_close_popup(lb_lcd *lcd, uint8_t popup)
{
    if (!lb_remove_popup(lcd->popups, popup)) {
        return false;
    }
    lb_mark_popup(lcd, popup);
    lb_cancel_edits(lcd, popup);
    return true;
}

#define lb_close_top(lcd) lb_close_popup(lcd, lb_top_layer(lcd, LCDBAKE_NONE))

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_mark_popups(lb_lcd *lcd)
{
    for (uint8_t position = lcd->popups[0]; position > 0; position--) {
        lb_mark_popup(lcd, lcd->popups[position]);
    }
}
#else
#define lb_close_popup(lcd, popup) false
#define lb_close_top(lcd) false
#define lb_top_layer(lcd, otherwise) (otherwise)
#define lb_mark_popups(lcd) ((void)0)
#endif

#if LB_HAS_TIMEOUTS
LB_PRIVATE void lb_advance_popups(lb_lcd *lcd, uint32_t milliseconds)
{
    for (uint8_t popup = 0; popup < LB_POPUPS; popup++) {
        if (lcd->time_left[popup] > milliseconds) {
            lcd->time_left[popup] -= milliseconds;
        } else if (lcd->time_left[popup] != 0) {
            lcd->time_left[popup] = 0;
            lb_close_popup(lcd, (uint8_t)(popup + LB_SCREENS));
        }
    }
}
#endif

// Pop-ups stay open, so they go from the old screen's page to the new one's.
LB_PRIVATE void lb_switch_screen(lb_lcd *lcd, uint8_t screen)
{
    lb_cancel_edits(lcd, lcd->player.screen);
    lb_mark_popups(lcd);
    lcd->player.screen = screen;
    lb_mark_popups(lcd);
    lb_offer_back(lcd, screen);
}

// With a parameter of 8 bits, SDCC 4.2 can lose it for the STM8 as it jumps to lb_switch_screen.
LB_PRIVATE void lb_show_screen(lb_lcd *lcd, int screen)
{
    if (screen != lcd->player.screen) {
#if LB_HAS_LINKS
        lcd->history[0] = 0;
#endif
        lb_switch_screen(lcd, (uint8_t)screen);
    }
}

#if LB_HAS_LINKS
// Goes to the screen of a link. The history is a stack of the screens that links came from.
LB_PRIVATE void lb_follow_link(lb_lcd *lcd, uint8_t screen)
{
    uint8_t *history = lcd->history;
    while (lb_close_top(lcd)) {
    }

    // A link to a screen that is already on the way here goes back to it, so no screen is in the history twice.
    uint8_t origin = lcd->player.screen;
    uint8_t position = lb_position_in(history, screen);
    if (position > 0) {
        history[0] = (uint8_t)(position - 1);
    } else if (origin != LCDBAKE_NONE && origin != screen) {
        history[++history[0]] = origin;
    }
    lb_switch_screen(lcd, screen);
#if LB_HAS_KNOB
    lb_restart_focus(lcd, screen);
#endif
}

LB_PRIVATE bool lb_go_back(lb_lcd *lcd)
{
    if (lcd->history[0] == 0) {
        return false;
    }
    lb_switch_screen(lcd, lcd->history[lcd->history[0]--]);
    return true;
}
#else
#define lb_go_back(lcd) false
#endif

#endif
