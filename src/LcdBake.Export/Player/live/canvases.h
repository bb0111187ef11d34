// Canvases. The program's callback draws each part on blank dots, which are then laid over the band, as a canvas in C# is over its screen.

#ifndef LB_CANVASES_H
#define LB_CANVASES_H

#include "../canvas.h"
#include "band.h"

#if LB_HAS_CANVASES

// The most dots along a part, each of which takes a byte of the stack.
#define LB_PART_LENGTH (sizeof(int) > 2 ? 240 : 120)

typedef struct lb_canvas {
    lb_place place;
    int16_t x, y, width, height; // A pop-up may cut its reach down from this box.
} lb_canvas;

// Adds the dark dots of a part to the band. Its rectangle is on the panel, where each of its bytes is a column.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_lay_part(const lb_painter *painter, const lb_rect *part, const uint8_t *dots)
{
    uint8_t step = LB_LINE_STEP(painter);
    uint8_t column = LB_COLUMN_OF(part->left);
    uint8_t mask = (uint8_t)(1U << (LB_CELL_WIDTH - 1) >> (part->left - column * LB_CELL_WIDTH));
    uint8_t *cell = painter->lcd->dots + (uint8_t)(column - painter->lcd->player.column) * LB_CELL_STEP(painter)
        + (uint8_t)((LB_TURNS >= 2 ? part->bottom - 1 : part->top) & 7) * step;
    uint8_t length = (uint8_t)(part->right - part->left);
    for (uint8_t index = 0; index < length; index++, mask = (uint8_t)(mask >> 1)) {
        if (mask == 0) {
            mask = 1U << (LB_CELL_WIDTH - 1);
            cell += LB_CELL_STEP(painter);
        }

        uint8_t *to = cell;
        uint8_t bits = dots[LB_TURNS == 1 || LB_TURNS == 2 ? length - 1 - index : index];
        for (;;) {
            if (bits & 1) {
                *to = (uint8_t)(*to | mask);
            }
            bits = (uint8_t)(bits >> 1);
            if (bits == 0) {
                break;
            }
            to += LB_TURNS >= 2 ? -step : step;
        }
    }
}

// Paints what is within the painter's clip.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_paint_canvas(
    lb_painter *painter, const lb_canvas *table, void (*callback)(lb_lcd *lcd, lcdbake_canvas *canvas))
{
    LB_LARGE uint8_t dots[LB_PART_LENGTH];
    LB_LARGE lb_canvas box;
    LB_LARGE lcdbake_canvas canvas;
    LB_LARGE lb_rect rest, part, turned;
    lcdbake_load(&box, table, sizeof box);
    canvas.width = box.width;
    canvas.height = box.height;
    canvas.dots = dots;
    canvas.is_sideways = LB_TURNS & 1;
    rest = painter->clip;
    lb_to_panel(&rest);
    while (rest.left < rest.right) {
        part = rest;
        part.right = rest.left = (lb_coord)lb_min(rest.right, rest.left + (int)LB_PART_LENGTH);
        turned = part;
        lb_from_panel(&turned);
        canvas.left = turned.left - box.x;
        canvas.top = turned.top - box.y;
        canvas.right = turned.right - box.x;
        canvas.bottom = turned.bottom - box.y;

        lb_zero(dots, (size_t)(part.right - part.left));
        callback(painter->lcd, &canvas);
        lb_lay_part(painter, &part, dots);
    }
}

#endif
#endif
