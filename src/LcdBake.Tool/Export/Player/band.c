// Painting. There is no frame buffer: the elements are painted, from the bottom up, into a band of one row of cells at a time.

// Right and bottom are just outside it.
typedef struct lcdbake_rect {
    int left, top, right, bottom;
} lcdbake_rect;

// What painting does to a dot. The first bit clears it, and the second then flips it.
enum { LCDBAKE_INK_LIGHT = 1, LCDBAKE_INK_FLIP = 2, LCDBAKE_INK_DARK = 3 };

// Bands, glyphs and icons are strips of 8 dots across, from left to right. A strip has a byte for each row, top bit leftmost.
typedef struct lcdbake_band {
    uint8_t *dots;
    lcdbake_rect bounds; // In the coordinates of the turned picture.
    lcdbake_rect clip;
    uint8_t ink;
} lcdbake_band;

LCDBAKE_PRIVATE int lcdbake_min(int a, int b)
{
    return a < b ? a : b;
}

LCDBAKE_PRIVATE int lcdbake_max(int a, int b)
{
    return a > b ? a : b;
}

// Cuts a rectangle down to its part inside another, and returns whether any is left.
LCDBAKE_PRIVATE bool lcdbake_intersect(lcdbake_rect *rect, const lcdbake_rect *other)
{
    rect->left = lcdbake_max(rect->left, other->left);
    rect->top = lcdbake_max(rect->top, other->top);
    rect->right = lcdbake_min(rect->right, other->right);
    rect->bottom = lcdbake_min(rect->bottom, other->bottom);
    return rect->left < rect->right && rect->top < rect->bottom;
}

// Starts on an element, in dark ink and clipped to a rectangle from a table. Returns false if that misses the band.
LCDBAKE_PRIVATE bool lcdbake_enter(lcdbake_band *band, const lcdbake_rect *reach)
{
    lcdbake_load(&band->clip, reach, sizeof band->clip);
    band->ink = LCDBAKE_INK_DARK;
    return lcdbake_intersect(&band->clip, &band->bounds);
}

// Paints 1 to 256 rows, with 0 for 256. The bytes are rotated into place by multiplying, which a small processor does faster than shifting.
LCDBAKE_PRIVATE LCDBAKE_OUT_OF_LINE void lcdbake_blit_strip(
    uint8_t *to, const uint8_t *bits, uint8_t rows, uint8_t factor, uint8_t mask, uint8_t ink)
{
    uint8_t clear = ink & LCDBAKE_INK_LIGHT ? mask : 0;
    uint8_t flip = ink & LCDBAKE_INK_FLIP ? mask : 0;
    do {
        uint8_t dots = 0xFF;
        if (bits != NULL) {
            unsigned wide = (unsigned)LCDBAKE_BYTE(*bits) * factor;
            dots = (uint8_t)(wide | wide >> 8);
            bits++;
        }
        *to = (uint8_t)((*to & ~(dots & clear)) ^ (dots & flip));
        to++;
    } while (--rows != 0);
}

// Paints the set bits of a bitmap from a table, or without one, the whole box.
LCDBAKE_PRIVATE void lcdbake_blit(const lcdbake_band *band, const uint8_t *bits, const lcdbake_rect *box)
{
    lcdbake_rect part = *box;
    if (!lcdbake_intersect(&part, &band->clip)) {
        return;
    }

    size_t height = (size_t)(box->bottom - box->top);
    unsigned from = (unsigned)(part.left - box->left);
    uint8_t first = (uint8_t)((part.left - band->bounds.left) & 7);
    uint8_t *to = band->dots + ((part.left - band->bounds.left) >> 3) * (band->bounds.bottom - band->bounds.top)
        + (part.top - band->bounds.top);
    uint8_t taken = (uint8_t)(bits != NULL ? from & 7 : first);
    uint8_t factor = (uint8_t)(1U << ((taken - first) & 7));
    bits = bits != NULL ? bits + (from >> 3) * height + (part.top - box->top) : NULL;

    // Each round takes the dots that lie in one strip of the bitmap and in one of the band.
    for (uint8_t bit = (uint8_t)(0x80U >> first); part.left < part.right;) {
        uint8_t mask = 0;
        do {
            mask = (uint8_t)(mask | bit);
            bit = (uint8_t)(bit >> 1);
            taken++;
        } while (++part.left < part.right && bit != 0 && taken < 8);

        lcdbake_blit_strip(to, bits, (uint8_t)(part.bottom - part.top), factor, mask, band->ink);
        if (bit == 0) {
            bit = 0x80;
            to += band->bounds.bottom - band->bounds.top;
        }
        if (taken == 8) {
            taken = 0;
            bits = bits != NULL ? bits + height : NULL;
        }
    }
}

LCDBAKE_PRIVATE void lcdbake_paint_box(const lcdbake_band *band, int left, int top, int right, int bottom)
{
    lcdbake_rect box = { left, top, right, bottom };
    lcdbake_blit(band, NULL, &box);
}

// Paints all of a box from a table in one ink.
LCDBAKE_PRIVATE void lcdbake_cover(lcdbake_band *band, const lcdbake_rect *table, uint8_t ink)
{
    lcdbake_rect box;
    lcdbake_load(&box, table, sizeof box);
    band->ink = ink;
    lcdbake_blit(band, NULL, &box);
    band->ink = LCDBAKE_INK_DARK;
}
