#ifndef LCDBAKE_PLAYER_DEFINED
#define LCDBAKE_PLAYER_DEFINED

enum {
    // Status bits.
    LCDBAKE_READY = 0x03,
    LCDBAKE_AUTO_READ_READY = 0x04,
    LCDBAKE_AUTO_WRITE_READY = 0x08,

    // Commands.
    LCDBAKE_SET_POINTER = 0x24,
    LCDBAKE_AUTO_WRITE = 0xB0,
    LCDBAKE_AUTO_RESET = 0xB2,
    LCDBAKE_WRITE_AND_STEP = 0xC0,
    LCDBAKE_RESET_BIT = 0xF0,
    LCDBAKE_SET_BIT = 0xF8,

    // The first byte of a record in a script. 0 to 2 count the operands that come before a command.
    LCDBAKE_END = 0x03,
    LCDBAKE_BYTES = 0x40, // Plus n - 1: n data bytes follow.
    LCDBAKE_REPEAT = 0x80 // Plus n - 1: one data byte follows, to be sent n times.
};

// Tables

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

// The bus

static int lcdbake_wait(lcdbake_lcd *lcd)
{
    uint32_t polls = 0;
    while (lcd->bus->read_status != NULL && !lcd->timed_out) {
        // The two usual bits mean nothing in auto write.
        uint8_t status = lcd->bus->read_status(lcd->bus->context);
        if ((status & lcd->auto_bits) != 0 || (lcd->auto_bits != LCDBAKE_AUTO_WRITE_READY && (status & LCDBAKE_READY) == LCDBAKE_READY)) {
            break;
        }
        lcd->timed_out = ++polls >= LCDBAKE_MAX_POLLS;
    }
    return !lcd->timed_out;
}

static lcdbake_result lcdbake_outcome(const lcdbake_lcd *lcd, int complete)
{
    return lcd->timed_out ? LCDBAKE_TIMEOUT : complete ? LCDBAKE_OK : LCDBAKE_INCOMPLETE;
}

lcdbake_result lcdbake_data(lcdbake_lcd *lcd, uint8_t data)
{
    if (lcdbake_wait(lcd)) {
        lcd->bus->write_data(lcd->bus->context, data);
    }
    return lcdbake_outcome(lcd, 1);
}

