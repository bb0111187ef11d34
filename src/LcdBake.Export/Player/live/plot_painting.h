// Charts with options, as ChartElement of the .NET runtime draws them. Each series is a ring of charts.h, and the range is in the state.
// The lines of the axes and the labels along the bottom are a picture.

#ifndef LB_PLOT_PAINTING_H
#define LB_PLOT_PAINTING_H

#include "charts.h"
#include "numbers.h"
#include "text.h"

#if LB_HAS_PLOTS

// The ends of a range that is set, and the samples that an automatic one follows, lie within this. So no rounded span overflows.
#define LB_PLOT_LIMIT INT32_C(500000000)

typedef struct lb_plot {
    lb_place place;      // With the labels.
    lb_chart chart;      // The first series. The rings of the others follow its ring.
    int32_t finest_step; // Between ticks: the last decimal that a label shows.
    const uint8_t *grid; // The bitmap of one line, or NULL.
    lb_offset state;     // An lcdbake_plot.
    lb_offset ticks;     // The level of each, and then 0.
    uint8_t series;
    uint8_t intervals; // The most steps between ticks.
#if LB_HAS_AXES
    const lb_font *font; // NULL without an axis.
    const uint8_t *format;
#endif
#if LB_HAS_AUTO_RANGES
    lb_offset samples; // The int32_t behind each level, or 0 for a fixed range.
    lb_offset given;   // An lcdbake_given_range.
    int32_t one;
#endif
} lb_plot;

#define LB_PLOT_STATE(lcd, plot) LB_AT(lcdbake_plot, lcd, (plot)->state)

LB_PRIVATE void lb_load_range(lb_plot *plot, lb_lcd *lcd)
{
    const lcdbake_plot *state = LB_PLOT_STATE(lcd, plot);
    plot->chart.scale.min = state->min;
    plot->chart.scale.range = (uint32_t)state->max - (uint32_t)state->min;
}

LB_PRIVATE void lb_load_plot(lb_plot *plot, lb_lcd *lcd, const lb_plot *table)
{
    lcdbake_load(plot, table, sizeof *plot);
    lb_load_range(plot, lcd);
}

LB_PRIVATE uint8_t lb_level_of(const lb_plot *plot, int32_t value)
{
    return value != LCDBAKE_GAP ? (uint8_t)(lb_dots_for(&plot->chart.scale, value) + 1) : 0;
}

// Gives one series. Only the first can be an area.
LB_PRIVATE void lb_load_series(lb_chart *chart, const lb_plot *plot, uint8_t index)
{
    *chart = plot->chart;
    chart->levels = (lb_offset)(chart->levels + (unsigned)index * (lb_offset)LB_CHART_WIDTH(chart));
    chart->next = (lb_offset)(chart->next + index * sizeof(lb_coord));
    if (index > 0) {
        chart->style &= (uint8_t)~LB_AREA;
    }
}

// Paints some dots of a column in the band. A chart has so many that the clipping of lb_fill would take most of its time.
LB_PRIVATE void lb_paint_column(lb_painter *painter, lb_coord x, lb_coord top, uint8_t height)
{
#if LB_TURNS
    lb_box *box = &painter->bitmap;
    box->x = x;
    box->y = top;
    box->width = 1;
    box->height = height;
    lb_blit(painter, NULL, box);
#else
    uint8_t column = LB_COLUMN_OF(x);
    uint8_t dot = (uint8_t)(x - column * LB_CELL_WIDTH + 8 - LB_CELL_WIDTH);
    unsigned at = (unsigned)(uint8_t)(column - painter->lcd->player.column) * LB_CELL_STEP(painter);
    at += (unsigned)(uint8_t)(top & 7) * LB_LINE_STEP(painter);
    painter->lines = height;
    lb_paint_strip(painter, painter->lcd->dots + at, NULL, 0, (uint8_t)(lb_dots_from(dot) ^ lb_dots_from(dot + 1)));
#endif
}

#if LB_HAS_SERIES
// Eight dots of the second and the third series, from the lowest bit.
enum { LB_DOTTED = 0x55, LB_DASHED = 0x1F };

// Paints the levels of a column whose bits a pattern has. They are light where the first series is an area.
LB_PRIVATE void lb_paint_pattern(lb_painter *painter, const lb_plot *plot, lb_coord x, uint8_t low, uint8_t high, uint8_t pattern)
{
    const lb_chart *first = &plot->chart;
    uint8_t filled = 0;
    if (first->style & LB_AREA) {
        filled = LB_AT(uint8_t, painter->lcd, first->levels)[lb_ring_index(painter->lcd, first, (lb_coord)(x - first->place.reach.left))];
    }
    for (; high >= low; high--) {
        if (pattern >> ((high - 1) & 7) & 1) {
            painter->ink = high <= filled ? LB_INK_LIGHT : LB_INK_DARK;
            lb_paint_column(painter, x, (lb_coord)(first->place.reach.bottom - high), 1);
        }
    }
}
#endif

