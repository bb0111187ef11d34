// The flush. It is a loop of small steps that keep their place in the state, so it can stop after any and go on in the next call:
// load the page if it is not in display RAM, go round the rows and repaint their dirty cells, and show the page after the first round.
// Each byte goes straight from its old value to its new one, so a dot that does not change never flickers.

#ifndef LB_FLUSH_H
#define LB_FLUSH_H

#include "attributes.h"
#include "cursors.h"
#include "pages.h"
#include "pools.h"
#include "terminal_codes.h"
#include "tiles.h"
#include "xor_bars.h"

// What the steps of a flush count towards its limit: the writes that start and end a run, and for painting a band, which can take as
// long as a hundred writes, so many that a call with a small limit paints only one.
enum { LB_RUN_COST = 5, LB_BAND_COST = 32 };

// Sends some of what is queued.
LB_PRIVATE void lb_send_queued(lb_lcd *lcd, uint8_t count)
{
    lcdbake_player *player = &lcd->player;
    lcdbake_write(&player->lcd, player->address, lcd->dots + player->offset, count);

    // If the chip was busy, the same bytes are sent again.
    if (player->lcd.timed_out) {
        return;
    }

    player->offset = (uint16_t)(player->offset + count);
    player->address = (uint16_t)(player->address + count);
    player->rest = (uint8_t)(player->rest - count);
    if (LB_HAS_GRAPHICS && player->rest == 0 && player->lines != 0) {
        player->lines--;
        player->rest = player->length;
        player->address = (uint16_t)(player->address + (uint8_t)(LB_GRAPHIC_STRIDE - player->length));
    }
}

#if LB_HAS_GRAPHICS
// Whether painting the whole row could take too long for a call with a limit. Under a pop-up it is painted twice.
LB_PRIVATE bool lb_is_slow_row(const lb_lcd *lcd)
{
#if LB_POPUPS
    if (lcd->popups[0] != 0) {
        return true;
    }
#endif
    return LB_HAS_PLOTS || LB_HAS_COLUMNS || LB_HAS_ROW_MARQUEES
        || (LB_HAS_CHARTS && (uint8_t)(lcd->player.row - LB_CHART_ROW) < LB_CHART_ROWS);
}

LB_PRIVATE void lb_queue_graphics(lb_painter *painter, const lb_page *page)
{
    lb_lcd *lcd = painter->lcd;
    uint8_t cells = (uint8_t)(lcd->player.end - lcd->player.column);
    if (LB_BAND_CELLS < LB_COLUMNS && cells > LB_BAND_CELLS) {
        cells = LB_BAND_CELLS;
    }
    enum { LB_LIMITED_CELLS = 120 / LB_CELL_WIDTH };
    if (lb_is_slow_row(lcd) && lcd->player.limit != 0 && cells > LB_LIMITED_CELLS) {
        cells = LB_LIMITED_CELLS;
    }
    painter->cell_step = 1;
    painter->line_step = cells;
    lb_paint_band(painter, page, cells);
#if LB_HAS_XOR_BARS
    lb_undo_xor_bar(lcd, LB_PAGE_POINTER(lb_xor_bar, page->xor_bar), cells);
#endif

    lb_queue(lcd, lb_band_address(lcd, LB_PAGE_U16(page->home), 8 * LB_GRAPHIC_STRIDE), cells);
    lcd->player.length = cells;
    lcd->player.lines = LB_HEIGHT % 8 != 0 && lcd->player.row == LB_ROWS - 1 ? (LB_HEIGHT + 7) % 8 : 7;
    lcd->player.column = (uint8_t)(lcd->player.column + cells);
    if (LB_GRAPHIC_STRIDE * 8 < 255 - LB_RUN_COST && LB_HEIGHT % 8 == 0 && cells == LB_GRAPHIC_STRIDE) {
        // Whole lines follow each other.
        lcd->player.rest = (uint8_t)(8 * LB_GRAPHIC_STRIDE);
        lcd->player.lines = 0;
    }
}
#endif

// Paints and queues the next dirty cells of the row, and returns false if none of them can change.
LB_PRIVATE bool lb_queue_band(lb_painter *painter, const lb_page *page)
{
#if LB_HAS_GRAPHICS
#if LB_HAS_TILES
    if (LB_PAGE_POINTER(uint8_t, page->spans) == NULL)
#endif
    {
        lb_queue_graphics(painter, page);
        return true;
    }
#endif
#if LB_HAS_TILES
    lcdbake_player *player = &painter->lcd->player;
    const uint8_t *span = lb_find_span(player, LB_PAGE_POINTER(uint8_t, page->spans));
    if (span == NULL) {
        player->column = player->end;
        return false;
    }
#if LB_HAS_GRAPHICS
    painter->cell_step = 8;
    painter->line_step = 1;
#endif
#if LB_HAS_POOLS
    if (LCDBAKE_BYTE(span[2]) & LB_POOLED) {
        lb_paint_pooled(painter, page, span);
        return true;
    }
#endif
    lb_queue_tiles(painter, page, span);
    return true;
#endif
}

