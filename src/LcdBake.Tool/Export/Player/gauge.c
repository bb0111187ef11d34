// Bars and charts. They keep their values as dots.

typedef struct lcdbake_gauge {
    lcdbake_rect box;
    int32_t min;
    uint32_t range;      // Below 2^31.
    const uint8_t *ties; // NULL, or a bit for each length that .NET's binary fractions reach one unit later than exact arithmetic.
    int full;            // The dots for the top of the range.
    int pitch;           // From one bar of several to the next.
    int gap;             // Between bars, or ahead of a sweep.
    uint8_t style;
} lcdbake_gauge;

enum { LCDBAKE_VERTICAL = 1, LCDBAKE_AREA = 2, LCDBAKE_SWEEP = 4 };

// Rounds part * full / range to the nearest number, a half up. It goes bit by bit, because the product can need 42 bits.
LCDBAKE_PRIVATE int lcdbake_proportion(const lcdbake_gauge *gauge, uint32_t part)
{
    uint32_t rest = 0;
    int dots = 0;
    for (int bit = 0x400; bit > 0; bit >>= 1) {
        dots *= 2;
        rest *= 2;
        for (uint8_t round = 0; round < 2; round++) {
            rest += round == 1 && gauge->full & bit ? part : 0;
            if (rest >= gauge->range) {
                rest -= gauge->range;
                dots++;
            }
        }
    }
    return dots + (2 * rest >= gauge->range ? 1 : 0);
}

// Reads a gauge from its table, and returns the dots for a value.
LCDBAKE_PRIVATE int lcdbake_level(lcdbake_gauge *gauge, const lcdbake_gauge *table, int32_t value)
{
    lcdbake_load(gauge, table, sizeof *gauge);
    uint32_t part = (uint32_t)value - (uint32_t)gauge->min;
    if (value <= gauge->min || part >= gauge->range) {
        return value <= gauge->min ? 0 : gauge->full;
    }

    int dots = lcdbake_proportion(gauge, part);
    bool is_tie = gauge->ties != NULL && LCDBAKE_BYTE(gauge->ties[dots >> 3]) & 1U << (dots & 7);
    return is_tie && lcdbake_proportion(gauge, part - 1) < dots ? dots - 1 : dots;
}

// The part of a bar between two lengths.
LCDBAKE_PRIVATE void lcdbake_bar_box(lcdbake_rect *box, const lcdbake_gauge *gauge, int index, int from, int to)
{
    *box = gauge->box;
    if (gauge->style & LCDBAKE_VERTICAL) {
        box->left += index * gauge->pitch;
        box->right = box->left + gauge->pitch - gauge->gap;
        box->top = box->bottom - lcdbake_max(from, to);
        box->bottom -= lcdbake_min(from, to);
    } else {
        box->right = box->left + lcdbake_max(from, to);
        box->left += lcdbake_min(from, to);
    }
}

// Marks what a value changes in a bar of some length, and returns its new length.
LCDBAKE_PRIVATE int lcdbake_set_bar(
    lcdbake_cells *dirty, const lcdbake_geometry *geometry, const lcdbake_gauge *table, int index, int before, int32_t value)
{
    lcdbake_gauge gauge;
    lcdbake_rect box;
    int length = lcdbake_level(&gauge, table, value);
    lcdbake_bar_box(&box, &gauge, index, before, length);
    lcdbake_dirty_rect(dirty, geometry, &box);
    return length;
}

LCDBAKE_PRIVATE void lcdbake_paint_bar(const lcdbake_band *band, const lcdbake_gauge *table, int index, int length)
{
    lcdbake_gauge gauge;
    lcdbake_rect box;
    lcdbake_load(&gauge, table, sizeof gauge);
    lcdbake_bar_box(&box, &gauge, index, 0, length);
    lcdbake_blit(band, NULL, &box);
}

// A chart is a ring with a byte for each column: 0 for no sample, or else 1 + its dots above the bottom row.

// Gives the dots of a column of a chart, and returns false if it has none. Next is where the next sample goes.
LCDBAKE_PRIVATE bool lcdbake_column_box(lcdbake_rect *box, const lcdbake_gauge *gauge, const uint8_t *levels, int next, int column)
{
    int width = gauge->box.right - gauge->box.left;
    int index = gauge->style & LCDBAKE_SWEEP ? column : column + next < width ? column + next : column + next - width;
    int level = levels[index];
    int before = column == 0 ? 0 : levels[(index > 0 ? index : width) - 1];

    // A line runs from the row next to the last sample's to this one's.
    int from = gauge->style & LCDBAKE_AREA ? 1 : before == 0 || before == level ? level : before < level ? before + 1 : before - 1;
    box->left = gauge->box.left + column;
    box->right = box->left + 1;
    box->top = gauge->box.bottom - lcdbake_max(from, level);
    box->bottom = gauge->box.bottom - lcdbake_min(from, level) + 1;
    return level != 0;
}

// Marks the dots of some columns of a chart.
LCDBAKE_PRIVATE void lcdbake_dirty_columns(lcdbake_cells *dirty, const lcdbake_geometry *geometry, const lcdbake_gauge *gauge,
    const uint8_t *levels, int next, int first, int count)
{
    for (int column = first; column < lcdbake_min(first + count, gauge->box.right - gauge->box.left); column++) {
        lcdbake_rect box;
        if (lcdbake_column_box(&box, gauge, levels, next, column)) {
            lcdbake_dirty_rect(dirty, geometry, &box);
        }
    }
}

// Adds a sample or a gap, and returns where the next one goes. A chart has two dirty rectangles: behind a sweep, and ahead of it.
LCDBAKE_PRIVATE int lcdbake_add_sample(
    lcdbake_cells *dirty, const lcdbake_geometry *geometry, const lcdbake_gauge *table, uint8_t *levels, int next, const int32_t *value)
{
    lcdbake_gauge gauge;
    int level = lcdbake_level(&gauge, table, value != NULL ? *value : 0);
    int width = gauge.box.right - gauge.box.left;
    int ahead = (next + gauge.gap) % width;
    int head = next;
    bool sweeps = gauge.style & LCDBAKE_SWEEP;
    for (bool is_added = false;; is_added = true) {
        // A column is joined to the one before it, so two change.
        lcdbake_dirty_columns(dirty, geometry, &gauge, levels, next, sweeps ? head : 0, sweeps ? 2 : width);
        lcdbake_dirty_columns(dirty + 1, geometry, &gauge, levels, next, ahead, sweeps ? 2 : 0);
        if (is_added) {
            return next;
        }
        levels[ahead] = 0;
        levels[head] = (uint8_t)(value != NULL ? level + 1 : 0);
        next = (head + 1) % width;
    }
}

LCDBAKE_PRIVATE void lcdbake_paint_chart(const lcdbake_band *band, const lcdbake_gauge *table, const uint8_t *levels, int next)
{
    lcdbake_gauge gauge;
    lcdbake_load(&gauge, table, sizeof gauge);
    for (int x = band->clip.left; x < band->clip.right; x++) {
        lcdbake_rect box;
        if (lcdbake_column_box(&box, &gauge, levels, next, x - gauge.box.left) && lcdbake_intersect(&box, &band->clip)) {
            lcdbake_blit(band, NULL, &box);
        }
    }
}
