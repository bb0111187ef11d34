// From UTF-8 to the number of a glyph.

#include "core.h"

LCDBAKE_SHARED uint32_t lcdbake_read_utf8(const char **text)
{
    uint8_t lead = (uint8_t)*(*text)++;
    if (lead < 0xC2 || lead > 0xF4) {
        return lead < 0x80 ? lead : 0xFFFDU;
    }

    uint8_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    uint8_t low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    uint8_t high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    uint32_t code_point = (uint8_t)(lead & (0x3FU >> more));
    for (; more > 0; more--, low = 0x80, high = 0xBF) {
        uint8_t next = (uint8_t)**text;
        if (next < low || next > high) {
            return 0xFFFDU;
        }
        code_point = code_point << 6 | (next & 0x3FU);
        (*text)++;
    }
    return code_point;
}

LCDBAKE_SHARED uint16_t lcdbake_read_glyph(const lcdbake_glyphs *glyphs, const char **text)
{
    uint8_t ascii = (uint8_t)((uint8_t)**text - glyphs->first_ascii);
    uint32_t code_point = lcdbake_read_utf8(text);
    if (ascii < glyphs->ascii_count) {
        return ascii;
    }

    uint8_t plane = (uint8_t)(code_point >> 16);
    const uint8_t *range = glyphs->ranges + 2;
    for (size_t count = lcdbake_u16(glyphs->ranges); count > 1; count -= count / 2) {
        const uint8_t *middle = range + count / 2 * 5;
        uint8_t first_plane = (uint8_t)(LCDBAKE_BYTE(middle[2]) & ~LCDBAKE_CONSECUTIVE);
        if (first_plane < plane || (first_plane == plane && lcdbake_u16(middle) <= (uint16_t)code_point)) {
            range = middle;
        }
    }

    uint16_t glyph = lcdbake_u16(range + 3);
    if (LCDBAKE_BYTE(range[2]) & LCDBAKE_CONSECUTIVE) {
        glyph = (uint16_t)(glyph + (uint16_t)code_point - lcdbake_u16(range));
    }
    return glyph;
}