// Moves on to the next row that has work and takes its dirty cells, so that a value which changes all the time gets only its turn.
// Returns false if there is no work left.
LB_PRIVATE LCDBAKE_OUT_OF_LINE bool lb_take_row(lb_lcd *lcd, const lb_page *page)
{
    lcdbake_player *player = &lcd->player;
    lcdbake_span *spans = lcd->dirty[LB_SCREEN_OF(page)];
    uint8_t rows = LB_LIVE_ROWS;
    do {
        if (++player->row >= LB_END_ROW) {
            player->row = LB_FIRST_ROW;
        }

        lcdbake_span *dirty = spans + (uint8_t)(player->row - LB_FIRST_ROW);
#if LB_HAS_XOR_BARS
        lb_queue_xor_bar(lcd, LB_PAGE_POINTER(lb_xor_bar, page->xor_bar), dirty);
#endif
        player->column = dirty->left;
        player->end = dirty->right;
        dirty->right = 0;
#if LB_HAS_ATTRIBUTES
        lcd->first_column = player->column;
        lcd->pass = LB_PAGE_POINTER(uint8_t, page->blinkers) != NULL && player->end != 0 ? LB_STARTING : LB_PAINTING;
#endif
        if ((player->rows_left != 0 && --player->rows_left == 0) || player->end != 0 || player->rest != 0) {
            return true;
        }
    } while (--rows != 0);
    (void)page;
    return false;
}

// Starts on another page. If it must be loaded, those that share its RAM are lost.
LB_PRIVATE void lb_open_page(lb_lcd *lcd, uint8_t number)
{
    const lb_page *page = lb_pages() + (LB_PAGES > 1 ? number : 0);
    lcdbake_player *player = &lcd->player;
    player->page = number;
    player->row = LB_END_ROW;
    player->end = 0;
    player->rows_left = LB_LIVE_ROWS;
    player->script = NULL;
#if LB_HAS_POOLS
    lcd->waiting_row = 0;
#endif
#if LB_HAS_TERMINAL_CODES
    lb_open_codes(lcd, number);
#endif
    if (lcd->resident[number]) {
        return;
    }

    player->script = LB_PAGE_POINTER(uint8_t, page->script);
#if LB_PAGES > 1
    uint8_t other;
    for (const uint8_t *evicts = LB_PAGE_POINTER(uint8_t, page->evicts); (other = LCDBAKE_BYTE(evicts[0])) != LCDBAKE_NONE; evicts += 2) {
        lcd->resident[other] = false;
        if (other == player->shown && LCDBAKE_BYTE(evicts[1])) {
            player->shown = LCDBAKE_NONE;
            player->display_mode = LCDBAKE_DISPLAY_OFF;
        }
    }
#endif
}

// Queues the next record of the load script. After the last, all that can change is still to be painted.
LB_PRIVATE void lb_load_page(lb_lcd *lcd, const lb_page *page)
{
    lcdbake_player *player = &lcd->player;
    uint8_t count = lcdbake_unpack(&player->script, &player->address, lcd->dots);
    if (count != 0) {
        lb_queue(lcd, player->address, count);
        return;
    }

    player->script = NULL;
    lcd->resident[player->page] = true;
    lcdbake_span *dirty = lcd->dirty[LB_SCREEN_OF(page)];
    for (uint8_t row = LB_FIRST_ROW; row != LB_END_ROW; row++, dirty++) {
        dirty->left = 0;
        dirty->right = LB_COLUMNS;
#if LB_HAS_XOR_BARS
        uint8_t *lines = lb_xor_lines(lcd, LB_PAGE_POINTER(lb_xor_bar, page->xor_bar), row);
        if (lines != NULL) {
            lines[0] = lines[1] = 0;
        }
#endif
    }
#if LB_HAS_POOLS
    lb_free_pools(lcd, page);
#endif
    (void)page;
}

// Points the chip at the page, or first has the panel blanked.
LB_PRIVATE void lb_show_page(lb_lcd *lcd, const lb_page *page)
{
    lcdbake_player *player = &lcd->player;
#if LB_PAGES > 1
    if (player->shown != LCDBAKE_NONE) {
        // Between two register writes, one page's codes would show with another's tiles or with its second layer.
        uint8_t from = LCDBAKE_BYTE(lb_pages()[player->shown].character_set);
        uint8_t to = LB_PAGE_BYTE(page->character_set);
        player->shown = LCDBAKE_NONE;
        if (from == LB_BOTH_LAYERS || to == LB_BOTH_LAYERS || (from != to && from != LB_NO_CHARACTERS && to != LB_NO_CHARACTERS)) {
            player->display_mode = LCDBAKE_DISPLAY_OFF;
            return;
        }
    }
#endif
    lcdbake_run(&player->lcd, LB_PAGE_POINTER(uint8_t, page->registers));
    if (!player->lcd.timed_out) {
        player->shown = player->page;
        player->display_mode = LB_PAGE_BYTE(page->display_mode);
#if LB_HAS_TERMINAL_CODES
        lb_hide_graphics(lcd);
#endif
    }
}

