// Drawing by hand, straight into display RAM.

#include "shape.h"

#if LCDBAKE_DRAWING

static lcdbake_result lcdbake_outcome(lcdbake_lcd *lcd, int complete)
{
    lcdbake_end_run(lcd);
    if (lcd->timed_out) {
        return (lcdbake_result)lcd->timed_out;
    }
    return complete ? LCDBAKE_OK : LCDBAKE_INCOMPLETE;
}

LCDBAKE_SHARED lcdbake_result lcdbake_data(lcdbake_lcd *lcd, uint8_t data)
{
    lcdbake_send(lcd, &data, 1, 0);
    return (lcdbake_result)lcd->timed_out;
}

LCDBAKE_SHARED lcdbake_result lcdbake_command(lcdbake_lcd *lcd, uint8_t command)
{
    lcdbake_send(lcd, &command, 1, LCDBAKE_LAST_IS_COMMAND);
    lcd->ready = command == LCDBAKE_AUTO_WRITE ? LCDBAKE_AUTO_WRITE_READY : LCDBAKE_READY;
    return (lcdbake_result)lcd->timed_out;
}

LCDBAKE_SHARED lcdbake_result lcdbake_show(lcdbake_lcd *lcd, const lcdbake_screen *screen)
{
    uint8_t bytes[LCDBAKE_RECORD_SIZE];
    uint16_t address = 0;
    const uint8_t *script = screen->contents;
    lcd->screen = screen;

    // The pages are rewritten in place, and a moment of blank glass is better than half of each picture.
    lcdbake_end_run(lcd);
    lcdbake_put(lcd, LCDBAKE_DISPLAY_OFF, 0);
    for (uint8_t count; (count = lcdbake_unpack(&script, &address, bytes)) != 0; address = (uint16_t)(address + count)) {
        lcdbake_write(lcd, address, bytes, count);
    }
    lcdbake_run(lcd, screen->registers);
    return lcdbake_outcome(lcd, 1);
}

LCDBAKE_SHARED lcdbake_result lcdbake_init(lcdbake_lcd *lcd, const lcdbake_display *display, const lcdbake_bus *bus)
{
    LCDBAKE_ATTACH(lcd, bus, LCDBAKE_ANY_WRITER);
    lcd->display = display;
    lcd->screen = NULL;
    lcd->pointer = 0;
    lcd->when_busy = 0;
    lcdbake_reset(lcd, display->init_sequence);
    return display->start != NULL ? lcdbake_show(lcd, display->start) : lcdbake_outcome(lcd, 1);
}

// The address of a row of a layer. In dual scan the rows of the lower half start again.
static uint16_t lcdbake_row(const lcdbake_display *display, uint16_t home, uint8_t columns, int y, uint8_t row_shift)
{
    if (y >= display->half_height) {
        y -= display->half_height;
        home = (uint16_t)(home + LCDBAKE_LOWER_HALF);
    }
    return (uint16_t)(home + ((unsigned)y >> row_shift) * columns);
}

// The address of the byte that shows dot row y of a cell column, or -1 if there is none to draw in.
// A patch is its column, row, columns and rows, and the code of its first cell.
static int32_t lcdbake_address(const lcdbake_lcd *lcd, int column, int y)
{
    const lcdbake_screen *screen = lcd->screen;
    if (screen->graphic_columns != 0) {
        return (int32_t)lcdbake_row(lcd->display, screen->graphic_home, screen->graphic_columns, y, 0) + column;
    }

    for (uint8_t index = 0; index < screen->patch_count; index++) {
        uint8_t patch[5];
        lcdbake_load(patch, screen->patches + sizeof patch * index, sizeof patch);
        int across = column - patch[0];
        int down = y / 8 - patch[1];
        if (across >= 0 && across < patch[2] && down >= 0 && down < patch[3]) {
            int code = patch[4] + down * patch[2] + across;
            return (int32_t)lcdbake_row(lcd->display, lcd->display->character_ram, 0, y, 0) + code * 8 + y % 8;
        }
    }
    return -1;
}

