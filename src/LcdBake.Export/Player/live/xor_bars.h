// A highlight that moves without repainting its rows. The text layer lies over a page of graphics in XOR mode, and each row of cells under
// a list or menu has up to three tiles there: for its left end, its middle and its right end. Setting some lines of those inverts the row.
//
// The graphics are always written so that both layers together give the right dots. So the inverted lines need not be the highlight's:
// moving it just flips those of the old row and of the new one.

#ifndef LB_XOR_BARS_H
#define LB_XOR_BARS_H

#include "pages.h"

#if LB_HAS_XOR_BARS

typedef struct lb_xor_bar {
    lb_offset lines; // For each row of cells, two bytes with a bit for each line: those to invert, and those that the chip inverts.
    uint16_t tiles;  // Their address.
    uint8_t top, bottom;
    uint8_t left, last; // Columns.
    uint8_t tile_count; // In each row.
    uint8_t masks[3];   // The dots of the middle tile, and of the other two if they differ from it.
    uint8_t left_mask, right_mask;
} lb_xor_bar;

// Reads a page's bar, and returns the two bytes of the row that the flush is in, or NULL.
LB_PRIVATE uint8_t *lb_load_xor_bar(lb_xor_bar *bar, lb_lcd *lcd, const lb_page *page)
{
    if (page->xor_bar == NULL) {
        return NULL;
    }
    lcdbake_load(bar, page->xor_bar, sizeof *bar);
    return lcd->player.row >= bar->top && lcd->player.row < bar->bottom
        ? LB_AT(uint8_t, lcd, bar->lines) + 2 * (uint8_t)(lcd->player.row - bar->top)
        : NULL;
}

// Starts on a row: queues its tiles, if the highlight has moved.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_queue_xor_bar(lb_lcd *lcd, const lb_page *page)
{
    lb_xor_bar bar;
    uint8_t *lines = lb_load_xor_bar(&bar, lcd, page);
    if (lines == NULL || lines[0] == lines[1]) {
        return;
    }

    // A dot that changed in both layers would flicker, so then the graphics do it all.
    lcdbake_span *dirty = LB_DIRTY_ROW(lcd, page);
    if (dirty->right > bar.left && dirty->left <= bar.last) {
        lines[0] = lines[1];
        lb_add_span(dirty, bar.left, (uint8_t)(bar.last + 1));
        return;
    }

    uint8_t size = (uint8_t)(8 * bar.tile_count);
    lines[1] = lines[0];
    for (uint8_t at = 0; at < size; at++) {
        lcd->dots[at] = lines[0] >> (at & 7) & 1 ? bar.masks[at >> 3] : 0;
    }
    lb_queue(lcd, LB_TILE_ADDRESS(lcd, bar.tiles + (unsigned)(uint8_t)(lcd->player.row - bar.top) * size), size);
}

// Flips the dots of a painted band that the text layer will flip back.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_undo_xor_bar(lb_lcd *lcd, const lb_page *page, uint8_t cells)
{
    lb_xor_bar bar;
    const uint8_t *lines = lb_load_xor_bar(&bar, lcd, page);
    uint8_t *line = lcd->dots;
    for (uint8_t rest = lines != NULL ? lines[0] : 0; rest != 0; rest >>= 1, line += cells) {
        for (uint8_t cell = 0, column = lcd->player.column; (rest & 1) && cell < cells; cell++, column++) {
            if (column == bar.left) {
                line[cell] ^= bar.left_mask;
            } else if (column == bar.last) {
                line[cell] ^= bar.right_mask;
            } else if (column > bar.left && column < bar.last) {
                line[cell] ^= bar.masks[0];
            }
        }
    }
}

// Flips the lines from top to just above bottom.
LB_PRIVATE void lb_flip_xor_bar(lb_lcd *lcd, const lb_xor_bar *table, lb_coord top, lb_coord bottom)
{
    uint8_t *lines = LB_AT(uint8_t, lcd, lcdbake_u16((const uint8_t *)&table->lines));
    for (; top != bottom; top++) {
        lines[2 * (uint8_t)((top >> 3) - LCDBAKE_BYTE(table->top))] ^= (uint8_t)(1U << (top & 7));
    }
}

#endif
#endif
