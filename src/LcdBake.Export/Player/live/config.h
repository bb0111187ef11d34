// The live player. The file of each display defines the macros below and its state, and then includes player.h. So every function here is
// compiled for one display, with its sizes as constants and with only the features that it has. Nothing here has external linkage.
//
// A parameter named table points into flash, and must be loaded before it is read.

#ifndef LB_CONFIG_H
#define LB_CONFIG_H

#include "../core.h"
#include "../state.h"

// A display with everything, for an editor or a linter that reads a file by itself.
#ifndef LB_WIDTH
#include "example.h"
#endif

// LB_HOOK marks a function that the display's file defines.
#ifndef LB_HOOK
#define LB_HOOK LB_PRIVATE
#endif
#ifndef LB_PRIVATE
#ifdef __GNUC__
#define LB_PRIVATE static __attribute__((unused))
#else
#define LB_PRIVATE static
#endif
#endif

// SDCC compiles a static inline function even if it has inlined every call, and warns of code that constants rule out.
#ifdef __SDCC
#pragma disable_warning 110
#pragma disable_warning 126
#define LB_INLINE static
#else
#define LB_INLINE static inline
#endif

// The 8051's stack has about 220 bytes. So every local structure and array is LB_LARGE, which keeps it in external RAM, and the
// optimisations that need many temporaries are off.
#ifdef __SDCC_mcs51
#pragma nogcse
#pragma noinduction
#pragma noinvariant
#define LB_LARGE static
#else
#define LB_LARGE
#endif

// For what is in use when the stack is deepest anyway. An AVR reaches a fixed address with less code and time than its stack.
#ifdef __AVR__
#define LB_FIXED static
#else
#define LB_FIXED LB_LARGE
#endif

// Declares a pointer to a structure of which LB_ONLY gives a small processor just one, so that it needs no room on the stack.
#if defined(__AVR__) || defined(__SDCC_mcs51)
#define LB_ONLY(type) LB_FIXED type type##_only
#define LB_NEW(type, name) type *name = &type##_only
#else
#define LB_ONLY(type) struct type
#define LB_NEW(type, name) type name[1]
#endif

// Whether a byte of UTF-8 belongs to the character of the byte before it.
#define LB_IS_CONTINUATION(byte) (((byte) & 0xC0) == 0x80)

#define LB_COLUMNS ((LB_WIDTH + LB_CELL_WIDTH - 1) / LB_CELL_WIDTH)
#define LB_ROWS ((LB_HEIGHT + 7) / 8)

// These read a member of two bytes, or a pointer, from a structure in a table.
#if defined(__AVR__)
#define lb_load_u16(member) pgm_read_word(member)
#define lb_load_pointer(member) ((const void *)pgm_read_word(member))
#elif defined(LCDBAKE_READS_PLAINLY)
#define lb_load_u16(member) ((uint16_t)*(member))
#define lb_load_pointer(member) ((const void *)*(member))
#else
LB_PRIVATE uint16_t lb_load_u16(const void *member)
{
    uint16_t value;
    lcdbake_load(&value, member, sizeof value);
    return value;
}

LB_PRIVATE const void *lb_load_pointer(const void *member)
{
    const void *pointer;
    lcdbake_load(&pointer, member, sizeof pointer);
    return pointer;
}
#endif

// A place or a size on the panel, the product of two sizes, and how to read a place from a table.
#if LB_COLUMNS * LB_CELL_WIDTH < 256 && LB_ROWS * 8 < 256
typedef uint8_t lb_coord;
typedef unsigned lb_product;
#define LB_COORD(place) LCDBAKE_BYTE(place)
#else
typedef int16_t lb_coord;
typedef uint32_t lb_product;
#define LB_COORD(place) ((lb_coord)lb_load_u16(&(place)))
#endif

// Where a member is in the state.
typedef uint16_t lb_offset;
#define LB_AT(type, lcd, offset) ((type *)(void *)((char *)(lcd) + (offset)))

// What a key did. LB_BACK is an Enter on the row that goes back. A result from 0 on is the row that it acts on, plus one of the last three.
enum {
    LB_BACK = -3,
    LB_UNUSED,
    LB_USED,
    LB_CONFIRMED,
    LB_STEPPED = 0x2000, // An immediate edit has changed its property.
    LB_KEPT = 0x4000     // One was confirmed, and that has changed nothing.
};

// In place of a key: the turn of an encoder, and two requests to a list or a menu.
enum { LB_TURN = LCDBAKE_KEY_F6 + 1, LB_RESTART, LB_OFFER_BACK };

#define LB_IS_MOVE(key) ((key) <= LCDBAKE_KEY_DOWN || (key) == LB_TURN)

// More than a list can have.
#define LB_ALL_ROWS ((int)(~0U >> 1))

// The rows before the first item, and whether there is any row to act on.
#define LB_BACK_ROWS(selection) (LB_HAS_BACK_ROWS ? (selection)->back_rows : 0)
#define LB_ANY_SELECTED(selection) ((selection)->count > 0 && (selection)->selected >= 0)

LB_PRIVATE void lb_zero(void *target, size_t size)
{
    for (uint8_t *to = (uint8_t *)target, *end = to + size; to != end; to++) {
        *to = 0;
    }
}

LB_INLINE int lb_min(int a, int b)
{
    return a < b ? a : b;
}

LB_INLINE int lb_max(int a, int b)
{
    return a > b ? a : b;
}

#if LB_HAS_NAMES || LB_HAS_ICONS || LB_HAS_EDITORS || LB_HAS_SAVED_NUMBERS || LB_HAS_KERNING || LB_HAS_LARGE_FONTS
LB_PRIVATE uint32_t lb_u32(const uint8_t *table)
{
    return LCDBAKE_U32(table);
}
#endif

#if LB_HAS_NAMES || LB_HAS_ICONS
// The index of a value, or -1. The table is the number of values, and 4 bytes for each.
LB_PRIVATE int lb_index_of(const uint8_t *values, uint32_t value)
{
    int index = (int)lcdbake_u16(values);
    while (--index >= 0 && lb_u32(values + 2 + 4 * (size_t)index) != value) {
    }
    return index;
}
#endif

// What differs between languages is a table that starts with the offset of each language's entry.
#if LB_LANGUAGES > 1
LB_PRIVATE const uint8_t *lb_in_language(const lb_lcd *lcd, const uint8_t *table)
{
    return table + lcdbake_u16(table + 2 * lcd->player.language);
}
#else
#define lb_in_language(lcd, table) (table)
#endif

#endif
