// The range of a bar, a gauge or a chart. They keep their values as dots.

#ifndef LB_SCALES_H
#define LB_SCALES_H

#include "config.h"

#if LB_HAS_SCALES

// A gauge has more half degrees than a small panel has dots.
#if LB_HAS_GAUGES
typedef int16_t lb_dots;
#else
typedef lb_coord lb_dots;
#endif

// Most ranges fit 16 bits even when multiplied by their dots.
#if LB_HAS_WIDE_RANGES || LB_HAS_LARGE_RANGES
typedef uint32_t lb_range;
#else
typedef unsigned lb_range;
#endif

typedef struct lb_scale {
    int32_t min;
    lb_range range; // Below 2^31.
#if LB_HAS_TIES
    const uint8_t *ties; // NULL, or a bit for each length that .NET's binary fractions reach one unit later than exact arithmetic.
#endif
    lb_dots full; // The dots for the top of the range.
} lb_scale;

// Rounds part * full / range to the nearest number, a half up.
LB_PRIVATE lb_dots lb_proportion(const lb_scale *scale, uint32_t part)
{
#if LB_HAS_LARGE_RANGES
    // It goes bit by bit, because the product can need 42 bits.
    uint32_t rest = 0;
    int dots = 0;
    for (int bit = 0x400; bit > 0; bit >>= 1) {
        dots *= 2;
        rest *= 2;
        for (uint8_t round = 0; round < 2; round++) {
            if (round == 1 && scale->full & bit) {
                rest += part;
            }
            if (rest >= scale->range) {
                rest -= scale->range;
                dots++;
            }
        }
    }
    return (lb_dots)(2 * rest >= scale->range ? dots + 1 : dots);
#else
    lb_range full = (lb_range)scale->full;
    return (lb_dots)(((lb_range)part * full + scale->range / 2U) / scale->range);
#endif
}

LB_PRIVATE lb_dots lb_dots_for(const lb_scale *scale, int32_t value)
{
    uint32_t part = (uint32_t)value - (uint32_t)scale->min;
    if (value <= scale->min) {
        return 0;
    }
    if (part >= scale->range) {
        return scale->full;
    }

    lb_dots dots = lb_proportion(scale, part);
#if LB_HAS_TIES
    if (scale->ties != NULL && LCDBAKE_BYTE(scale->ties[dots >> 3]) & 1U << (dots & 7) && lb_proportion(scale, part - 1) < dots) {
        dots--;
    }
#endif
    return dots;
}

#endif
#endif
