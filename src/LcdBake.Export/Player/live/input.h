// What keys and turns mean. It follows InputRouter and HeldKeys of the .NET runtime.

#ifndef LB_INPUT_H
#define LB_INPUT_H

#include "navigator.h"

// Input needs the conditions as they are now, and what it changes can end an edit.
#if LB_HAS_GUARDS
#define lb_settle(lcd) lb_check_conditions(lcd)
#else
#define lb_settle(lcd) ((void)0)
#endif

#if LB_HAS_INPUT

// Gives a key to what has the focus in a screen or a pop-up, and runs what that leads to. Returns LB_UNUSED, LB_BACK or more than both.
LB_HOOK int lb_layer_input(lb_lcd *lcd, uint8_t key, int detents, uint8_t layer);

#if LB_HAS_TIMEOUTS
LB_HOOK bool lb_can_focus(lb_lcd *lcd, uint8_t layer);

// A pop-up with a timeout and nothing to focus lets input through.
LB_PRIVATE uint8_t lb_input_layer(lb_lcd *lcd)
{
    for (uint8_t position = lcd->popups[0]; position > 0; position--) {
        uint8_t popup = lcd->popups[position];
        if (lcd->time_left[popup - LB_SCREENS] == 0 || lb_can_focus(lcd, popup)) {
            return popup;
        }
    }
    return lcd->player.screen;
}
#else
#define lb_input_layer(lcd) lb_top_layer(lcd, (lcd)->player.screen)
#endif

// Takes a key or a turn, and returns whether it was used. For a key, detents is its direction.
LB_PRIVATE LCDBAKE_OUT_OF_LINE bool lb_take_input(lb_lcd *lcd, uint8_t key, int detents)
{
    lb_settle(lcd);
    uint8_t layer = lb_input_layer(lcd);
    int result = lb_layer_input(lcd, key, detents, layer);
    bool is_used = result != LB_UNUSED;
    if (!is_used && (key == LCDBAKE_KEY_BACK || (LB_HAS_KNOB && key == LCDBAKE_KEY_ENTER))) {
        is_used = layer != lcd->player.screen ? lb_close_popup(lcd, layer) : lb_go_back(lcd);
    }
#if LB_HAS_BACK_ROWS
    if (result == LB_BACK) {
        lb_go_back(lcd);
    }
#endif
    lb_settle(lcd);
    return is_used;
}

// Only a button's shortcut has a use for a soft key.
LB_PRIVATE bool lb_press(lb_lcd *lcd, unsigned key)
{
    return key <= (LB_HAS_SHORTCUTS ? LCDBAKE_KEY_F6 : LCDBAKE_KEY_BACK) && lb_take_input(lcd, (uint8_t)key, key & 1 ? 1 : -1);
}

#if LCDBAKE_HELD_KEYS
enum { LB_LONG_PUSH = 600, LB_REPEAT_DELAY = 400, LB_SLOWEST_REPEAT = 200, LB_FASTEST_REPEAT = 25, LB_LONGEST_BACKLOG = 30000 };

// Presses the keys that are due in the next milliseconds. The state points to this only once a key is held, so others do not link it.
LB_PRIVATE void lb_time_keys(lb_lcd *lcd, uint32_t milliseconds)
{
    lcdbake_held_keys *held = &lcd->held;
    for (;;) {
        bool is_long_push = LB_HAS_KNOB && held->is_enter_pending && (!held->is_repeating || held->long_push_in <= held->repeat_in);
        uint16_t wait = is_long_push ? held->long_push_in : held->repeat_in;
        bool is_due = (is_long_push || held->is_repeating) && wait <= milliseconds;
        if (!is_due) {
            wait = (uint16_t)milliseconds;
        }
        held->long_push_in = (uint16_t)(held->long_push_in - wait);
        held->repeat_in = (uint16_t)(held->repeat_in - wait);
        if (!is_due) {
            return;
        }

        milliseconds = milliseconds - wait < LB_LONGEST_BACKLOG ? milliseconds - wait : (uint32_t)LB_LONGEST_BACKLOG;
        if (is_long_push) {
            held->is_enter_pending = false;
            lb_press(lcd, LCDBAKE_KEY_BACK);
        } else {
            held->repeat_in = held->interval;
            held->interval = (uint8_t)lb_max(LB_FASTEST_REPEAT, held->interval - held->interval / 16);
            lb_press(lcd, held->arrow);
        }
    }
}
#endif

LB_PRIVATE void lb_advance_input(lb_lcd *lcd, uint32_t milliseconds)
{
#if LB_HAS_ACCELERATION
    lcd->pause_in = milliseconds < lcd->pause_in ? (uint8_t)(lcd->pause_in - milliseconds) : 0;
#endif
#if LB_HAS_TIMEOUTS
    lb_advance_popups(lcd, milliseconds);
#endif
    if (lcd->time_keys != NULL) {
        lcd->time_keys(lcd, milliseconds);
    }
}

#if LCDBAKE_HELD_KEYS
// A key that is down already is ignored, as a keyboard repeats its keys.
LB_PRIVATE bool lb_key_down(lb_lcd *lcd, unsigned key)
{
    lcdbake_held_keys *held = &lcd->held;
    if (key > LCDBAKE_KEY_F6 || held->down >> key & 1) {
        return key <= LCDBAKE_KEY_F6;
    }

    held->down = (uint16_t)(held->down | 1U << key);
    lcd->time_keys = lb_time_keys;
    if (key == LCDBAKE_KEY_ENTER) {
        held->is_enter_pending = true;
        held->long_push_in = LB_LONG_PUSH;
        return true;
    }
    if (key < LCDBAKE_KEY_ENTER) {
        held->is_repeating = true;
        held->arrow = (uint8_t)key;
        held->repeat_in = LB_REPEAT_DELAY;
        held->interval = LB_SLOWEST_REPEAT;
    }
    return lb_press(lcd, key);
}

LB_PRIVATE bool lb_key_up(lb_lcd *lcd, unsigned key)
{
    lcdbake_held_keys *held = &lcd->held;
    if (key > LCDBAKE_KEY_F6) {
        return false;
    }

    held->down = (uint16_t)(held->down & ~(1U << key));
    if (key == held->arrow) {
        held->is_repeating = false;
    }
    if (key != LCDBAKE_KEY_ENTER || !held->is_enter_pending) {
        return true;
    }
    held->is_enter_pending = false;
    return lb_press(lcd, key);
}

// Each push is queued with the position at which it was made, so turns and pushes keep their order however long a flush has taken.
// It stops at one that has no use, and returns its key.
LB_PRIVATE uint8_t lb_read_knob(lb_lcd *lcd, lcdbake_knob *knob)
{
    for (;;) {
        uint8_t pushes = knob->taken_pushes;
        bool has_push = pushes != knob->pushes;
        uint8_t position = has_push ? knob->positions[pushes % LCDBAKE_KNOB_QUEUE] : knob->position;
        int8_t detents = (int8_t)(position - knob->taken_position);
        knob->taken_position = position;
        if (detents != 0) {
            lb_take_input(lcd, LB_TURN, detents);
        }
        if (!has_push) {
            return LCDBAKE_NONE;
        }

        uint8_t key = knob->keys[pushes % LCDBAKE_KNOB_QUEUE];
        knob->taken_pushes = (uint8_t)(pushes + 1);
        if (!lb_take_input(lcd, key, 1)) {
            return key;
        }
    }
}
#endif

#endif
#endif
