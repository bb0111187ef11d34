// The names of bools and enums.

// The index of a value, or -1. The table is the number of values, and 4 bytes for each.
LCDBAKE_PRIVATE int lcdbake_index_of(const uint8_t *values, uint32_t value)
{
    for (unsigned index = 0, count = lcdbake_u16(values); index < count; index++) {
        if (lcdbake_u32(values + 2 + 4 * (size_t)index) == value) {
            return (int)index;
        }
    }
    return -1;
}

// One of some names, or NULL for an index of -1.
LCDBAKE_PRIVATE const char *lcdbake_name_text(char *buffer, const uint8_t *names, int index)
{
    if (index < 0) {
        return NULL;
    }
    lcdbake_load_text(buffer, lcdbake_skip_texts(names, (unsigned)index));
    return buffer;
}

// The flags that a value is made of, as .NET lists them, or NULL if there is a rest. The table is the longest text in bytes, and then each
// flag from the highest down: its value, and its name backwards. A value of zero ends it.
LCDBAKE_PRIVATE const char *lcdbake_flags_text(char *buffer, const uint8_t *flags, uint32_t value)
{
    char *at = buffer + lcdbake_u16(flags);
    const char *end = at;
    uint32_t flag;
    *at = '\0';
    for (flags += 2; (flag = lcdbake_u32(flags)) != 0; flags = lcdbake_skip_texts(flags + 4, 1)) {
        if ((value & flag) == flag) {
            value -= flag;
            if (at != end) {
                *--at = ' ';
                *--at = ',';
            }
            for (const uint8_t *name = flags + 4; LCDBAKE_BYTE(*name) != 0; name++) {
                *--at = (char)LCDBAKE_BYTE(*name);
            }
        }
    }
    return value == 0 && at != end ? at : NULL;
}
