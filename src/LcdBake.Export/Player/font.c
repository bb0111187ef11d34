// From UTF-8 to the number of a glyph.

#include "core.h"

LCDBAKE_SHARED uint32_t lcdbake_read_utf8(const char **text)
{
    const char *at = *text;
    uint8_t lead = (uint8_t)*at++;
    uint16_t low = lead;
    uint8_t plane = 0;
    if (lead >= 0xC2 && lead <= 0xF4) {
        // The second byte decides whether a sequence is too long for its value, a surrogate or beyond Unicode.
        uint8_t next = (uint8_t)*at;
        uint8_t is_barred = lead == (next < 0xA0 ? 0xE0 : 0xED) || lead == (next < 0x90 ? 0xF0 : 0xF4);
        low = lead & (lead >= 0xE0 ? 0x0FU : 0x1FU);
        for (lead = (uint8_t)(lead << 1); lead & 0x80; lead = (uint8_t)(lead << 1)) {
            next = (uint8_t)((uint8_t)*at ^ 0x80);
            if (next >= 0x40 || is_barred) {
                break;
            }
            plane = (uint8_t)((uint8_t)(low >> 8) >> 2);
            low = (uint16_t)(low * 64U + next);
            at++;
        }
    }
    *text = at;
    return lead & 0x80 ? 0xFFFDU : (uint32_t)plane << 16 | low;
}

LCDBAKE_SHARED uint16_t lcdbake_read_glyph(const lcdbake_glyphs *glyphs, const char **text)
{
    uint8_t ascii = (uint8_t)((uint8_t)**text - glyphs->first_ascii);
    uint32_t code_point = lcdbake_read_utf8(text);
    if (ascii < glyphs->ascii_count) {
        return ascii;
    }

    const uint8_t *range = glyphs->ranges + 2;
    for (uint16_t count = LCDBAKE_U16(glyphs->ranges); count > 1;) {
        uint16_t half = count / 2;
        const uint8_t *middle = range + (size_t)half * 5;
        if ((LCDBAKE_U32(middle) & 0x1FFFFFUL) <= code_point) {
            range = middle;
        }
        count = (uint16_t)(count - half);
    }

    uint16_t glyph = LCDBAKE_U16(range + 3);
    if (LCDBAKE_BYTE(range[2]) & LCDBAKE_CONSECUTIVE) {
        glyph = (uint16_t)(glyph + (uint16_t)code_point - LCDBAKE_U16(range));
    }
    return glyph;
}
