// Dirty rectangles. Each element that can change has one, in the chip's cells, and a flush repaints those that are not empty.

// The constants of a display. The compiler folds most of them into the code.
typedef struct lcdbake_geometry {
    int width, height; // Of the panel, which is never turned.
    int half_height;   // The first row of the lower half in dual scan; else the height.
    uint8_t cell_width;
    uint8_t quarter_turns;
    uint8_t band_cells;
    uint8_t screens;
    bool has_tiles; // Whether any screen is made of tiles.
    unsigned popup_slots; // The first dirty rectangles are those of the elements of pop-ups.
} lcdbake_geometry;

LCDBAKE_PRIVATE void lcdbake_dirty_cells(lcdbake_cells *dirty, uint8_t left, uint8_t top, uint8_t right, uint8_t bottom)
{
    bool is_empty = dirty->right == 0;
    dirty->left = is_empty || left < dirty->left ? left : dirty->left;
    dirty->top = is_empty || top < dirty->top ? top : dirty->top;
    dirty->bottom = is_empty || bottom > dirty->bottom ? bottom : dirty->bottom;
    dirty->right = right > dirty->right ? right : dirty->right;
}

// Turns a rectangle a quarter clockwise, in a picture of a given height.
LCDBAKE_PRIVATE void lcdbake_turn_rect(lcdbake_rect *rect, int height)
{
    lcdbake_rect old = *rect;
    rect->left = height - old.bottom;
    rect->top = old.left;
    rect->right = height - old.top;
    rect->bottom = old.right;
}

// Adds a rectangle of the picture.
LCDBAKE_PRIVATE void lcdbake_dirty_rect(lcdbake_cells *dirty, const lcdbake_geometry *geometry, const lcdbake_rect *rect)
{
    lcdbake_rect area = *rect;
    lcdbake_rect panel = { 0, 0, geometry->width, geometry->height };
    for (uint8_t turns = geometry->quarter_turns; turns > 0; turns--) {
        lcdbake_turn_rect(&area, turns & 1 ? geometry->width : geometry->height);
    }
    if (lcdbake_intersect(&area, &panel)) {
        unsigned width = geometry->cell_width;
        lcdbake_dirty_cells(dirty, (uint8_t)((unsigned)area.left / width), (uint8_t)(area.top >> 3),
            (uint8_t)(((unsigned)area.right + width - 1) / width), (uint8_t)((area.bottom + 7) >> 3));
    }
}

// Passes the changes of a part on to a screen or pop-up that includes it.
LCDBAKE_PRIVATE void lcdbake_share_dirty(lcdbake_cells *to, const lcdbake_cells *from, unsigned count)
{
    for (; count > 0; count--, to++, from++) {
        if (from->right != 0) {
            lcdbake_dirty_cells(to, from->left, from->top, from->right, from->bottom);
        }
    }
}
