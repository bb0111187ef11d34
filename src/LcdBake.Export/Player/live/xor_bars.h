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
    uint8_t top, rows;
    uint8_t left, last; // Columns.
#if LB_HAS_XOR_EDGES
    uint8_t tile_count; // In each row.
    uint8_t masks[3];   // The dots of the middle tile, and of the other two if they differ from it.
    uint8_t left_mask, right_mask;
#endif
} lb_xor_bar;

#define LB_WHOLE_CELL ((uint8_t)(0xFF >> (8 - LB_CELL_WIDTH)))

// The two bytes of a row, or NULL if a bar, which may be NULL, does not reach it.
LB_PRIVATE LCDBAKE_OUT_OF_LINE uint8_t *lb_xor_lines(lb_lcd *lcd, const lb_xor_bar *table, uint8_t row)
{
    if (table == NULL) {
        return NULL;
    }
    row = (uint8_t)(row - LCDBAKE_BYTE(table->top));
    return row < LCDBAKE_BYTE(table->rows) ? LB_AT(uint8_t, lcd, lb_load_u16(&table->lines)) + (uint8_t)(2 * row) : NULL;
}

// Starts on a row: queues its tiles, if the highlight has moved.
LB_PRIVATE void lb_queue_xor_bar(lb_lcd *lcd, const lb_xor_bar *table, lcdbake_span *dirty)
{
    uint8_t *lines = lb_xor_lines(lcd, table, lcd->player.row);
    if (lines == NULL || lines[0] == lines[1]) {
        return;
    }

    // A dot that changed in both layers would flicker, so then the graphics do it all.
    uint8_t left = LCDBAKE_BYTE(table->left);
    uint8_t last = LCDBAKE_BYTE(table->last);
    if (dirty->right > left && dirty->left <= last) {
        lines[0] = lines[1];
        lb_add_span(dirty, left, (uint8_t)(last + 1));
        return;
    }

    uint8_t *to = lcd->dots;
    uint8_t size = 8;
    uint8_t mask = LB_WHOLE_CELL;
    lines[1] = lines[0];
#if LB_HAS_XOR_EDGES
    size = (uint8_t)(8 * LCDBAKE_BYTE(table->tile_count));
#endif
    for (uint8_t tile = 0; tile < size / 8; tile++) {
#if LB_HAS_XOR_EDGES
        mask = LCDBAKE_BYTE(table->masks[tile]);
#endif
        for (uint8_t bit = 1; bit != 0; bit = (uint8_t)(bit << 1)) {
            *to++ = lines[0] & bit ? mask : 0;
        }
    }

    uint8_t row = (uint8_t)(lcd->player.row - LCDBAKE_BYTE(table->top));
    lb_queue(lcd, LB_TILE_ADDRESS(lcd, lb_load_u16(&table->tiles) + (unsigned)row * size), size);
}

// Flips the dots of a painted band that the text layer will flip back.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_undo_xor_bar(lb_lcd *lcd, const lb_xor_bar *table, uint8_t cells)
{
    const uint8_t *lines = lb_xor_lines(lcd, table, lcd->player.row);
    uint8_t *top = lcd->dots;
    for (uint8_t column = lcd->player.column; lines != NULL && top != lcd->dots + cells; top++, column++) {
        uint8_t mask = LB_WHOLE_CELL;
        if (column < LCDBAKE_BYTE(table->left) || column > LCDBAKE_BYTE(table->last)) {
            continue;
        }
#if LB_HAS_XOR_EDGES
        if (column == LCDBAKE_BYTE(table->left)) {
            mask = LCDBAKE_BYTE(table->left_mask);
        } else if (column == LCDBAKE_BYTE(table->last)) {
            mask = LCDBAKE_BYTE(table->right_mask);
        }
#endif
        uint8_t *to = top;
        for (uint8_t rest = lines[0]; rest != 0; rest = (uint8_t)(rest >> 1), to += cells) {
            if (rest & 1) {
                *to = (uint8_t)(*to ^ mask);
            }
        }
    }
}

// Flips the lines from top to just above bottom.
LB_PRIVATE void lb_flip_xor_bar(lb_lcd *lcd, const lb_xor_bar *table, lb_coord top, lb_coord bottom)
{
    for (; top != bottom; top++) {
        uint8_t *lines = lb_xor_lines(lcd, table, (uint8_t)(top >> 3));
        *lines = (uint8_t)(*lines ^ 1U << (top & 7));
    }
}

#endif
#endif
