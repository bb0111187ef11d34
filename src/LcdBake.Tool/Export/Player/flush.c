// The steps of a flush: bring the screen into display RAM if it is not there, walk its dirty cells in bands, then set the registers.

enum { LCDBAKE_DISPLAY_OFF = 0x90 };

// The character set of a screen in the graphic layer, and of one with attributes. Any other is 1 + the offset register.
enum { LCDBAKE_NO_CHARACTERS = 0, LCDBAKE_WITH_ATTRIBUTES = 0xFF };

// Where a screen is in display RAM. It is either all in the graphic layer, or all tiles in the text layer.
typedef struct lcdbake_page {
    const uint8_t *registers; // A script that points the chip at it.
    const uint8_t *keeps;     // A bit for each screen that shares no RAM with it.
    const uint8_t *codes;     // A script that writes the text page, or NULL for a screen in the graphic layer.
    const uint8_t *tiles;     // The tiles that cells share, in ascending order. Each is 8 bytes.
    const uint8_t *spans;     // For each row, the cells that can change. See lcdbake_find_span.
    unsigned tile_count;
    unsigned tile_address;
    unsigned home;
    unsigned attribute_home;
    unsigned first_slot; // Its dirty rectangles. The first is for pop-ups that open and close over it.
    unsigned slots;
    uint8_t stride;
    uint8_t character_set;
    uint8_t display_mode;
} lcdbake_page;

typedef struct lcdbake_job {
    const lcdbake_page *page;
    lcdbake_cells todo; // The rectangle being repainted, from the band's row down.
    uint8_t column;     // The band's first cell.
    uint8_t count;      // Its cells.
    uint8_t code;       // The code of the first if each has a tile of its own, or else 0.
    bool is_loading;
} lcdbake_job;

LCDBAKE_PRIVATE void lcdbake_set_display_mode(lcdbake_player *player, uint8_t mode)
{
    if (player->display_mode != mode) {
        player->display_mode = mode;
        lcdbake_put_command(&player->lcd, mode);
    }
}

// Resets the chip and sets its registers. The panel stays off until the next flush.
LCDBAKE_PRIVATE void lcdbake_restart(lcdbake_player *player, const uint8_t *script)
{
    player->shown = LCDBAKE_NONE;
    player->display_mode = LCDBAKE_DISPLAY_OFF;
    lcdbake_reset(&player->lcd);
    lcdbake_run_script(&player->lcd, script);
}

LCDBAKE_PRIVATE void lcdbake_load_tiles(lcdbake_lcd *lcd, const lcdbake_page *page, unsigned half)
{
    const uint8_t *tiles = LCDBAKE_BYTES_AT(page->tiles);
    lcdbake_begin_run(lcd, LCDBAKE_MEMBER(unsigned, page->tile_address) + half);
    for (const uint8_t *end = tiles + 8 * LCDBAKE_MEMBER(unsigned, page->tile_count); tiles != end; tiles++) {
        lcdbake_put_data(lcd, LCDBAKE_BYTE(*tiles));
    }
    lcdbake_end_run(lcd);
}

