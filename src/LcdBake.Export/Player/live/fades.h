// The grey of what is disabled.

#ifndef LB_FADES_H
#define LB_FADES_H

#include "band.h"

#if LB_HAS_FADES

// Every fourth dot of a line of the picture, and those between them on the next.
static const uint8_t lb_fade_pattern[] LCDBAKE_TABLE = {
#if LB_TURNS == 0
    0x88, 0x22, 0x88, 0x22, 0x88, 0x22, 0x88, 0x22
#elif LB_TURNS == 1
    0x55, 0x00, 0xAA, 0x00, 0x55, 0x00, 0xAA, 0x00
#elif LB_TURNS == 2
    0x44, 0x11, 0x44, 0x11, 0x44, 0x11, 0x44, 0x11
#else
    0x00, 0x55, 0x00, 0xAA, 0x00, 0x55, 0x00, 0xAA
#endif
};

// Clears those dots in the painter's clip.
LB_PRIVATE void lb_fade(lb_painter *painter)
{
    LB_LARGE lb_box box;
    box.width = box.height = 8;
    painter->ink = LB_INK_LIGHT;
    for (box.y = painter->clip.top & ~3; box.y < painter->clip.bottom; box.y += 8) {
        for (box.x = painter->clip.left & ~3; box.x < painter->clip.right; box.x += 8) {
            lb_blit(painter, lb_fade_pattern, &box);
        }
    }
}

#endif
#endif
