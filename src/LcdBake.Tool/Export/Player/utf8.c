// UTF-8.

// Reads one character. Each longest start of a sequence that is cut short or not allowed gives one U+FFFD, as Unicode recommends.
LCDBAKE_PRIVATE uint32_t lcdbake_read_utf8(const char **text)
{
    uint8_t lead = (uint8_t)*(*text)++;
    if (lead < 0xC2 || lead > 0xF4) {
        return lead < 0x80 ? lead : 0xFFFDU;
    }

    uint8_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    uint8_t low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    uint8_t high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    uint32_t code_point = lead & (0x3FU >> more);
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

// Where the text is after a number of characters, or its end.
LCDBAKE_PRIVATE const char *lcdbake_skip_characters(const char *text, unsigned count)
{
    for (; count > 0 && *text != '\0'; count--) {
        lcdbake_read_utf8(&text);
    }
    return text;
}