// The page of the screen that the program has chosen.
LB_PRIVATE uint8_t lb_wanted_page(const lb_lcd *lcd)
{
#if LB_HAS_POOLS
    if (lcd->overflow_pages[lcd->player.screen] != 0) {
        return lcd->overflow_pages[lcd->player.screen];
    }
#endif
    return lcd->player.screen;
}

// Takes a step that sends no display RAM. Returns what it counts towards the limit, or LCDBAKE_NONE if all is done.
LB_PRIVATE uint8_t lb_prepare(lb_lcd *lcd)
{
    lcdbake_player *player = &lcd->player;
    const lb_page *page = lb_pages() + (LB_PAGES > 1 && player->page != LCDBAKE_NONE ? player->page : 0);
#if LB_HAS_POOLS
    if (lcd->pooled_cell != 0) {
        lb_queue_pooled(lcd, page);
        return 0;
    }
#endif
#if LB_HAS_ATTRIBUTES
    if (player->column < player->end && lcd->pass != LB_PAINTING) {
        lb_queue_attributes(lcd, page);
        return 0;
    }
    if (player->column >= player->end && player->end != 0 && LB_PAGE_POINTER(uint8_t, page->blinkers) != NULL && lcd->pass != LB_STOPPING) {
        lcd->pass++;
        player->column = lcd->first_column;
        return 0;
    }
#endif
    if (player->column < player->end) {
        LB_NEW_PAINTER(painter, lcd);
        return lb_queue_band(painter, page) ? LB_BAND_COST : 0;
    }

    if (player->page != lb_wanted_page(lcd)) {
        lb_open_page(lcd, lb_wanted_page(lcd));
    } else if (player->script != NULL) {
        lb_load_page(lcd, page);
#if LB_HAS_TERMINAL_CODES
    } else if (lb_update_codes(lcd)) {
        return 0;
#endif
#if LB_HAS_CURSORS
    } else if (lb_update_cursor(lcd)) {
        return 0;
#endif
    } else if (player->rows_left == 0 && player->shown != player->page) {
        lb_show_page(lcd, page);
    } else if (!lb_take_row(lcd, page)) {
        return LCDBAKE_NONE;
    }
    return 0;
}

// Takes steps until all is sent, the chip is busy or the limit is reached.
LB_PRIVATE lcdbake_result lb_send_changes(lb_lcd *lcd)
{
    lcdbake_player *player = &lcd->player;
    uint16_t budget = player->limit;
    uint8_t cost = LCDBAKE_NONE;
    if (player->lcd.timed_out == LCDBAKE_MORE) {
        player->lcd.timed_out = 0;
    }
#if LB_HAS_CONDITIONS
    lb_check_conditions(lcd);
#endif
    player->lcd.when_busy = budget != 0 ? LCDBAKE_MORE : 0;
    lcdbake_end_run(&player->lcd);

    while (player->screen != LCDBAKE_NONE && !player->lcd.timed_out) {
        uint8_t mode = player->is_off ? (uint8_t)LCDBAKE_DISPLAY_OFF : player->display_mode;
        cost = player->rest;
        if (mode != player->sent_display_mode) {
            lcdbake_end_run(&player->lcd);
            lcdbake_put(&player->lcd, mode, 0);
            if (!player->lcd.timed_out) {
                player->sent_display_mode = mode;
            }
            continue;
        }

        if (cost != 0) {
            if (budget != 0 && cost > budget) {
                cost = (uint8_t)budget;
            }
            lb_send_queued(lcd, cost);
            cost = (uint8_t)(cost + LB_RUN_COST);
        } else if ((cost = lb_prepare(lcd)) == LCDBAKE_NONE) {
            break;
        }

        if (budget != 0) {
            if (cost >= budget) {
                break;
            }
            budget = (uint16_t)(budget - cost);
        }
    }

    lcdbake_end_run(&player->lcd);
    player->lcd.when_busy = 0;
    return (lcdbake_result)(player->lcd.timed_out == 0 && cost != LCDBAKE_NONE ? (uint8_t)LCDBAKE_MORE : player->lcd.timed_out);
}

#ifdef __SDCC_mcs51
#define lb_send_changes(lcd) (lb_flush_stack = lb_stack_pointer, lb_send_changes(lcd))
#endif

// Resets the chip, and forgets what it held. The panel stays off until the next flush.
LB_PRIVATE void lb_restart(lb_lcd *lcd, const uint8_t *script)
{
    lcdbake_player *player = &lcd->player;
    player->page = player->shown = LCDBAKE_NONE;
    player->display_mode = player->sent_display_mode = LCDBAKE_DISPLAY_OFF;
    player->rest = player->lines = player->end = 0;
    lb_zero(lcd->resident, sizeof lcd->resident);
#if LB_HAS_POOLS
    lcd->pooled_cell = 0;
    lb_zero(lcd->overflow_pages, sizeof lcd->overflow_pages);
#endif

    // The script cannot go on in a later call, so with a limit a busy chip is a time-out.
    player->lcd.when_busy = player->limit != 0 ? LCDBAKE_TIMEOUT : 0;
    lcdbake_reset(&player->lcd, script);
}

#endif