// Starts a flush. Resident has a bit for each screen that is in display RAM.
LCDBAKE_PRIVATE void lcdbake_begin_flush(lcdbake_job *job, lcdbake_player *player, const lcdbake_geometry *geometry,
    const lcdbake_page *pages, uint8_t *resident, lcdbake_cells *dirty)
{
    const lcdbake_page *page = pages + player->screen;
    uint8_t bit = (uint8_t)(1U << (player->screen & 7));
    lcdbake_zero(job, sizeof *job);
    job->page = page;
    if (resident[player->screen >> 3] & bit) {
        return;
    }

    for (uint8_t index = 0; 8 * index < geometry->screens; index++) {
        resident[index] = (uint8_t)(resident[index] & LCDBAKE_BYTE(LCDBAKE_BYTES_AT(page->keeps)[index]));
    }

    // One graphic page can change from one picture to another in view. Any other overlap would show garbage.
    uint8_t shown = player->shown;
    if (geometry->screens > 1 && shown != LCDBAKE_NONE && !(resident[shown >> 3] & 1U << (shown & 7))
        && (LCDBAKE_BYTES_AT(page->codes) != NULL || LCDBAKE_BYTES_AT(pages[shown].codes) != NULL
            || LCDBAKE_MEMBER(unsigned, page->home) != LCDBAKE_MEMBER(unsigned, pages[shown].home))) {
        lcdbake_set_display_mode(player, LCDBAKE_DISPLAY_OFF);
    }

    if (geometry->has_tiles && LCDBAKE_BYTES_AT(page->codes) != NULL) {
        lcdbake_run_script(&player->lcd, LCDBAKE_BYTES_AT(page->codes));
        lcdbake_load_tiles(&player->lcd, page, 0);
        if (geometry->half_height < geometry->height) {
            lcdbake_load_tiles(&player->lcd, page, 0x8000U);
        }
    }

    resident[player->screen >> 3] = (uint8_t)(resident[player->screen >> 3] | bit);
    lcdbake_zero(dirty + LCDBAKE_MEMBER(unsigned, page->first_slot), LCDBAKE_MEMBER(unsigned, page->slots) * sizeof *dirty);
    job->todo.right = (uint8_t)((geometry->width + geometry->cell_width - 1) / geometry->cell_width);
    job->todo.bottom = (uint8_t)((geometry->height + 7) >> 3);
    job->is_loading = true;
}

// Moves the first dirty rectangle of some into the job.
LCDBAKE_PRIVATE bool lcdbake_take_dirty(lcdbake_job *job, lcdbake_cells *dirty, unsigned count)
{
    for (; count > 0; count--, dirty++) {
        if (dirty->right != 0) {
            job->todo = *dirty;
            job->column = dirty->left;
            job->is_loading = false;
            dirty->right = 0;
            return true;
        }
    }
    return false;
}

// Moves the job on to the next span of its row, and returns the column after that span, or 0 if there is none.
// A span is its number of cells, its column and its code. The number is 0x80 more if only pop-ups change the cells.
LCDBAKE_PRIVATE uint8_t lcdbake_find_span(lcdbake_job *job, const uint8_t *spans)
{
    uint8_t count;
    for (spans = lcdbake_entry(spans, job->todo.top); (count = LCDBAKE_BYTE(spans[0])) != 0; spans += 3) {
        uint8_t first = LCDBAKE_BYTE(spans[1]);
        uint8_t end = (uint8_t)(first + (count & 0x7F));
        if (end > job->column && !(job->is_loading && count >= 0x80)) {
            uint8_t code = LCDBAKE_BYTE(spans[2]);
            job->column = first > job->column ? first : job->column;
            job->code = code != 0 ? (uint8_t)(code + job->column - first) : 0;
            return end;
        }
    }
    return 0;
}

// Makes the band a blank picture of the job's cells.
LCDBAKE_PRIVATE void lcdbake_place_band(lcdbake_band *band, const lcdbake_job *job, const lcdbake_geometry *geometry)
{
    int width = job->count * geometry->cell_width;
    band->bounds.left = job->column * geometry->cell_width;
    band->bounds.top = job->todo.top * 8;
    band->bounds.right = band->bounds.left + width;
    band->bounds.bottom = band->bounds.top + 8;
    for (uint8_t turns = geometry->quarter_turns; turns > 0 && turns < 4; turns++) {
        lcdbake_turn_rect(&band->bounds, (turns ^ geometry->quarter_turns) & 1 ? geometry->width : geometry->height);
    }
    lcdbake_zero(band->dots, (size_t)(width + 7) & ~(size_t)7);
}

