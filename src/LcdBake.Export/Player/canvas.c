// Dots, lines, boxes and circles on a canvas. They follow Shapes of the .NET runtime.
//
// Each has the same dots with x and y swapped. So on a turned panel they are swapped, and the part is never more than 8 rows high.

#include "canvas.h"
#include "core.h"

#ifndef LCDBAKE_NO_LIVE_SCREENS

#define LCDBAKE_SWAP(a, b) do { int swapped = (a); (a) = (b); (b) = swapped; } while (0)

typedef struct lcdbake_part {
    uint8_t *dots;
    int left, top, right, bottom;
    uint8_t ink; // All of its bits are equal.
} lcdbake_part;

static void lcdbake_open_part(lcdbake_part *part, const lcdbake_canvas *canvas, int ink)
{
    part->dots = canvas->dots;
    part->left = canvas->left;
    part->top = canvas->top;
    part->right = canvas->right;
    part->bottom = canvas->bottom;
    part->ink = ink ? 0xFF : 0;
    if (canvas->is_sideways) {
        LCDBAKE_SWAP(part->left, part->top);
        LCDBAKE_SWAP(part->right, part->bottom);
    }
}

LCDBAKE_SHARED void lcdbake_canvas_set_dot(lcdbake_canvas *canvas, int x, int y, int ink)
{
    if (x < canvas->left || x >= canvas->right || y < canvas->top || y >= canvas->bottom) {
        return;
    }

    x -= canvas->left;
    y -= canvas->top;
    if (canvas->is_sideways) {
        LCDBAKE_SWAP(x, y);
    }
    uint8_t mask = (uint8_t)(1U << y);
    canvas->dots[x] = (uint8_t)(ink ? canvas->dots[x] | mask : canvas->dots[x] & ~mask);
}

LCDBAKE_SHARED void lcdbake_canvas_draw_line(lcdbake_canvas *canvas, int x1, int y1, int x2, int y2, int ink)
{
    if ((y1 < canvas->top && y2 < canvas->top) || (y1 >= canvas->bottom && y2 >= canvas->bottom)
        || (x1 < canvas->left && x2 < canvas->left) || (x1 >= canvas->right && x2 >= canvas->right)) {
        return;
    }

    // From here on, x rises along the line's longer side.
    unsigned run = x1 < x2 ? (unsigned)x2 - (unsigned)x1 : (unsigned)x1 - (unsigned)x2;
    unsigned rise = y1 < y2 ? (unsigned)y2 - (unsigned)y1 : (unsigned)y1 - (unsigned)y2;
    uint8_t is_steep = rise > run;
    if (is_steep) {
        unsigned longer = rise;
        rise = run;
        run = longer;
        LCDBAKE_SWAP(x1, y1);
        LCDBAKE_SWAP(x2, y2);
    }
    if (x1 > x2) {
        LCDBAKE_SWAP(x1, x2);
        LCDBAKE_SWAP(y1, y2);
    }
    if (run == 0) {
        run = 1;
    }

    // The error starts at a half, so that y is rounded, and a tie goes to the greater y.
    int step = y1 <= y2 ? 1 : -1;
    unsigned error = (step > 0 ? run : run - 1) / 2;
    int first = is_steep ? canvas->top : canvas->left;
    int end = is_steep ? canvas->bottom : canvas->right;
    if (x1 < first) {
        lcdbake_product risen = (lcdbake_product)((unsigned)first - (unsigned)x1) * rise + error;
        lcdbake_wide steps = (lcdbake_wide)(risen / run);
        error = (unsigned)(risen % run);
        y1 = (int)(step > 0 ? y1 + steps : y1 - steps);
        x1 = first;
    }

    int lowest = is_steep ? canvas->left : canvas->top;
    int highest = (is_steep ? canvas->right : canvas->bottom) - 1;
    for (; x1 < end && (step > 0 ? y1 <= highest : y1 >= lowest); x1++) {
        if (y1 >= lowest && y1 <= highest) {
            lcdbake_canvas_set_dot(canvas, is_steep ? y1 : x1, is_steep ? x1 : y1, ink);
        }
        if (x1 == x2) {
            break;
        }
        if (error >= run - rise) {
            error -= run;
            y1 += step;
        }
        error += rise;
    }
}

