// Drawing on a canvas, from its paint callback. The dots are those of LcdCanvas in C#.

#if !defined(LCDBAKE_CANVAS_H) && !defined(LCDBAKE_NO_LIVE_SCREENS)
#define LCDBAKE_CANVAS_H

#include "lcdbake.h"

#include <limits.h>

#ifdef __cplusplus
extern "C" {
#endif

// There is no frame buffer, so a flush asks for one narrow part of the picture at a time. Each part starts blank.
typedef struct lcdbake_canvas {
    int width, height;
    int left, top, right, bottom; // The part. Whatever falls outside it is ignored. Right and bottom are just outside it.
    uint8_t *dots;                // Internal: a byte for each of the part's columns, with the top dot in the lowest bit.
    uint8_t is_sideways;          // Internal: the panel is turned, and the bytes are the part's rows.
} lcdbake_canvas;

typedef enum lcdbake_align { LCDBAKE_ALIGN_LEFT, LCDBAKE_ALIGN_CENTER, LCDBAKE_ALIGN_RIGHT } lcdbake_align;

// Coordinates count from the canvas's top left, and may be any int. An ink of 0 erases, so that what is beneath the canvas shows.
void lcdbake_canvas_set_dot(lcdbake_canvas *canvas, int x, int y, int ink);
void lcdbake_canvas_draw_line(lcdbake_canvas *canvas, int x1, int y1, int x2, int y2, int ink);
void lcdbake_canvas_draw_box(lcdbake_canvas *canvas, int x, int y, int width, int height, int radius, int ink);
void lcdbake_canvas_fill_box(lcdbake_canvas *canvas, int x, int y, int width, int height, int radius, int ink);
void lcdbake_canvas_draw_circle(lcdbake_canvas *canvas, int x, int y, int radius, int ink);
void lcdbake_canvas_fill_circle(lcdbake_canvas *canvas, int x, int y, int radius, int ink);

// Draws UTF-8 text with its top at y. Each line starts at x, is centred on it, or ends just before it.
void lcdbake_canvas_draw_text(
    lcdbake_canvas *canvas, const lcdbake_font *font, const char *text, int x, int y, lcdbake_align align, int ink);

// Draws an image. Its light dots erase.
void lcdbake_canvas_draw_image(lcdbake_canvas *canvas, const lcdbake_image *image, int x, int y);

// Internal: holds any sum of ints, and unsigned, any product.
#if UINT_MAX == 0xFFFFU
typedef int32_t lcdbake_wide;
typedef uint32_t lcdbake_product;
#else
typedef int64_t lcdbake_wide;
typedef uint64_t lcdbake_product;
#endif

#ifdef __cplusplus
}
#endif

#endif