lcdbake_result lcdbake_command(lcdbake_lcd *lcd, uint8_t command)
{
    if (lcdbake_wait(lcd)) {
        lcd->bus->write_command(lcd->bus->context, command);
    }
    lcd->auto_bits = command == LCDBAKE_AUTO_WRITE ? LCDBAKE_AUTO_WRITE_READY : 0;
    lcd->pointer = -1;
    return lcdbake_outcome(lcd, 1);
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

// Screens

lcdbake_result lcdbake_init(lcdbake_lcd *lcd, const lcdbake_display *display, const lcdbake_bus *bus)
{
    lcd->bus = bus;
    lcd->display = display;
    lcd->screen = NULL;
    lcd->timed_out = 0;
    if (bus->reset != NULL) {
        bus->reset(bus->context);
    }

    // No datasheet says that a reset ends auto mode.
    lcd->auto_bits = LCDBAKE_AUTO_READ_READY | LCDBAKE_AUTO_WRITE_READY;
    lcdbake_command(lcd, LCDBAKE_AUTO_RESET);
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

// Drawing

static int lcdbake_clamp(int32_t value, int limit)
{
    return (int)(value < 0 ? 0 : value > limit ? limit : value);
}

// An image without bits is all dark.
static int lcdbake_is_dark(const lcdbake_image *image, uint32_t row_start, uint16_t x)
{
    uint32_t bit = row_start + (uint16_t)(image->scale == 1 ? x : x / image->scale);
    return image->bits == NULL || (lcdbake_unsigned(image->bits + bit / 8, 1) << bit % 8 & 0x80) != 0;
}

// Paints an image's dark dots in ink, and its light dots too if it is opaque. Returns whether each had a place.
static int lcdbake_paint(lcdbake_lcd *lcd, const lcdbake_image *image, int32_t x, int32_t y, int ink, int opaque)
{
    const lcdbake_display *display = lcd->display;
    int right = lcdbake_clamp(x + image->width, display->width);
    int bottom = lcdbake_clamp(y + image->height, display->height);
    int complete = 1;
    for (int row = lcdbake_clamp(y, display->height); row < bottom; row++) {
        uint32_t row_start = (uint32_t)((uint16_t)(row - y) / image->scale) * (uint16_t)(image->width / image->scale);
        for (int dot = lcdbake_clamp(x, display->width); dot < right;) {
            int column = dot / display->cell_width;
            unsigned bits = 0;
            unsigned mask = 0;
            for (unsigned bit = 1U << ((column + 1) * display->cell_width - 1 - dot); bit != 0 && dot < right; bit >>= 1, dot++) {
                int dark = lcdbake_is_dark(image, row_start, (uint16_t)(dot - x));
                bits |= dark && ink ? bit : 0;
                mask |= dark || opaque ? bit : 0;
            }
            if (mask != 0) {
                // The bits above a narrow cell are never shown, so a whole cell may be written as a whole byte.
                int32_t address = lcdbake_address(lcd, column, row);
                complete &= address >= 0;
                if (address >= 0) {
                    lcdbake_store(lcd, address, bits, mask + 1 == 1U << display->cell_width ? 0xFF : mask);
                }
            }
        }
    }
    return complete;
}

lcdbake_result lcdbake_draw_image(lcdbake_lcd *lcd, const lcdbake_image *image, int x, int y)
{
    return lcdbake_outcome(lcd, lcdbake_paint(lcd, image, x, y, 1, 1));
}

lcdbake_result lcdbake_fill(lcdbake_lcd *lcd, int x, int y, int width, int height, int ink)
{
    lcdbake_image box = { NULL, (uint16_t)(width > 0 ? width : 0), (uint16_t)(height > 0 ? height : 0), 1 };
    return lcdbake_outcome(lcd, lcdbake_paint(lcd, &box, x, y, ink, 1));
}

// Text

// Reads one character. What is not UTF-8 gives U+FFFD, and the closing NUL is never passed.
static uint32_t lcdbake_decode(const char **text)
{
    uint8_t lead = (uint8_t)*(*text)++;
    int more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    uint32_t least = more == 3 ? 0x10000UL : more == 2 ? 0x800UL : 0x80UL;
    uint32_t code_point = lead & (0x3FU >> more);
    if (lead < 0xC0 || lead > 0xF4) {
        return lead < 0x80 ? lead : 0xFFFDU;
    }
    for (; more > 0 && ((uint8_t)**text & 0xC0) == 0x80; more--) {
        code_point = code_point << 6 | ((uint8_t)*(*text)++ & 0x3FU);
    }
    return more == 0 && code_point >= least ? code_point : 0xFFFDU;
}

// The index covers every code point: one that the font lacks leads to its stand-in or to the replacement glyph.
static const uint8_t *lcdbake_glyph(const lcdbake_font *font, uint32_t code_point)
{
    uint32_t size = 3U + font->offset_size;
    uint32_t low = 0;
    for (uint32_t high = font->entries; high - low > 1;) {
        uint32_t middle = (low + high) / 2;
        if (lcdbake_unsigned(font->index + middle * size, 3) <= code_point) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return font->glyphs + lcdbake_unsigned(font->index + low * size + 3, font->offset_size);
}

lcdbake_result lcdbake_draw_text(lcdbake_lcd *lcd, const lcdbake_font *font, const char *text, int x, int y, int ink)
{
    int32_t pen = x;
    int32_t line = y;
    int complete = 1;
    while (*text != '\0') {
        uint32_t code_point = lcdbake_decode(&text);
        if (code_point == '\n') {
            pen = x;
            line += (int32_t)font->ascent + font->descent;
            continue;
        }

        lcdbake_image glyph;
        glyph.bits = lcdbake_glyph(font, code_point);
        int32_t advance = lcdbake_signed(&glyph.bits);
        int32_t left = lcdbake_signed(&glyph.bits);
        int32_t top = lcdbake_signed(&glyph.bits);
        glyph.width = (uint16_t)lcdbake_signed(&glyph.bits);
        glyph.height = (uint16_t)lcdbake_signed(&glyph.bits);
        glyph.scale = (uint16_t)lcdbake_signed(&glyph.bits);
        complete &= lcdbake_paint(lcd, &glyph, pen + left, line + top, ink, 0);
        pen += advance;
    }
    return lcdbake_outcome(lcd, complete);
}

int32_t lcdbake_measure(const lcdbake_font *font, const char *text)
{
    int32_t widest = 0;
    for (int32_t width = 0; *text != '\0'; widest = width > widest ? width : widest) {
        uint32_t code_point = lcdbake_decode(&text);
        const uint8_t *glyph = lcdbake_glyph(font, code_point);
        width = code_point == '\n' ? 0 : width + lcdbake_signed(&glyph);
    }
    return widest;
}

// The character code that shows a code point, or -1.
static int lcdbake_code(const lcdbake_screen *screen, uint32_t code_point)
{
    for (int code = 0; code < (int)screen->character_count; code++) {
        if (lcdbake_unsigned(screen->characters + 3 * code, 3) == code_point) {
            return code;
        }
    }
    return -1;
}

lcdbake_result lcdbake_print(lcdbake_lcd *lcd, const char *text, int column, int row)
{
    const lcdbake_display *display = lcd->display;
    const lcdbake_screen *screen = lcd->screen;
    if (screen == NULL || screen->character_count == 0) {
        return lcdbake_outcome(lcd, 0);
    }

    int complete = 1;
    for (int32_t across = column, down = row; *text != '\0'; across++) {
        uint32_t code_point = lcdbake_decode(&text);
        if (code_point == '\n') {
            across = (int32_t)column - 1;
            down++;
        } else if (across >= 0 && across * display->cell_width < display->width && down >= 0 && down * 8 < display->height) {
            int code = lcdbake_code(screen, code_point);
            complete &= code >= 0;
            code = code >= 0 ? code : lcdbake_code(screen, '?');
            int32_t address = lcdbake_row(display, screen->text_home, screen->text_columns, (int)down * 8, 8) + across;
            lcdbake_store(lcd, address, code >= 0 ? (unsigned)code : 0, 0xFF);
        }
    }
    return lcdbake_outcome(lcd, complete);
}

#endif
