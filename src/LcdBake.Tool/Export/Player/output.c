// Runs of display data.

// Sets the address pointer, and starts an auto write.
LCDBAKE_PRIVATE void lcdbake_begin_run(lcdbake_lcd *lcd, unsigned address)
{
    lcdbake_put_data(lcd, (uint8_t)address);
    lcdbake_put_data(lcd, (uint8_t)(address >> 8));
    lcdbake_put_command(lcd, LCDBAKE_SET_POINTER);
    lcdbake_put_command(lcd, LCDBAKE_AUTO_WRITE);
}

LCDBAKE_PRIVATE void lcdbake_end_run(lcdbake_lcd *lcd)
{
    lcdbake_put_command(lcd, LCDBAKE_AUTO_RESET);
}

// Sends a byte a number of times. Most of a first picture goes this way, so a bus that paces itself is called directly.
LCDBAKE_PRIVATE void lcdbake_repeat(lcdbake_lcd *lcd, uint8_t data, uint8_t count)
{
    void (*write)(void *, uint8_t) = lcd->bus->read_status == NULL ? lcd->bus->write_data : NULL;
    for (void *context = lcd->bus->context; count > 0; count--) {
        if (write != NULL) {
            write(context, data);
        } else {
            lcdbake_put_data(lcd, data);
        }
    }
}

// Sends a script from a table. Its records are those of lcdbake_play.
LCDBAKE_PRIVATE void lcdbake_run_script(lcdbake_lcd *lcd, const uint8_t *script)
{
    for (uint8_t record; (record = LCDBAKE_BYTE(*script)) != LCDBAKE_END; script++) {
        if (record >= LCDBAKE_REPEAT) {
            script++;
            lcdbake_repeat(lcd, LCDBAKE_BYTE(*script), (uint8_t)(record - LCDBAKE_REPEAT + 1));
            continue;
        }
        for (uint8_t count = record >= LCDBAKE_BYTES ? (uint8_t)(record - LCDBAKE_BYTES + 1) : record; count > 0; count--) {
            script++;
            lcdbake_put_data(lcd, LCDBAKE_BYTE(*script));
        }
        if (record < LCDBAKE_BYTES) {
            script++;
            lcdbake_put_command(lcd, LCDBAKE_BYTE(*script));
        }
    }
}
