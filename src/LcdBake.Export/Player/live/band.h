// Painting. There is no frame buffer: the elements are painted, from the bottom up, into a band of one row of cells at a time.

#ifndef LB_BAND_H
#define LB_BAND_H

#include "config.h"

// In the coordinates of the turned picture. Right and bottom are just outside it.
typedef struct lb_rect {
    lb_coord left, top, right, bottom;
} lb_rect;

// The box of a bitmap, which may lie anywhere.
typedef struct lb_box {
    int x, y;
    lb_coord width, height;
} lb_box;

// The first member of each element's table.
typedef struct lb_place {
    lb_rect reach; // All that it can change.
    uint8_t layer; // Screens are numbered first, then pop-ups, then parts.
#if LB_HAS_CONDITIONS
    uint8_t hidden; // The condition under which it is not painted. Condition 0 never holds.
#endif
} lb_place;

typedef struct lb_font {
    lcdbake_glyphs glyphs;
#if LB_HAS_KERNING
    const uint8_t *pairs; // See lb_kerning. NULL if it has none.
#endif
#if LB_HAS_COMPACT_TEXT
    const uint8_t *seams; // See lb_draw_compact.
#endif
#if LB_HAS_CUTTING
    const uint8_t *ellipsis; // A text.
#endif
#if LB_HAS_CELL_TEXT
    uint8_t grid; // The step by which a line can move sideways.
#endif
    lb_coord line_height;
    uint8_t overhang; // How far ink can reach out of a character's box.
} lb_font;

// A property, as values.h describes it.
typedef struct lb_value {
    const uint8_t *format;
    lb_offset offset;
#if LB_HAS_NULLS
    lb_offset has_value; // The bool that says whether a nullable value is set, or 0.
#endif
    uint8_t type;
} lb_value;

// What painting does to a dot. The first bit sets it, and the second then flips it.
enum { LB_INK_DARK = 1, LB_INK_FLIP = 2, LB_INK_LIGHT = 3 };

// What the functions that paint or measure share. With one pointer to pass, a small processor needs far less code.
typedef struct lb_painter {
    lb_lcd *lcd;
    lb_rect band;
    lb_rect clip;
    uint8_t cells; // Of the band.
    uint8_t ink;
#if LB_HAS_GRAPHICS
    uint8_t cell_step, line_step; // From one byte of the band to the next across, and down.
#endif
#if LB_HAS_TEXT
    lb_rect box; // Of the text.
    uint8_t style;
    lb_font font;
    lb_value value;
#if LB_HAS_EDITORS
    uint8_t marked_position; // The digit or the unit of time that keys change, or LCDBAKE_NONE.
    const char *marked;      // Where the last text has that, or NULL.
    const char *marked_end;
#endif
#if LB_HAS_MARQUEES
    uint32_t scrolled; // The milliseconds for which the text has scrolled.
#endif
    char text[LB_TEXT_SIZE];
#endif
} lb_painter;

// The band holds bytes as the chip takes them: line by line for the graphic layer, and cell by cell for character RAM.
#if LB_HAS_GRAPHICS
#define LB_CELL_STEP(painter) ((painter)->cell_step)
#define LB_LINE_STEP(painter) ((painter)->line_step)
#else
#define LB_CELL_STEP(painter) 8
#define LB_LINE_STEP(painter) 1
#endif

// The column of a dot. Multiplying is many times as fast as dividing on a small processor, and is exact here.
#if LB_CELL_WIDTH <= 6 && LB_WIDTH < 256
#define LB_COLUMN_OF(x) ((uint8_t)((uint8_t)((unsigned)(uint8_t)(x) * (1024 / LB_CELL_WIDTH + 1) >> 8) >> 2))
#else
#define LB_COLUMN_OF(x) ((uint8_t)((unsigned)(x) / LB_CELL_WIDTH))
#endif

// Cuts a rectangle down to its part inside another, and returns whether any is left.
LB_PRIVATE LCDBAKE_OUT_OF_LINE bool lb_intersect(lb_rect *rect, const lb_rect *other)
{
    if (rect->left < other->left) {
        rect->left = other->left;
    }
    if (rect->top < other->top) {
        rect->top = other->top;
    }
    if (rect->right > other->right) {
        rect->right = other->right;
    }
    if (rect->bottom > other->bottom) {
        rect->bottom = other->bottom;
    }
    return rect->left < rect->right && rect->top < rect->bottom;
}

#if LB_TURNS
// Turns a rectangle clockwise, within an area that has some size before the turn.
LB_PRIVATE void lb_turn_rect(lb_rect *rect, uint8_t turns, lb_coord width, lb_coord height)
{
    for (; turns > 0; turns--) {
        lb_coord top = rect->top;
        lb_coord old_height = height;
        rect->top = rect->left;
        rect->left = (lb_coord)(height - rect->bottom);
        rect->bottom = rect->right;
        rect->right = (lb_coord)(height - top);
        height = width;
        width = old_height;
    }
}

#define lb_to_panel(rect) lb_turn_rect(rect, LB_TURNS, LB_TURNS & 1 ? LB_HEIGHT : LB_WIDTH, LB_TURNS & 1 ? LB_WIDTH : LB_HEIGHT)
#define lb_from_panel(rect) lb_turn_rect(rect, 4 - LB_TURNS, LB_WIDTH, LB_HEIGHT)
#else
#define lb_to_panel(rect) ((void)0)
#define lb_from_panel(rect) ((void)0)
#endif

