// Measuring and drawing one line of text.

// The whole built-in font takes 8 KB, so on an AVR with up to 32 KB, strings have only its most usual characters.
#ifndef LCDBAKE_SMALL_FONT
#if defined(__AVR__) && FLASHEND < 0x8000
#define LCDBAKE_SMALL_FONT 1
#else
#define LCDBAKE_SMALL_FONT 0
#endif
#endif

// The glyph number of a character that takes no part in the layout.
#define LCDBAKE_NO_GLYPH 0xFFFFU

// Wider than any panel. Measuring stops here, so that no text overflows an int.
#define LCDBAKE_WIDEST 16000

// What is added to the left and the top of a glyph, so that each fits a byte.
#define LCDBAKE_BEARING_BIAS 48

typedef struct lcdbake_pen lcdbake_pen;
typedef void (*lcdbake_stepper)(lcdbake_pen *pen);
typedef void (*lcdbake_glyph_painter)(const lcdbake_band *band, const uint8_t *bits, const lcdbake_rect *box);

// The functions are NULL where a font has no use for them, so that they take no flash.
typedef struct lcdbake_typeface {
    const uint8_t *glyphs;   // Advance, left, top, width, height and a bitmap. In the built-in font, only the 8 rows of a cell.
    const uint8_t *offsets;  // Where each glyph is, or NULL in the built-in font.
    const uint8_t *ellipsis; // A text.
    const uint8_t *ranges;   // See lcdbake_find_glyph.
    const uint8_t *pairs;    // See lcdbake_step_kerned.
    lcdbake_stepper step;    // For the characters that are not plain.
    lcdbake_glyph_painter paint;
    int line_height;
    uint8_t grid;        // The step by which a line can move sideways. In the built-in font it is also each advance.
    uint8_t offset_size;
    uint8_t first_ascii; // The first glyphs are those of a range of ASCII.
    uint8_t ascii_count;
    uint8_t plain_count; // The same, or 0 in a font with kerning.
} lcdbake_typeface;

// Walks through a text, one character at a time.
struct lcdbake_pen {
    const lcdbake_typeface *face;
    const char *next;
    const uint8_t *record; // The character's glyph, or NULL if it is invisible.
    unsigned glyph;        // The last visible one, in a font with kerning.
    int x;                 // Where the character starts.
    int right;             // Where it ends.
};

LCDBAKE_PRIVATE void lcdbake_start_pen(lcdbake_pen *pen, const lcdbake_typeface *face, const char *text, int x)
{
    pen->face = face;
    pen->next = text;
    pen->glyph = LCDBAKE_NO_GLYPH;
    pen->right = x;
}

// Moves a pen on to a glyph.
LCDBAKE_PRIVATE void lcdbake_take_glyph(lcdbake_pen *pen, unsigned glyph)
{
    const lcdbake_typeface *face = pen->face;
    const uint8_t *offsets = LCDBAKE_BYTES_AT(face->offsets);
    const uint8_t *record = LCDBAKE_BYTES_AT(face->glyphs);
    bool is_long = sizeof(size_t) > 2 && LCDBAKE_BYTE(face->offset_size) == 4;
    record += offsets == NULL ? (size_t)glyph * 8
        : is_long             ? (size_t)lcdbake_u32(offsets + (size_t)glyph * 4)
                              : lcdbake_u16(offsets + (size_t)glyph * 2);
    pen->record = record;
    pen->x = pen->right;
    pen->right += LCDBAKE_BYTE(*(offsets == NULL ? &face->grid : record));
}

// Moves a pen on to the next character.
LCDBAKE_PRIVATE void lcdbake_step(lcdbake_pen *pen)
{
    uint8_t glyph = (uint8_t)((uint8_t)*pen->next - LCDBAKE_BYTE(pen->face->first_ascii));
    if (glyph < LCDBAKE_BYTE(pen->face->plain_count)) {
        pen->next++;
        lcdbake_take_glyph(pen, glyph);
    } else {
        LCDBAKE_MEMBER(lcdbake_stepper, pen->face->step)(pen);
    }
}

// Gives the box of a visible character on a line that starts at y, and returns its bitmap.
LCDBAKE_PRIVATE const uint8_t *lcdbake_glyph_box(const lcdbake_pen *pen, int y, lcdbake_rect *box)
{
    const uint8_t *record = pen->record;
    if (LCDBAKE_BYTES_AT(pen->face->offsets) == NULL) {
        box->left = pen->x;
        box->top = y;
        box->right = pen->right;
        box->bottom = y + 8;
    } else {
        box->left = pen->x + LCDBAKE_BYTE(record[1]) - LCDBAKE_BEARING_BIAS;
        box->top = y + LCDBAKE_BYTE(record[2]) - LCDBAKE_BEARING_BIAS;
        box->right = box->left + LCDBAKE_BYTE(record[3]);
        box->bottom = box->top + LCDBAKE_BYTE(record[4]);
        record += 5;
    }
    return record;
}

// The width of a text up to its end, or with an end of NULL, up to its NUL.
LCDBAKE_PRIVATE int lcdbake_width(const lcdbake_typeface *face, const char *text, const char *end)
{
    lcdbake_pen pen;
    lcdbake_start_pen(&pen, face, text, 0);
    while (pen.next != end && *pen.next != '\0' && pen.right < LCDBAKE_WIDEST) {
        lcdbake_step(&pen);
    }
    return pen.right;
}

// Draws a text in the band's ink, and returns the x that follows it.
LCDBAKE_PRIVATE int lcdbake_draw_line(
    const lcdbake_band *band, const lcdbake_typeface *face, const char *text, const char *end, int x, int y)
{
    lcdbake_pen pen;
    lcdbake_start_pen(&pen, face, text, x);
    while (pen.next != end && *pen.next != '\0' && pen.right < LCDBAKE_WIDEST) {
        lcdbake_step(&pen);
        if (pen.record != NULL) {
            lcdbake_rect box;
            const uint8_t *bits = lcdbake_glyph_box(&pen, y, &box);
            if (box.right > band->clip.left && box.left < band->clip.right) {
                lcdbake_glyph_painter paint = LCDBAKE_MEMBER(lcdbake_glyph_painter, face->paint);
                (paint != NULL ? paint : lcdbake_blit)(band, bits, &box);
            }
        }
    }
    return pen.right;
}