// Gives each column the dots that lb_chart_column does, in a loop that has little to do where a line misses the band.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_paint_series(lb_painter *painter, const lb_plot *plot, uint8_t series)
{
    LB_LARGE lb_chart chart;
    lb_load_series(&chart, plot, series);
    lb_coord column = (lb_coord)(painter->clip.left - chart.place.reach.left);
    const uint8_t *ring = LB_AT(uint8_t, painter->lcd, chart.levels);
    const uint8_t *end = ring + LB_CHART_WIDTH(&chart);
    const uint8_t *next = ring + lb_ring_index(painter->lcd, &chart, column);
    uint8_t lowest = (uint8_t)(chart.place.reach.bottom - painter->clip.bottom + 1);
    uint8_t highest = (uint8_t)(chart.place.reach.bottom - painter->clip.top);
    uint8_t level = column == 0 ? 0 : (next != ring ? next : end)[-1];
    for (lb_coord x = painter->clip.left; x < painter->clip.right; x++) {
        uint8_t before = level;
        level = *next++;
        if (next == end) {
            next = ring;
        }

        uint8_t low = chart.style & LB_AREA ? 1 : before != 0 && before < level ? (uint8_t)(before + 1) : level;
        uint8_t high = before > level && !(chart.style & LB_AREA) ? (uint8_t)(before - 1) : level;
        if (level == 0 || high < lowest || low > highest) {
            continue;
        }

        bool is_steep = low != high;
        low = low > lowest ? low : lowest;
        high = high < highest ? high : highest;
#if LB_HAS_SERIES
        if (series > 0) {
            // A pattern goes by rows where its line is steep, and by columns elsewhere. The first dot of a line is always there.
            uint8_t pattern = before == 0 ? 0xFF : series == 1 ? LB_DOTTED : LB_DASHED;
            if (is_steep || pattern >> ((x - chart.place.reach.left) & 7) & 1) {
                lb_paint_pattern(painter, plot, x, low, high, is_steep ? pattern : 0xFF);
            }
            continue;
        }
#endif
        (void)is_steep;
        lb_paint_column(painter, x, (lb_coord)(chart.place.reach.bottom - high), (uint8_t)(high - low + 1));
    }
}

#if LB_HAS_AXES
enum { LB_TICK_LENGTH = 2 };

// Paints a tick of the axis and its label, which is as far above it as the plot is below the top of the chart.
LB_PRIVATE void lb_paint_tick(lb_painter *painter, const lb_plot *plot, uint8_t tick, lb_coord y)
{
    const lb_rect *inside = &plot->chart.place.reach;
    lb_rect *box = &painter->box;
    box->left = (lb_coord)(inside->left - LB_TICK_LENGTH);
    box->top = y;
    box->right = inside->left;
    box->bottom = (lb_coord)(y + 1);
    lb_fill(painter, box);

    box->right = (lb_coord)(box->left - 1);
    box->left = plot->place.reach.left;
    box->top = (lb_coord)(y - (inside->top - plot->place.reach.top));
    box->bottom = (lb_coord)(box->top + LB_FONT(painter).line_height);
    if (box->top - LB_FONT(painter).overhang >= painter->clip.bottom || box->bottom + LB_FONT(painter).overhang <= painter->clip.top) {
        return;
    }

    // A half rounds away from zero.
    const lcdbake_plot *state = LB_PLOT_STATE(painter->lcd, plot);
    uint32_t value = (uint32_t)state->first_tick + tick * (uint32_t)state->tick_step;
    uint32_t size = ((value >> 31 ? 0U - value : value) + (uint32_t)plot->finest_step / 2) / (uint32_t)plot->finest_step;
#if LB_HAS_EDITORS
    painter->marked_position = LCDBAKE_NONE;
#endif
    painter->style = LB_ALIGN_RIGHT | LB_NO_WRAP | LB_WHOLE;
    lb_draw_text(painter, lb_number_text(painter, lb_in_language(painter->lcd, plot->format), value >> 31 ? 0U - size : size));
}
#endif

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_paint_plot(lb_painter *painter, const lb_plot *table)
{
    LB_LARGE lb_plot plot;
    if (!lb_enter(painter, &table->place)) {
        return;
    }

    lcdbake_load(&plot, table, sizeof plot);
    const lb_rect *inside = &plot.chart.place.reach;
    const uint8_t *ticks = LB_AT(uint8_t, painter->lcd, plot.ticks);
#if LB_HAS_AXES
    if (plot.font != NULL && painter->clip.left < inside->left) {
        lb_load_font(painter, plot.font);
        painter->clip.right = (lb_coord)lb_min(painter->clip.right, inside->left);
        for (uint8_t tick = 0; ticks[tick] != 0; tick++) {
            lb_paint_tick(painter, &plot, tick, (lb_coord)(inside->bottom - ticks[tick]));
        }
    }
#endif
    if (!lb_enter(painter, &table->chart.place)) {
        return;
    }

    for (; plot.grid != NULL && *ticks != 0; ticks++) {
        lb_box *box = &painter->bitmap;
        box->x = inside->left;
        box->y = inside->bottom - *ticks;
        box->width = LB_CHART_WIDTH(&plot.chart);
        box->height = 1;
        lb_blit(painter, plot.grid, box);
    }
    for (uint8_t index = 0; index < plot.series; index++) {
        lb_paint_series(painter, &plot, index);
    }
}

#endif
#endif
