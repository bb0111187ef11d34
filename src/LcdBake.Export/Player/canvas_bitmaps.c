// Text and images on a canvas, from the tables for drawing by hand.

#include "canvas.h"
#include "core.h"

#if LCDBAKE_DRAWING && !defined(LCDBAKE_NO_LIVE_SCREENS)

#include "shape.h"

// Paints a shape's dark dots in ink, and erases its light dots unless it is a glyph.
static void lcdbake_stamp(lcdbake_canvas *canvas, const lcdbake_shape *shape, lcdbake_wide x, lcdbake_wide y, int ink)
{
    if (x >= canvas->right || y >= canvas->bottom || x + shape->width <= canvas->left || y + shape->height <= canvas->top) {
        return;
    }

    int left = x > canvas->left ? (int)x : canvas->left;
    int right = x + shape->width < canvas->right ? (int)(x + shape->width) : canvas->right;
    int bottom = y + shape->height < canvas->bottom ? (int)(y + shape->height) : canvas->bottom;
    unsigned scale = shape->scale;
    unsigned column = (unsigned)(left - x) / scale;
    unsigned first_repeats = scale - (unsigned)(left - x) % scale;
    unsigned length = (shape->is_glyph ? shape->height : shape->width) / scale;
    for (int down = y > canvas->top ? (int)y : canvas->top; down < bottom; down++) {
        unsigned row = scale == 1 ? (unsigned)(down - y) : (unsigned)(down - y) / scale;
        uint32_t bit = shape->is_glyph ? column : (uint32_t)row * length + column;
        size_t next = shape->is_glyph ? (size_t)(column / 8) * length + row : (size_t)(bit / 8);
        uint8_t mask = (uint8_t)(0x80U >> (uint8_t)(bit % 8));
        unsigned repeats = first_repeats;
        for (int across = left; across < right; across++) {
            const uint8_t *address = shape->bits + next;
            if ((shape->is_glyph ? LCDBAKE_BYTE(*address) : LCDBAKE_READ(address)) & mask) {
                lcdbake_canvas_set_dot(canvas, across, down, ink);
            } else if (!shape->is_glyph) {
                lcdbake_canvas_set_dot(canvas, across, down, 0);
            }

            if (--repeats == 0) {
                repeats = scale;
                mask = (uint8_t)(mask >> 1);
            }
            if (mask == 0) {
                mask = 0x80;
                next += shape->is_glyph ? length : 1;
            }
        }
    }
}

LCDBAKE_SHARED void lcdbake_canvas_draw_image(lcdbake_canvas *canvas, const lcdbake_image *image, int x, int y)
{
    lcdbake_shape shape = { image->bits, image->width, image->height, image->scale, 0 };
    lcdbake_stamp(canvas, &shape, x, y, 1);
}

// The dots to add between two glyphs. See LCDBAKE_KERNED.
static int lcdbake_kerning(const uint8_t *ranges, uint16_t left, uint16_t right)
{
    if (!LCDBAKE_BYTE(ranges[LCDBAKE_HAS_PAIRS])) {
        return 0;
    }

    const uint8_t *pair = ranges + LCDBAKE_FIRST_RANGE + LCDBAKE_RANGE_SIZE * (size_t)lcdbake_u16(ranges);
    size_t count = (size_t)((uint32_t)lcdbake_u16(pair + 2) << 16 | lcdbake_u16(pair));
    for (pair += 4; count > 1; count -= count / 2) {
        const uint8_t *middle = pair + count / 2 * 6;
        if (lcdbake_u16(middle + 2) < left || (lcdbake_u16(middle + 2) == left && lcdbake_u16(middle) <= right)) {
            pair = middle;
        }
    }
    return lcdbake_u16(pair + 2) == left && lcdbake_u16(pair) == right ? (int)lcdbake_u16(pair + 4) - 16384 : 0;
}

// Draws a line of text, or without a canvas only measures it, and moves on to its end. Returns the x that follows it.
static lcdbake_wide lcdbake_stamp_line(
    lcdbake_canvas *canvas, const lcdbake_font *font, const char **text, lcdbake_wide x, lcdbake_wide y, int ink)
{
    for (uint16_t previous = LCDBAKE_NO_GLYPH; **text != '\0' && **text != '\n';) {
        lcdbake_shape glyph;
        int32_t measures[5];
        uint16_t number = lcdbake_read_shape(font, text, &glyph, measures);
        if (number == LCDBAKE_NO_GLYPH) {
            continue;
        }

        x += lcdbake_kerning(font->glyphs.ranges, previous, number);
        if (canvas != NULL) {
            lcdbake_stamp(canvas, &glyph, x + measures[1], y + measures[2], ink);
        }
        x += measures[0];
        previous = number;
    }
    return x;
}

LCDBAKE_SHARED void lcdbake_canvas_draw_text(
    lcdbake_canvas *canvas, const lcdbake_font *font, const char *text, int x, int y, lcdbake_align align, int ink)
{
    for (lcdbake_wide top = y;; top += (lcdbake_wide)font->ascent + font->descent, text++) {
        lcdbake_wide shift = 0;
        if (align != LCDBAKE_ALIGN_LEFT) {
            const char *line = text;
            shift = lcdbake_stamp_line(NULL, font, &line, 0, 0, 0);
        }
        if (align == LCDBAKE_ALIGN_CENTER) {
            shift = (shift + 1) / 2;
        }

        lcdbake_stamp_line(canvas, font, &text, x - shift, top, ink);
        if (*text == '\0') {
            return;
        }
    }
}

#endif
