// Pages in the text layer. The export has listed all that each cell can show. A cell with few patterns picks among tiles that all cells
// share, and any other has a tile of its own, which is rewritten in place. So no tile is ever evicted.

#ifndef LB_TILES_H
#define LB_TILES_H

#include "pages.h"

#if LB_HAS_TILES

// In the third byte of a span: its cells share tiles, and take those that the page lacks from a pool.
#define LB_POOLED 0x80

// Moves the flush on to the next cells of its row that can change, and returns their span, or NULL.
// A span is its row, its first column, the column after it, and the number of its first tile, or 0 if it shares. A row of 255 ends them.
LB_PRIVATE const uint8_t *lb_find_span(lcdbake_player *player, const uint8_t *span)
{
    for (uint8_t row; (row = LCDBAKE_BYTE(span[0])) <= player->row; span += 4) {
        if (row == player->row && (uint8_t)(LCDBAKE_BYTE(span[2]) & ~LB_POOLED) > player->column) {
            uint8_t first = LCDBAKE_BYTE(span[1]);
            if (first >= player->end) {
                break;
            }
            if (first > player->column) {
                player->column = first;
            }
            return span;
        }
    }
    return NULL;
}

#if LB_HAS_SHARED_TILES
// The shared tiles are in rising order at the start of the load script, in records of four.
#define LB_SHARED_TILE(script, index) ((script) + 4 + 8U * (index) + (index) / 4U)

// The number of the shared tile with some dots, or -1.
LB_PRIVATE LCDBAKE_OUT_OF_LINE int lb_find_tile(const lb_page *page, const uint8_t *dots)
{
    // The first guess is the blank, which most cells are.
    const uint8_t *script = LB_PAGE_POINTER(uint8_t, page->script);
    uint8_t low = 0;
    uint8_t high = LB_PAGE_BYTE(page->last_shared);
    for (uint8_t middle = 0;; middle = (uint8_t)(low + (uint8_t)(high - low) / 2)) {
        const uint8_t *tile = LB_SHARED_TILE(script, middle);
        const uint8_t *own = dots;
        uint8_t line;
        for (uint8_t rest = 8; (line = LCDBAKE_BYTE(*tile)) == *own; tile++, own++) {
            if (--rest == 0) {
                return middle;
            }
        }

        if (line < *own ? middle == high : middle == low) {
            return -1;
        }
        if (line < *own) {
            low = (uint8_t)(middle + 1);
        } else {
            high = (uint8_t)(middle - 1);
        }
    }
}
#endif

// The code of one of a page's tiles.
#define LB_CODE_OF(page, tile) ((uint8_t)((LB_PAGE_U16((page)->tiles) >> 3) + (unsigned)(tile)))

LB_PRIVATE void lb_queue_tiles(lb_painter *painter, const lb_page *page, const uint8_t *span)
{
    lb_lcd *lcd = painter->lcd;
    uint8_t end = LCDBAKE_BYTE(span[2]);
    uint8_t cells = (uint8_t)((end < lcd->player.end ? end : lcd->player.end) - lcd->player.column);
    if (cells > LB_TILE_BAND_CELLS) {
        cells = LB_TILE_BAND_CELLS;
    }
    lb_paint_band(painter, page, cells);

    uint8_t tile = LCDBAKE_BYTE(span[3]);
#if LB_HAS_SHARED_TILES
    if (tile == 0) {
        for (uint8_t cell = 0; cell < cells; cell++) {
            lcd->dots[cell] = LB_CODE_OF(page, lb_find_tile(page, lcd->dots + 8 * cell));
        }
        lb_queue(lcd, lb_band_address(lcd, LB_PAGE_U16(page->home), LB_TEXT_STRIDE), cells);
    } else
#endif
    {
        tile = (uint8_t)(tile + lcd->player.column - LCDBAKE_BYTE(span[1]));
        lb_queue(lcd, LB_TILE_ADDRESS(lcd, LB_PAGE_U16(page->tiles) + 8U * tile), (uint8_t)(8 * cells));
    }
    lcd->player.column = (uint8_t)(lcd->player.column + cells);
}

#endif
#endif
