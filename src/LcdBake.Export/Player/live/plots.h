// What a program puts into a chart with options. It follows LcdChart and ChartSeries of the .NET runtime.

#ifndef LB_PLOTS_H
#define LB_PLOTS_H

#include "plot_ranges.h"

#if LB_HAS_PLOTS

#if LB_HAS_AUTO_RANGES
LB_PRIVATE void lb_keep_sample(lb_lcd *lcd, const lb_plot *plot, uint8_t series, lb_coord index, int32_t value)
{
    if (plot->samples != 0) {
        LB_AT(int32_t, lcd, plot->samples)[series * LB_CHART_WIDTH(&plot->chart) + index] = value;
    }
}
#else
#define lb_keep_sample(lcd, plot, series, index, value) ((void)0)
#endif

// Adds a value to each series. A curve that gets a gap stays in place.
LB_PRIVATE void lb_add_samples(lb_lcd *lcd, const lb_plot *table, const int32_t *values)
{
    LB_LARGE lb_plot plot;
    LB_LARGE lb_chart chart;
    lb_load_plot(&plot, lcd, table);
    lcdbake_plot *state = LB_PLOT_STATE(lcd, &plot);
    for (uint8_t series = 0; series < plot.series; series++) {
        if (values[series] != LCDBAKE_GAP || !state->is_curve[series]) {
            state->is_curve[series] = false;
            lb_load_series(&chart, &plot, series);
            lb_keep_sample(lcd, &plot, series, *LB_AT(lb_coord, lcd, chart.next), values[series]);
            lb_add_level(lcd, &chart, lb_level_of(&plot, values[series]));
        }
    }

#if LB_HAS_AUTO_RANGES
    if (plot.samples != 0) {
        lcdbake_given_range *given = LB_AT(lcdbake_given_range, lcd, plot.given);
        bool is_due = given->until_review-- <= 1;
        for (uint8_t series = 0; series < plot.series; series++) {
            is_due = is_due || (values[series] != LCDBAKE_GAP && (values[series] < state->min || values[series] > state->max));
        }
        if (is_due) {
            lb_review_range(lcd, &plot);
        }
    }
#endif
}

LB_PRIVATE uint32_t lb_distance(int32_t from, int32_t to)
{
    return from < to ? (uint32_t)to - (uint32_t)from : (uint32_t)from - (uint32_t)to;
}

// Of the values that share a column, the farthest from the column before, so that no spike is lost.
LB_PRIVATE int32_t lb_peak(const int32_t *values, const int32_t *end, int32_t before)
{
    int32_t peak = LCDBAKE_GAP;
    for (; values != end; values++) {
        if (peak == LCDBAKE_GAP
            || (*values != LCDBAKE_GAP && before != LCDBAKE_GAP && lb_distance(*values, before) > lb_distance(peak, before))) {
            peak = *values;
        }
    }
    return peak;
}

// The value some parts of the way from one to the next.
LB_PRIVATE int32_t lb_interpolate(const int32_t *values, int part, int parts)
{
    if (part == 0) {
        return values[0];
    }
    if (values[0] == LCDBAKE_GAP || values[1] == LCDBAKE_GAP) {
        return LCDBAKE_GAP;
    }

    uint32_t way = lb_share(lb_distance(values[0], values[1]), part, parts);
    return (int32_t)((uint32_t)values[0] + (values[0] < values[1] ? way : 0U - way));
}

// Spreads any number of values over the columns of a series.
LB_PRIVATE void lb_set_curve(lb_lcd *lcd, const lb_plot *table, uint8_t series, const int32_t *values, int count)
{
    LB_LARGE lb_plot plot;
    LB_LARGE lb_chart chart;
    lb_load_plot(&plot, lcd, table);
    lb_load_series(&chart, &plot, series);
    bool is_curve = values != NULL && count > 0;
    int width = LB_CHART_WIDTH(&chart);
    int parts = lb_max(width - 1, 1);
    int32_t value = LCDBAKE_GAP;
    for (int column = 0; column < width; column++) {
        if (is_curve && count > width) {
            const int32_t *first = values + lb_share((uint32_t)count, column, width);
            value = lb_peak(first, values + lb_share((uint32_t)count, column + 1, width), value);
        } else if (is_curve) {
            int32_t position = (int32_t)column * (count - 1);
            value = lb_interpolate(values + position / parts, (int)(position % parts), parts);
        }
        lb_keep_sample(lcd, &plot, series, (lb_coord)column, value);
        LB_AT(uint8_t, lcd, chart.levels)[column] = lb_level_of(&plot, value);
    }

    *LB_AT(lb_coord, lcd, chart.next) = 0;
    LB_PLOT_STATE(lcd, &plot)->is_curve[series] = is_curve;
    lb_mark(lcd, &chart.place);
#if LB_HAS_AUTO_RANGES
    if (plot.samples != 0) {
        lb_review_range(lcd, &plot);
    }
#endif
}

// Removes all samples and curves. An automatic range starts again from the given one.
LB_PRIVATE void lb_clear_plot(lb_lcd *lcd, const lb_plot *table)
{
    LB_LARGE lb_plot plot;
    lb_load_plot(&plot, lcd, table);
    lb_zero(LB_AT(uint8_t, lcd, plot.chart.levels), (size_t)LB_PLOT_LEVELS(&plot));
    lb_zero(LB_AT(lb_coord, lcd, plot.chart.next), plot.series * sizeof(lb_coord));
    lb_zero(LB_PLOT_STATE(lcd, &plot)->is_curve, plot.series * sizeof(bool));
    lb_mark(lcd, &plot.chart.place);
#if LB_HAS_AUTO_RANGES
    if (plot.samples != 0) {
        lcdbake_given_range *given = LB_AT(lcdbake_given_range, lcd, plot.given);
        given->until_review = 0;
        lb_show_range(lcd, &plot, given->min, given->max);
    }
#endif
}

#endif
#endif
