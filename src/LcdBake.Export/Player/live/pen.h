// Measuring and drawing one line of text, in the painter's font.

#ifndef LB_PEN_H
#define LB_PEN_H

#include "band.h"

#if LB_HAS_TEXT

// Wider than any panel. A pen stops here, so that no text overflows an int.
#define LB_WIDEST 16000

// Walks through a text, one character at a time.
typedef struct lb_pen {
    const char *next;
    const uint8_t *glyph; // The character's record, or NULL if it is invisible.
    int left, right;
#if LB_HAS_KERNING || LB_HAS_COMPACT_TEXT
    uint16_t number; // Of the last glyph.
#endif
} lb_pen;

// Whether all of a font's glyphs have the same measures, so that each is only its bitmap. A pen then points 5 bytes before that.
#if LB_HAS_UNIFORM_GLYPHS && LB_HAS_SIZED_GLYPHS
#define LB_IS_UNIFORM(font) ((font).glyphs.offsets == NULL)
#else
#define LB_IS_UNIFORM(font) LB_HAS_UNIFORM_GLYPHS
#endif

LB_INLINE void lb_start_pen(lb_pen *pen, const char *text, int x)
{
    pen->next = text;
    pen->right = x;
#if LB_HAS_KERNING
    pen->number = LCDBAKE_NO_GLYPH;
#endif
}

#if LB_HAS_KERNING
// The pairs are their count in 4 bytes, and in rising order for each its right glyph, its left glyph and 16384 + the dots to add.
LB_PRIVATE int lb_kerning(const uint8_t *pair, uint16_t left, uint16_t right)
{
    uint32_t key = (uint32_t)left << 16 | right;
    size_t count = (size_t)lb_u32(pair);
    for (pair += 4; count > 1; count -= count / 2) {
        if (lb_u32(pair + count / 2 * 6) <= key) {
            pair += count / 2 * 6;
        }
    }
    return lb_u32(pair) == key ? (int)lcdbake_u16(pair + 4) - 16384 : 0;
}
#endif

// Moves a pen on to the next character.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_step(const lb_painter *painter, lb_pen *pen)
{
    const lcdbake_glyphs *glyphs = &LB_FONT(painter).glyphs;
    size_t number = (uint8_t)((uint8_t)*pen->next - glyphs->first_ascii);
    pen->left = pen->right;
#if LB_HAS_UTF8
    if ((uint8_t)number >= glyphs->ascii_count) {
        number = lcdbake_read_glyph(glyphs, &pen->next);
        if (number == LCDBAKE_NO_GLYPH) {
            pen->glyph = NULL;
            return;
        }
    } else
#endif
    {
        pen->next++;
    }
#if LB_HAS_KERNING
    if (LB_FONT(painter).pairs != NULL && pen->left < LB_WIDEST) {
        pen->left += lb_kerning(LB_FONT(painter).pairs, pen->number, (uint16_t)number);
    }
#endif
#if LB_HAS_KERNING || LB_HAS_COMPACT_TEXT
    pen->number = (uint16_t)number;
#endif

    const uint8_t *measures = glyphs->records;
    if (LB_IS_UNIFORM(LB_FONT(painter))) {
        pen->glyph = measures + number * glyphs->offset_size;
#if LB_HAS_LARGE_FONTS
    } else if (glyphs->offset_size == 4) {
        pen->glyph = measures += lb_u32(glyphs->offsets + 4 * number);
#endif
    } else {
        pen->glyph = measures += LCDBAKE_U16(glyphs->offsets + 2 * number);
    }
    if (pen->left < LB_WIDEST) {
        pen->right = pen->left + LCDBAKE_BYTE(*measures);
    }
}

