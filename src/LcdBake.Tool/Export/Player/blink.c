// Text attributes, with which the chip blinks cells by itself.

enum { LCDBAKE_STEADY = 0x00, LCDBAKE_BLINKING = 0x08 };

typedef uint8_t (*lcdbake_attribute_source)(const lcdbake_player *player, uint8_t column, uint8_t row);

// Whether a cell is in a rectangle from a table.
LCDBAKE_PRIVATE bool lcdbake_has_cell(const uint8_t *cells, uint8_t column, uint8_t row)
{
    return column >= LCDBAKE_BYTE(cells[0]) && row >= LCDBAKE_BYTE(cells[1])
        && column < LCDBAKE_BYTE(cells[2]) && row < LCDBAKE_BYTE(cells[3]);
}

// Sends the attributes of those cells of a band that have one value. Cells start to blink before their dots change, and stop afterwards,
// so that neither the old dots nor the new ones flash up while the chip hides them.
LCDBAKE_PRIVATE void lcdbake_send_attributes(
    lcdbake_player *player, const lcdbake_job *job, const lcdbake_geometry *geometry, lcdbake_attribute_source attribute, uint8_t value)
{
    unsigned address = lcdbake_band_address(job, geometry, LCDBAKE_MEMBER(unsigned, job->page->attribute_home), job->todo.top * 8, 3);
    bool is_in_run = false;
    for (uint8_t cell = 0; cell <= job->count && LCDBAKE_BYTE(job->page->character_set) == LCDBAKE_WITH_ATTRIBUTES; cell++) {
        bool matches = cell < job->count && attribute(player, (uint8_t)(job->column + cell), job->todo.top) == value;
        if (matches && !is_in_run) {
            lcdbake_begin_run(&player->lcd, address + cell);
        }
        if (matches) {
            lcdbake_put_data(&player->lcd, value);
        } else if (is_in_run) {
            lcdbake_end_run(&player->lcd);
        }
        is_in_run = matches;
    }
}