// Gives the bits of mask in a byte of display RAM the values that they have in bits. The chip's bit commands spare a read.
static void lcdbake_store_bits(lcdbake_lcd *lcd, uint16_t address, uint8_t bits, uint8_t mask)
{
    // The bits above a narrow cell are never shown, so a whole cell may be written as a whole byte.
    if (mask + 1U == 1U << lcd->display->cell_width) {
        lcdbake_write(lcd, address, &bits, 1);
        return;
    }

    lcdbake_end_run(lcd);
    lcdbake_put(lcd, LCDBAKE_SET_POINTER, address);
    for (uint8_t bit = 0; bit < 8; bit++) {
        if (mask >> bit & 1) {
            lcdbake_put(lcd, (uint8_t)((bits >> bit & 1 ? LCDBAKE_SET_BIT : LCDBAKE_RESET_BIT) + bit), 0);
        }
    }
}

// Whether a shape is dark at a dot of the panel, counted from the shape's top left there.
static int lcdbake_is_dark(const lcdbake_shape *shape, uint8_t quarter_turns, uint16_t across, uint16_t down)
{
    uint16_t x = quarter_turns & 1 ? down : across;
    uint16_t y = quarter_turns & 1 ? across : down;
    if (shape->bits == NULL) {
        return 1;
    }
    if (quarter_turns >= 2) {
        x = (uint16_t)(shape->width - 1 - x);
    }
    if (quarter_turns == 1 || quarter_turns == 2) {
        y = (uint16_t)(shape->height - 1 - y);
    }

    uint16_t length = shape->is_glyph ? shape->height : shape->width;
    if (shape->scale != 1) {
        x = x / shape->scale;
        y = y / shape->scale;
        length = length / shape->scale;
    }
    if (shape->is_glyph) {
        return (LCDBAKE_BYTE(shape->bits[(size_t)(x / 8) * length + y]) << x % 8 & 0x80) != 0;
    }

    uint32_t bit = (uint32_t)y * length + x;
    const uint8_t *address = shape->bits + bit / 8;
    return (LCDBAKE_READ(address) << bit % 8 & 0x80) != 0;
}

static int lcdbake_clamp(int32_t value, int limit)
{
    if (value < 0) {
        return 0;
    }
    return value < limit ? (int)value : limit;
}

// Paints a shape's dark dots in ink, and its light dots too unless it is a glyph. Returns whether each had a place.
static int lcdbake_paint(lcdbake_lcd *lcd, const lcdbake_shape *shape, int32_t left, int32_t top, int ink)
{
    const lcdbake_display *display = lcd->display;
    uint8_t turns = display->quarter_turns;
    int32_t width = turns & 1 ? shape->height : shape->width;
    int32_t height = turns & 1 ? shape->width : shape->height;
    int32_t x = turns & 1 ? top : left;
    int32_t y = turns & 1 ? left : top;
    if (turns == 1 || turns == 2) {
        x = display->width - x - width;
    }
    if (turns >= 2) {
        y = display->height - y - height;
    }

    int first = lcdbake_clamp(x, display->width);
    int right = lcdbake_clamp(x + width, display->width);
    int bottom = lcdbake_clamp(y + height, display->height);
    int complete = 1;

    // Bytes are visited in the order of their addresses: row by row in the graphic layer, and cell by cell in character RAM.
    int last_of_band = lcd->screen != NULL && lcd->screen->graphic_columns == 0 ? 7 : 0;
    for (int band = lcdbake_clamp(y, display->height); band < bottom && first < right; band = (band | last_of_band) + 1) {
        for (int column = first / display->cell_width; column * display->cell_width < right; column++) {
            for (int row = band; row <= (band | last_of_band) && row < bottom; row++) {
                uint8_t bits = 0;
                uint8_t mask = 0;
                for (int dot = column * display->cell_width; dot < (column + 1) * display->cell_width; dot++) {
                    int is_inside = dot >= first && dot < right;
                    int is_dark = is_inside && lcdbake_is_dark(shape, turns, (uint16_t)(dot - x), (uint16_t)(row - y));
                    bits = (uint8_t)(bits << 1 | (is_dark && ink));
                    mask = (uint8_t)(mask << 1 | (shape->is_glyph ? is_dark : is_inside));
                }

                int32_t address = lcd->screen != NULL ? lcdbake_address(lcd, column, row) : -1;
                if (mask != 0 && address >= 0) {
                    lcdbake_store_bits(lcd, (uint16_t)address, bits, mask);
                } else if (mask != 0) {
                    complete = 0;
                }
            }
        }
    }
    return complete;
}

