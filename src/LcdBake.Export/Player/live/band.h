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
    const uint8_t *seams; // Four bits for each glyph. See lb_draw_compact.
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

// The time from one step of a marquee to the next, the steps for which it rests, and the dots of a step.
typedef struct lb_pace {
    uint16_t milliseconds;
    int16_t rest;
    uint8_t dots;
} lb_pace;

// What painting does to a dot. The first bit sets it, and the second then flips it.
enum { LB_INK_DARK = 1, LB_INK_FLIP = 2, LB_INK_LIGHT = 3 };

// What the functions that paint or measure share. With one pointer to pass, a small processor needs far less code.
typedef struct lb_painter {
    lb_lcd *lcd;
    lb_rect band;
    lb_rect clip;
    lb_box bitmap; // Room for what is given to lb_blit.
    uint8_t cells; // Of the band.
    uint8_t ink;
    uint8_t lines; // For lb_paint_strip.
#if LB_HAS_GRAPHICS
    uint8_t cell_step, line_step; // From one byte of the band to the next across, and down.
#endif
#if LB_HAS_TEXT
    lb_rect box; // Of the text.
    uint8_t style;
#if !LB_HAS_ONE_FONT
    lb_font font;
#endif
    lb_value value;
#if LB_HAS_EDITORS
    uint8_t marked_position; // The digit or the unit of time that keys change, or LCDBAKE_NONE.
    const char *marked;      // Where the last text has that, or NULL.
    const char *marked_end;
    lcdbake_edit *edit;
    const uint8_t *limits; // What the editor for the value's type says they are.
#endif
#if LB_HAS_EDIT_ROOM
    char *room; // For a string that is being edited, or an lcdbake_edit_room.
#endif
#if LB_HAS_IMMEDIATES
    bool is_immediate;
#endif
#if LB_HAS_MARQUEES
    uint32_t scrolled; // The milliseconds for which the text has scrolled.
#endif
#if LB_HAS_PACES
    lb_pace pace;
#endif
    char text[LB_TEXT_SIZE];
#endif
} lb_painter;

// Declares a pointer to a painter. A small processor has only one, so no function that declares it may run while another uses it.
#if defined(__AVR__) || defined(__SDCC_mcs51)
LB_FIXED lb_painter lb_only_painter;
#define LB_NEW_PAINTER(name, state) lb_painter *name = &lb_only_painter; name->lcd = (state)
#else
#define LB_NEW_PAINTER(name, state) lb_painter name[1]; name->lcd = (state)
#endif

// The painter's font. An only font is a plain constant instead, which the compiler folds away.
#if LB_HAS_ONE_FONT
LB_HOOK const lb_font *lb_only_font(void);
#define LB_FONT(painter) (*((void)(painter), lb_only_font()))
#define lb_load_font(painter, table) ((void)0)
#else
#define LB_FONT(painter) ((painter)->font)
#define lb_load_font(painter, table) lcdbake_load(&(painter)->font, table, sizeof (painter)->font)
#endif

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

// Paints some lines of one cell of the band: the bytes of a table, or for NULL, solid ink. Only the dots of mask change.
// Multiplying a byte by factor rotates it into place, which a small processor does faster than shifting.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_paint_strip(
    const lb_painter *painter, uint8_t *to, const uint8_t *bits, uint8_t factor, uint8_t mask)
{
    uint8_t set = painter->ink & LB_INK_DARK ? mask : 0;
    uint8_t flip = painter->ink & LB_INK_FLIP ? mask : 0;
    uint8_t step = LB_LINE_STEP(painter);
    uint8_t lines = painter->lines;
    do {
        uint8_t dots = 0xFF;
        if (bits != NULL) {
            unsigned wide = (unsigned)LCDBAKE_BYTE(*bits) * factor;
            dots = (uint8_t)((uint8_t)wide | (uint8_t)(wide >> 8));
            bits++;
        }
        *to = (uint8_t)((*to | (dots & set)) ^ (dots & flip));
        to += step;
    } while (--lines != 0);
}

