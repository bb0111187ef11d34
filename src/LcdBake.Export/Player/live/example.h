// A display with every feature. It stands in for a real one when an editor or a linter reads a file of the player by itself.

#ifndef LB_EXAMPLE_H
#define LB_EXAMPLE_H

#include "../state.h"

#define LB_HOOK extern

#define LB_WIDTH 240
#define LB_HEIGHT 128
#define LB_HALF_HEIGHT 64
#define LB_CELL_WIDTH 6
#define LB_TURNS 2
#define LB_TEXT_STRIDE 40
#define LB_GRAPHIC_STRIDE 40
#define LB_SCREENS 2
#define LB_POPUPS 2
#define LB_PAGES 3
#define LB_LANGUAGES 2
#define LB_SETTING_COUNT 2
#define LB_TEXT_SIZE 32
#define LB_BAND_CELLS 40
#define LB_TILE_BAND_CELLS 31
#define LB_FIRST_ROW 0
#define LB_END_ROW 16
#define LB_CHART_ROW 10
#define LB_CHART_ROWS 4
#define LB_OWN_PATTERNS 20
#define LB_PATTERN_SIZE 1

#define LB_HAS_GRAPHICS 1
#define LB_HAS_TILES 1
#define LB_HAS_SHARED_TILES 1
#define LB_HAS_POOLS 1
#define LB_HAS_XOR_BARS 1
#define LB_HAS_XOR_EDGES 1
#define LB_HAS_ATTRIBUTES 1
#define LB_HAS_FILLS 1
#define LB_HAS_COVERS 1
#define LB_HAS_PICTURES 1
#define LB_HAS_LETTER_PATTERNS 1
#define LB_HAS_CONDITIONS 1
#define LB_HAS_PARTS 1
#define LB_HAS_PLACE_MARKS 1
#define LB_HAS_TEXT 1
#define LB_HAS_ONE_FONT 0
#define LB_HAS_UTF8 1
#define LB_HAS_UNIFORM_GLYPHS 1
#define LB_HAS_SIZED_GLYPHS 1
#define LB_HAS_LARGE_FONTS 1
#define LB_HAS_KERNING 1
#define LB_HAS_CELL_TEXT 1
#define LB_HAS_COMPACT_TEXT 1
#define LB_HAS_ALIGNMENT 1
#define LB_HAS_CUTTING 1
#define LB_HAS_WRAPPING 1
#define LB_HAS_MARQUEES 1
#define LB_HAS_PACES 1
#define LB_HAS_PADDING 1
#define LB_HAS_INVERTED_TEXT 1
#define LB_HAS_NUMBERS 1
#define LB_HAS_RADIXES 1
#define LB_HAS_NAMES 1
#define LB_HAS_FLAGS 1
#define LB_HAS_STRINGS 1
#define LB_HAS_NULLS 1
#define LB_HAS_TIMES 1
#define LB_HAS_MOMENTS 1
#define LB_HAS_DATES 1
#define LB_HAS_DURATIONS 1
#define LB_HAS_EDITORS 1
#define LB_HAS_NUMBER_EDITORS 1
#define LB_HAS_ENUM_EDITORS 1
#define LB_HAS_STRING_EDITORS 1
#define LB_HAS_TIME_EDITORS 1
#define LB_HAS_MOMENT_EDITORS 1
#define LB_HAS_DATE_EDITORS 1
#define LB_HAS_DURATION_EDITORS 1
#define LB_HAS_FIELDS 1
#define LB_HAS_NUMBER_FIELDS 1
#define LB_HAS_ICONS 1
#define LB_HAS_STILL_ICONS 1
#define LB_HAS_ANIMATIONS 1
#define LB_HAS_SCALES 1
#define LB_HAS_TIES 1
#define LB_HAS_WIDE_RANGES 1
#define LB_HAS_LARGE_RANGES 1
#define LB_HAS_BARS 1
#define LB_HAS_VERTICAL_BARS 1
#define LB_HAS_BAR_ORIGINS 1
#define LB_HAS_GAUGES 1
#define LB_HAS_CHARTS 1
#define LB_HAS_CANVASES 1
#define LB_HAS_PLAIN_CHARTS 1
#define LB_HAS_PLOTS 1
#define LB_HAS_SERIES 1
#define LB_HAS_AXES 1
#define LB_HAS_AUTO_RANGES 1
#define LB_HAS_IMAGES 1
#define LB_HAS_COLUMNS 1
#define LB_HAS_ROW_PICTURES 1
#define LB_HAS_ROW_MARQUEES 1
#define LB_HAS_TERMINALS 1
#define LB_HAS_TERMINAL_WRITES 1
#define LB_HAS_TERMINAL_CODES 1
#define LB_HAS_CURSORS 1
#define LB_HAS_DRAWN_CURSORS 1
#define LB_HAS_ROWS 1
#define LB_HAS_SCROLLING 1
#define LB_HAS_LISTS 1
#define LB_HAS_MENUS 1
#define LB_HAS_NUMBER_ITEMS 1
#define LB_HAS_LINKS 1
#define LB_HAS_INPUT 1
#define LB_HAS_KNOB 1
#define LB_HAS_ACCELERATION 1
#define LB_HAS_HIGH_SPEEDS 1
#define LB_HAS_KEYPAD 1
#define LB_HAS_FOCUS 1
#define LB_HAS_FOCUS_ROWS 1
#define LB_HAS_SHORTCUTS 1
#define LB_HAS_GUARDS 1
#define LB_HAS_FADES 1
#define LB_HAS_RESTARTS 1
#define LB_HAS_ROW_RESTARTS 1
#define LB_HAS_BACK_ROWS 1
#define LB_HAS_TIMEOUTS 1
#define LB_HAS_ROUND_POPUPS 1
#define LB_HAS_ITEMS 1
#define LB_HAS_ITEM_SETTERS 1
#define LB_HAS_STRING_ITEMS 1
#define LB_HAS_ITEM_FLAGS 1
#define LB_HAS_IMMEDIATES 1
#define LB_HAS_ROW_CONDITIONS 1
#define LB_HAS_CHOICES 1
#define LB_HAS_EDIT_ROOM 1
#define LB_HAS_ZERO_SECTIONS 1
#define LB_HAS_EDITABLE_FIELDS 1
#define LB_HAS_SETTINGS 1
#define LB_HAS_SAVED_NUMBERS 1
#define LB_HAS_UNSIGNED_SETTINGS 1
#define LB_HAS_SAVED_FRACTIONS 1
#define LB_HAS_SAVED_MEMBERS 1
#define LB_HAS_SAVED_FLAGS 1
#define LB_HAS_SAVED_TEXTS 1
#define LB_HAS_SAVED_MOMENTS 1

typedef struct lb_lcd {
    lcdbake_player player;
    uint32_t now;
    uint16_t cursor;
    uint8_t pass, first_column;
    uint8_t pooled_cell, waiting_row;
    uint8_t overflow_pages[LB_SCREENS];
    uint8_t history[LB_SCREENS + 1];
    uint8_t popups[LB_POPUPS + 1];
    uint32_t time_left[LB_POPUPS];
    uint8_t focus[2];
    int rows_left_over;
    uint32_t speed;
    uint8_t pause_in;
    bool turns_back;
    lcdbake_held_keys held;
    void (*time_keys)(struct lb_lcd *lcd, uint32_t milliseconds);
    const lcdbake_store *store;
    void (*settings_changed)(struct lb_lcd *lcd);
    bool holds[2];
    bool resident[LB_PAGES];
    lcdbake_span dirty[LB_SCREENS][LB_END_ROW - LB_FIRST_ROW];
    uint8_t dots[9 * LB_BAND_CELLS];
} lb_lcd;

#endif
