// Bars, alone or side by side.

#ifndef LB_BARS_H
#define LB_BARS_H

#include "dirty.h"
#include "scales.h"

#if LB_HAS_BARS

typedef struct lb_bar {
    lb_place place;
    lb_scale scale;
    lb_offset lengths; // An lb_coord for each.
#if LB_HAS_VERTICAL_BARS
    lb_coord count; // 0 for a horizontal bar.
    lb_coord pitch, gap;
#endif
#if LB_HAS_BAR_ORIGINS
    lb_coord origin; // The length at which nothing is filled.
#endif
} lb_bar;

// Gives the part of a bar between two lengths, the shorter first.
LB_PRIVATE void lb_bar_part(lb_rect *part, const lb_bar *bar, lb_coord index, lb_coord from, lb_coord to)
{
    *part = bar->place.reach;
#if LB_HAS_VERTICAL_BARS
    if (bar->count > 0) {
        part->left = (lb_coord)(part->left + index * bar->pitch);
        part->right = (lb_coord)(part->left + bar->pitch - bar->gap);
        part->top = (lb_coord)(part->bottom - to);
        part->bottom = (lb_coord)(part->bottom - from);
        return;
    }
#endif
    (void)index;
    part->right = (lb_coord)(part->left + to);
    part->left = (lb_coord)(part->left + from);
}

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_set_bar(lb_lcd *lcd, int32_t value, const lb_bar *table, lb_coord index)
{
    LB_LARGE lb_bar bar;
    lcdbake_load(&bar, table, sizeof bar);
    lb_coord *length = LB_AT(lb_coord, lcd, bar.lengths) + index;
    lb_coord before = *length;
    lb_coord after = *length = (lb_coord)lb_dots_for(&bar.scale, value);
    lb_bar_part(&bar.place.reach, &bar, index, before < after ? before : after, before < after ? after : before);
    lb_mark(lcd, &bar.place);
}

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_paint_bars(lb_painter *painter, const lb_bar *table)
{
    LB_LARGE lb_bar bar;
    LB_LARGE lb_rect part;
    lb_coord index = 0;
    if (!lb_enter(painter, &table->place)) {
        return;
    }

    lcdbake_load(&bar, table, sizeof bar);
#if LB_HAS_VERTICAL_BARS
    do
#endif
    {
        lb_coord length = LB_AT(lb_coord, painter->lcd, bar.lengths)[index];
#if LB_HAS_BAR_ORIGINS
        lb_bar_part(&part, &bar, index, length < bar.origin ? length : bar.origin, length < bar.origin ? bar.origin : length);
#else
        lb_bar_part(&part, &bar, index, 0, length);
#endif
        lb_fill(painter, &part);
    }
#if LB_HAS_VERTICAL_BARS
    while (++index < bar.count);
#endif
}

#endif
#endif
