// Terminals. They follow TerminalBuffer of the .NET runtime.
//
// The lines are a ring. Each is a fixed number of cells, which hold 1 + the number of a glyph, and 0 after the line's end.

#ifndef LB_TERMINALS_H
#define LB_TERMINALS_H

#include "dirty.h"

#if LB_HAS_TERMINALS

enum { LB_TAB_STOP = 8, LB_SPACE_CELL = 1 };

// The status of a terminal. Until the program writes to it, it is a blank box that the program may draw in.
enum { LB_UNWRITTEN, LB_DRAWN_IN, LB_WRITTEN };

typedef struct lb_terminal {
    lb_place place;
    const lb_font *font;
    lb_offset state, cells;
    uint16_t capacity; // The cells of a line.
    uint8_t cell_size, rows;
#if LB_HAS_DRAWN_CURSORS
    bool draws_cursor; // The chip's own cannot be turned.
#endif
#if LB_HAS_TERMINAL_CODES
    lb_offset codes, spans, glyphs; // See terminal_codes.h. All are 0 for a terminal that is only ever painted.
    uint16_t text_home, tiles;
    uint8_t last_tile, last_home;
#endif
} lb_terminal;

typedef struct lb_open_terminal {
    lb_lcd *lcd;
    lcdbake_terminal *state;
    lb_terminal table;
    lb_font font;
} lb_open_terminal;

#if LB_HAS_TERMINAL_CODES
// Whether the text layer shows it. If so, changes are marked there, and nothing is painted.
LB_HOOK bool lb_is_coded(const lb_open_terminal *terminal);
LB_HOOK void lb_mark_codes(const lb_open_terminal *terminal, lb_rect *area);
LB_HOOK void lb_reserve_code(const lb_open_terminal *terminal, uint16_t cell);
LB_HOOK void lb_free_codes(const lb_open_terminal *terminal);
LB_HOOK bool lb_scroll_codes(const lb_open_terminal *terminal);
#else
#define lb_reserve_code(terminal, cell) ((void)0)
#define lb_free_codes(terminal) ((void)0)
#endif

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_load_terminal(lb_open_terminal *terminal, lb_lcd *lcd, const lb_place *table)
{
    lcdbake_load(&terminal->table, table, sizeof terminal->table);
    lcdbake_load(&terminal->font, terminal->table.font, sizeof terminal->font);
    terminal->lcd = lcd;
    terminal->state = LB_AT(lcdbake_terminal, lcd, terminal->table.state);
}

LB_PRIVATE LCDBAKE_OUT_OF_LINE uint8_t *lb_line_at(const lb_open_terminal *terminal, uint8_t row)
{
    unsigned line = (unsigned)terminal->state->top + row;
    if (line >= terminal->table.rows) {
        line -= terminal->table.rows;
    }
    return LB_AT(uint8_t, terminal->lcd, terminal->table.cells) + (size_t)line * terminal->table.capacity * terminal->table.cell_size;
}

LB_PRIVATE LCDBAKE_OUT_OF_LINE uint16_t lb_cell_at(const lb_open_terminal *terminal, const uint8_t *line, unsigned index)
{
    if (index >= terminal->table.capacity) {
        return 0;
    }
    return terminal->table.cell_size == 1 ? line[index] : (uint16_t)(line[2 * index] | (unsigned)line[2 * index + 1] << 8);
}

// Whether all of the font's glyphs have the same measures, which it then has only once.
#define LB_IS_EVEN(terminal) (!LB_HAS_SIZED_GLYPHS || (LB_HAS_UNIFORM_GLYPHS && (terminal)->font.glyphs.offsets == NULL))

// The measures of a cell's glyph.
LB_PRIVATE const uint8_t *lb_measures_of(const lb_open_terminal *terminal, uint16_t cell)
{
    const lcdbake_glyphs *glyphs = &terminal->font.glyphs;
    size_t number = (size_t)cell - 1;
    if (LB_IS_EVEN(terminal)) {
        return glyphs->records;
    }
#if LB_HAS_LARGE_FONTS
    if (glyphs->offset_size == 4) {
        return glyphs->records + lb_u32(glyphs->offsets + 4 * number);
    }
#endif
    return glyphs->records + LCDBAKE_U16(glyphs->offsets + 2 * number);
}

LB_PRIVATE const uint8_t *lb_bitmap_of(const lb_open_terminal *terminal, uint16_t cell)
{
    return lb_measures_of(terminal, cell) + 5 + (LB_IS_EVEN(terminal) ? ((size_t)cell - 1) * terminal->font.glyphs.offset_size : 0);
}

LB_PRIVATE uint8_t lb_advance_of(const lb_open_terminal *terminal, uint16_t cell)
{
    return LCDBAKE_BYTE(*lb_measures_of(terminal, cell));
}

#define LB_WIDTH_OF(terminal) ((lb_coord)((terminal)->table.place.reach.right - (terminal)->table.place.reach.left))

// The width of a row's text, as far as the terminal shows it.
LB_PRIVATE int lb_row_width(const lb_open_terminal *terminal, uint8_t row)
{
    const uint8_t *line = lb_line_at(terminal, row);
    int width = 0;
    uint16_t cell;
    for (unsigned index = 0; width < LB_WIDTH_OF(terminal) && (cell = lb_cell_at(terminal, line, index)) != 0; index++) {
        width += lb_advance_of(terminal, cell);
    }
    return width;
}