// Finds the next cells to repaint. Returns false when there are none.
LCDBAKE_PRIVATE bool lcdbake_next_band(lcdbake_job *job, lcdbake_band *band, const lcdbake_geometry *geometry, lcdbake_cells *dirty)
{
    const lcdbake_page *page = job->page;
    job->column = (uint8_t)(job->column + job->count);
    do {
        for (; job->todo.top < job->todo.bottom; job->todo.top++, job->column = job->todo.left) {
            uint8_t end = job->todo.right;
            if (geometry->has_tiles && LCDBAKE_BYTES_AT(page->spans) != NULL) {
                end = (uint8_t)lcdbake_min(end, lcdbake_find_span(job, LCDBAKE_BYTES_AT(page->spans)));
            }
            if (job->column < end) {
                job->count = (uint8_t)lcdbake_min(end - job->column, geometry->band_cells);
                lcdbake_place_band(band, job, geometry);
                return true;
            }
        }
    } while (lcdbake_take_dirty(job, dirty + LCDBAKE_MEMBER(unsigned, page->first_slot), LCDBAKE_MEMBER(unsigned, page->slots))
        || (geometry->popup_slots > 0 && lcdbake_take_dirty(job, dirty, geometry->popup_slots)));
    return false;
}

// One row of a cell of the band, as display RAM holds it.
LCDBAKE_PRIVATE uint8_t lcdbake_cell_row(const lcdbake_band *band, const lcdbake_geometry *geometry, uint8_t cell, uint8_t row)
{
    unsigned width = geometry->cell_width;
    unsigned x = cell * width;
    if (geometry->quarter_turns == 0) {
        const uint8_t *at = band->dots + (x & ~7U) + row;
        unsigned pair = (unsigned)at[0] << 8 | ((x & 7) + width > 8 ? at[8] : 0U);
        return (uint8_t)(width == 8 ? at[0] : (uint8_t)(pair << (x & 7) >> 8) >> (8 - width));
    }

    unsigned last = (unsigned)(band->bounds.right - band->bounds.left + band->bounds.bottom - band->bounds.top - 9);
    unsigned dots = 0;
    uint8_t bit = (uint8_t)(geometry->quarter_turns == 1 ? 0x80U >> row : 1U << row);
    for (unsigned end = x + width; x < end; x++) {
        unsigned dark = geometry->quarter_turns == 1 ? band->dots[last - x] & bit
            : geometry->quarter_turns == 3           ? band->dots[x] & bit
                                                     : band->dots[((last - x) & ~7U) + 7 - row] & 0x80U >> ((last - x) & 7);
        dots = dots << 1 | (dark != 0 ? 1U : 0U);
    }
    return (uint8_t)dots;
}

// The address of the band's first cell in a page, for a row of dots. Shift is 3 in the text layer, and 0 in the graphic layer.
LCDBAKE_PRIVATE unsigned lcdbake_band_address(const lcdbake_job *job, const lcdbake_geometry *geometry, unsigned home, int y, uint8_t shift)
{
    if (geometry->half_height < geometry->height && y >= geometry->half_height) {
        y -= geometry->half_height;
        home += 0x8000U;
    }
    return home + (unsigned)(y >> shift) * LCDBAKE_BYTE(job->page->stride) + job->column;
}

LCDBAKE_PRIVATE void lcdbake_end_flush(lcdbake_player *player, const lcdbake_geometry *geometry, const lcdbake_page *pages)
{
    const lcdbake_page *page = pages + player->screen;
    if (player->shown != player->screen) {
        // Between two register writes, one screen's codes would show with another's tiles or attributes.
        if (geometry->has_tiles && geometry->screens > 1 && player->shown != LCDBAKE_NONE) {
            uint8_t from = LCDBAKE_BYTE(pages[player->shown].character_set);
            uint8_t to = LCDBAKE_BYTE(page->character_set);
            if (from == LCDBAKE_WITH_ATTRIBUTES || to == LCDBAKE_WITH_ATTRIBUTES
                || (from != to && from != LCDBAKE_NO_CHARACTERS && to != LCDBAKE_NO_CHARACTERS)) {
                lcdbake_set_display_mode(player, LCDBAKE_DISPLAY_OFF);
            }
        }
        lcdbake_run_script(&player->lcd, LCDBAKE_BYTES_AT(page->registers));
        player->shown = player->screen;
    }
    lcdbake_set_display_mode(player, player->is_off ? (uint8_t)LCDBAKE_DISPLAY_OFF : LCDBAKE_BYTE(page->display_mode));
}
