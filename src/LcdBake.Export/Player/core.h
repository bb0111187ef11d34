// What drawing by hand and live screens are both built on: flash, the bus, scripts, UTF-8 and fonts.

#ifndef LCDBAKE_CORE_H
#define LCDBAKE_CORE_H

#include "lcdbake.h"

// Numbers in tables have their low byte first.
#ifdef __AVR__
#define LCDBAKE_U16(table) pgm_read_word(table)
#define LCDBAKE_U32(table) pgm_read_dword(table)
#else
#define LCDBAKE_U16(table) ((uint16_t)((unsigned)LCDBAKE_BYTE((table)[1]) << 8 | LCDBAKE_BYTE((table)[0])))
#define LCDBAKE_U32(table) ((uint32_t)lcdbake_u16((table) + 2) << 16 | lcdbake_u16(table))
#endif

// Marks what is defined once for all exports. Each Arduino library has its own copy, of which the linker keeps one.
#if defined(ARDUINO) && defined(__GNUC__) && !defined(_WIN32)
#define LCDBAKE_SHARED __attribute__((weak))
#else
#define LCDBAKE_SHARED
#endif

// The whole built-in font takes 8 KB, so on a small processor strings have only its most usual characters.
#ifndef LCDBAKE_SMALL_FONT
#define LCDBAKE_SMALL_FONT LCDBAKE_SMALL_PROCESSOR
#endif

// For functions that cost an AVR more flash, time or stack inline than GCC estimates.
#ifdef __GNUC__
#define LCDBAKE_OUT_OF_LINE __attribute__((noinline))
#else
#define LCDBAKE_OUT_OF_LINE
#endif

#ifdef __cplusplus
extern "C" {
#endif

enum {
    // Status bits.
    LCDBAKE_READY = 0x03,
    LCDBAKE_AUTO_READ_READY = 0x04,
    LCDBAKE_AUTO_WRITE_READY = 0x08,

    // Commands.
    LCDBAKE_SET_POINTER = 0x24,
    LCDBAKE_DISPLAY_OFF = 0x90,
    LCDBAKE_AUTO_WRITE = 0xB0,
    LCDBAKE_AUTO_RESET = 0xB2,
    LCDBAKE_RESET_BIT = 0xF0,
    LCDBAKE_SET_BIT = 0xF8
};

// In dual scan, the address bit that selects the RAM of the lower half.
#define LCDBAKE_LOWER_HALF 0x8000U

// Gives an lcdbake_lcd its bus. A program that names only the writer of a block bus does not link the one for any bus.
#if LCDBAKE_BLOCK_BUS
uint8_t lcdbake_write_to_any(void *bus, const uint8_t *bytes, uint8_t count, uint8_t mode);
#define LCDBAKE_ANY_WRITER lcdbake_write_to_any
#define LCDBAKE_ATTACH(lcd, wires, writer) ((lcd)->bus = (wires), (lcd)->write = (writer))
#else
#define LCDBAKE_ANY_WRITER NULL
#define LCDBAKE_ATTACH(lcd, wires, writer) ((void)(writer), (lcd)->bus = (wires))
#endif

// Resets the chip, and runs a command script.
void lcdbake_reset(lcdbake_lcd *lcd, const uint8_t *script);

// Sends 1 to 255 bytes from RAM as data, or the last as a command if mode is LCDBAKE_LAST_IS_COMMAND.
void lcdbake_send(lcdbake_lcd *lcd, const uint8_t *bytes, uint8_t count, uint8_t mode);

// Sends a command, after its two operands if it is one that sets a register.
void lcdbake_put(lcdbake_lcd *lcd, uint8_t command, uint16_t operands);

// Writes display RAM. The auto write stays open, so that the bytes which follow cost nothing more, until lcdbake_end_run.
void lcdbake_write(lcdbake_lcd *lcd, uint16_t address, const uint8_t *bytes, uint8_t count);
void lcdbake_end_run(lcdbake_lcd *lcd);

// These read a table.
uint16_t lcdbake_u16(const uint8_t *table);
void lcdbake_load(void *target, const void *table, uint8_t size);

// A command script is commands, each followed by the operands that lcdbake_put sends. A 0 ends it.
void lcdbake_run(lcdbake_lcd *lcd, const uint8_t *script);

// A load script fills display RAM. It is records that start with one of these, plus a count of up to 63 bytes. A 0 ends it.
enum {
    LCDBAKE_ADDRESS = 0x01,  // With no count: the next two bytes say where the following records go.
    LCDBAKE_LITERAL = 0x40,  // The bytes follow.
    LCDBAKE_REPEATED = 0x80, // One byte follows.
    LCDBAKE_RISING = 0xC0    // The first byte follows, and each other is one more.
};

// The most bytes in a record of an lcdbake_screen.
#define LCDBAKE_RECORD_SIZE 32

// Reads the next bytes of a load script and returns their count, which is 0 at its end.
uint8_t lcdbake_unpack(const uint8_t **script, uint16_t *address, uint8_t *bytes);

// Reads one character. Each longest start of a sequence that is cut short or not allowed gives one U+FFFD, as Unicode recommends.
uint32_t lcdbake_read_utf8(const char **text);

// A font numbers its glyphs, and the first are those of a range of ASCII. For each number, offsets says where its record is.
// A record is the glyph's advance, left, top, width and height, and then a bitmap: strips of 8 dots across, from left to right, each with
// a byte for each row, top bit leftmost. A live font with no offsets has the five measures once, and then bitmaps of offset_size bytes.
//
// Ranges covers the other characters, so the player needs no rules for those that are invisible or have a stand-in. It is its number of
// entries, the glyph for a character that is in none, and the entries in rising order: the first code point (3 bytes), the number of
// characters less one, and a glyph number (2). With LCDBAKE_CONSECUTIVE in that count, each further character has the next glyph.
#define LCDBAKE_CONSECUTIVE 0x80

// After those two numbers comes a byte that says whether kerning pairs follow the entries, as pen.h describes them.
enum { LCDBAKE_HAS_PAIRS = 4, LCDBAKE_FIRST_RANGE = 5, LCDBAKE_RANGE_SIZE = 6 };

// The number of a character that takes no part in the layout.
#define LCDBAKE_NO_GLYPH 0xFFFFU

// What is added to the left and the top of a glyph, where they have one byte and where they have two.
#define LCDBAKE_BEARING_BIAS 48
#define LCDBAKE_WIDE_BEARING_BIAS 16384

// Reads one character that is not in the range of ASCII, and returns the number of its glyph.
uint16_t lcdbake_read_glyph(const lcdbake_glyphs *glyphs, const char **text);

#ifdef __cplusplus
}
#endif

#endif
