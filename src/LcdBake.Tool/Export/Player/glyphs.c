// What only some fonts need.

// The last of some records whose key is at most a given one. The table is their number, then records that start with a 4-byte key.
LCDBAKE_PRIVATE const uint8_t *lcdbake_search(const uint8_t *table, uint32_t key)
{
    const uint8_t *records = table + 4;
    for (size_t count = (size_t)lcdbake_u32(table); count > 1; count -= count / 2) {
        const uint8_t *middle = records + count / 2 * 6;
        records = lcdbake_u32(middle) <= key ? middle : records;
    }
    return records;
}

// Reads a character. Outside the font's range of ASCII, each record holds until the next. Its key is twice a code point, less 1 if the
// characters from there on have consecutive glyphs and not all the same one. A glyph number follows.
LCDBAKE_PRIVATE unsigned lcdbake_find_glyph(lcdbake_pen *pen)
{
    uint8_t ascii = (uint8_t)((uint8_t)*pen->next - LCDBAKE_BYTE(pen->face->first_ascii));
    uint32_t key = lcdbake_read_utf8(&pen->next) * 2;
    if (ascii < LCDBAKE_BYTE(pen->face->ascii_count)) {
        return ascii;
    }

    const uint8_t *range = lcdbake_search(LCDBAKE_BYTES_AT(pen->face->ranges), key);
    uint32_t start = lcdbake_u32(range);
    return lcdbake_u16(range + 4) + (start & 1 ? (unsigned)((key - start) / 2) : 0U);
}

// The step of a font that has more than ASCII.
LCDBAKE_PRIVATE void lcdbake_step_any(lcdbake_pen *pen)
{
    unsigned glyph = lcdbake_find_glyph(pen);
    pen->record = NULL;
    if (glyph != LCDBAKE_NO_GLYPH) {
        pen->glyph = glyph;
        lcdbake_take_glyph(pen, glyph);
    }
}

// The step of a font with kerning. The key of a pair is its two glyph numbers. The dots to add follow, 16384 too large.
LCDBAKE_PRIVATE void lcdbake_step_kerned(lcdbake_pen *pen)
{
    uint32_t key = (uint32_t)pen->glyph << 16;
    lcdbake_step_any(pen);
    key |= pen->glyph;
    const uint8_t *pair = lcdbake_search(LCDBAKE_BYTES_AT(pen->face->pairs), key);
    if (pen->record != NULL && lcdbake_u32(pair) == key) {
        int dots = (int)lcdbake_u16(pair + 4) - 16384;
        pen->x += dots;
        pen->right += dots;
    }
}

// Paints a built-in glyph one row shorter, for a highlight that is one cell high. Its two most similar neighbouring rows merge.
LCDBAKE_PRIVATE void lcdbake_paint_compact(const lcdbake_band *band, const uint8_t *bits, const lcdbake_rect *box)
{
    uint8_t upper_rows = 0;
    for (uint8_t row = 0, fewest = 0xFF; row < 6 && LCDBAKE_BYTE(bits[0]) != 0; row++) {
        uint8_t differing = 0;
        for (unsigned dots = (uint8_t)(LCDBAKE_BYTE(bits[row]) ^ LCDBAKE_BYTE(bits[row + 1])); dots != 0; dots &= dots - 1) {
            differing++;
        }
        if (differing < fewest) {
            fewest = differing;
            upper_rows = (uint8_t)(row + 1);
        }
    }

    lcdbake_rect upper = { box->left, box->top + 1, box->right, box->top + 1 + upper_rows };
    lcdbake_rect lower = { box->left, box->top + upper_rows, box->right, box->bottom };
    lcdbake_blit(band, bits, &upper);
    lcdbake_blit(band, bits + upper_rows, &lower);
}
