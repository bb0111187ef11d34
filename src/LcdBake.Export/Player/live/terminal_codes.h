// A terminal in the text layer, over a page in the graphic layer. A character then costs one write, and not eight.
//
// Tile 0 is blank and the next are ASCII. Other glyphs get a tile when they are first written. While a pop-up is open or the tiles do not
// suffice, the terminal is painted as any element is. The layers are ORed, so the text is in both for a moment, and never in neither.
//
// A terminal that is alone on its screen turns the graphic layer off, and scrolls by moving the text home down through that layer's RAM.
// At the end of that it starts again, in rows that cannot be seen meanwhile.

#ifndef LB_TERMINAL_CODES_H
#define LB_TERMINAL_CODES_H

#include "pages.h"
#include "terminals.h"

#if LB_HAS_TERMINAL_CODES

// While it is LB_LEAVING, the old codes stay until the graphic layer has been painted.
enum { LB_PAINTED, LB_CODED, LB_LEAVING };

enum { LB_SET_TEXT_HOME = 0x40, LB_GRAPHICS_ON = 0x08 };

#define LB_HALVES (LB_HALF_HEIGHT < LB_HEIGHT ? 2 : 1)
#define LB_HALF_ROWS (LB_ROWS / LB_HALVES)
#define LB_CODES_OF(terminal) LB_AT(lcdbake_codes, (terminal)->lcd, (terminal)->table.codes)
#define LB_SPANS_OF(terminal) LB_AT(lcdbake_span, (terminal)->lcd, (terminal)->table.spans)

// The cell that each tile after ASCII shows. Where a cell is one byte, it is the number of its tile, and there is no such list.
#define LB_GLYPHS_OF(terminal) LB_AT(uint16_t, (terminal)->lcd, (terminal)->table.glyphs)
#define LB_FIXED_TILES(terminal) ((uint8_t)((terminal)->font.glyphs.ascii_count + 1))

// The terminal that a page has in its text layer, or NULL.
LB_HOOK const lb_place *lb_coded_terminal(uint8_t number);

LB_HOOK bool lb_is_coded(const lb_open_terminal *terminal)
{
    return terminal->table.codes != 0 && LB_CODES_OF(terminal)->phase == LB_CODED;
}

LB_HOOK void lb_mark_codes(const lb_open_terminal *terminal, lb_rect *area)
{
    lb_to_cells(area);
    lb_add_span(LB_SPANS_OF(terminal) + area->top, (uint8_t)area->left, (uint8_t)area->right);
}

// Makes all of some rows dirty, or with a right of 0, clean.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_set_spans(lcdbake_span *span, uint8_t right)
{
    for (uint8_t rows = LB_ROWS; rows > 0; rows--, span++) {
        span->left = 0;
        span->right = right;
    }
}

// The tile of a cell, or 0 if it has none.
LB_PRIVATE uint8_t lb_tile_of(const lb_open_terminal *terminal, uint16_t cell)
{
    uint8_t first = LB_FIXED_TILES(terminal);
    uint8_t added = LB_CODES_OF(terminal)->added;
    if (cell < first || terminal->table.cell_size == 1) {
        return (uint8_t)(cell < (unsigned)first + added ? cell : 0);
    }

    while (added > 0) {
        if (LB_GLYPHS_OF(terminal)[--added] == cell) {
            return (uint8_t)(first + added);
        }
    }
    return 0;
}

LB_HOOK void lb_reserve_code(const lb_open_terminal *terminal, uint16_t cell)
{
    if (terminal->table.codes == 0 || cell == 0 || lb_tile_of(terminal, cell) != 0) {
        return;
    }

    lcdbake_codes *codes = LB_CODES_OF(terminal);
    uint8_t first = LB_FIXED_TILES(terminal);
    unsigned tile = terminal->table.cell_size == 1 ? cell : (unsigned)first + codes->added;
    if (tile > terminal->table.last_tile) {
        codes->lacks_tiles = true;
        return;
    }

    if (terminal->table.cell_size != 1) {
        LB_GLYPHS_OF(terminal)[codes->added] = cell;
    }
    codes->added = (uint8_t)(tile + 1 - first);
}

// Call this when text has gone. If tiles were lacking, it hands them out again.
LB_HOOK void lb_free_codes(const lb_open_terminal *terminal)
{
    lcdbake_codes *codes = LB_CODES_OF(terminal);
    if (terminal->table.codes == 0 || !codes->lacks_tiles || codes->phase != LB_PAINTED) {
        return;
    }

    codes->lacks_tiles = false;
    codes->added = 0;
    codes->loaded = 0;
    for (uint8_t row = 0; row < terminal->table.rows; row++) {
        const uint8_t *line = lb_line_at(terminal, row);
        for (unsigned index = 0; index < terminal->table.capacity; index++) {
            lb_reserve_code(terminal, lb_cell_at(terminal, line, index));
        }
    }
}

