// The bitmaps of icons, animations and the rows of lists.

#ifndef LB_IMAGES_H
#define LB_IMAGES_H

#include "band.h"

#if LB_HAS_IMAGES

typedef struct lb_image {
    const uint8_t *bits;
    lb_coord width, height;
} lb_image;

// Paints an image with its light dots. The painter's bitmap says where it starts.
LB_PRIVATE void lb_stamp(lb_painter *painter, const lb_image *image)
{
    painter->bitmap.width = image->width;
    painter->bitmap.height = image->height;
    painter->ink = LB_INK_LIGHT;
    lb_blit(painter, NULL, &painter->bitmap);
    painter->ink = LB_INK_DARK;
    lb_blit(painter, image->bits, &painter->bitmap);
}

#endif
#endif
