// The types that the live screens of all displays share.

#if !defined(LCDBAKE_STATE_H) && !defined(LCDBAKE_NO_LIVE_SCREENS)
#define LCDBAKE_STATE_H

#include "canvas.h"
#include "lcdbake.h"

#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

// On an AVR a key takes one byte.
#ifdef __AVR__
#define LCDBAKE_SMALL_ENUM enum __attribute__((packed))
#else
#define LCDBAKE_SMALL_ENUM enum
#endif

typedef LCDBAKE_SMALL_ENUM lcdbake_key {
    LCDBAKE_KEY_UP,
    LCDBAKE_KEY_DOWN,
    LCDBAKE_KEY_LEFT,
    LCDBAKE_KEY_RIGHT,
    LCDBAKE_KEY_ENTER,
    LCDBAKE_KEY_BACK,
    LCDBAKE_KEY_F1,
    LCDBAKE_KEY_F2,
    LCDBAKE_KEY_F3,
    LCDBAKE_KEY_F4,
    LCDBAKE_KEY_F5,
    LCDBAKE_KEY_F6
} lcdbake_key;

// Whether a display's type function does anything. SDCC would link it even if nothing called it.
#ifndef LCDBAKE_KEYPAD
#ifdef __SDCC
#define LCDBAKE_KEYPAD 0
#else
#define LCDBAKE_KEYPAD 1
#endif
#endif

// Whether to compile the functions for held keys and for a knob, for the same reason.
#ifndef LCDBAKE_HELD_KEYS
#ifdef __SDCC
#define LCDBAKE_HELD_KEYS 0
#else
#define LCDBAKE_HELD_KEYS 1
#endif
#endif

// No screen, or no pop-up.
#define LCDBAKE_NONE 255

// A date, a time of day or both. Months and days count from 1.
typedef struct lcdbake_time {
    uint16_t year;
    uint8_t month, day, hour, minute, second;
} lcdbake_time;

// What getters and callbacks give for one. SDCC can neither pass nor return a structure.
#ifdef __SDCC
typedef const lcdbake_time *lcdbake_time_value;
#define LCDBAKE_TIME_VALUE(time) (&(time))
#else
typedef lcdbake_time lcdbake_time_value;
#define LCDBAKE_TIME_VALUE(time) (time)
#endif

// Gives the UTF-8 text of a row of a list. The text must stay valid until the next call.
typedef const char *(*lcdbake_row_source)(const void *context, int index);

// Gives the number of the picture of a row of a list.
typedef int (*lcdbake_picture_source)(const void *context, int index);

// No sample, in a chart with options.
#define LCDBAKE_GAP INT32_MIN

// Memory that keeps settings while the power is off, which you supply. Only bytes that differ are written.
typedef struct lcdbake_store {
    uint8_t (*read)(void *context, uint16_t address);
    void (*write)(void *context, uint16_t address, uint8_t value);
    void (*finish)(void *context); // Follows the last write of a save. It may be NULL.
    void *context;
    uint16_t size; // Each half is a slot, so keep it the same when you update the program.
} lcdbake_store;

// The pushes that can wait for a display's read_knob function. So can 127 detents.
#define LCDBAKE_KNOB_QUEUE 4

// A rotary encoder with a push switch. It must start as zeros, but for its first member.
typedef struct lcdbake_knob {
    uint8_t steps_per_detent; // The changes of level from one detent to the next: 1, 2 or 4. 0 is 4.

    uint8_t phase;
    int8_t steps, direction;
    bool has_phase, is_closed;
    uint8_t push;
    uint16_t steady; // The milliseconds for which the switch has had its level.

    // Each byte has one writer, so an interrupt and the main loop share them without a lock. The counts wrap round.
    volatile uint8_t position, pushes, keys[LCDBAKE_KNOB_QUEUE], positions[LCDBAKE_KNOB_QUEUE];
    volatile uint8_t taken_pushes;
    uint8_t taken_position;
} lcdbake_knob;

// Takes the levels of A and B, which may bounce, whether the switch is closed, and the time since the last call.
// Call it from an interrupt, about each millisecond.
void lcdbake_update_knob(lcdbake_knob *knob, bool a, bool b, bool is_pushed, uint16_t milliseconds);

// For a function that is compiled only where it is called. SDCC would compile a static one in every file.
#ifdef __SDCC
#define LCDBAKE_INLINE inline
#else
#define LCDBAKE_INLINE static inline
#endif

// A number in fixed point, rounded and kept within 32 bits. NaN gives the lowest.
LCDBAKE_INLINE int32_t lcdbake_fixed_point(float value, int32_t scale)
{
    value *= (float)scale;
    if (value >= 2147483648.0F) {
        return INT32_MAX;
    }
    return value > -2147483648.0F ? (int32_t)(value < 0 ? value - 0.5F : value + 0.5F) : INT32_MIN;
}

// The same for a chart, where only NaN is a gap.
LCDBAKE_INLINE int32_t lcdbake_sample(float value, int32_t scale)
{
    int32_t sample = lcdbake_fixed_point(value, scale);
    return sample == LCDBAKE_GAP && value < 0 ? sample + 1 : sample;
}

// Copies as much of a text in flash as fits, and returns the copy.
LCDBAKE_INLINE const char *lcdbake_copy_from_flash(char *copy, size_t size, const char *text)
{
    size_t length = 0;
    while (text != NULL && length + 1 < size && (copy[length] = (char)LCDBAKE_BYTE(((const uint8_t *)text)[length])) != '\0') {
        length++;
    }
    copy[length] = '\0';
    return copy;
}

