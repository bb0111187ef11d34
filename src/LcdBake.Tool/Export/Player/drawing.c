// Drawing straight into display RAM.

static int lcdbake_clamp(int32_t value, int limit)
{
    return (int)(value < 0 ? 0 : value > limit ? limit : value);
}

// Whether an image is dark at a dot of the panel, counted from the image's top left there. An image without bits is all dark.
static int lcdbake_is_dark(const lcdbake_image *image, uint8_t quarter_turns, uint16_t across, uint16_t down)
{
    uint16_t x = quarter_turns & 1 ? down : across;
    uint16_t y = quarter_turns & 1 ? across : down;
    x = quarter_turns >= 2 ? (uint16_t)(image->width - 1 - x) : x;
    y = quarter_turns == 1 || quarter_turns == 2 ? (uint16_t)(image->height - 1 - y) : y;
    uint32_t bit = image->scale == 1 ? (uint32_t)y * image->width + x
        : (uint32_t)(y / image->scale) * (uint16_t)(image->width / image->scale) + (uint16_t)(x / image->scale);
    return image->bits == NULL || (lcdbake_unsigned(image->bits + bit / 8, 1) << bit % 8 & 0x80) != 0;
}

// Paints an image's dark dots in ink, and its light dots too if it is opaque. Returns whether each had a place.
static int lcdbake_paint(lcdbake_lcd *lcd, const lcdbake_image *image, int32_t left, int32_t top, int ink, int opaque)
{
    const lcdbake_display *display = lcd->display;
    uint8_t turns = display->quarter_turns;
    int32_t width = turns & 1 ? image->height : image->width;
    int32_t height = turns & 1 ? image->width : image->height;
    int32_t x = turns & 1 ? top : left;
    int32_t y = turns & 1 ? left : top;
    x = turns == 1 || turns == 2 ? display->width - x - width : x;
    y = turns >= 2 ? display->height - y - height : y;

    int right = lcdbake_clamp(x + width, display->width);
    int bottom = lcdbake_clamp(y + height, display->height);
    int complete = 1;
    for (int row = lcdbake_clamp(y, display->height); row < bottom; row++) {
        for (int dot = lcdbake_clamp(x, display->width); dot < right;) {
            int column = dot / display->cell_width;
            unsigned bits = 0;
            unsigned mask = 0;
            for (unsigned bit = 1U << ((column + 1) * display->cell_width - 1 - dot); bit != 0 && dot < right; bit >>= 1, dot++) {
                int dark = lcdbake_is_dark(image, turns, (uint16_t)(dot - x), (uint16_t)(row - y));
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
