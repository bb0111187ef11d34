// The names of bools and enums.

#ifndef LB_NAMES_H
#define LB_NAMES_H

#include "numbers.h"

#if LB_HAS_NAMES

#if LB_HAS_FLAGS
// The flags that a value is made of, as .NET lists them, or NULL if there is a rest. The table is each flag from the highest down: its
// value, and its name backwards. A value of zero ends it.
LB_PRIVATE const char *lb_flags_text(lb_painter *painter, const uint8_t *flags, uint32_t value)
{
    char *at = &painter->text[sizeof painter->text - 1];
    const char *end = at;
    uint32_t flag;
    *at = '\0';
    for (; (flag = lb_u32(flags)) != 0; flags = lb_skip_texts(flags + 4, 1)) {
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
#endif

// The format is the values as lb_index_of reads them, and their names. For an enum, the format of a number with no name follows, and
// then in a display that has any flags, its flags.
LB_PRIVATE const char *lb_name_text(lb_painter *painter, const uint8_t *format, uint32_t value)
{
    unsigned count = lcdbake_u16(format);
    int index = lb_index_of(format, value);
    const uint8_t *name = lb_skip_texts(format + 2 + 4 * (size_t)count, index >= 0 ? (unsigned)index : count);
#if LB_HAS_NUMBERS
    if (index < 0) {
#if LB_HAS_FLAGS
        const char *flags = lb_flags_text(painter, lb_skip_texts(name + 1, 3), value);
        if (flags != NULL) {
            painter->style &= (uint8_t)~LB_WHOLE;
            return flags;
        }
#endif
        return lb_number_text(painter, name, value);
    }
#endif
    painter->style &= (uint8_t)~LB_WHOLE;
    lb_load_text(painter->text, name);
    return painter->text;
}

#endif
#endif
