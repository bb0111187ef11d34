// Text that wraps, ends in an ellipsis or scrolls. It follows LineBreaker and TextBlock of the .NET runtime.

// A marquee moves a cell at each step, rests for some steps at its start, and comes round again after a gap of some cells.
enum { LCDBAKE_STEP_TIME = 250, LCDBAKE_REST_STEPS = 3, LCDBAKE_GAP_CELLS = 3 };

typedef struct lcdbake_line {
    const char *start;
    const char *end;  // Without the spaces at which it was broken.
    const char *rest; // Where the next line starts.
    bool broke_word;
} lcdbake_line;

LCDBAKE_PRIVATE bool lcdbake_is_ideographic(uint32_t c)
{
    return c >= 0x2E80 && (c <= 0x9FFF || (c >= 0xF900 && c <= 0xFAFF) || (c >= 0xFF01 && c <= 0xFF9F) || (c >= 0x20000 && c <= 0x3FFFF));
}

// Whether a mark may not begin a line.
LCDBAKE_PRIVATE bool lcdbake_is_closing(uint32_t code_point)
{
    static const uint16_t marks[] LCDBAKE_TABLE = { '.', ',', 0x3001, 0x3002, 0x300D, 0x300F, 0x30FC, 0xFF01, 0xFF09, 0xFF0C, 0xFF0E,
        0xFF1A, 0xFF1F, 0xFF61, 0xFF63, 0xFF64, 0xFF70, 0xFF9E, 0xFF9F };
    for (uint8_t index = 0; index < sizeof marks / sizeof *marks; index++) {
        if (LCDBAKE_MEMBER(uint16_t, marks[index]) == code_point) {
            return true;
        }
    }
    return false;
}

// Moves on to the line that starts at line->rest. Lines break at line breaks and, if they wrap, at spaces and between ideographs.
LCDBAKE_PRIVATE void lcdbake_break_line(lcdbake_line *line, const lcdbake_field *field)
{
    const char *at = line->start = line->rest;
    const char *last_break = NULL;
    bool may_break = false;
    bool was_ideographic = false;
    lcdbake_pen pen;
    lcdbake_start_pen(&pen, field->face, at, field->box.left);
    while (*at != '\0' && *at != '\n') {
        const char *start = at++;
        if (field->style & (LCDBAKE_NO_WRAP | LCDBAKE_SCROLLS)) {
            continue;
        }

        at = start;
        uint32_t code_point = lcdbake_read_utf8(&at);
        lcdbake_step(&pen);
        if (pen.record == NULL) {
            continue;
        }

        bool is_ideographic = lcdbake_is_ideographic(code_point);
        if (may_break && (*start == ' ' || ((was_ideographic || is_ideographic) && !lcdbake_is_closing(code_point)))) {
            last_break = start;
        }
        may_break = *start != ' ';
        was_ideographic = is_ideographic;
        if (pen.right > field->box.right) {
            line->broke_word = line->broke_word || last_break == NULL;
            line->end = at = last_break != NULL ? last_break : start != line->start ? start : at;
            while (*at == ' ' || *at == '\r') {
                at++;
            }
            line->rest = *at == '\n' ? at + 1 : at;
            return;
        }
    }
    line->end = at;
    line->rest = *at == '\n' ? at + 1 : at;
}

LCDBAKE_PRIVATE bool lcdbake_is_too_long(const lcdbake_line *line, const lcdbake_field *field)
{
    return field->style & (LCDBAKE_NO_WRAP | LCDBAKE_SCROLLS)
        && lcdbake_width(field->face, line->start, line->end) > field->box.right - field->box.left;
}

// Whether there is room for another line below the one at y.
LCDBAKE_PRIVATE bool lcdbake_has_room(const lcdbake_field *field, int y)
{
    return y + 2 * LCDBAKE_MEMBER(int, field->face->line_height) <= field->box.bottom;
}

// Whether a whole text can be seen at once.
LCDBAKE_PRIVATE bool lcdbake_fits(const lcdbake_field *field, const char *text)
{
    lcdbake_line line = { text, text, text, false };
    for (int y = field->box.top;; y += LCDBAKE_MEMBER(int, field->face->line_height)) {
        lcdbake_break_line(&line, field);
        if (line.broke_word || lcdbake_is_too_long(&line, field)) {
            return false;
        }
        if (*line.rest == '\0' || !lcdbake_has_room(field, y)) {
            return *line.rest == '\0';
        }
    }
}

LCDBAKE_PRIVATE bool lcdbake_overflows(const lcdbake_field *field_table, const char *text)
{
    lcdbake_field field;
    lcdbake_load(&field, field_table, sizeof field);
    return !lcdbake_fits(&field, text);
}