LCDBAKE_SHARED lcdbake_result lcdbake_draw_image(lcdbake_lcd *lcd, const lcdbake_image *image, int x, int y)
{
    lcdbake_shape shape = { image->bits, image->width, image->height, image->scale, 0 };
    lcdbake_end_run(lcd);
    return lcdbake_outcome(lcd, lcdbake_paint(lcd, &shape, x, y, 1));
}

LCDBAKE_SHARED lcdbake_result lcdbake_fill(lcdbake_lcd *lcd, int x, int y, int width, int height, int ink)
{
    lcdbake_shape shape = { NULL, (uint16_t)(width > 0 ? width : 0), (uint16_t)(height > 0 ? height : 0), 1, 0 };
    lcdbake_end_run(lcd);
    return lcdbake_outcome(lcd, lcdbake_paint(lcd, &shape, x, y, ink));
}

LCDBAKE_SHARED lcdbake_result lcdbake_draw_text(lcdbake_lcd *lcd, const lcdbake_font *font, const char *text, int x, int y, int ink)
{
    int32_t pen = x;
    int32_t line = y;
    int complete = 1;
    lcdbake_end_run(lcd);
    while (*text != '\0') {
        lcdbake_shape glyph;
        int32_t measures[5];
        if (*text == '\n') {
            text++;
            pen = x;
            line += (int32_t)font->ascent + font->descent;
            continue;
        }

        lcdbake_read_shape(font, &text, &glyph, measures);
        complete &= lcdbake_paint(lcd, &glyph, pen + measures[1], line + measures[2], ink);
        pen += measures[0];
    }
    return lcdbake_outcome(lcd, complete);
}

LCDBAKE_SHARED int32_t lcdbake_measure(const lcdbake_font *font, const char *text)
{
    int32_t widest = 0;
    int32_t width = 0;
    while (*text != '\0') {
        lcdbake_shape glyph;
        int32_t measures[5];
        int is_break = *text == '\n';
        lcdbake_read_shape(font, &text, &glyph, measures);
        width = is_break ? 0 : width + measures[0];
        if (width > widest) {
            widest = width;
        }
    }
    return widest;
}

// The character code that shows a code point, or -1.
static int lcdbake_code(const lcdbake_screen *screen, uint32_t code_point)
{
    for (int code = 0; code < (int)screen->character_count; code++) {
        const uint8_t *entry = screen->characters + 3 * code;
        if (((uint32_t)LCDBAKE_BYTE(entry[2]) << 16 | lcdbake_u16(entry)) == code_point) {
            return code;
        }
    }
    return -1;
}

LCDBAKE_SHARED lcdbake_result lcdbake_print(lcdbake_lcd *lcd, const char *text, int column, int row)
{
    const lcdbake_display *display = lcd->display;
    const lcdbake_screen *screen = lcd->screen;
    if (screen == NULL || screen->character_count == 0) {
        return lcdbake_outcome(lcd, 0);
    }

    int complete = 1;
    lcdbake_end_run(lcd);
    for (int32_t across = column, down = row; *text != '\0'; across++) {
        uint32_t code_point = lcdbake_read_utf8(&text);
        if (code_point == '\n') {
            across = (int32_t)column - 1;
            down++;
        } else if (across >= 0 && across * display->cell_width < display->width && down >= 0 && down * 8 < display->height) {
            int code = lcdbake_code(screen, code_point);
            if (code < 0) {
                complete = 0;
                code = lcdbake_code(screen, '?');
            }

            uint8_t data = (uint8_t)(code >= 0 ? code : 0);
            uint16_t start = lcdbake_row(display, screen->text_home, screen->text_columns, (int)down * 8, 3);
            lcdbake_write(lcd, (uint16_t)(start + across), &data, 1);
        }
    }
    return lcdbake_outcome(lcd, complete);
}

#endif
