// What drawing by hand and drawing on a canvas share.

#include "core.h"

#if LCDBAKE_DRAWING && !defined(LCDBAKE_SHAPE_H)
#define LCDBAKE_SHAPE_H

// A box of dots: all dark, an image, or a glyph.
typedef struct lcdbake_shape {
    const uint8_t *bits;
    uint16_t width, height, scale;
    uint8_t is_glyph;
} lcdbake_shape;

// Reads a character, and gives its glyph with the five measures of that. One that is invisible has no size. Returns the glyph's number.
static uint16_t lcdbake_read_shape(const lcdbake_font *font, const char **text, lcdbake_shape *shape, int32_t *measures)
{
    uint16_t number = (uint8_t)((uint8_t)**text - font->glyphs.first_ascii);
    if (number < font->glyphs.ascii_count) {
        ++*text;
    } else {
        number = lcdbake_read_glyph(&font->glyphs, text);
    }

    const uint8_t *record = font->glyphs.records;
    if (number != LCDBAKE_NO_GLYPH) {
        const uint8_t *offset = font->glyphs.offsets + (size_t)number * font->glyphs.offset_size;
        record += font->glyphs.offset_size == 2 ? lcdbake_u16(offset) : (uint32_t)lcdbake_u16(offset + 2) << 16 | lcdbake_u16(offset);
    }
    for (uint8_t index = 0; index < 5; index++, record += font->measure_size) {
        int32_t bias = font->measure_size == 1 ? LCDBAKE_BEARING_BIAS : LCDBAKE_WIDE_BEARING_BIAS;
        int32_t measure = font->measure_size == 1 ? LCDBAKE_BYTE(*record) : lcdbake_u16(record);
        measures[index] = number == LCDBAKE_NO_GLYPH ? 0 : measure - (index == 1 || index == 2 ? bias : 0);
    }
    shape->bits = record;
    shape->width = (uint16_t)measures[3];
    shape->height = (uint16_t)measures[4];
    shape->scale = font->scale;
    shape->is_glyph = 1;
    return number;
}

#endif
