// What pop-ups mean for a flush.

typedef struct lcdbake_popup {
    lcdbake_cells touched; // The cells that it touches.
    lcdbake_cells covered; // Those that it hides completely.
    unsigned first_slot;   // Its dirty rectangles.
    unsigned slots;
} lcdbake_popup;

// Marks the places of the pop-ups in a stack from some position up, on one screen.
LCDBAKE_PRIVATE void lcdbake_dirty_popups(
    lcdbake_cells *dirty, const lcdbake_page *page, const lcdbake_popup *table, uint8_t screens, const uint8_t *stack, uint8_t position)
{
    for (; position <= stack[0]; position++) {
        lcdbake_cells cells;
        lcdbake_load(&cells, &table[stack[position] - screens].touched, sizeof cells);
        lcdbake_dirty_cells(dirty + LCDBAKE_MEMBER(unsigned, page->first_slot), cells.left, cells.top, cells.right, cells.bottom);
    }
}

// Marks where pop-ups have opened or closed since the last flush, and forgets the changes that this covers or that cannot be seen.
LCDBAKE_PRIVATE void lcdbake_restack(const lcdbake_player *player, const lcdbake_page *pages, const lcdbake_popup *table, uint8_t screens,
    uint8_t count, const uint8_t *open, uint8_t *painted, lcdbake_cells *dirty)
{
    const lcdbake_page *page = pages + player->screen;
    uint8_t same = 1;
    while (player->shown == player->screen && same <= open[0] && same <= painted[0] && open[same] == painted[same]) {
        same++;
    }
    if (player->shown != LCDBAKE_NONE) {
        lcdbake_dirty_popups(dirty, pages + player->shown, table, screens, painted, same);
    }

    for (uint8_t index = 0; index < count; index++) {
        lcdbake_popup popup;
        lcdbake_load(&popup, table + index, sizeof popup);
        uint8_t position = lcdbake_position_in(open, (uint8_t)(screens + index));
        if (position == 0 || position >= same) {
            lcdbake_zero(dirty + popup.first_slot, popup.slots * sizeof *dirty);
        }

        lcdbake_cells *cells = dirty + LCDBAKE_MEMBER(unsigned, page->first_slot);
        for (unsigned slots = LCDBAKE_MEMBER(unsigned, page->slots); position > 0 && slots > 1; slots--) {
            cells++;
            if (cells->left >= popup.covered.left && cells->top >= popup.covered.top && cells->right <= popup.covered.right
                && cells->bottom <= popup.covered.bottom) {
                cells->right = 0;
            }
        }
    }

    lcdbake_dirty_popups(dirty, page, table, screens, open, same);
    for (uint8_t position = 0; position <= open[0]; position++) {
        painted[position] = open[position];
    }
}
