// Fields whose text is one line that fits. block.c does the others.

enum {
    LCDBAKE_ALIGN_CENTER = 0x01,
    LCDBAKE_ALIGN_RIGHT = 0x02,
    LCDBAKE_NO_WRAP = 0x04,
    LCDBAKE_SCROLLS = 0x08
};

typedef struct lcdbake_field {
    lcdbake_rect box;
    const lcdbake_typeface *face;
    uint8_t style;
} lcdbake_field;

// A parameter named field_table points into a table, and one named field into RAM.

// Where a line of some width starts.
LCDBAKE_PRIVATE int lcdbake_align(const lcdbake_field *field, int width)
{
    int spare = field->style & (LCDBAKE_ALIGN_CENTER | LCDBAKE_ALIGN_RIGHT) ? field->box.right - field->box.left - width : 0;
    unsigned shift = (unsigned)lcdbake_max(spare, 0) >> (field->style & LCDBAKE_ALIGN_CENTER);
    uint8_t grid = LCDBAKE_BYTE(field->face->grid);
    return field->box.left + (int)(grid > 1 && shift > 0 ? shift - shift % grid : shift);
}

// Generated code says whether a field is at the left, so that the compiler can drop the aligning where all are.
LCDBAKE_PRIVATE int lcdbake_line_start(const lcdbake_field *field, const char *text, bool is_left)
{
    return is_left ? field->box.left : lcdbake_align(field, lcdbake_width(field->face, text, NULL));
}

// Fills a buffer with as many # as fit a width. They stand for a number that does not fit, because a cut number is a wrong number.
LCDBAKE_PRIVATE const char *lcdbake_hashes(char *buffer, const lcdbake_typeface *face, int width)
{
    buffer[0] = '#';
    int advance = lcdbake_max(lcdbake_width(face, buffer, buffer + 1), 1);
    char *at = buffer + 1;
    for (width -= advance; width >= advance; width -= advance) {
        *at++ = '#';
    }
    *at = '\0';
    return buffer;
}

// Gives a number if it fits, or else #s. One of at most some bytes fits whatever its digits, and is not measured.
LCDBAKE_PRIVATE const char *lcdbake_fit_line(char *buffer, const lcdbake_field *field_table, const char *number, uint8_t bytes)
{
    for (const char *at = number; *at != '\0'; at++, bytes--) {
        if (bytes == 0) {
            const lcdbake_typeface *face = LCDBAKE_MEMBER(const lcdbake_typeface *, field_table->face);
            int width = LCDBAKE_MEMBER(int, field_table->box.right) - LCDBAKE_MEMBER(int, field_table->box.left);
            return lcdbake_width(face, number, NULL) <= width ? number : lcdbake_hashes(buffer, face, width);
        }
    }
    return number;
}

// Makes a box dark, for light text that is clipped to it.
LCDBAKE_PRIVATE void lcdbake_highlight(lcdbake_band *band, const lcdbake_rect *box)
{
    lcdbake_intersect(&band->clip, box);
    band->ink = LCDBAKE_INK_DARK;
    lcdbake_blit(band, NULL, box);
    band->ink = LCDBAKE_INK_LIGHT;
}

LCDBAKE_PRIVATE void lcdbake_paint_line(lcdbake_band *band, const lcdbake_field *field_table, const char *text, bool inverted, bool is_left)
{
    lcdbake_field field;
    lcdbake_load(&field, field_table, sizeof field);
    if (inverted && *text != '\0') {
        lcdbake_highlight(band, &field.box);
    }
    lcdbake_draw_line(band, field.face, text, NULL, lcdbake_line_start(&field, text, is_left), field.box.top);
}

// Moves a pen to the next visible character of a field's first line. After the last, its record is NULL.
LCDBAKE_PRIVATE void lcdbake_step_visible(lcdbake_pen *pen)
{
    pen->record = NULL;
    while (pen->record == NULL && *pen->next != '\0' && *pen->next != '\n' && pen->right < LCDBAKE_WIDEST) {
        lcdbake_step(pen);
    }
}

// Marks the glyphs in which two texts of a field differ. Returns false unless each is one line that fits: then the whole field is dirty.
LCDBAKE_PRIVATE bool lcdbake_dirty_glyphs(lcdbake_cells *dirty, const lcdbake_geometry *geometry, const lcdbake_field *field_table,
    const char *before, const char *after, bool is_left)
{
    lcdbake_field field;
    lcdbake_pen old_pen, new_pen;
    lcdbake_load(&field, field_table, sizeof field);
    lcdbake_start_pen(&old_pen, field.face, before, lcdbake_line_start(&field, before, is_left));
    lcdbake_start_pen(&new_pen, field.face, after, lcdbake_line_start(&field, after, is_left));
    lcdbake_step_visible(&old_pen);
    lcdbake_step_visible(&new_pen);
    while (old_pen.record != NULL || new_pen.record != NULL) {
        lcdbake_pen *first = new_pen.record == NULL || (old_pen.record != NULL && old_pen.x <= new_pen.x) ? &old_pen : &new_pen;
        if (first->right > field.box.right) {
            return false;
        }
        if (old_pen.record == new_pen.record && old_pen.x == new_pen.x) {
            lcdbake_step_visible(&new_pen);
        } else {
            lcdbake_rect box;
            lcdbake_glyph_box(first, field.box.top, &box);
            lcdbake_dirty_rect(dirty, geometry, &box);
        }
        lcdbake_step_visible(first);
    }
    return *before != '\0' && *after != '\0' && *old_pen.next == '\0' && *new_pen.next == '\0';
}

// A field whose value is 32 bits of the state.
typedef struct lcdbake_number_field {
    const char *(*text)(const lcdbake_player *player, char *buffer);
    const lcdbake_field *field;
    size_t value; // Where its value is in the state.
    size_t slot;
    lcdbake_cells cells; // All that it can change.
    bool is_left;
} lcdbake_number_field;

LCDBAKE_PRIVATE void lcdbake_set_number(lcdbake_player *player, lcdbake_cells *dirty, const lcdbake_geometry *geometry,
    const lcdbake_number_field *table, uint32_t value, char *old_buffer, char *new_buffer)
{
    lcdbake_number_field number;
    lcdbake_load(&number, table, sizeof number);
    uint32_t *stored = (uint32_t *)lcdbake_member(player, number.value);
    if (*stored != value) {
        const char *before = number.text(player, old_buffer);
        *stored = value;
        dirty += number.slot;
        if (!lcdbake_dirty_glyphs(dirty, geometry, number.field, before, number.text(player, new_buffer), number.is_left)) {
            lcdbake_share_dirty(dirty, &number.cells, 1);
        }
    }
}
