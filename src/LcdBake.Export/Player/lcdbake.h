// The types and functions that all exported displays share.

#ifndef LCDBAKE_PLAYER
#define LCDBAKE_PLAYER 3

#include <stddef.h>
#include <stdint.h>

#if defined(__SDCC_mcs51) && !defined(__SDCC_STACK_AUTO)
#error "Compile for the 8051 with --model-large --stack-auto, because the bus functions are called through pointers."
#endif

// An ESP8266 copies constants to its RAM unless they are marked, and reads its flash only in words.
#if defined(ESP8266) && defined(ARDUINO) && !defined(LCDBAKE_FLASH) && !defined(LCDBAKE_READ)
#include <pgmspace.h>
#define LCDBAKE_FLASH PROGMEM
#define LCDBAKE_READ(address) pgm_read_byte(address)
#endif

// Where tables are kept, and how a byte of one is read. Define both where flash needs a way of its own.
#ifndef LCDBAKE_FLASH
#define LCDBAKE_FLASH
#endif
#ifndef LCDBAKE_READ
#define LCDBAKE_READ(address) (*(address))
#define LCDBAKE_READS_PLAINLY
#endif

// Every table is declared with LCDBAKE_TABLE and read through LCDBAKE_BYTE. On an AVR or an 8051 that is always program memory.
// The bits of an lcdbake_image are the exception, because a program may have its own: they follow LCDBAKE_FLASH alone.
#ifdef __AVR__
#include <avr/pgmspace.h>
#define LCDBAKE_TABLE PROGMEM
#define LCDBAKE_BYTE(place) pgm_read_byte(&(place))
#elif defined(__SDCC_mcs51)
#define LCDBAKE_TABLE
#define LCDBAKE_BYTE(place) (*(const __code uint8_t *)&(place))
#else
#define LCDBAKE_TABLE LCDBAKE_FLASH
#define LCDBAKE_BYTE(place) LCDBAKE_READ(&(place))
#endif

// Whether flash and RAM are short.
#if (defined(__AVR__) && FLASHEND < 0x8000) || defined(__SDCC)
#define LCDBAKE_SMALL_PROCESSOR 1
#else
#define LCDBAKE_SMALL_PROCESSOR 0
#endif

// The status reads after which a busy chip counts as dead.
#ifndef LCDBAKE_MAX_POLLS
#define LCDBAKE_MAX_POLLS 100000UL
#endif

// Whether to compile the functions and tables for drawing by hand. SDCC would link them even if nothing used them.
#ifndef LCDBAKE_DRAWING
#ifdef __SDCC
#define LCDBAKE_DRAWING 0
#else
#define LCDBAKE_DRAWING 1
#endif
#endif

// Whether a bus may be an lcdbake_block_bus.
#ifndef LCDBAKE_BLOCK_BUS
#ifdef ARDUINO
#define LCDBAKE_BLOCK_BUS 1
#else
#define LCDBAKE_BLOCK_BUS 0
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif

// The wires, which you supply. Each call is one bus cycle.
typedef struct lcdbake_bus {
    void (*write_command)(void *context, uint8_t command); // C/D high.
    void (*write_data)(void *context, uint8_t data);       // C/D low.
    uint8_t (*read_status)(void *context);                 // NULL if /RD is not wired; each write must then wait for the chip.
    void (*reset)(void *context);                          // Holds /RESET low for 1 ms. NULL if it is not wired.
    void *context;
} lcdbake_bus;

// Internal: a bus that also takes runs of bytes. Its write functions are the two below, and its context points to it.
//
// write sends count bytes (1 to 255) from RAM as data, or the last of them as a command if mode has LCDBAKE_LAST_IS_COMMAND. Before each
// it polls until the status has all the bits of mode & 0x0F. With no /RD it waits out the chip's time instead. It gives up on a byte
// after about 0.3 ms, and returns how many it sent.
typedef uint8_t (*lcdbake_writer)(void *context, const uint8_t *bytes, uint8_t count, uint8_t mode);
typedef struct lcdbake_block_bus {
    lcdbake_bus bus;
    lcdbake_writer write;
} lcdbake_block_bus;

#define LCDBAKE_LAST_IS_COMMAND 0x80

void lcdbake_block_command(void *context, uint8_t command);
void lcdbake_block_data(void *context, uint8_t data);

typedef struct lcdbake_image {
    const uint8_t *bits; // Row after row with no padding, from the top bit. 1 is dark.
    uint16_t width;
    uint16_t height;
    uint16_t scale; // Each bit stands for this many dots across and down.
} lcdbake_image;

