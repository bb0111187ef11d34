// Labels, lines, boxes and pictures, which the export has painted already.

// A picture is a list of maps, ended by a 0. A map is its ink, its first row of cells, its number of rows, the size of the rest, and an
// entry for each row. A row is a list of runs, ended by a 0. A run is its number of cells, its column, and the number of each cell's
// pattern; with 0x80 added to its number of cells, one pattern repeats. Pattern numbers from 0xC0 on take two bytes.
LCDBAKE_PRIVATE void lcdbake_paint_map_row(
    const lcdbake_band *band, const uint8_t *patterns, uint8_t cell_width, const uint8_t *run, int top)
{
    lcdbake_rect box = { 0, top, 0, top + 8 };
    for (uint8_t count; (count = LCDBAKE_BYTE(run[0])) != 0;) {
        bool repeats = count >= 0x80;
        box.right = LCDBAKE_BYTE(run[1]) * cell_width;
        run += 2;
        for (count = (uint8_t)(count & 0x7F); count > 0; count--) {
            size_t pattern = LCDBAKE_BYTE(run[0]);
            uint8_t size = pattern < 0xC0 ? 1 : 2;
            box.left = box.right;
            box.right += cell_width;
            if (box.left >= band->clip.right) {
                return;
            }
            if (box.right > band->clip.left) {
                pattern = size == 1 ? pattern : (pattern - 0xC0) << 8 | LCDBAKE_BYTE(run[1]);
                lcdbake_blit(band, patterns + 8 * pattern, &box);
            }
            run += repeats && count > 1 ? 0 : size;
        }
    }
}

LCDBAKE_PRIVATE void lcdbake_paint_picture(lcdbake_band *band, const uint8_t *patterns, uint8_t cell_width, const uint8_t *map)
{
    band->clip = band->bounds;
    for (; (band->ink = LCDBAKE_BYTE(map[0])) != 0; map += 5 + lcdbake_u16(map + 3)) {
        int top = LCDBAKE_BYTE(map[1]) * 8;
        for (uint8_t row = 0, rows = LCDBAKE_BYTE(map[2]); row < rows && top < band->clip.bottom; row++, top += 8) {
            if (top + 8 > band->clip.top) {
                lcdbake_paint_map_row(band, patterns, cell_width, lcdbake_entry(map + 5, row), top);
            }
        }
    }
}