// Has the next flush move the text home down a row, if it can.
LB_HOOK bool lb_scroll_codes(const lb_open_terminal *terminal)
{
    lcdbake_codes *codes = LB_CODES_OF(terminal);
    if (!lb_is_coded(terminal) || !codes->hides_graphics || terminal->lcd->player.shown != terminal->table.place.layer) {
        return false;
    }

    lcdbake_span *span = LB_SPANS_OF(terminal);
    for (uint8_t row = 1; row <= LB_ROWS; row++, span++) {
        if (row == LB_HALF_ROWS || row == LB_ROWS) {
            span->left = 0;
            span->right = LB_COLUMNS;
        } else {
            span[0] = span[1];
        }
    }
    if (codes->scrolled < LB_HALF_ROWS) {
        codes->scrolled++;
    }
    return true;
}

// Call this when the flush starts on a page. Showing that sets the text home to its first row.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_open_codes(lb_lcd *lcd, uint8_t page)
{
    LB_LARGE lb_open_terminal terminal;
    const lb_place *table = lb_coded_terminal(page);
    if (table == NULL || lcd->player.shown == page) {
        return;
    }

    lb_load_terminal(&terminal, lcd, table);
    lcdbake_codes *codes = LB_CODES_OF(&terminal);
    if (!lcd->resident[page]) {
        codes->loaded = 0;
    }
    if (!lcd->resident[page] || (codes->home | codes->sent_home | codes->scrolled) != 0) {
        codes->home = codes->sent_home = codes->scrolled = 0;
        lb_set_spans(LB_SPANS_OF(&terminal), LB_COLUMNS);
    }
}

// Call this when a page has been shown, before the chip gets its display mode.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_hide_graphics(lb_lcd *lcd)
{
    const lb_terminal *table = (const lb_terminal *)(const void *)lb_coded_terminal(lcd->player.page);
    lb_offset codes;
    if (table != NULL) {
        lcdbake_load(&codes, &table->codes, sizeof codes);
        if (LB_AT(lcdbake_codes, lcd, codes)->hides_graphics) {
            lcd->player.display_mode = (uint8_t)(lcd->player.display_mode & ~LB_GRAPHICS_ON);
        }
    }
}

// Moves the text from one layer to the other, when it should be there.
LB_PRIVATE void lb_choose_layer(const lb_open_terminal *terminal)
{
    lb_lcd *lcd = terminal->lcd;
    lcdbake_codes *codes = LB_CODES_OF(terminal);
    lcdbake_span *graphics = lcd->dirty[LB_SCREENS > 1 ? terminal->table.place.layer : 0];
    bool wants_codes = terminal->state->status == LB_WRITTEN && !codes->lacks_tiles;
#if LB_POPUPS
    wants_codes = wants_codes && lcd->popups[0] == 0;
#endif

    if (wants_codes && codes->phase != LB_CODED) {
        lb_mark_lines(terminal);
        codes->phase = LB_CODED;
        lb_set_spans(LB_SPANS_OF(terminal), LB_COLUMNS);
    } else if (!wants_codes && codes->phase == LB_CODED) {
        codes->phase = LB_LEAVING;
        codes->scrolled = 0;
        codes->home = codes->sent_home;
        lb_set_spans(LB_SPANS_OF(terminal), 0);
        if (codes->home >= LB_HALF_ROWS) {
            codes->home = 0;
            lb_set_spans(LB_SPANS_OF(terminal), LB_COLUMNS);
        }
        if (terminal->table.last_home != 0) {
            lb_set_spans(graphics, LB_COLUMNS);
        }
        lb_mark_lines(terminal);
        lcd->player.rows_left = LB_ROWS;
    } else if (codes->phase == LB_LEAVING && lcd->player.rows_left == 0) {
        codes->phase = LB_PAINTED;
        codes->hides_graphics = false;
        lb_set_spans(LB_SPANS_OF(terminal), LB_COLUMNS);
    }

    if (codes->phase == LB_CODED && terminal->table.last_home != 0) {
        lb_set_spans(graphics, 0);
    }
}