// The pointers of SDCC reach flash and its stacks are small, so a setter makes no copy there.
#ifdef __SDCC
#define LCDBAKE_COPY_SIZE(size) 1
#define LCDBAKE_FROM_FLASH(copy, text) ((void)(copy), (text))
#else
#define LCDBAKE_COPY_SIZE(size) ((size) + 1)
#define LCDBAKE_FROM_FLASH(copy, text) lcdbake_copy_from_flash(copy, sizeof(copy), text)
#endif

// The remaining types are parts of a display's state. Use them only through its functions.

// The cells of a row that must be painted again. Right is just outside them, and 0 if there are none.
typedef struct lcdbake_span {
    uint8_t left, right;
} lcdbake_span;

typedef struct lcdbake_player {
    lcdbake_lcd lcd;
    uint16_t limit; // The bus writes after which a flush stops, or 0.
    uint8_t screen; // The screen that the next flush shows.
    uint8_t page;   // The page that flushes write.
    uint8_t shown;  // The page that the chip's registers point at.
    uint8_t language;
    uint8_t display_mode;      // The command that shows that page, or that blanks the panel while none can be shown.
    uint8_t sent_display_mode; // The last one that the chip got.
    bool is_off;

    // Where the flush has got to.
    const uint8_t *script; // The rest of the page's load script, or NULL.
    uint8_t rows_left;     // The rows to visit before the page can be shown.
    uint8_t row, column, end;

    // What is still to be sent: the rest of a line of the band, from an offset on, and then further lines of some length.
    uint16_t address, offset;
    uint8_t rest, lines, length;
} lcdbake_player;

typedef struct lcdbake_selection {
    int count, selected, top;
    uint8_t back_rows; // 1 while the first of them goes back.
} lcdbake_selection;

typedef struct lcdbake_list {
    lcdbake_selection selection;
    lcdbake_row_source source;
    const void *context;
    bool was_moved; // By input, since the program last set it.
} lcdbake_list;

typedef struct lcdbake_row_pictures {
    lcdbake_picture_source source;
    const void *context;
    int count;
} lcdbake_row_pictures;

typedef struct lcdbake_row_marquee {
    uint32_t since;
    int16_t left, right; // The dots of the selected row that scroll. Right is 0 if none are known to.
} lcdbake_row_marquee;

typedef struct lcdbake_plot {
    int32_t min, max;
    int32_t first_tick, tick_step;
    bool is_curve[3];
} lcdbake_plot;

// Where an automatic range starts, and which of those ends it always includes.
enum { LCDBAKE_PINS_MIN = 1, LCDBAKE_PINS_MAX = 2 };
typedef struct lcdbake_given_range {
    int32_t min, max;
    uint8_t pins;
    uint8_t until_review; // In samples.
} lcdbake_given_range;

typedef struct lcdbake_choice {
    uint32_t index; // As it was set. Past the end it stands for the last item.
    lcdbake_row_source source;
    const void *context;
    int count;
} lcdbake_choice;

typedef union lcdbake_value {
    uint32_t number;
    lcdbake_time time;
} lcdbake_value;

// A value while keys change it.
typedef struct lcdbake_edit {
    lcdbake_value value;
    uint8_t position; // The marked digit, letter or unit.
    uint8_t language; // As the edit began. It decides the order of the units of a date.
    uint8_t typed;    // Not 0 if the last input was a typed character.
    bool is_open;
    bool is_modified;
    bool has_stepped; // Whether the property has followed it.
} lcdbake_edit;

// What an edit needs besides if it is immediate, or of a time.
typedef struct lcdbake_edit_room {
    lcdbake_value before;
    bool was_null;
    uint16_t units[6]; // As they are typed.
} lcdbake_edit_room;

typedef struct lcdbake_menu {
    lcdbake_selection selection;
    lcdbake_edit edit;
} lcdbake_menu;

// The selection of a menu whose rows have conditions, as input left it.
typedef struct lcdbake_kept_rows {
    int row, top;
} lcdbake_kept_rows;

// Where the next character of a terminal goes.
typedef struct lcdbake_terminal {
    unsigned index;
    int x;
    uint8_t row;
    uint8_t top; // The line that is in the first row.
    uint8_t status;
    bool is_break_pending;
    uint8_t byte_count;
    char bytes[5]; // The start of a character.
} lcdbake_terminal;

// What the text layer has of a terminal.
typedef struct lcdbake_codes {
    uint16_t loaded; // The tiles in character RAM.
    uint8_t added;   // The tiles in use after ASCII.
    uint8_t phase;
    uint8_t home, sent_home, scrolled; // In rows: where codes are written, what the chip shows, and how far the first must move.
    bool lacks_tiles, hides_graphics;
} lcdbake_codes;

typedef struct lcdbake_held_keys {
    uint16_t down; // A bit for each key.
    uint16_t long_push_in, repeat_in;
    uint8_t arrow, interval;
    bool is_enter_pending, is_repeating;
} lcdbake_held_keys;

#ifdef __cplusplus
}

// For overloads that take only some types, so that no other argument becomes ambiguous.
extern "C++" {
class __FlashStringHelper;
template <typename T> struct lcdbake_if_flash_text {};
template <> struct lcdbake_if_flash_text<__FlashStringHelper> { typedef void type; };
template <typename T> struct lcdbake_if_fraction {};
#if defined(__GNUC__) && !defined(LCDBAKE_NO_FLOAT_WARNING)
template <> struct lcdbake_if_fraction<float> { typedef void type; };
template <> struct lcdbake_if_fraction<double> { typedef void type; };
#define LCDBAKE_DROPS_FRACTION \
    __attribute__((deprecated("this takes fixed point and drops the fraction; call its _float twin, or cast to int32_t")))
#else
#define LCDBAKE_DROPS_FRACTION
#endif
}
#endif

#endif
