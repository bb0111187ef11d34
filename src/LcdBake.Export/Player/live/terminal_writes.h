// Writing to a terminal: UTF-8, control characters, wrapping and scrolling.

#ifndef LB_TERMINAL_WRITES_H
#define LB_TERMINAL_WRITES_H

#include "terminals.h"

#if LB_HAS_TERMINAL_WRITES

#define LB_LINE_SIZE(terminal) ((size_t)(terminal)->table.capacity * (terminal)->table.cell_size)

LB_PRIVATE void lb_return_carriage(lcdbake_terminal *state)
{
    state->index = 0;
    state->x = 0;
}

LB_PRIVATE void lb_feed_line(const lb_open_terminal *terminal)
{
    lcdbake_terminal *state = terminal->state;
    lb_return_carriage(state);
    state->is_break_pending = false;
    if (state->row + 1 < terminal->table.rows) {
        state->row++;
        return;
    }

#if LB_HAS_TERMINAL_CODES
    bool repaints = !lb_scroll_codes(terminal);
#else
    bool repaints = true;
#endif
    if (repaints) {
        lb_mark_lines(terminal);
    }
    lb_zero(lb_line_at(terminal, 0), LB_LINE_SIZE(terminal));
    if (++state->top == terminal->table.rows) {
        state->top = 0;
    }
    if (repaints) {
        lb_free_codes(terminal);
        lb_mark_lines(terminal);
    }
}

LB_PRIVATE bool lb_has_room(const lb_open_terminal *terminal, uint16_t cell)
{
    const lcdbake_terminal *state = terminal->state;
    return state->index < terminal->table.capacity && state->x + lb_advance_of(terminal, cell) <= LB_WIDTH_OF(terminal);
}

LB_PRIVATE void lb_print_cell(const lb_open_terminal *terminal, uint16_t cell)
{
    lcdbake_terminal *state = terminal->state;
    if (state->is_break_pending || (state->index > 0 && !lb_has_room(terminal, cell))) {
        lb_feed_line(terminal);
    }

    uint8_t *line = lb_line_at(terminal, state->row);
    uint16_t before = lb_cell_at(terminal, line, state->index);
    int left = state->x;
    state->x += lb_advance_of(terminal, cell);
    line += (size_t)state->index++ * terminal->table.cell_size;
    if (cell == before) {
        return;
    }

    line[0] = (uint8_t)cell;
    if (terminal->table.cell_size != 1) {
        line[1] = (uint8_t)(cell >> 8);
    }
    lb_reserve_code(terminal, cell);

    // In place of a character of another width, it moves the rest of the line.
    bool moves_rest = !LB_IS_EVEN(terminal) && before != 0 && lb_advance_of(terminal, before) != state->x - left;
    lb_mark_text(terminal, state->row, left, moves_rest ? LB_WIDTH_OF(terminal) : state->x);
}

// Takes the first character of a text, and moves on to the next.
LB_PRIVATE void lb_interpret(const lb_open_terminal *terminal, const char **text)
{
    lcdbake_terminal *state = terminal->state;
    const char *start = *text;
    uint16_t number = (uint8_t)((uint8_t)*start - ' ');
    if (number < terminal->font.glyphs.ascii_count) {
        ++*text;
    } else {
        number = lcdbake_read_glyph(&terminal->font.glyphs, text);
    }

    switch (*start) {
    case '\n':
        if (state->is_break_pending) {
            lb_feed_line(terminal);
        }
        state->is_break_pending = true;
        break;
    case '\r':
        lb_return_carriage(state);
        break;
    case '\b':
        if (state->index > 0) {
            state->x -= lb_advance_of(terminal, lb_cell_at(terminal, lb_line_at(terminal, state->row), --state->index));
        }
        break;
    case '\t':
        do {
            lb_print_cell(terminal, LB_SPACE_CELL);
        } while (state->index % LB_TAB_STOP != 0 && lb_has_room(terminal, LB_SPACE_CELL));
        break;
    case '\f':
        lb_mark_lines(terminal);
        lb_zero(LB_AT(uint8_t, terminal->lcd, terminal->table.cells), terminal->table.rows * LB_LINE_SIZE(terminal));
        lb_free_codes(terminal);
        lb_return_carriage(state);
        state->row = 0;
        state->is_break_pending = false;
        break;
    default:
        // A soft hyphen is invisible here even if the font has a glyph for it.
        if (number == LCDBAKE_NO_GLYPH || ((uint8_t)start[0] == 0xC2 && (uint8_t)start[1] == 0xAD)) {
            break;
        }

        // Only a small processor with LCDBAKE_SMALL_FONT set to 0 has more glyphs than its cells can number.
        if (terminal->table.cell_size == 1 && number >= UINT8_MAX) {
            number = '?' - ' ';
        }
        lb_print_cell(terminal, (uint16_t)(number + 1));
        break;
    }
}

// Whether some bytes are the start of a character that lacks its end.
LB_PRIVATE bool lb_is_unfinished(const char *bytes)
{
    const char *end = bytes;
    uint8_t lead = (uint8_t)*bytes;
    if (lead < 0xC2 || lead > 0xF4) {
        return false;
    }

    lcdbake_read_utf8(&end);
    return *end == '\0' && end - bytes < 2 + (lead >= 0xE0) + (lead >= 0xF0);
}

// A character may come in several calls, as from a serial port.
LB_PRIVATE void lb_write_terminal(lb_lcd *lcd, const lb_place *table, const char *text)
{
    LB_LARGE lb_open_terminal terminal;
    lb_load_terminal(&terminal, lcd, table);
    lcdbake_terminal *state = terminal.state;
    lb_mark_cursor(&terminal);
    state->status = LB_WRITTEN;
    while (text != NULL && *text != '\0') {
        state->bytes[state->byte_count++] = *text++;
        state->bytes[state->byte_count] = '\0';
        if (lb_is_unfinished(state->bytes)) {
            continue;
        }

        // A byte that cannot go on with the character starts the next one.
        const char *rest = state->bytes;
        lb_interpret(&terminal, &rest);
        state->byte_count = 0;
        if (*rest != '\0') {
            text--;
        }
    }
    lb_mark_cursor(&terminal);
}

#endif
#endif