// The glyphs of a font, as core.h describes them.
typedef struct lcdbake_glyphs {
    const uint8_t *records;
    const uint8_t *offsets;
    const uint8_t *ranges;
    uint8_t offset_size;
    uint8_t first_ascii;
    uint8_t ascii_count;
} lcdbake_glyphs;

typedef struct lcdbake_font {
    lcdbake_glyphs glyphs;
    int16_t ascent;
    int16_t descent;
    uint8_t measure_size; // The bytes of each measure of a glyph.
    uint8_t scale;        // Each bit stands for this many dots across and down.
} lcdbake_font;

// The fixed content of a screen in one language, and where it leaves room to draw.
typedef struct lcdbake_screen {
    const uint8_t *contents;   // A load script.
    const uint8_t *registers;  // A command script that shows it.
    const uint8_t *characters; // The code point (3 bytes) of each character code.
    const uint8_t *patches;    // Without graphics: blocks of cells that have a character each to draw in. See lcdbake_address.
    uint16_t character_count;
    uint16_t text_home;
    uint16_t graphic_home;
    uint8_t text_columns;    // 0 without a text layer.
    uint8_t graphic_columns; // 0 without a graphic layer.
    uint8_t patch_count;
} lcdbake_screen;

typedef struct lcdbake_display {
    const uint8_t *init_sequence;
    const lcdbake_screen *start; // What lcdbake_init shows, or NULL to leave the panel off.
    int16_t width;
    int16_t height;
    int16_t half_height; // The first row of the lower half in dual scan; else the height.
    uint16_t character_ram;
    uint8_t cell_width;
    uint8_t quarter_turns; // How far the picture is turned clockwise. Drawing uses its coordinates, and the sizes above are the panel's.
} lcdbake_display;

// All that the player remembers of one panel. lcdbake_init fills it in.
typedef struct lcdbake_lcd {
    const lcdbake_bus *bus;
#if LCDBAKE_BLOCK_BUS
    lcdbake_writer write; // It takes the bus as its context.
#endif
    const lcdbake_display *display;
    const lcdbake_screen *screen;
    uint16_t pointer;  // Where the next byte of an auto write goes.
    uint16_t waits;    // How often the present byte has been waited for.
    uint8_t ready;     // The status bits to wait for, which depend on the chip's mode; 0 if that is not known.
    uint8_t timed_out; // LCDBAKE_TIMEOUT or LCDBAKE_MORE while nothing is sent.
    uint8_t when_busy; // The result with which a busy chip soon ends a call, or 0 to wait for it.
} lcdbake_lcd;

typedef enum lcdbake_result {
    LCDBAKE_OK,
    LCDBAKE_INCOMPLETE, // Part of it cannot be shown on this screen. The rest was drawn.
    LCDBAKE_TIMEOUT,    // The chip stayed busy. Nothing more is sent until an init or a refresh.
    LCDBAKE_MORE        // A flush stopped at its limit. The next one goes on from there.
} lcdbake_result;

// Resets the chip and sets its registers. The bus must outlive lcd.
lcdbake_result lcdbake_init(lcdbake_lcd *lcd, const lcdbake_display *display, const lcdbake_bus *bus);

// Replaces all that is on the panel with a screen's fixed content.
lcdbake_result lcdbake_show(lcdbake_lcd *lcd, const lcdbake_screen *screen);

// Draws UTF-8 text with the top left of its first line at x, y: dark, or light if ink is 0. It leaves the other dots alone.
lcdbake_result lcdbake_draw_text(lcdbake_lcd *lcd, const lcdbake_font *font, const char *text, int x, int y, int ink);

// The width of the widest line of UTF-8 text, in dots.
int32_t lcdbake_measure(const lcdbake_font *font, const char *text);

// Draws an image, light dots too.
lcdbake_result lcdbake_draw_image(lcdbake_lcd *lcd, const lcdbake_image *image, int x, int y);

// Makes a box dark, or light if ink is 0.
lcdbake_result lcdbake_fill(lcdbake_lcd *lcd, int x, int y, int width, int height, int ink);

// Puts UTF-8 text in the text layer, as the chip's own characters. One that the chip lacks shows as a question mark.
lcdbake_result lcdbake_print(lcdbake_lcd *lcd, const char *text, int column, int row);

// For commands of your own: each waits for the chip and writes one byte. Operands go before their command.
lcdbake_result lcdbake_data(lcdbake_lcd *lcd, uint8_t data);
lcdbake_result lcdbake_command(lcdbake_lcd *lcd, uint8_t command);

#ifdef __cplusplus
}
#endif

#elif LCDBAKE_PLAYER != 3
#error "These headers come from different versions of lcdbake. Export them all again."
#endif
