// The needles of gauges, as Dial of the .NET runtime draws them. The rest of a dial is a picture.

#ifndef LB_GAUGES_H
#define LB_GAUGES_H

#include "dirty.h"
#include "scales.h"

#if LB_HAS_GAUGES

// Angles are in half degrees.
enum { LB_QUARTER_TURN = 180, LB_HALF_TURN = 360 };

typedef struct lb_gauge {
    lb_place place;
    lb_scale scale;     // It gives the angle from the start of the dial.
    lb_offset position; // An int16_t: 0 for no needle, or else 1 + that angle.
    lb_coord x, y;      // The centre.
    uint16_t length;
    uint8_t side; // The dots on each side of the needle's inner half.
} lb_gauge;

// The sine of an angle, times a length, by Bhaskara's formula.
LB_PRIVATE int lb_sine(int angle, uint16_t length)
{
    bool is_negative = angle < 0 || angle > LB_HALF_TURN;
    if (is_negative) {
        angle += angle < 0 ? LB_HALF_TURN : -LB_HALF_TURN;
    }

    uint32_t product = (unsigned)(angle * (LB_HALF_TURN - angle));
    uint32_t divisor = UINT32_C(5) * LB_QUARTER_TURN * LB_QUARTER_TURN - product;
    int size = (int)((4 * product * length + divisor / 2) / divisor);
    return is_negative ? -size : size;
}

// Gives the way from the centre to the tip, across and down. Returns false if there is no needle.
LB_PRIVATE bool lb_find_tip(int *way, lb_lcd *lcd, const lb_gauge *gauge)
{
    int position = *LB_AT(int16_t, lcd, gauge->position);
    if (position == 0) {
        return false;
    }

    int angle = position - 1 - gauge->scale.full / 2;
    way[0] = lb_sine(angle, gauge->length);
    way[1] = -lb_sine(angle + LB_QUARTER_TURN, gauge->length);
    return true;
}

LB_PRIVATE void lb_mark_needle(lb_lcd *lcd, const lb_gauge *gauge)
{
    LB_LARGE lb_place place;
    int way[2];
    if (lb_find_tip(way, lcd, gauge)) {
        place = gauge->place;
        place.reach.left = (lb_coord)lb_max(place.reach.left, gauge->x + lb_min(way[0], 0) - 1);
        place.reach.top = (lb_coord)lb_max(place.reach.top, gauge->y + lb_min(way[1], 0) - 1);
        place.reach.right = (lb_coord)lb_min(place.reach.right, gauge->x + lb_max(way[0], 0) + 2);
        place.reach.bottom = (lb_coord)lb_min(place.reach.bottom, gauge->y + lb_max(way[1], 0) + 2);
        lb_mark(lcd, &place);
    }
}

// A value of NULL removes the needle.
LB_PRIVATE void lb_set_gauge(lb_lcd *lcd, const lb_gauge *table, const int32_t *value)
{
    LB_LARGE lb_gauge gauge;
    lcdbake_load(&gauge, table, sizeof gauge);
    int16_t position = (int16_t)(value != NULL ? lb_dots_for(&gauge.scale, *value) + 1 : 0);
    if (position != *LB_AT(int16_t, lcd, gauge.position)) {
        lb_mark_needle(lcd, &gauge);
        *LB_AT(int16_t, lcd, gauge.position) = position;
        lb_mark_needle(lcd, &gauge);
    }
}

// Goes outwards along the axis in which the needle is longer, and paints each straight run of dots at once.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_paint_gauge(lb_painter *painter, const lb_gauge *table)
{
    LB_LARGE lb_gauge gauge;
    int way[2];
    if (!lb_enter(painter, &table->place)) {
        return;
    }
    lcdbake_load(&gauge, table, sizeof gauge);
    if (!lb_find_tip(way, painter->lcd, &gauge)) {
        return;
    }

    bool is_flat = lb_max(way[0], -way[0]) > lb_max(way[1], -way[1]);
    int along = way[is_flat ? 0 : 1];
    int across = way[is_flat ? 1 : 0];
    int steps = lb_max(along, -along);
    int rest = steps / 2;
    int aside = 0;
    for (int start = 0, step = 1; start <= steps; step++) {
        int side = 2 * start < steps ? gauge.side : 0;
        rest += lb_max(across, -across);
        if (rest >= steps || step > steps || (side != 0 && 2 * step >= steps)) {
            lb_box *box = &painter->bitmap;
            int first = along > 0 ? start : 1 - step;
            box->x = gauge.x + (is_flat ? first : aside - side);
            box->y = gauge.y + (is_flat ? aside - side : first);
            box->width = (lb_coord)(is_flat ? step - start : 1 + 2 * side);
            box->height = (lb_coord)(is_flat ? 1 + 2 * side : step - start);
            lb_blit(painter, NULL, box);
            start = step;
        }
        if (rest >= steps) {
            rest -= steps;
            aside += across > 0 ? 1 : -1;
        }
    }
}

#endif
#endif