// Starts on an element, in dark ink and clipped to its reach. Returns false if it is hidden or misses the band.
LB_PRIVATE bool lb_enter(lb_painter *painter, const lb_place *table)
{
#if LB_HAS_CONDITIONS
    if (painter->lcd->holds[LCDBAKE_BYTE(table->hidden)]) {
        return false;
    }
#endif
    painter->ink = LB_INK_DARK;
    lcdbake_load(&painter->clip, &table->reach, sizeof painter->clip);
    return lb_intersect(&painter->clip, &painter->band);
}

// What is painted into one cell of the band.
typedef struct lb_strip {
    uint8_t *to;
    const uint8_t *bits; // A byte for each line, in a table; NULL for solid ink.
    uint8_t lines;
    uint8_t factor; // Multiplying by it rotates a byte into place, which a small processor does faster than shifting.
    uint8_t mask;
} lb_strip;

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_paint_strip(const lb_painter *painter, const lb_strip *strip)
{
    uint8_t set = painter->ink & LB_INK_DARK ? strip->mask : 0;
    uint8_t flip = painter->ink & LB_INK_FLIP ? strip->mask : 0;
    uint8_t step = LB_LINE_STEP(painter);
    uint8_t factor = strip->factor;
    uint8_t lines = strip->lines;
    uint8_t *to = strip->to;
    const uint8_t *bits = strip->bits;
    if (bits == NULL) {
        do {
            *to = (uint8_t)((*to | set) ^ flip);
            to += step;
        } while (--lines != 0);
        return;
    }

    do {
        unsigned wide = (unsigned)LCDBAKE_BYTE(*bits) * factor;
        uint8_t dots = (uint8_t)((uint8_t)wide | (uint8_t)(wide >> 8));
        *to = (uint8_t)((*to | (dots & set)) ^ (dots & flip));
        to += step;
        bits++;
    } while (--lines != 0);
}

// The dots of a byte from the nth on.
static const uint8_t lb_dots_from[] LCDBAKE_TABLE = { 0xFF, 0x7F, 0x3F, 0x1F, 0x0F, 0x07, 0x03, 0x01, 0x00 };

// Paints the set bits of a bitmap from a table, or without one, the whole box. A bitmap is in strips, as core.h describes for a glyph,
// and the export has turned it to suit the panel.
LB_PRIVATE void lb_blit(const lb_painter *painter, const uint8_t *bits, const lb_box *box)
{
    int left = lb_max(box->x, painter->clip.left);
    int right = lb_min(box->x + box->width, painter->clip.right);
    if (left >= right) {
        return;
    }

    int top = lb_max(box->y, painter->clip.top);
    int bottom = lb_min(box->y + box->height, painter->clip.bottom);
    if (top >= bottom) {
        return;
    }

    // What is painted, on the panel and within the bitmap.
    lb_rect part = { (lb_coord)left, (lb_coord)top, (lb_coord)right, (lb_coord)bottom };
    lb_rect source = { (lb_coord)(left - box->x), (lb_coord)(top - box->y), (lb_coord)(right - box->x), (lb_coord)(bottom - box->y) };
    lb_coord height = LB_TURNS & 1 ? box->width : box->height;
#if LB_TURNS
    lb_to_panel(&part);
    lb_turn_rect(&source, LB_TURNS, box->width, box->height);
#endif

    lb_strip strip;
    uint8_t column = LB_COLUMN_OF(part.left);
    uint8_t dot = (uint8_t)(part.left - column * LB_CELL_WIDTH + 8 - LB_CELL_WIDTH);
    uint8_t taken = (uint8_t)(source.left & 7);
    column = (uint8_t)(column - painter->lcd->player.column);
    strip.to = painter->lcd->dots + column * LB_CELL_STEP(painter) + (uint8_t)(part.top & 7) * LB_LINE_STEP(painter);
    strip.bits = bits != NULL ? bits + (size_t)(uint8_t)(source.left >> 3) * (size_t)height + source.top : NULL;
    strip.lines = (uint8_t)(part.bottom - part.top);

    // Each round takes the dots that lie in one strip of the bitmap and in one cell of the band.
    for (lb_coord rest = (lb_coord)(part.right - part.left); rest != 0;) {
        if (strip.bits == NULL) {
            taken = 0;
        }

        uint8_t count = (uint8_t)(8 - (dot > taken ? dot : taken));
        if (count > rest) {
            count = (uint8_t)rest;
        }
        strip.factor = (uint8_t)(LCDBAKE_BYTE(lb_dots_from[8 - (uint8_t)((taken - dot) & 7)]) + 1);
        strip.mask = LCDBAKE_BYTE(lb_dots_from[dot]);
        dot = (uint8_t)(dot + count);
        strip.mask ^= LCDBAKE_BYTE(lb_dots_from[dot]);
        lb_paint_strip(painter, &strip);

        rest = (lb_coord)(rest - count);
        taken = (uint8_t)(taken + count);
        if (dot == 8) {
            dot = 8 - LB_CELL_WIDTH;
            strip.to += LB_CELL_STEP(painter);
        }
        if (taken == 8 && strip.bits != NULL) {
            taken = 0;
            strip.bits += height;
        }
    }
}

#if LB_HAS_FILLS
LB_PRIVATE void lb_fill(const lb_painter *painter, const lb_rect *rect)
{
    lb_box box = { rect->left, rect->top, (lb_coord)(rect->right - rect->left), (lb_coord)(rect->bottom - rect->top) };
    lb_blit(painter, NULL, &box);
}
#endif

#if LB_HAS_COVERS
// Paints all of a place in one ink.
LB_PRIVATE void lb_cover(lb_painter *painter, const lb_place *table, uint8_t ink)
{
    if (lb_enter(painter, table)) {
        painter->ink = ink;
        lb_fill(painter, &painter->clip);
    }
}
#endif

#endif