// The dots of a byte from the nth on.
static const uint8_t lb_right_dots[] LCDBAKE_TABLE = { 0xFF, 0x7F, 0x3F, 0x1F, 0x0F, 0x07, 0x03, 0x01, 0x00 };
#define lb_dots_from(dot) LCDBAKE_BYTE(lb_right_dots[dot])

// Paints the set bits of a bitmap from a table, or without one, the whole box. A bitmap is in strips, as core.h describes for a glyph,
// and the export has turned it to suit the panel.
LB_PRIVATE void lb_blit(lb_painter *painter, const uint8_t *bits, const lb_box *box)
{
    // What is painted, on the panel and within the bitmap.
    LB_LARGE lb_rect part;
    part = painter->clip;
    int top = box->y;
    int bottom = top + box->height;
    if (top >= part.bottom || bottom <= part.top) {
        return;
    }
    int left = box->x;
    int right = left + box->width;
    if (left >= part.right || right <= part.left) {
        return;
    }
    part.left = (lb_coord)lb_max(left, part.left);
    part.top = (lb_coord)lb_max(top, part.top);
    part.right = (lb_coord)lb_min(right, part.right);
    part.bottom = (lb_coord)lb_min(bottom, part.bottom);
    if (part.left >= part.right || part.top >= part.bottom) {
        return;
    }

    lb_rect source =
        { (lb_coord)(part.left - left), (lb_coord)(part.top - top), (lb_coord)(part.right - left), (lb_coord)(part.bottom - top) };
    lb_coord height = LB_TURNS & 1 ? box->width : box->height;
#if LB_TURNS
    lb_to_panel(&part);
    lb_turn_rect(&source, LB_TURNS, box->width, box->height);
#endif

    uint8_t column = LB_COLUMN_OF(part.left);
    uint8_t dot = (uint8_t)(LB_CELL_WIDTH == 8 ? part.left & 7 : part.left - column * LB_CELL_WIDTH + 8 - LB_CELL_WIDTH);
    uint8_t taken = (uint8_t)(source.left & 7);
    column = (uint8_t)(column - painter->lcd->player.column);
    uint8_t *to = painter->lcd->dots + (unsigned)column * LB_CELL_STEP(painter) + (unsigned)(uint8_t)(part.top & 7) * LB_LINE_STEP(painter);
    if (bits != NULL) {
        bits += (size_t)(uint8_t)(source.left >> 3) * (size_t)height + (size_t)source.top;
    } else {
        taken = dot;
    }
    painter->lines = (uint8_t)(part.bottom - part.top);

    // Each round takes the dots that lie in one strip of the bitmap and in one cell of the band.
    lb_coord rest = (lb_coord)(part.right - part.left);
    do {
        uint8_t count = (uint8_t)(8 - (dot > taken ? dot : taken));
        if (count > rest) {
            count = (uint8_t)rest;
        }

        uint8_t factor = (uint8_t)(lb_dots_from((uint8_t)(8 - ((uint8_t)(taken - dot) & 7))) + 1);
        uint8_t mask = lb_dots_from(dot);
        dot = (uint8_t)(dot + count);
        lb_paint_strip(painter, to, bits, factor, mask ^ lb_dots_from(dot));
        rest = (lb_coord)(rest - count);
        taken = (uint8_t)(taken + count);
        if (dot == 8) {
            dot = 8 - LB_CELL_WIDTH;
            to += LB_CELL_STEP(painter);
        }
        if (taken == 8) {
            taken = 0;
            bits = bits != NULL ? bits + height : NULL;
        }
    } while (rest != 0);
}

#if LB_HAS_FILLS
LB_PRIVATE void lb_fill(lb_painter *painter, const lb_rect *rect)
{
    lb_box *box = &painter->bitmap;
    box->x = rect->left;
    box->y = rect->top;
    box->width = (lb_coord)(rect->right - rect->left);
    box->height = (lb_coord)(rect->bottom - rect->top);
    lb_blit(painter, NULL, box);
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
