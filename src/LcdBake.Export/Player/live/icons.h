// Icons and animations.

#ifndef LB_ICONS_H
#define LB_ICONS_H

#include "dirty.h"
#include "images.h"

#if LB_HAS_ICONS

// Paints one of some images, light dots too, at the top left of a place. An index of -1 paints nothing.
LB_PRIVATE void lb_paint_image(lb_painter *painter, const lb_place *table, const lb_image *images, int index)
{
    LB_LARGE lb_place place;
    LB_LARGE lb_image image;
    if (index >= 0) {
        lcdbake_load(&place, table, sizeof place);
        lcdbake_load(&image, images + index, sizeof image);
        painter->bitmap.x = place.reach.left;
        painter->bitmap.y = place.reach.top;
        lb_stamp(painter, &image);
    }
}

typedef struct lb_icon {
    lb_place place;
    const uint8_t *values; // As lb_index_of reads them.
    const lb_image *images;
    lb_offset value;
} lb_icon;

#if LB_HAS_STILL_ICONS
LB_PRIVATE void lb_paint_icon(lb_painter *painter, const lb_icon *table)
{
    LB_LARGE lb_icon icon;
    if (lb_enter(painter, &table->place)) {
        lcdbake_load(&icon, table, sizeof icon);
        lb_paint_image(painter, &table->place, icon.images, lb_index_of(icon.values, *LB_AT(uint32_t, painter->lcd, icon.value)));
    }
}

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_set_icon(lb_lcd *lcd, uint32_t value, const lb_icon *table)
{
    LB_LARGE lb_icon icon;
    lcdbake_load(&icon, table, sizeof icon);
    if (*LB_AT(uint32_t, lcd, icon.value) != value) {
        *LB_AT(uint32_t, lcd, icon.value) = value;
        lb_mark(lcd, &icon.place);
    }
}
#endif

#if LB_HAS_ANIMATIONS
// The frame to show after some milliseconds. The table is the number of frames, and the time at which each ends.
LB_PRIVATE int lb_frame_at(const uint8_t *ends, uint32_t time)
{
    int frame = 0;
    time %= lb_u32(ends + 4 * (size_t)lcdbake_u16(ends) - 2);
    for (ends += 2; lb_u32(ends) <= time; ends += 4) {
        frame++;
    }
    return frame;
}
#endif

#endif
#endif
