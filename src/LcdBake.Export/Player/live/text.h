// Text in the painter's box: aligned, wrapped, cut with an ellipsis or scrolled. It follows LineBreaker and TextBlock of the .NET runtime.

#ifndef LB_TEXT_H
#define LB_TEXT_H

#include "pen.h"

#if LB_HAS_TEXT

#define LB_ROOM(painter) ((lb_coord)((painter)->box.right - (painter)->box.left))

// Where a line of some width starts.
LB_PRIVATE int lb_align(const lb_painter *painter, int width)
{
    lb_coord shift = 0;
#if LB_HAS_ALIGNMENT
    if (painter->style & (LB_ALIGN_CENTER | LB_ALIGN_RIGHT) && width < LB_ROOM(painter)) {
        shift = (lb_coord)(LB_ROOM(painter) - width);
    }
    if (painter->style & LB_ALIGN_CENTER) {
        shift = (lb_coord)(shift >> 1);
    }
#if LB_HAS_CELL_TEXT
    if (LB_FONT(painter).grid > 1) {
        shift = (lb_coord)(LB_COLUMN_OF(shift) * LB_CELL_WIDTH);
    }
#endif
#endif
    (void)width;
    return painter->box.left + shift;
}

#if LB_HAS_NUMBERS || LB_HAS_TIMES
// Draws as many # as fit the box.
LB_PRIVATE void lb_draw_hashes(lb_painter *painter)
{
    char hash[2] = { '#', '\0' };
    int advance = lb_max(lb_width(painter, hash, NULL), 1);
    int width = advance;
    while (width + advance <= LB_ROOM(painter)) {
        width += advance;
    }

    for (int x = lb_align(painter, width); width > 0; width -= advance, x += advance) {
        lb_draw_line(painter, hash, NULL, x);
    }
}
#endif

#if !LB_HAS_CUTTING

// Each text of this display is one line, and only a number can be too long.
LB_PRIVATE void lb_draw_text(lb_painter *painter, const char *text)
{
    int width = lb_width(painter, text, NULL);
#if LB_HAS_NUMBERS || LB_HAS_TIMES
    if (width > LB_ROOM(painter)) {
        lb_draw_hashes(painter);
        return;
    }
#endif
    lb_draw_line(painter, text, NULL, lb_align(painter, width));
}

#else

// With LB_TO_TAB a text ends at a tab, as a column of a list does.
#define LB_ENDS_AT(painter, at) (*(at) == '\0' || (LB_HAS_COLUMNS && *(at) == '\t' && (painter)->style & LB_TO_TAB))

typedef struct lb_line {
    const char *start;
    const char *end;  // Without the spaces at which it was broken.
    const char *rest; // Where the next line starts.
    int width;
    bool is_too_long; // For the box, or for breaking between words.
} lb_line;

#if LB_HAS_WRAPPING
LB_PRIVATE bool lb_is_ideographic(uint32_t c)
{
    return c >= 0x2E80 && (c <= 0x9FFF || (c >= 0xF900 && c <= 0xFAFF) || (c >= 0xFF01 && c <= 0xFF9F) || (c >= 0x20000 && c <= 0x3FFFF));
}

// Whether a mark may not begin a line.
LB_PRIVATE bool lb_is_closing(uint32_t code_point)
{
    static const uint16_t marks[] LCDBAKE_TABLE = { '.', ',', 0x3001, 0x3002, 0x300D, 0x300F, 0x30FC, 0xFF01, 0xFF09, 0xFF0C, 0xFF0E,
        0xFF1A, 0xFF1F, 0xFF61, 0xFF63, 0xFF64, 0xFF70, 0xFF9E, 0xFF9F };
    for (uint8_t index = 0; index < sizeof marks / sizeof *marks; index++) {
        uint16_t mark;
        lcdbake_load(&mark, marks + index, sizeof mark);
        if (mark == code_point) {
            return true;
        }
    }
    return false;
}
#endif

// Moves on to the line that starts at line->rest. Lines break at line breaks and, if they wrap, at spaces and between ideographs.
// A box of one line needs no break between ideographs, since what follows one is cut anyway.
LB_PRIVATE void lb_break_line(const lb_painter *painter, lb_line *line)
{
    const char *last_break = NULL;
    bool may_break = false;
#if LB_HAS_WRAPPING
    bool was_ideographic = false;
#endif
    LB_LARGE lb_pen pen;
    lb_start_pen(&pen, line->start = line->rest, 0);
    line->is_too_long = false;
    line->end = NULL;
    while (!LB_ENDS_AT(painter, pen.next) && *pen.next != '\n') {
        const char *start = pen.next;
        lb_step(painter, &pen);
        if (pen.glyph == NULL || painter->style & LB_NO_WRAP) {
            continue;
        }

        bool is_break = *start == ' ';
#if LB_HAS_WRAPPING
        const char *again = start;
        uint32_t code_point = *start & 0x80 ? lcdbake_read_utf8(&again) : (uint8_t)*start;
        bool is_ideographic = lb_is_ideographic(code_point);
        is_break = is_break || ((was_ideographic || is_ideographic) && !lb_is_closing(code_point));
        was_ideographic = is_ideographic;
#endif
        if (may_break && is_break) {
            last_break = start;
        }
        may_break = *start != ' ';
        if (pen.right > LB_ROOM(painter)) {
            line->is_too_long = last_break == NULL;
            if (last_break == NULL) {
                last_break = start != line->start ? start : pen.next;
            }
            pen.right = lb_width(painter, line->start, last_break);
            line->end = pen.next = last_break;
            while (*pen.next == ' ' || *pen.next == '\r') {
                pen.next++;
            }
            break;
        }
    }

    if (line->end == NULL) {
        line->end = pen.next;
        line->is_too_long = pen.right > LB_ROOM(painter);
    }
    line->rest = *pen.next == '\n' ? pen.next + 1 : pen.next;
    line->width = pen.right;
}