// Marks what the characters of a row can cover, from one x of the terminal to another.
LB_PRIVATE void lb_mark_text(const lb_open_terminal *terminal, uint8_t row, int left, int right)
{
    LB_LARGE lb_place place;
    const lb_rect *box = &terminal->table.place.reach;
    int overhang = terminal->font.overhang;
    int top = box->top + row * terminal->font.line_height;
    if (left >= right + overhang) {
        return;
    }

    place = terminal->table.place;
    place.reach.left = (lb_coord)(box->left + lb_max(left - overhang, 0));
    place.reach.right = (lb_coord)lb_min(box->left + right + overhang, box->right);
    place.reach.top = (lb_coord)lb_max(top - overhang, box->top);
    place.reach.bottom = (lb_coord)lb_min(top + terminal->font.line_height + overhang, box->bottom);
#if LB_HAS_TERMINAL_CODES
    if (lb_is_coded(terminal)) {
        lb_mark_codes(terminal, &place.reach);
        return;
    }
#endif
    lb_mark(terminal->lcd, &place);
}

LB_PRIVATE void lb_mark_lines(const lb_open_terminal *terminal)
{
    for (uint8_t row = 0; row < terminal->table.rows; row++) {
        lb_mark_text(terminal, row, 0, lb_row_width(terminal, row));
    }
}

#if LB_HAS_CURSORS || LB_HAS_DRAWN_CURSORS
// Gives the x at which the next character goes, and returns its row. Below the last row, the cursor stays behind the text.
LB_PRIVATE uint8_t lb_find_cursor(const lb_open_terminal *terminal, int *x)
{
    const lcdbake_terminal *state = terminal->state;
    int last = lb_max(LB_WIDTH_OF(terminal) - LB_CELL_WIDTH, 0);
    if ((state->is_break_pending || state->x > last) && state->row + 1 < terminal->table.rows) {
        *x = 0;
        return (uint8_t)(state->row + 1);
    }

    *x = lb_min(state->is_break_pending ? lb_row_width(terminal, state->row) : state->x, last);
    return state->row;
}
#endif

#if LB_HAS_DRAWN_CURSORS
#define LB_IS_CURSOR_ON(time) ((time) / 500 % 2 == 0)

LB_PRIVATE void lb_mark_cursor(const lb_open_terminal *terminal)
{
    if (terminal->table.draws_cursor && terminal->state->status != LB_DRAWN_IN) {
        int x;
        uint8_t row = lb_find_cursor(terminal, &x);
        lb_mark_text(terminal, row, x, x + LB_CELL_WIDTH);
    }
}

// Call this after the clock has moved on.
LB_PRIVATE void lb_blink_cursor(lb_lcd *lcd, const lb_place *table, uint32_t milliseconds)
{
    LB_LARGE lb_open_terminal terminal;
    if (LB_IS_CURSOR_ON(lcd->now) != LB_IS_CURSOR_ON(lcd->now - milliseconds)) {
        lb_load_terminal(&terminal, lcd, table);
        lb_mark_cursor(&terminal);
    }
}
#else
#define lb_mark_cursor(terminal) ((void)0)
#endif

#if LB_HAS_CURSORS || LB_HAS_DRAWN_CURSORS
// Takes the cursor out of a terminal that the program draws in and has not written to. Returns whether it was there.
LB_PRIVATE bool lb_withdraw_cursor(lb_lcd *lcd, const lb_place *table)
{
    LB_LARGE lb_open_terminal terminal;
    lb_load_terminal(&terminal, lcd, table);
    if (terminal.state->status != LB_UNWRITTEN) {
        return false;
    }

    lb_mark_cursor(&terminal);
    terminal.state->status = LB_DRAWN_IN;
    return true;
}
#endif

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_paint_terminal(lb_painter *painter, const lb_place *table)
{
    LB_LARGE lb_open_terminal terminal;
    lb_box *box = &painter->bitmap;
    lb_load_terminal(&terminal, painter->lcd, table);
#if LB_HAS_TERMINAL_CODES
    if (lb_is_coded(&terminal)) {
        return;
    }
#endif

    int overhang = terminal.font.overhang;
    int y = terminal.table.place.reach.top;
    for (uint8_t row = 0; row < terminal.table.rows && y - overhang < painter->clip.bottom; row++, y += terminal.font.line_height) {
        if (y + terminal.font.line_height + overhang <= painter->clip.top) {
            continue;
        }

        const uint8_t *line = lb_line_at(&terminal, row);
        int x = terminal.table.place.reach.left;
        uint16_t cell;
        for (unsigned index = 0; x - overhang < painter->clip.right && (cell = lb_cell_at(&terminal, line, index)) != 0; index++) {
            const uint8_t *measures = lb_measures_of(&terminal, cell);
            box->x = x + LCDBAKE_BYTE(measures[1]) - LCDBAKE_BEARING_BIAS;
            box->y = y + LCDBAKE_BYTE(measures[2]) - LCDBAKE_BEARING_BIAS;
            box->width = LCDBAKE_BYTE(measures[3]);
            box->height = LCDBAKE_BYTE(measures[4]);
            lb_blit(painter, lb_bitmap_of(&terminal, cell), box);
            x += LCDBAKE_BYTE(measures[0]);
        }
    }

#if LB_HAS_DRAWN_CURSORS
    if (terminal.table.draws_cursor && terminal.state->status != LB_DRAWN_IN && LB_IS_CURSOR_ON(painter->lcd->now)) {
        uint8_t row = lb_find_cursor(&terminal, &box->x);
        box->x += terminal.table.place.reach.left;
        box->y = terminal.table.place.reach.top + (row + 1) * terminal.font.line_height - 1;
        box->width = LB_CELL_WIDTH;
        box->height = 1;
        lb_blit(painter, NULL, box);
    }
#endif
}

#endif
#endif
