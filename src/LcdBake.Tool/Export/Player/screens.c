// Screens with fixed content only.

static uint8_t lcdbake_next(const uint8_t **table)
{
    const uint8_t *address = (*table)++;
    return LCDBAKE_READ(address);
}

// An unsigned number, high byte first.
static uint32_t lcdbake_unsigned(const uint8_t *table, uint8_t size)
{
    uint32_t value = 0;
    while (size-- > 0) {
        value = value << 8 | lcdbake_next(&table);
    }
    return value;
}

// A glyph's measure: one byte that is 64 too large, or 0xFF and two bytes that are 32768 too large.
static int32_t lcdbake_signed(const uint8_t **table)
{
    uint8_t first = lcdbake_next(table);
    if (first != 0xFF) {
        return first - 64;
    }
    *table += 2;
    return (int32_t)lcdbake_unsigned(*table - 2, 2) - INT32_C(32768);
}

static void lcdbake_play(lcdbake_lcd *lcd, const uint8_t *script)
{
    uint8_t record;
    while ((record = lcdbake_next(&script)) != LCDBAKE_END) {
        if (record >= LCDBAKE_REPEAT) {
            uint8_t data = lcdbake_next(&script);
            for (; record >= LCDBAKE_REPEAT; record--) {
                lcdbake_data(lcd, data);
            }
        } else if (record >= LCDBAKE_BYTES) {
            for (; record >= LCDBAKE_BYTES; record--) {
                lcdbake_data(lcd, lcdbake_next(&script));
            }
        } else {
            for (; record > 0; record--) {
                lcdbake_data(lcd, lcdbake_next(&script));
            }
            lcdbake_command(lcd, lcdbake_next(&script));
        }
    }
}

// Gives the bits of mask in a byte of display RAM the values that they have in bits. The chip's bit commands spare a read.
static void lcdbake_store(lcdbake_lcd *lcd, int32_t address, unsigned bits, unsigned mask)
{
    if (lcd->pointer != address) {
        lcdbake_data(lcd, (uint8_t)address);
        lcdbake_data(lcd, (uint8_t)(address >> 8));
        lcdbake_command(lcd, LCDBAKE_SET_POINTER);
    }
    if (mask == 0xFF) {
        lcdbake_data(lcd, (uint8_t)bits);
        lcdbake_command(lcd, LCDBAKE_WRITE_AND_STEP);
        address++;
    } else {
        for (int bit = 0; mask != 0; bit++, mask >>= 1, bits >>= 1) {
            if (mask & 1) {
                lcdbake_command(lcd, (uint8_t)((bits & 1 ? LCDBAKE_SET_BIT : LCDBAKE_RESET_BIT) + bit));
            }
        }
    }
    lcd->pointer = address;
}

lcdbake_result lcdbake_init(lcdbake_lcd *lcd, const lcdbake_display *display, const lcdbake_bus *bus)
{
    lcd->bus = bus;
    lcd->display = display;
    lcd->screen = NULL;
    lcdbake_reset(lcd);
    lcdbake_play(lcd, display->init_sequence);
    return display->start != NULL ? lcdbake_show(lcd, display->start) : lcdbake_outcome(lcd, 1);
}

lcdbake_result lcdbake_show(lcdbake_lcd *lcd, const lcdbake_screen *screen)
{
    lcd->screen = screen;
    lcdbake_play(lcd, screen->script);
    return lcdbake_outcome(lcd, 1);
}

// The address of a row of a layer. In dual scan the rows of the lower half start again, in the RAM from 0x8000.
static int32_t lcdbake_row(const lcdbake_display *display, uint16_t home, uint8_t columns, int y, int row_height)
{
    return y < display->half_height
        ? home + (int32_t)(y / row_height) * columns
        : home + (int32_t)((y - display->half_height) / row_height) * columns + INT32_C(0x8000);
}

// The address of the byte that shows dot row y of a cell column, or -1 if there is none to draw in.
static int32_t lcdbake_address(const lcdbake_lcd *lcd, int column, int y)
{
    const lcdbake_screen *screen = lcd->screen;
    if (screen == NULL) {
        return -1;
    }
    if (screen->graphic_columns != 0) {
        return lcdbake_row(lcd->display, screen->graphic_home, screen->graphic_columns, y, 1) + column;
    }

    const uint8_t *patch = screen->patches;
    for (int count = screen->patch_count; count > 0; count--) {
        int across = column - lcdbake_next(&patch);
        int down = y / 8 - lcdbake_next(&patch);
        int columns = lcdbake_next(&patch);
        int rows = lcdbake_next(&patch);
        int first_code = lcdbake_next(&patch);
        if (across >= 0 && across < columns && down >= 0 && down < rows) {
            return lcdbake_row(lcd->display, lcd->display->character_ram, 0, y, 1) + (first_code + down * columns + across) * 8 + y % 8;
        }
    }
    return -1;
}