// Queues the next tile that character RAM lacks. In dual scan each half has its own.
LB_PRIVATE bool lb_queue_glyph(const lb_open_terminal *terminal)
{
    lcdbake_codes *codes = LB_CODES_OF(terminal);
    uint8_t first = LB_FIXED_TILES(terminal);
    unsigned tile = codes->loaded / LB_HALVES;
    if (tile >= (codes->phase == LB_PAINTED ? 1U : (unsigned)first + codes->added)) {
        return false;
    }

    uint8_t *dots = terminal->lcd->dots;
    lb_zero(dots, 8);
    if (tile != 0) {
        uint16_t cell = tile < first || terminal->table.cell_size == 1 ? (uint16_t)tile : LB_GLYPHS_OF(terminal)[tile - first];
        lcdbake_load(dots, lb_bitmap_of(terminal, cell), 8);
    }
    for (uint8_t line = 0; LB_CELL_WIDTH < 8 && line < 8; line++) {
        dots[line] = (uint8_t)(dots[line] >> (8 - LB_CELL_WIDTH));
    }
    lb_queue(terminal->lcd, (uint16_t)(terminal->table.tiles + 8 * tile + codes->loaded++ % LB_HALVES * LCDBAKE_LOWER_HALF), 8);
    return true;
}

#define LB_ROW_ADDRESS(terminal, row) ((uint16_t)((terminal)->table.text_home + (unsigned)(row) * LB_TEXT_STRIDE))

// Queues the dirty codes of the first row that has any.
LB_PRIVATE bool lb_queue_codes(const lb_open_terminal *terminal)
{
    lcdbake_codes *codes = LB_CODES_OF(terminal);
    lcdbake_span *span = LB_SPANS_OF(terminal);
    if (codes->scrolled > terminal->table.last_home - codes->home) {
        codes->home = 0;
        lb_set_spans(span, LB_COLUMNS);
    } else {
        codes->home = (uint8_t)(codes->home + codes->scrolled);
    }
    codes->scrolled = 0;

    uint8_t row = 0;
    for (; span->right == 0; span++) {
        if (++row == LB_ROWS) {
            return false;
        }
    }

    uint8_t own_row = (uint8_t)(row - (uint8_t)(terminal->table.place.reach.top / 8));
    uint8_t index = (uint8_t)(span->left - LB_COLUMN_OF(terminal->table.place.reach.left));
    uint8_t count = (uint8_t)(span->right - span->left);
    const uint8_t *line = codes->phase != LB_PAINTED && own_row < terminal->table.rows ? lb_line_at(terminal, own_row) : NULL;
    for (uint8_t at = 0; at < count; at++, index++) {
        uint8_t tile = line != NULL ? lb_tile_of(terminal, lb_cell_at(terminal, line, index)) : 0;
        terminal->lcd->dots[at] = (uint8_t)((terminal->table.tiles >> 3) + tile);
    }

    uint16_t address = (uint16_t)(LB_ROW_ADDRESS(terminal, codes->home + row) + span->left);
    if (LB_HALVES > 1 && row >= LB_HALF_ROWS) {
        address = (uint16_t)(address + (LCDBAKE_LOWER_HALF - LB_HALF_ROWS * LB_TEXT_STRIDE));
    }
    lb_queue(terminal->lcd, address, count);
    span->right = 0;
    return true;
}

// Takes a step towards a text layer that is up to date, and returns false if there is none to take.
LB_PRIVATE LCDBAKE_OUT_OF_LINE bool lb_update_codes(lb_lcd *lcd)
{
    LB_LARGE lb_open_terminal terminal;
    lcdbake_player *player = &lcd->player;
    const lb_place *table = lb_coded_terminal(player->page);
    if (table == NULL) {
        return false;
    }

    lb_load_terminal(&terminal, lcd, table);
    lb_choose_layer(&terminal);
    lcdbake_codes *codes = LB_CODES_OF(&terminal);
    if (player->shown == player->page && codes->hides_graphics == ((player->display_mode & LB_GRAPHICS_ON) != 0)) {
        player->display_mode = (uint8_t)(player->display_mode ^ LB_GRAPHICS_ON);
        return true;
    }
    if (lb_queue_glyph(&terminal) || lb_queue_codes(&terminal)) {
        return true;
    }

    if (codes->home != codes->sent_home) {
        lcdbake_end_run(&player->lcd);
        lcdbake_put(&player->lcd, LB_SET_TEXT_HOME, LB_ROW_ADDRESS(&terminal, codes->home));
        if (!player->lcd.timed_out) {
            codes->sent_home = codes->home;
        }
        return true;
    }
    if (codes->phase == LB_CODED && terminal.table.last_home != 0 && !codes->hides_graphics) {
        codes->hides_graphics = true;
        return true;
    }
    return false;
}

#endif
#endif
