// Reading tables. On an AVR they are in program memory, which ordinary loads cannot reach.

// LCDBAKE_OUT_OF_LINE marks the functions that cost an AVR more flash or time inline than GCC estimates.
#ifdef __GNUC__
#define LCDBAKE_PRIVATE static __attribute__((unused))
#define LCDBAKE_OUT_OF_LINE __attribute__((noinline))
#else
#define LCDBAKE_PRIVATE static inline
#define LCDBAKE_OUT_OF_LINE
#endif

#ifdef __AVR__
#include <avr/pgmspace.h>
#define LCDBAKE_TABLE PROGMEM
#define LCDBAKE_BYTE(place) pgm_read_byte(&(place))
#define LCDBAKE_MEMBER(type, place) ((type)pgm_read_word(&(place)))
#else
#define LCDBAKE_TABLE
#define LCDBAKE_BYTE(place) (place)
#define LCDBAKE_MEMBER(type, place) (place)
#endif

#define LCDBAKE_BYTES_AT(place) LCDBAKE_MEMBER(const uint8_t *, place)

LCDBAKE_PRIVATE void lcdbake_load(void *target, const void *table, uint8_t size)
{
    uint8_t *to = (uint8_t *)target;
    for (const uint8_t *from = (const uint8_t *)table; size > 0; size--, from++) {
        *to++ = LCDBAKE_BYTE(*from);
    }
}

// Numbers in byte tables have their low byte first.
LCDBAKE_PRIVATE unsigned lcdbake_u16(const uint8_t *table)
{
    unsigned high = LCDBAKE_BYTE(table[1]);
    return high << 8 | LCDBAKE_BYTE(table[0]);
}

LCDBAKE_PRIVATE uint32_t lcdbake_u32(const uint8_t *table)
{
    return (uint32_t)lcdbake_u16(table + 2) << 16 | lcdbake_u16(table);
}

// An entry of a table that starts with the offset of each, such as one entry for each language.
LCDBAKE_PRIVATE const uint8_t *lcdbake_entry(const uint8_t *table, unsigned index)
{
    return table + lcdbake_u16(table + 2 * index);
}

// Skips a number of texts that each end with a NUL.
LCDBAKE_PRIVATE const uint8_t *lcdbake_skip_texts(const uint8_t *texts, unsigned count)
{
    for (; count > 0; texts++) {
        count -= LCDBAKE_BYTE(*texts) == 0 ? 1U : 0U;
    }
    return texts;
}

// Copies a text to RAM, and returns where its NUL is.
LCDBAKE_PRIVATE char *lcdbake_load_text(char *target, const uint8_t *text)
{
    for (; (*target = (char)LCDBAKE_BYTE(*text)) != '\0'; text++) {
        target++;
    }
    return target;
}

LCDBAKE_PRIVATE void lcdbake_zero(void *target, size_t size)
{
    for (uint8_t *to = (uint8_t *)target; size > 0; size--) {
        *to++ = 0;
    }
}

// A member of a display's state, which starts with its player.
LCDBAKE_PRIVATE void *lcdbake_member(lcdbake_player *player, size_t offset)
{
    return (char *)player + offset;
}

// The part of a value's text that the keys of a menu change.
typedef struct lcdbake_mark {
    const char *start; // NULL for all of it.
    uint8_t size;
    uint8_t position; // The digit or the unit of time to look for.
} lcdbake_mark;
