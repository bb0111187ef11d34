// From UTF-8 to the number of a glyph.

#include "core.h"

LCDBAKE_SHARED uint32_t lcdbake_read_utf8(const char **text)
{
    const char *at = *text;
    uint8_t lead = (uint8_t)*at++;
    uint32_t code_point = lead;
    if (lead >= 0xC2 && lead <= 0xF4) {
        // The second byte decides whether a sequence is too long for its value, a surrogate or beyond Unicode.
        uint8_t next = (uint8_t)*at;
        uint8_t barred = next < 0xA0 ? 0xE0 : 0xED;
        if (lead >= 0xF0) {
            barred = next < 0x90 ? 0xF0 : 0xF4;
        }
        if (lead != barred) {
            code_point = (uint8_t)(lead >= 0xE0 ? lead & 0x0F : lead & 0x1F);
            while ((lead = (uint8_t)(lead << 1)) & 0x80 && (next = (uint8_t)((uint8_t)*at ^ 0x80)) < 0x40) {
                code_point = code_point << 6 | next;
                at++;
            }
        }
    }
    *text = at;
    return lead & 0x80 ? 0xFFFDU : code_point;
}

LCDBAKE_SHARED LCDBAKE_OUT_OF_LINE uint16_t lcdbake_read_glyph(const lcdbake_glyphs *glyphs, const char **text)
{
    uint32_t code_point = lcdbake_read_utf8(text);
    uint8_t plane = (uint8_t)(code_point >> 16);
    uint16_t low = (uint16_t)code_point;
    const uint8_t *range = glyphs->ranges + LCDBAKE_FIRST_RANGE;
    for (uint16_t count = LCDBAKE_U16(glyphs->ranges); count > 1;) {
        uint16_t half = count / 2;
        const uint8_t *middle = range + (size_t)half * LCDBAKE_RANGE_SIZE;
        uint8_t first_plane = LCDBAKE_BYTE(middle[2]);
        if (first_plane == plane ? LCDBAKE_U16(middle) <= low : first_plane < plane) {
            range = middle;
        }
        count = (uint16_t)(count - half);
    }

    uint8_t last = LCDBAKE_BYTE(range[3]);
    low = (uint16_t)(low - LCDBAKE_U16(range));
    if (LCDBAKE_BYTE(range[2]) != plane || low > (uint8_t)(last & ~LCDBAKE_CONSECUTIVE)) {
        return LCDBAKE_U16(glyphs->ranges + 2);
    }
    return (uint16_t)(LCDBAKE_U16(range + 4) + (last & LCDBAKE_CONSECUTIVE ? low : 0U));
}
