// The focus of a screen or a pop-up that has buttons or editable fields. It follows FocusChain of the .NET runtime.
//
// All that can have the focus is in one table, and each function here gets a layer's part of it: from first to just before end.

#ifndef LB_FOCUS_H
#define LB_FOCUS_H

#include "dirty.h"

#if LB_HAS_FOCUS

enum {
    LB_CAN_EDIT = 1, // Its state is an lcdbake_menu.
    LB_IS_ROWS = 2,  // Its state starts with a selection that input moves.
    LB_REPLACES = 4  // It lies on the target before it, as a Stop on a Start.
};

typedef struct lb_target {
    const lb_place *place;
    lb_offset state;
    uint8_t flags;
    uint8_t blurred; // The condition that holds while the focus is elsewhere.
#if LB_HAS_GUARDS
    uint8_t unavailable; // The one that holds while it is hidden or disabled.
#endif
#if LB_HAS_SHORTCUTS
    uint8_t shortcut; // A key, or LCDBAKE_NONE.
#endif
} lb_target;

LB_HOOK const lb_target *lb_targets(void);

// As lb_layer_input, for one target.
LB_HOOK int lb_target_input(lb_lcd *lcd, uint8_t key, int detents, uint8_t target);

#define LB_TARGET_IS(target, flag) (LCDBAKE_BYTE(lb_targets()[target].flags) & (flag))
#define LB_STATE_OF(type, lcd, target) LB_AT(type, lcd, lb_load_u16(&lb_targets()[target].state))

LB_PRIVATE bool lb_is_edited(lb_lcd *lcd, uint8_t target)
{
    return LB_TARGET_IS(target, LB_CAN_EDIT) && LB_STATE_OF(lcdbake_menu, lcd, target)->edit.is_open;
}

LB_PRIVATE bool lb_is_available(lb_lcd *lcd, uint8_t target)
{
#if LB_HAS_GUARDS
    if (lcd->holds[LCDBAKE_BYTE(lb_targets()[target].unavailable)]) {
        return false;
    }
#endif
    return !LB_HAS_FOCUS_ROWS || !LB_TARGET_IS(target, LB_IS_ROWS) || LB_ANY_SELECTED(LB_STATE_OF(lcdbake_selection, lcd, target));
}

// The first target that is available from one on, or LCDBAKE_NONE.
LB_PRIVATE uint8_t lb_find_target(lb_lcd *lcd, uint8_t target, int8_t direction, uint8_t first, uint8_t end)
{
    for (; target >= first && target < end; target = (uint8_t)(target + direction)) {
        if (lb_is_available(lcd, target)) {
            return target;
        }
    }
    return LCDBAKE_NONE;
}

// Only input changes the stored place. While the target there is not available, the next one that is has the focus, or else the last.
LB_PRIVATE uint8_t lb_focused(lb_lcd *lcd, uint8_t first, uint8_t end)
{
    uint8_t stored = (uint8_t)(first + lcd->focus[first]);
#if LB_HAS_GUARDS || LB_HAS_FOCUS_ROWS
    uint8_t before = lb_find_target(lcd, stored, -1, first, end);
    uint8_t after = lb_find_target(lcd, stored, 1, first, end);
    return after == LCDBAKE_NONE || (before + 1 == stored && LB_TARGET_IS(stored, LB_REPLACES)) ? before : after;
#else
    (void)end;
    return stored;
#endif
}

// Marks the targets that have got or lost the focus, and cancels an edit that has lost it.
LB_PRIVATE void lb_show_focus(lb_lcd *lcd, uint8_t first, uint8_t end)
{
    uint8_t focused = lb_focused(lcd, first, end);
    for (uint8_t target = first; target != end; target++) {
        if (lb_changes(lcd, LCDBAKE_BYTE(lb_targets()[target].blurred), target != focused)) {
            LB_LARGE lb_target table;
            lcdbake_load(&table, lb_targets() + target, sizeof table);
            lb_mark_place(lcd, table.place, false);
        }
        if (LB_HAS_GUARDS && target != focused && lb_is_edited(lcd, target)) {
            lb_target_input(lcd, LCDBAKE_KEY_BACK, 1, target);
        }
    }
}

#if LB_HAS_FOCUS_ROWS
// Moves within a list or a menu, and returns the rows that are left over at an end.
LB_PRIVATE int lb_move_within(lb_lcd *lcd, uint8_t target, int rows)
{
    lcd->rows_left_over = rows;
    if (LB_TARGET_IS(target, LB_IS_ROWS)) {
        lb_target_input(lcd, LB_TURN, rows, target);
    }
    return lcd->rows_left_over;
}
#endif

// As lb_layer_input. An Enter with detents of 0 is never a shortcut.
LB_PRIVATE int lb_focus_input(lb_lcd *lcd, uint8_t key, int detents, uint8_t first, uint8_t end)
{
    uint8_t target = lb_focused(lcd, first, end);
    if ((LB_HAS_GUARDS || LB_HAS_FOCUS_ROWS) && target == LCDBAKE_NONE) {
        return LB_UNUSED;
    }

    bool is_edited = lb_is_edited(lcd, target);
#if LB_HAS_SHORTCUTS
    // An edit needs the other keys, but a soft key such as Stop must work at any time.
    for (uint8_t button = first; button != end && detents != 0 && (!is_edited || key >= LCDBAKE_KEY_F1); button++) {
        if (LCDBAKE_BYTE(lb_targets()[button].shortcut) == key && lb_is_available(lcd, button)) {
            lb_target_input(lcd, LCDBAKE_KEY_BACK, 1, target);
            return lb_target_input(lcd, LCDBAKE_KEY_ENTER, 1, button);
        }
    }
#endif
    if (is_edited || key == LCDBAKE_KEY_ENTER) {
        lcd->focus[first] = (uint8_t)(target - first);
        return lb_target_input(lcd, key, detents, target);
    }
    if (key > LCDBAKE_KEY_ENTER && key != LB_TURN) {
        return LB_UNUSED;
    }

    // Left and Right go past any rows, and leave each selection as it is.
    for (int8_t direction = detents < 0 ? -1 : 1;; detents -= direction) {
        lcd->focus[first] = (uint8_t)(target - first);
#if LB_HAS_FOCUS_ROWS
        if (LB_IS_MOVE(key)) {
            detents = lb_move_within(lcd, target, detents);
        }
#endif
        if (detents == 0 || (target = lb_find_target(lcd, (uint8_t)(target + direction), direction, first, end)) == LCDBAKE_NONE) {
            return LB_USED;
        }
#if LB_HAS_FOCUS_ROWS
        if (LB_IS_MOVE(key)) {
            lb_move_within(lcd, target, -direction * LB_ALL_ROWS);
        }
#endif
    }
}

#endif
#endif