// Whether there is room for another line below the one at y.
#define LB_FITS_BELOW(painter, y) (LB_HAS_WRAPPING && (y) + 2 * LB_FONT(painter).line_height <= (painter)->box.bottom)

#if (LB_HAS_WRAPPING && (LB_HAS_NUMBERS || LB_HAS_TIMES)) || LB_HAS_MARQUEES
// Whether a whole text can be seen at once.
LB_PRIVATE bool lb_fits(const lb_painter *painter, const char *text)
{
    LB_LARGE lb_line line;
    line.rest = text;
    for (int y = painter->box.top;; y += LB_FONT(painter).line_height) {
        lb_break_line(painter, &line);
        if (line.is_too_long || LB_ENDS_AT(painter, line.rest) || !LB_FITS_BELOW(painter, y)) {
            return !line.is_too_long && LB_ENDS_AT(painter, line.rest);
        }
    }
}
#endif

// Draws as much of a line as fits before an ellipsis.
LB_PRIVATE void lb_draw_cut(lb_painter *painter, const char *text)
{
    char ellipsis[4];
    const char *end = text;
    LB_LARGE lb_pen pen;
    lb_load_text(ellipsis, LB_FONT(painter).ellipsis);
    int width = lb_width(painter, ellipsis, NULL);
    lb_start_pen(&pen, text, width);
    while (!LB_ENDS_AT(painter, end) && *end != '\n') {
        lb_step(painter, &pen);
        if (pen.right > LB_ROOM(painter)) {
            break;
        }
        end = pen.next;
        width = pen.right;
    }
    lb_draw_line(painter, ellipsis, NULL, lb_draw_line(painter, text, end, lb_align(painter, width)));
}

#if LB_HAS_MARQUEES
// A marquee moves some dots at each step, rests for some steps at its start, and comes round again after a gap of some cells.
enum { LB_GAP_CELLS = 3 };
#if LB_HAS_PACES
#define LB_PACE(owner, member, usual) ((owner)->pace.member)
#else
#define LB_PACE(owner, member, usual) (usual)
#endif
#define LB_STEPS_IN(owner, time) ((time) / LB_PACE(owner, milliseconds, 250))

LB_PRIVATE void lb_draw_marquee(lb_painter *painter, const lb_line *line)
{
    LB_LARGE lb_rect clip;
    int dots = LB_PACE(painter, dots, LB_CELL_WIDTH);
    int rest = LB_PACE(painter, rest, 3);
    int cells = (line->width + LB_CELL_WIDTH - 1) / LB_CELL_WIDTH + LB_GAP_CELLS;
    int moves = LB_HAS_PACES ? (cells * LB_CELL_WIDTH + dots - 1) / dots : cells;
    int moved = (int)(LB_STEPS_IN(painter, painter->scrolled) % (unsigned)(moves + rest)) - rest;
    int x = painter->box.left - lb_max(moved, 0) * dots;
    clip = painter->clip;
    painter->clip.left = (lb_coord)lb_max(clip.left, painter->box.left);
    painter->clip.right = (lb_coord)lb_min(clip.right, painter->box.right);
    lb_draw_line(painter, line->start, line->end, x);
    lb_draw_line(painter, line->start, line->end, x + cells * LB_CELL_WIDTH);
    painter->clip = clip;
}
#endif

// It moves the top of the box down, line by line.
LB_PRIVATE void lb_draw_text(lb_painter *painter, const char *text)
{
    LB_LARGE lb_line line;
    line.rest = text;
#if LB_HAS_WRAPPING && (LB_HAS_NUMBERS || LB_HAS_TIMES)
    if (painter->style & LB_WHOLE && LB_FITS_BELOW(painter, painter->box.top) && !lb_fits(painter, text)) {
        lb_draw_hashes(painter);
        return;
    }
#endif
    for (;;) {
        lb_break_line(painter, &line);
        bool is_last = !LB_FITS_BELOW(painter, painter->box.top);
        bool has_rest = !LB_ENDS_AT(painter, line.rest);
        bool overflows = line.is_too_long && painter->style & LB_NO_WRAP;
#if LB_HAS_NUMBERS || LB_HAS_TIMES
        if (painter->style & LB_WHOLE && is_last && (line.is_too_long || has_rest)) {
            lb_draw_hashes(painter);
        } else
#endif
#if LB_HAS_MARQUEES
        if (overflows && painter->style & LB_SCROLLS) {
            lb_draw_marquee(painter, &line);
        } else
#endif
        if (overflows || (is_last && has_rest)) {
            lb_draw_cut(painter, line.start);
        } else if (!LB_HAS_WRAPPING || painter->box.top + LB_FONT(painter).line_height + LB_FONT(painter).overhang > painter->clip.top) {
            lb_draw_line(painter, line.start, line.end, lb_align(painter, line.width));
        }

        if (is_last || !has_rest || painter->box.top + LB_FONT(painter).line_height - LB_FONT(painter).overhang >= painter->clip.bottom) {
            return;
        }
        painter->box.top = (lb_coord)(painter->box.top + LB_FONT(painter).line_height);
    }
}

#endif
#endif
#endif
