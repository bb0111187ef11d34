// Text that the program places itself.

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
