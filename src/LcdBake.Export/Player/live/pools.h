// Rows of letters on the chip's own grid, as in a list in the built-in font. Each cell is one code, so scrolling costs an eighth.
// A row that has other patterns, such as a highlight, borrows one of the page's pools, which has a tile for each of its cells.
// If the pools run out, the screen moves to a page in the graphic layer. The export leaves that page out only where they cannot.

#ifndef LB_POOLS_H
#define LB_POOLS_H

#include "tiles.h"

#if LB_HAS_POOLS

typedef struct lb_pools {
    lb_offset holders; // For each pool, 1 + the row that has it, or 0.
    uint8_t count;
    uint8_t first_tile;
    uint8_t size;
    uint8_t overflow_page; // LCDBAKE_NONE if there is none.
} lb_pools;

LB_PRIVATE void lb_free_pools(lb_lcd *lcd, const lb_page *page)
{
    LB_LARGE lb_pools pools;
    if (LB_PAGE_POINTER(lb_pools, page->pools) != NULL) {
        lcdbake_load(&pools, LB_PAGE_POINTER(lb_pools, page->pools), sizeof pools);
        lb_zero(LB_AT(uint8_t, lcd, pools.holders), pools.count);
    }
}

// The pool that a row has, or else a free one, or else NULL.
LB_PRIVATE uint8_t *lb_find_pool(uint8_t *holder, uint8_t count, uint8_t row)
{
    uint8_t *found = NULL;
    for (; count > 0; count--, holder++) {
        if (*holder == row + 1 || (*holder == 0 && found == NULL)) {
            found = holder;
        }
    }
    return found;
}

// Queues the row's next run of pool tiles, and after the last, its codes. So no code names a tile before that is written.
LB_PRIVATE void lb_queue_pooled(lb_lcd *lcd, const lb_page *page)
{
    const uint8_t *codes = lcd->dots + 8 * LB_BAND_CELLS;
    uint8_t first_code = LB_CODE_OF(page, LCDBAKE_BYTE(LB_PAGE_POINTER(lb_pools, page->pools)->first_tile));
    uint8_t cells = (uint8_t)(lcd->player.end - lcd->player.column);
    uint8_t cell = (uint8_t)(lcd->pooled_cell - 1);
    while (cell < cells && codes[cell] < first_code) {
        cell++;
    }
    if (cell == cells) {
        lb_queue(lcd, lb_band_address(lcd, LB_PAGE_U16(page->home), LB_TEXT_STRIDE), cells);
        lcd->player.offset = 8 * LB_BAND_CELLS;
        lcd->player.column = lcd->player.end;
        lcd->pooled_cell = 0;
        return;
    }

    uint8_t count = 1;
    while (cell + count < cells && codes[cell + count] >= first_code && count < 31) {
        count++;
    }
    lb_queue(lcd, LB_TILE_ADDRESS(lcd, (LB_PAGE_U16(page->tiles) & 0xF800U) + 8U * codes[cell]), (uint8_t)(8 * count));
    lcd->player.offset = (uint16_t)(8 * cell);
    lcd->pooled_cell = (uint8_t)(cell + count + 1);
}

// A row that finds no pool waits a round, in which the other rows give up those that they no longer need.
LB_PRIVATE void lb_wait_for_pool(lb_lcd *lcd, const lb_page *page, uint8_t overflow_page)
{
    lcdbake_player *player = &lcd->player;
    if (lcd->waiting_row == player->row + 1 && overflow_page != LCDBAKE_NONE) {
        lcd->overflow_pages[LB_SCREEN_OF(page)] = overflow_page;
    } else if (lcd->waiting_row == 0) {
        lcd->waiting_row = (uint8_t)(player->row + 1);
    }
    if (player->shown != player->page) {
        player->rows_left = LB_LIVE_ROWS;
    }
    lb_add_span(LB_DIRTY_ROW(lcd, page), player->column, player->end);
    player->column = player->end;
}

// A pooled span is the only one of its row. It is painted whole, which shows whether the row still needs its pool.
LB_PRIVATE void lb_paint_pooled(lb_painter *painter, const lb_page *page, const uint8_t *span)
{
    lb_lcd *lcd = painter->lcd;
    LB_LARGE lb_pools pools;
    lcdbake_load(&pools, LB_PAGE_POINTER(lb_pools, page->pools), sizeof pools);
    lcd->player.column = LCDBAKE_BYTE(span[1]);
    lcd->player.end = (uint8_t)(LCDBAKE_BYTE(span[2]) & ~LB_POOLED);

    uint8_t cells = (uint8_t)(lcd->player.end - lcd->player.column);
    uint8_t *holders = LB_AT(uint8_t, lcd, pools.holders);
    uint8_t *pool = lb_find_pool(holders, pools.count, lcd->player.row);
    uint8_t holder = 0;
    lb_paint_band(painter, page, cells);
    for (uint8_t cell = 0; cell < cells; cell++) {
        int tile = lb_find_tile(page, lcd->dots + 8 * cell);
        if (tile < 0 && pool == NULL) {
            lb_wait_for_pool(lcd, page, pools.overflow_page);
            return;
        }
        if (tile < 0) {
            tile = pools.first_tile + (uint8_t)(pool - holders) * pools.size + cell;
            holder = (uint8_t)(lcd->player.row + 1);
        }
        lcd->dots[8 * LB_BAND_CELLS + cell] = LB_CODE_OF(page, tile);
    }

    if (pool != NULL) {
        *pool = holder;
    }
    if (lcd->waiting_row == lcd->player.row + 1) {
        lcd->waiting_row = 0;
    }
    lcd->pooled_cell = 1;
}

#endif
#endif