// How far a row of a round corner is from the side of its box.
static int lcdbake_inset(int radius, int from_edge)
{
    if (from_edge >= radius) {
        return 0;
    }

    unsigned rise = (unsigned)(radius - from_edge);
    lcdbake_product square = (lcdbake_product)(unsigned)from_edge * ((unsigned)radius + rise) + (unsigned)radius - 1U;
    unsigned root = 0;
    for (unsigned bit = radius < 128 ? 64U : UINT_MAX / 4U + 1U; bit != 0; bit >>= 1) {
        if ((lcdbake_product)(root | bit) * (root | bit) <= square) {
            root |= bit;
        }
    }
    return radius - (int)root;
}

// Paints the dots of a row from one x to just before another.
static void lcdbake_paint_run(const lcdbake_part *part, uint8_t mask, lcdbake_wide from, lcdbake_wide to)
{
    if (from < part->right && to > part->left) {
        uint8_t *dots = part->dots + (from > part->left ? (int)from - part->left : 0);
        const uint8_t *end = part->dots + ((to < part->right ? (int)to : part->right) - part->left);
        for (uint8_t ink = part->ink & mask; dots < end; dots++) {
            *dots = (uint8_t)((*dots & ~mask) | ink);
        }
    }
}

// A box with round corners, by the centre of its top left corner and how far the others are from that. A circle has only one centre.
typedef struct lcdbake_round_box {
    lcdbake_wide x, y;
    int across, down, radius;
    uint8_t is_filled;
} lcdbake_round_box;

static void lcdbake_paint_round_box(const lcdbake_canvas *canvas, const lcdbake_round_box *box, int ink)
{
    lcdbake_part part;
    lcdbake_open_part(&part, canvas, ink);
    lcdbake_wide left = (canvas->is_sideways ? box->y : box->x) - box->radius;
    lcdbake_wide top = (canvas->is_sideways ? box->x : box->y) - box->radius;
    lcdbake_wide right = left + box->radius + (canvas->is_sideways ? box->down : box->across) + box->radius + 1;
    lcdbake_wide last = top + box->radius + (canvas->is_sideways ? box->across : box->down) + box->radius;
    uint8_t mask = 1;
    for (int y = part.top; y < part.bottom; y++, mask = (uint8_t)(mask << 1)) {
        if (y < top || y > last) {
            continue;
        }

        int from_edge = (int)(y - top < last - y ? y - top : last - y);
        int inset = lcdbake_inset(box->radius, from_edge);
        if (box->is_filled || from_edge == 0) {
            lcdbake_paint_run(&part, mask, left + inset, right - inset);
            continue;
        }

        // An outline's run reaches to where the row nearer the edge begins, which closes the curve.
        int end = lcdbake_inset(box->radius, from_edge - 1);
        if (end <= inset) {
            end = inset + 1;
        }
        lcdbake_paint_run(&part, mask, left + inset, left + end);
        lcdbake_paint_run(&part, mask, right - end, right - inset);
    }
}

static void lcdbake_paint_box(const lcdbake_canvas *canvas, lcdbake_round_box *box, int width, int height, int radius, int ink)
{
    if (width > 0 && height > 0) {
        int most = ((width < height ? width : height) - 1) / 2;
        box->radius = radius < most ? radius : most;
        if (radius < 0) {
            box->radius = 0;
        }
        box->x += box->radius;
        box->y += box->radius;
        box->across = width - 1 - 2 * box->radius;
        box->down = height - 1 - 2 * box->radius;
        lcdbake_paint_round_box(canvas, box, ink);
    }
}

LCDBAKE_SHARED void lcdbake_canvas_draw_box(lcdbake_canvas *canvas, int x, int y, int width, int height, int radius, int ink)
{
    lcdbake_round_box box = { x, y, 0, 0, 0, 0 };
    lcdbake_paint_box(canvas, &box, width, height, radius, ink);
}

LCDBAKE_SHARED void lcdbake_canvas_fill_box(lcdbake_canvas *canvas, int x, int y, int width, int height, int radius, int ink)
{
    lcdbake_round_box box = { x, y, 0, 0, 0, 1 };
    lcdbake_paint_box(canvas, &box, width, height, radius, ink);
}

LCDBAKE_SHARED void lcdbake_canvas_draw_circle(lcdbake_canvas *canvas, int x, int y, int radius, int ink)
{
    lcdbake_round_box box = { x, y, 0, 0, radius, 0 };
    if (radius >= 0) {
        lcdbake_paint_round_box(canvas, &box, ink);
    }
}

LCDBAKE_SHARED void lcdbake_canvas_fill_circle(lcdbake_canvas *canvas, int x, int y, int radius, int ink)
{
    lcdbake_round_box box = { x, y, 0, 0, radius, 1 };
    if (radius >= 0) {
        lcdbake_paint_round_box(canvas, &box, ink);
    }
}

#endif
