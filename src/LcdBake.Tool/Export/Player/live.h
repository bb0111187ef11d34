#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum lcdbake_key {
    LCDBAKE_KEY_UP,
    LCDBAKE_KEY_DOWN,
    LCDBAKE_KEY_LEFT,
    LCDBAKE_KEY_RIGHT,
    LCDBAKE_KEY_ENTER,
    LCDBAKE_KEY_BACK
} lcdbake_key;

// No screen, or no pop-up.
#define LCDBAKE_NONE 255

// A date, a time of day or both. Months and days count from 1.
typedef struct lcdbake_time {
    uint16_t year;
    uint8_t month, day, hour, minute, second;
} lcdbake_time;

// Gives the UTF-8 text of a row of a list. The text must stay valid until the next call.
typedef const char *(*lcdbake_row_source)(const void *context, int index);

// The remaining types are parts of a display's state. Use them only through its functions.

typedef struct lcdbake_player {
    lcdbake_lcd lcd;
    uint8_t screen; // The screen that the next flush shows.
    uint8_t shown;  // The screen that the chip's registers point at.
    uint8_t language;
    uint8_t display_mode; // The last display mode command.
    bool is_off;
} lcdbake_player;

// A rectangle of the chip's cells. Right and bottom are just outside it, and it is empty if right is 0.
typedef struct lcdbake_cells {
    uint8_t left, top, right, bottom;
} lcdbake_cells;

typedef struct lcdbake_selection {
    int count, selected, top;
} lcdbake_selection;

typedef struct lcdbake_list {
    lcdbake_selection selection;
    lcdbake_row_source source;
    const void *context;
} lcdbake_list;

typedef struct lcdbake_menu {
    lcdbake_selection selection;
    union {
        uint32_t number;
        lcdbake_time time;
    } edited;
    uint8_t position; // The marked digit, letter or unit.
    uint8_t language; // As the edit began. It decides the order of the units of a date.
    bool is_editing;
    bool is_modified;
} lcdbake_menu;

#ifdef __cplusplus
}
#endif