LCDBAKE_PRIVATE const char *lcdbake_fit_block(char *buffer, const lcdbake_field *field_table, const char *number)
{
    lcdbake_field field;
    lcdbake_load(&field, field_table, sizeof field);
    return lcdbake_fits(&field, number) ? number : lcdbake_hashes(buffer, field.face, field.box.right - field.box.left);
}

// Draws a line. With cut, it is as much of the text as fits before an ellipsis.
LCDBAKE_PRIVATE void lcdbake_draw_aligned(const lcdbake_band *band, const lcdbake_field *field, const lcdbake_line *line, bool cut, int y)
{
    char ellipsis[4] = "";
    const char *end = line->end;
    int width = 0;
    if (cut) {
        lcdbake_pen pen;
        lcdbake_load_text(ellipsis, LCDBAKE_BYTES_AT(field->face->ellipsis));
        width = lcdbake_width(field->face, ellipsis, NULL);
        lcdbake_start_pen(&pen, field->face, line->start, field->box.left + width);
        for (end = pen.next; *end != '\0' && *end != '\n'; end = pen.next) {
            lcdbake_step(&pen);
            if (pen.right > field->box.right) {
                break;
            }
        }
    }
    width += field->style & (LCDBAKE_ALIGN_CENTER | LCDBAKE_ALIGN_RIGHT) ? lcdbake_width(field->face, line->start, end) : 0;
    int x = lcdbake_draw_line(band, field->face, line->start, end, lcdbake_align(field, width), y);
    lcdbake_draw_line(band, field->face, ellipsis, NULL, x, y);
}

// How far a marquee has moved. It is NULL for text that does not scroll, which then needs none of that code.
typedef struct lcdbake_marquee {
    void (*draw)(lcdbake_band *band, const lcdbake_field *field, const lcdbake_line *line, const struct lcdbake_marquee *marquee, int y);
    uint32_t steps;
    int cell_width;
} lcdbake_marquee;

LCDBAKE_PRIVATE void lcdbake_draw_block(lcdbake_band *band, const lcdbake_field *field, const char *text, const lcdbake_marquee *marquee)
{
    lcdbake_line line = { text, text, text, false };
    for (int y = field->box.top;; y += LCDBAKE_MEMBER(int, field->face->line_height)) {
        lcdbake_break_line(&line, field);
        bool is_last = !lcdbake_has_room(field, y);
        bool is_too_long = lcdbake_is_too_long(&line, field);
        if (is_too_long && marquee != NULL) {
            marquee->draw(band, field, &line, marquee, y);
        } else {
            lcdbake_draw_aligned(band, field, &line, is_too_long || (is_last && *line.rest != '\0'), y);
        }
        if (is_last || *line.rest == '\0') {
            return;
        }
    }
}

// An empty field shows nothing, not even an inverted box.
LCDBAKE_PRIVATE void lcdbake_paint_block(
    lcdbake_band *band, const lcdbake_field *field_table, const char *text, bool inverted, const lcdbake_marquee *marquee)
{
    lcdbake_field field;
    lcdbake_load(&field, field_table, sizeof field);
    if (inverted && *text != '\0') {
        lcdbake_highlight(band, &field.box);
    }
    lcdbake_draw_block(band, &field, text, marquee);
}

LCDBAKE_PRIVATE void lcdbake_draw_marquee(
    lcdbake_band *band, const lcdbake_field *field, const lcdbake_line *line, const lcdbake_marquee *marquee, int y)
{
    int cell_width = marquee->cell_width;
    int cells = (lcdbake_width(field->face, line->start, line->end) + cell_width - 1) / cell_width + LCDBAKE_GAP_CELLS;
    int moved = (int)(marquee->steps % (unsigned)(cells + LCDBAKE_REST_STEPS)) - LCDBAKE_REST_STEPS;
    int x = field->box.left - lcdbake_max(moved, 0) * cell_width;
    lcdbake_rect clip = band->clip;
    band->clip.left = lcdbake_max(clip.left, field->box.left);
    band->clip.right = lcdbake_min(clip.right, field->box.right);
    lcdbake_draw_line(band, field->face, line->start, line->end, x, y);
    lcdbake_draw_line(band, field->face, line->start, line->end, x + cells * cell_width, y);
    band->clip = clip;
}

// Paints a field whose text has scrolled for some milliseconds.
LCDBAKE_PRIVATE void lcdbake_paint_marquee(
    lcdbake_band *band, const lcdbake_field *field_table, const char *text, bool inverted, uint32_t time, int cell_width)
{
    lcdbake_marquee marquee = { lcdbake_draw_marquee, time / LCDBAKE_STEP_TIME, cell_width };
    lcdbake_paint_block(band, field_table, text, inverted, &marquee);
}