#if LB_HAS_COMPACT_TEXT
// Draws a built-in glyph one row shorter, for a highlight that is one cell high. The rows above its seam move down, and two merge.
LB_PRIVATE void lb_draw_compact(lb_painter *painter, const uint8_t *bits, lb_box *box, int seam)
{
    lb_coord top = painter->clip.top;
    lb_coord bottom = painter->clip.bottom;
    painter->clip.top = (lb_coord)lb_max(top, seam);
    lb_blit(painter, bits, box);
    painter->clip.top = top;
    painter->clip.bottom = (lb_coord)lb_min(bottom, seam + 1);
    box->y++;
    lb_blit(painter, bits, box);
    painter->clip.bottom = bottom;
}
#endif

// The style of a text.
enum {
    LB_ALIGN_CENTER = 0x01,
    LB_ALIGN_RIGHT = 0x02,
    LB_NO_WRAP = 0x04,
    LB_SCROLLS = 0x08,
    LB_COMPACT = 0x10,
    LB_WHOLE = 0x20, // A number, which becomes #s if it does not fit, because a cut number is a wrong number.
    LB_TO_TAB = 0x80 // It ends at a tab.
};

// The width of a text up to its end, or with an end of NULL, up to its NUL.
LB_PRIVATE int lb_width(const lb_painter *painter, const char *text, const char *end)
{
    LB_LARGE lb_pen pen;
    lb_start_pen(&pen, text, 0);
    while (pen.next != end && *pen.next != '\0') {
        lb_step(painter, &pen);
    }
    return pen.right;
}

// Draws a text at the top of the painter's box, and returns the x that follows it.
LB_PRIVATE int lb_draw_line(lb_painter *painter, const char *text, const char *end, int x)
{
    LB_LARGE lb_pen pen;
    lb_start_pen(&pen, text, x);
    while (pen.next != end && *pen.next != '\0') {
        lb_step(painter, &pen);
        const uint8_t *bits = pen.glyph;
        if (bits == NULL || pen.right + LB_FONT(painter).overhang <= painter->clip.left
            || pen.left - LB_FONT(painter).overhang >= painter->clip.right) {
            continue;
        }

        const uint8_t *measures = LB_IS_UNIFORM(LB_FONT(painter)) ? LB_FONT(painter).glyphs.records : bits;
        lb_box *box = &painter->bitmap;
        box->x = pen.left + LCDBAKE_BYTE(measures[1]) - LCDBAKE_BEARING_BIAS;
        box->y = painter->box.top + LCDBAKE_BYTE(measures[2]) - LCDBAKE_BEARING_BIAS;
        box->width = LCDBAKE_BYTE(measures[3]);
        box->height = LCDBAKE_BYTE(measures[4]);
        bits += 5;
#if LB_HAS_COMPACT_TEXT
        if (painter->style & LB_COMPACT) {
            uint8_t seams = LCDBAKE_BYTE(LB_FONT(painter).seams[pen.number / 2]);
            lb_draw_compact(painter, bits, box, painter->box.top + ((pen.number & 1 ? seams >> 4 : seams) & 15));
            continue;
        }
#endif
        lb_blit(painter, bits, box);
    }
    return pen.right;
}

#if LB_HAS_NAMES || LB_HAS_CUTTING || LB_HAS_TIMES
// Copies a text from a table to RAM, and returns where its NUL is.
LB_PRIVATE char *lb_load_text(char *target, const uint8_t *text)
{
    for (; (*target = (char)LCDBAKE_BYTE(*text)) != '\0'; text++) {
        target++;
    }
    return target;
}
#endif

#if LB_HAS_NAMES || LB_HAS_NUMBERS || LB_HAS_TIMES || LB_HAS_STRING_EDITORS
// Skips a number of texts that each end with a NUL.
LB_PRIVATE const uint8_t *lb_skip_texts(const uint8_t *texts, unsigned count)
{
    for (; count > 0; texts++) {
        if (LCDBAKE_BYTE(*texts) == 0) {
            count--;
        }
    }
    return texts;
}
#endif

#endif
#endif
