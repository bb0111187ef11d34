// Sending a band. Each byte goes straight from its old value to its new one, so a dot that does not change never flickers.

LCDBAKE_PRIVATE void lcdbake_send_graphics(
    lcdbake_lcd *lcd, const lcdbake_job *job, const lcdbake_band *band, const lcdbake_geometry *geometry)
{
    unsigned next = 0;
    int y = job->todo.top * 8;
    for (uint8_t row = 0; row < 8 && y < geometry->height; row++, y++) {
        // Whole rows follow each other, and make one run.
        unsigned address = lcdbake_band_address(job, geometry, LCDBAKE_MEMBER(unsigned, job->page->home), y, 0);
        if (row == 0 || address != next) {
            if (row > 0) {
                lcdbake_end_run(lcd);
            }
            lcdbake_begin_run(lcd, address);
        }
        for (uint8_t cell = 0; cell < job->count; cell++) {
            lcdbake_put_data(lcd, lcdbake_cell_row(band, geometry, cell, row));
        }
        next = address + job->count;
    }
    lcdbake_end_run(lcd);
}

// For cells that each have a tile of their own. Their codes never change.
LCDBAKE_PRIVATE void lcdbake_send_tiles(
    lcdbake_lcd *lcd, const lcdbake_job *job, const lcdbake_band *band, const lcdbake_geometry *geometry)
{
    unsigned half = geometry->half_height < geometry->height && job->todo.top * 8 >= geometry->half_height ? 0x8000U : 0U;
    lcdbake_begin_run(lcd, (LCDBAKE_MEMBER(unsigned, job->page->tile_address) & 0xF800U) + 8U * job->code + half);
    for (uint8_t cell = 0; cell < job->count; cell++) {
        for (uint8_t row = 0; row < 8; row++) {
            lcdbake_put_data(lcd, lcdbake_cell_row(band, geometry, cell, row));
        }
    }
    lcdbake_end_run(lcd);
}

// The index of the shared tile with some dots. The export has listed all that the cell can show.
LCDBAKE_PRIVATE unsigned lcdbake_find_tile(const lcdbake_page *page, const uint8_t *dots)
{
    unsigned low = 0;
    for (unsigned high = LCDBAKE_MEMBER(unsigned, page->tile_count); high - low > 1;) {
        unsigned middle = (low + high) / 2;
        const uint8_t *tile = LCDBAKE_BYTES_AT(page->tiles) + 8 * middle;
        uint8_t row = 0;
        while (row < 7 && LCDBAKE_BYTE(tile[row]) == dots[row]) {
            row++;
        }
        if (LCDBAKE_BYTE(tile[row]) <= dots[row]) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return low;
}

// For cells that show one of the shared tiles.
LCDBAKE_PRIVATE void lcdbake_send_codes(
    lcdbake_lcd *lcd, const lcdbake_job *job, const lcdbake_band *band, const lcdbake_geometry *geometry)
{
    const lcdbake_page *page = job->page;
    lcdbake_begin_run(lcd, lcdbake_band_address(job, geometry, LCDBAKE_MEMBER(unsigned, page->home), job->todo.top * 8, 3));
    for (uint8_t cell = 0; cell < job->count; cell++) {
        uint8_t dots[8];
        for (uint8_t row = 0; row < 8; row++) {
            dots[row] = lcdbake_cell_row(band, geometry, cell, row);
        }
        lcdbake_put_data(lcd, (uint8_t)((LCDBAKE_MEMBER(unsigned, page->tile_address) >> 3) + lcdbake_find_tile(page, dots)));
    }
    lcdbake_end_run(lcd);
}
