// Which screen and pop-ups are shown. It follows Navigator of the .NET runtime. Pop-ups are numbered after the screens.

// A stack is its count, and then its entries from the bottom up.
typedef struct lcdbake_navigator {
    lcdbake_player *player;
    uint8_t *popups;
    uint8_t *history; // The screens that menu links came from.
    void (*cancel_edits)(lcdbake_player *player, uint8_t layer);
    uint8_t screens;
} lcdbake_navigator;

// The position of an entry, counted from 1, or 0.
LCDBAKE_PRIVATE uint8_t lcdbake_position_in(const uint8_t *stack, uint8_t entry)
{
    uint8_t position = stack[0];
    while (position > 0 && stack[position] != entry) {
        position--;
    }
    return position;
}

LCDBAKE_PRIVATE uint8_t lcdbake_top_of(const uint8_t *stack, uint8_t otherwise)
{
    return stack[0] > 0 ? stack[stack[0]] : otherwise;
}

// Opens a pop-up, or brings it to the top if it is open.
LCDBAKE_PRIVATE void lcdbake_open_popup(uint8_t *popups, uint8_t popup)
{
    uint8_t position = lcdbake_position_in(popups, popup);
    for (position = position > 0 ? position : ++popups[0]; position < popups[0]; position++) {
        popups[position] = popups[position + 1];
    }
    popups[position] = popup;
}

LCDBAKE_PRIVATE bool lcdbake_close_popup(const lcdbake_navigator *navigator)
{
    uint8_t *popups = navigator->popups;
    if (popups[0] == 0) {
        return false;
    }
    navigator->cancel_edits(navigator->player, popups[popups[0]]);
    popups[0]--;
    return true;
}

LCDBAKE_PRIVATE void lcdbake_switch_screen(const lcdbake_navigator *navigator, uint8_t screen)
{
    navigator->cancel_edits(navigator->player, navigator->player->screen);
    navigator->player->screen = screen;
}

LCDBAKE_PRIVATE void lcdbake_show_screen(const lcdbake_navigator *navigator, uint8_t screen)
{
    if (screen != navigator->player->screen) {
        navigator->history[0] = 0;
        lcdbake_switch_screen(navigator, screen);
    }
}

LCDBAKE_PRIVATE void lcdbake_follow_link(const lcdbake_navigator *navigator, uint8_t destination)
{
    uint8_t *history = navigator->history;
    uint8_t origin = navigator->player->screen;
    if (destination >= navigator->screens) {
        lcdbake_open_popup(navigator->popups, destination);
        return;
    }

    while (lcdbake_close_popup(navigator)) {
    }

    // A link to a screen that is already on the way here goes back to it, so no screen is in the history twice.
    uint8_t position = lcdbake_position_in(history, destination);
    if (position > 0) {
        history[0] = (uint8_t)(position - 1);
    } else if (origin != LCDBAKE_NONE && origin != destination) {
        history[++history[0]] = origin;
    }
    lcdbake_switch_screen(navigator, destination);
}

// Does what Back does when no menu uses it.
LCDBAKE_PRIVATE bool lcdbake_go_back(const lcdbake_navigator *navigator)
{
    uint8_t *history = navigator->history;
    if (lcdbake_close_popup(navigator)) {
        return true;
    }
    if (history[0] == 0) {
        return false;
    }
    lcdbake_switch_screen(navigator, history[history[0]]);
    history[0]--;
    return true;
}
