// Charts. One is a ring with a byte for each column: 0 for no sample, or else 1 + its dots above the bottom row.

#ifndef LB_CHARTS_H
#define LB_CHARTS_H

#include "dirty.h"
#include "scales.h"

#if LB_HAS_CHARTS

enum { LB_AREA = 1, LB_SWEEP = 2 };

typedef struct lb_chart {
    lb_place place;
    lb_scale scale;
    lb_offset levels;
    lb_offset next; // An lb_coord: where the next sample goes.
    uint8_t gap;    // Ahead of a sweep.
    uint8_t style;
} lb_chart;

#define LB_CHART_WIDTH(chart) ((lb_coord)((chart)->place.reach.right - (chart)->place.reach.left))

// Where the level of a column is in the ring.
LB_PRIVATE int lb_ring_index(const lb_lcd *lcd, const lb_chart *chart, lb_coord column)
{
    int index = column;
    if (!(chart->style & LB_SWEEP)) {
        index += *(const lb_coord *)(const void *)((const char *)lcd + chart->next);
    }
    return index < LB_CHART_WIDTH(chart) ? index : index - LB_CHART_WIDTH(chart);
}

// Gives the dots of a column, and returns false if it has none.
LB_PRIVATE bool lb_chart_column(lb_rect *dots, const lb_lcd *lcd, const lb_chart *chart, lb_coord column)
{
    const uint8_t *levels = (const uint8_t *)lcd + chart->levels;
    int index = lb_ring_index(lcd, chart, column);

    // A line runs from the row next to the last sample's to this one's.
    uint8_t low = levels[index];
    uint8_t high = low;
    uint8_t before = column == 0 ? 0 : levels[(index > 0 ? index : LB_CHART_WIDTH(chart)) - 1];
    if (low == 0) {
        return false;
    }
    if (chart->style & LB_AREA) {
        low = 1;
    } else if (before > high) {
        high = (uint8_t)(before - 1);
    } else if (before != 0 && before < low) {
        low = (uint8_t)(before + 1);
    }

    dots->left = (lb_coord)(chart->place.reach.left + column);
    dots->right = (lb_coord)(dots->left + 1);
    dots->top = (lb_coord)(chart->place.reach.bottom - high);
    dots->bottom = (lb_coord)(chart->place.reach.bottom - low + 1);
    return true;
}

// Marks the dots that a new sample changes. In a sweep those are in the new column and the one that it erases, and after each.
LB_PRIVATE void lb_mark_sample(lb_lcd *lcd, const lb_chart *chart, lb_coord head, lb_coord ahead)
{
    LB_LARGE lb_place place;
    LB_LARGE lb_rect all;
    all.left = all.top = all.right = all.bottom = 0;
    place = chart->place;
    for (lb_coord column = 0; column < LB_CHART_WIDTH(chart); column++) {
        bool changes = !(chart->style & LB_SWEEP) || (unsigned)(column - head) < 2 || (unsigned)(column - ahead) < 2;
        if (!changes || !lb_chart_column(&place.reach, lcd, chart, column)) {
            continue;
        }
        if (chart->style & LB_SWEEP) {
            lb_mark(lcd, &place);
        } else if (all.right == 0) {
            all = place.reach;
        } else {
            all.top = (lb_coord)lb_min(all.top, place.reach.top);
            all.bottom = (lb_coord)lb_max(all.bottom, place.reach.bottom);
            all.right = place.reach.right;
        }
    }
    place.reach = all;
    lb_mark(lcd, &place);
}

LB_PRIVATE void lb_add_level(lb_lcd *lcd, const lb_chart *chart, uint8_t level)
{
    uint8_t *levels = LB_AT(uint8_t, lcd, chart->levels);
    lb_coord *next = LB_AT(lb_coord, lcd, chart->next);
    lb_coord head = *next;
    lb_coord ahead = (lb_coord)((unsigned)(head + chart->gap) % (unsigned)LB_CHART_WIDTH(chart));
    lb_mark_sample(lcd, chart, head, ahead);
    levels[ahead] = 0;
    levels[head] = level;
    *next = head + 1 < LB_CHART_WIDTH(chart) ? (lb_coord)(head + 1) : 0;
    lb_mark_sample(lcd, chart, head, ahead);
}

#if LB_HAS_PLAIN_CHARTS
// Adds a sample, or with NULL a gap.
LB_PRIVATE void lb_add_sample(lb_lcd *lcd, const lb_chart *table, const int32_t *value)
{
    LB_LARGE lb_chart chart;
    lcdbake_load(&chart, table, sizeof chart);
    lb_add_level(lcd, &chart, value != NULL ? (uint8_t)(lb_dots_for(&chart.scale, *value) + 1) : 0);
}

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_paint_chart(lb_painter *painter, const lb_chart *table)
{
    LB_LARGE lb_chart chart;
    LB_LARGE lb_rect dots;
    if (!lb_enter(painter, &table->place)) {
        return;
    }

    lcdbake_load(&chart, table, sizeof chart);
    for (lb_coord x = painter->clip.left; x < painter->clip.right; x++) {
        if (lb_chart_column(&dots, painter->lcd, &chart, (lb_coord)(x - chart.place.reach.left)) && dots.top < painter->clip.bottom
            && dots.bottom > painter->clip.top) {
            lb_fill(painter, &dots);
        }
    }
}
#endif

#endif
#endif
