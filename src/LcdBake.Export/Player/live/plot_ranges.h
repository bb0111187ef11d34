// The range of a chart with options, and its ticks. It follows FixedRange, AxisTicks and AutoRange of the .NET runtime.

#ifndef LB_PLOT_RANGES_H
#define LB_PLOT_RANGES_H

#include "plot_painting.h"

#if LB_HAS_PLOTS

#define LB_PLOT_LEVELS(plot) ((plot)->series * LB_CHART_WIDTH(&(plot)->chart))

// Some parts of a span, rounded down. The product could overflow.
LB_PRIVATE uint32_t lb_share(uint32_t span, int part, int parts)
{
    return span / (uint32_t)parts * (uint32_t)part + span % (uint32_t)parts * (uint32_t)part / (uint32_t)parts;
}

// The least step of 1, 2 or 5 times a power of ten that crosses a span in some intervals.
LB_PRIVATE int32_t lb_round_step(const lb_plot *plot, int32_t span, uint8_t intervals)
{
    int32_t least = (span + intervals - 1) / intervals;
    int32_t step = plot->finest_step;
    for (uint8_t index = 0; step < least; index++) {
        step = index % 3 == 1 ? step / 2 * 5 : step * 2;
    }
    return step;
}

LB_PRIVATE int32_t lb_round_down(int32_t value, int32_t step)
{
    int32_t rest = value % step;
    return value - (rest < 0 ? rest + step : rest);
}

#define lb_round_up(value, step) (-lb_round_down(-(value), step))

// Round values, or the two ends where there are fewer than two of those.
LB_PRIVATE void lb_find_ticks(lb_lcd *lcd, const lb_plot *plot)
{
    lcdbake_plot *state = LB_PLOT_STATE(lcd, plot);
    uint8_t *level = LB_AT(uint8_t, lcd, plot->ticks);
    int32_t step = lb_round_step(plot, state->max - state->min, plot->intervals);
    int32_t value = lb_round_up(state->min, step);
    if (value > state->max || state->max - value < step) {
        value = state->min;
        step = state->max - value;
    }

    state->first_tick = value;
    state->tick_step = step;
    for (*level = lb_level_of(plot, value); state->max - value >= step; *++level = lb_level_of(plot, value)) {
        value += step;
    }
    level[1] = 0;
}

// Changes the range. A fixed one has not kept its samples, so it moves what their levels stand for.
LB_PRIVATE void lb_show_range(lb_lcd *lcd, lb_plot *plot, int32_t min, int32_t max)
{
    lcdbake_plot *state = LB_PLOT_STATE(lcd, plot);
    uint8_t *levels = LB_AT(uint8_t, lcd, plot->chart.levels);
    int32_t old_min = state->min;
    int32_t old_span = state->max - state->min;
    if (min == state->min && max == state->max) {
        return;
    }

    state->min = min;
    state->max = max;
    lb_load_range(plot, lcd);
    lb_find_ticks(lcd, plot);
    lb_mark(lcd, &plot->place);
    for (int index = 0; index < LB_PLOT_LEVELS(plot); index++) {
        if (levels[index] == 0) {
            continue;
        }
#if LB_HAS_AUTO_RANGES
        if (plot->samples != 0) {
            levels[index] = lb_level_of(plot, LB_AT(int32_t, lcd, plot->samples)[index]);
            continue;
        }
#endif
        uint32_t above = lb_share((uint32_t)old_span, levels[index] - 1, lb_max(plot->chart.scale.full, 1));
        levels[index] = lb_level_of(plot, old_min + (int32_t)above);
    }
}

#if LB_HAS_AUTO_RANGES
enum { LB_REVIEW_PERIOD = 16, LB_FEWEST_INTERVALS = 4 };

// Takes a round range with some margin, if the present one is outgrown or twice as large. An end that is pinned gets no margin.
LB_PRIVATE void lb_fit_range(lb_lcd *lcd, lb_plot *plot, int32_t low, int32_t high, uint8_t pinned)
{
    const lcdbake_plot *state = LB_PLOT_STATE(lcd, plot);
    int32_t margin = low < high ? (high - low) / 8 : low != 0 ? (low < 0 ? -low : low) / 16 + 1 : plot->one;
    int32_t min = low;
    int32_t max = high;

    // The margin never crosses zero.
    if (!(pinned & LCDBAKE_PINS_MIN)) {
        min = low >= 0 && low < margin ? 0 : low - margin;
    }
    if (!(pinned & LCDBAKE_PINS_MAX)) {
        max = low < 0 && high <= 0 && high > -margin ? 0 : high + margin;
    }

    int32_t step = lb_round_step(plot, max - min, (uint8_t)lb_max(plot->intervals, LB_FEWEST_INTERVALS));
    if (!(pinned & LCDBAKE_PINS_MIN)) {
        min = lb_round_down(min, step);
    }
    if (!(pinned & LCDBAKE_PINS_MAX)) {
        max = lb_round_up(max, step);
    }
    if (min < max && (low < state->min || high > state->max || max - min <= (state->max - state->min) / 2)) {
        lb_show_range(lcd, plot, min, max);
    }
}

// Fits an automatic range to its samples and its pinned ends.
LB_PRIVATE void lb_review_range(lb_lcd *lcd, lb_plot *plot)
{
    lcdbake_given_range *given = LB_AT(lcdbake_given_range, lcd, plot->given);
    const int32_t *samples = LB_AT(int32_t, lcd, plot->samples);
    const uint8_t *levels = LB_AT(uint8_t, lcd, plot->chart.levels);
    int32_t low = LB_PLOT_LIMIT;
    int32_t high = -LB_PLOT_LIMIT;
    for (int index = 0; index < LB_PLOT_LEVELS(plot); index++) {
        int32_t sample = samples[index];
        if (levels[index] != 0 && sample >= -LB_PLOT_LIMIT && sample <= LB_PLOT_LIMIT) {
            low = sample < low ? sample : low;
            high = sample > high ? sample : high;
        }
    }

    given->until_review = low <= high ? LB_REVIEW_PERIOD : 0;
    if (low > high) {
        return;
    }

    uint8_t pinned = given->pins & (uint8_t)((given->min <= low ? LCDBAKE_PINS_MIN : 0) | (given->max >= high ? LCDBAKE_PINS_MAX : 0));
    for (uint8_t pin = LCDBAKE_PINS_MIN; pin <= LCDBAKE_PINS_MAX; pin++) {
        int32_t end = pin == LCDBAKE_PINS_MIN ? given->min : given->max;
        if (given->pins & pin) {
            low = end < low ? end : low;
            high = end > high ? end : high;
        }
    }
    lb_fit_range(lcd, plot, low, high, pinned);
}
#endif

LB_PRIVATE bool lb_set_plot_range(lb_lcd *lcd, const lb_plot *table, int32_t min, int32_t max)
{
    LB_LARGE lb_plot plot;
    if (min >= max || min < -LB_PLOT_LIMIT || max > LB_PLOT_LIMIT) {
        return false;
    }

    lb_load_plot(&plot, lcd, table);
    lb_show_range(lcd, &plot, min, max);
#if LB_HAS_AUTO_RANGES
    if (plot.samples != 0) {
        lcdbake_given_range *given = LB_AT(lcdbake_given_range, lcd, plot.given);
        given->min = min;
        given->max = max;
        given->pins = LCDBAKE_PINS_MIN | LCDBAKE_PINS_MAX;
        given->until_review = 0;
    }
#endif
    return true;
}

#endif
#endif
