// The bytes of one saved value. It follows the SettingCodec classes of the .NET runtime.

#ifndef LB_SETTING_VALUES_H
#define LB_SETTING_VALUES_H

#include "edit.h"

#if LB_HAS_SETTINGS

// The kinds of settings, and what their table is.
enum {
    LB_SAVED_DECIMALS = 0x0F, // Below LB_SAVED_MEMBER it is a number with some decimals. Its limits, as lb_above reads them.
    LB_SAVED_UNSIGNED = 0x10,
    LB_SAVED_MEMBER = 0x20, // Its values and then the hashes of their names, each as lb_index_of reads them.
    LB_SAVED_FLAGS,         // The same.
    LB_SAVED_TEXT,          // The most letters, and the most bytes.
    LB_SAVED_CLOCK,         // None, and neither do the last two have one.
    LB_SAVED_DATE,
    LB_SAVED_MOMENT
};

typedef struct lb_setting {
    uint32_t key;
    const uint8_t *table;
    lb_offset offset;
#if LB_HAS_NULLS
    lb_offset has_value;
#endif
    uint8_t kind;
} lb_setting;

enum { LB_READING, LB_COMPARING, LB_WRITING };

// Goes through the bytes of a store, so that settings need no buffer.
typedef struct lb_cursor {
    lb_lcd *lcd;
    const lcdbake_store *store;
    uint16_t at;
    uint8_t mode;
    bool differs; // Whether any byte that was given is not the one that is stored.
    uint32_t crc;
    lb_setting setting;
    void *value; // That of the setting, in the state.

    // The settings that it is in: where they start, their length, and the bytes of their records that are left.
    uint16_t start, length, rest;
    uint8_t size; // The bytes of the record's value that are left.
} lb_cursor;

LB_ONLY(lb_cursor);

#define LB_SAVED(type, cursor) ((type *)(cursor)->value)

// Reads the next byte, or compares or writes it. Returns what it is to be.
LB_PRIVATE LCDBAKE_OUT_OF_LINE uint8_t lb_pass(lb_cursor *cursor, uint8_t value)
{
    uint8_t stored = cursor->store->read(cursor->store->context, cursor->at);
    if (cursor->mode == LB_READING) {
        value = stored;
    } else if (value != stored) {
        cursor->differs = true;
        if (cursor->mode == LB_WRITING) {
            cursor->store->write(cursor->store->context, cursor->at, value);
        }
    }
    cursor->at++;
    cursor->size--;

    uint32_t crc = cursor->crc ^ value;
    for (uint8_t bit = 8; bit != 0; bit--) {
        uint8_t low = (uint8_t)crc;
        crc >>= 1;
        if (low & 1) {
            crc ^= 0xEDB88320UL;
        }
    }
    cursor->crc = crc;
    return value;
}

// The same for a number of four bytes.
LB_PRIVATE LCDBAKE_OUT_OF_LINE uint32_t lb_pass_word(lb_cursor *cursor, uint32_t word)
{
    for (uint8_t count = 4; count != 0; count--) {
        uint8_t value = lb_pass(cursor, (uint8_t)word);
        word = word >> 8 | (uint32_t)value << 24;
    }
    return word;
}

// Takes up a setting of the table.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_open_setting(lb_cursor *cursor, const lb_setting *table)
{
    lcdbake_load(&cursor->setting, table, sizeof cursor->setting);
    cursor->value = LB_AT(char, cursor->lcd, cursor->setting.offset);
}

// Starts a record.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_save_head(lb_cursor *cursor, uint8_t size)
{
    lb_pass_word(cursor, cursor->setting.key);
    lb_pass(cursor, size);
}

#if LB_HAS_SAVED_NUMBERS
enum { LB_SAVED_MINUS = 0x80, LB_NUMBER_SIZE = 5 };

#define LB_IS_SIGNED(cursor) (!LB_HAS_UNSIGNED_SETTINGS || !((cursor)->setting.kind & LB_SAVED_UNSIGNED))

LB_PRIVATE void lb_save_number(lb_cursor *cursor)
{
    lb_save_head(cursor, LB_NUMBER_SIZE);
    uint8_t head = 0;
    uint32_t digits = *LB_SAVED(uint32_t, cursor);
    if (LB_IS_SIGNED(cursor) && digits >> 31) {
        digits = 0U - digits;
        head = LB_SAVED_MINUS;
    }
#if LB_HAS_SAVED_FRACTIONS
    uint8_t decimals = cursor->setting.kind & LB_SAVED_DECIMALS;
    for (uint32_t shorter = digits; decimals > 0 && lb_take_digit(&shorter, 10) == 0; decimals--) {
        digits = shorter;
    }
    head |= decimals;
#endif
    lb_pass(cursor, head);
    lb_pass_word(cursor, digits);
}

LB_PRIVATE void lb_load_number(lb_cursor *cursor)
{
    uint8_t head = lb_pass(cursor, 0);
    uint8_t decimals = head & (uint8_t)~LB_SAVED_MINUS;
    uint8_t wanted = LB_HAS_SAVED_FRACTIONS ? cursor->setting.kind & LB_SAVED_DECIMALS : 0;
    uint32_t value = lb_pass_word(cursor, 0);

    for (; decimals > wanted; decimals--) {
        uint8_t dropped = (uint8_t)(value % 10);
        value /= 10;
        if (decimals == wanted + 1 && dropped >= 5) {
            value++;
        }
    }
    for (; decimals < wanted; decimals++) {
        value = value > UINT32_MAX / 10 ? UINT32_MAX : value * 10;
    }

    if (LB_IS_SIGNED(cursor) && value >> 31) {
        value = head & LB_SAVED_MINUS ? 0x80000000UL : INT32_MAX;
    } else if (head & LB_SAVED_MINUS) {
        value = LB_IS_SIGNED(cursor) ? 0U - value : 0;
    }
    value = lb_above(value, cursor->setting.table, LB_IS_SIGNED(cursor));
    *LB_SAVED(uint32_t, cursor) = lb_u32(cursor->setting.table) + value;
}
#endif

#if LB_HAS_SAVED_MEMBERS
#define LB_ENTRY(values, index) lb_u32((values) + 2 + 4 * (size_t)(index))
#define LB_HASHES(values) ((values) + 2 + 4 * (size_t)lcdbake_u16(values))

#if LB_HAS_SAVED_FLAGS
// No bytes would mean null, so no flags are a hash of zero.
LB_PRIVATE void lb_save_flags(lb_cursor *cursor)
{
    const uint8_t *values = cursor->setting.table;
    uint8_t size = 0;
    for (uint8_t round = 0; round < 2; round++) {
        for (uint8_t index = 0; index < lcdbake_u16(values); index++) {
            uint32_t flag = LB_ENTRY(values, index);
            if (flag == 0 || (*LB_SAVED(uint32_t, cursor) & flag) != flag) {
                continue;
            }
            size = (uint8_t)(size + 4);
            if (round == 1) {
                lb_pass_word(cursor, LB_ENTRY(LB_HASHES(values), index));
            }
        }
        if (round == 0) {
            lb_save_head(cursor, size > 0 ? size : 4);
        }
        if (size == 0) {
            lb_pass_word(cursor, 0);
            return;
        }
    }
}
#endif

// A value with no name is left out, so that it takes its default.
LB_PRIVATE void lb_save_member(lb_cursor *cursor)
{
    int index = lb_index_of(cursor->setting.table, *LB_SAVED(uint32_t, cursor));
    if (index >= 0) {
        lb_save_head(cursor, 4);
        lb_pass_word(cursor, LB_ENTRY(LB_HASHES(cursor->setting.table), index));
    }
}

LB_PRIVATE bool lb_load_members(lb_cursor *cursor)
{
    bool are_flags = LB_HAS_SAVED_FLAGS && cursor->setting.kind == LB_SAVED_FLAGS && cursor->size > 0;
    bool is_known = are_flags;
    if (are_flags) {
        *LB_SAVED(uint32_t, cursor) = 0;
    }
    while (cursor->size >= 4) {
        uint32_t hash = lb_pass_word(cursor, 0);
        int index = lb_index_of(LB_HASHES(cursor->setting.table), hash);
        if (index >= 0) {
            *LB_SAVED(uint32_t, cursor) = LB_ENTRY(cursor->setting.table, index) | (are_flags ? *LB_SAVED(uint32_t, cursor) : 0);
            is_known = true;
        }
    }
    return is_known;
}
#endif

#if LB_HAS_SAVED_TEXTS
// The bytes of the first letters of the saved string.
LB_PRIVATE uint8_t lb_saved_length(const lb_cursor *cursor)
{
    const char *text = LB_SAVED(char, cursor);
    unsigned length = 0;
    for (uint8_t letters = LCDBAKE_BYTE(cursor->setting.table[0]); letters > 0 && text[length] != '\0'; letters--) {
        unsigned next = length + 1;
        while (LB_IS_CONTINUATION(text[next])) {
            next++;
        }
        if (next > LCDBAKE_BYTE(cursor->setting.table[1])) {
            break;
        }
        length = next;
    }
    return (uint8_t)length;
}

LB_PRIVATE void lb_save_text(lb_cursor *cursor)
{
    uint8_t length = lb_saved_length(cursor);
    lb_save_head(cursor, length);
    for (uint8_t at = 0; at < length; at++) {
        lb_pass(cursor, LB_SAVED(uint8_t, cursor)[at]);
    }
}

LB_PRIVATE void lb_load_saved_text(lb_cursor *cursor, uint8_t size)
{
    uint8_t *text = LB_SAVED(uint8_t, cursor);
    uint8_t at = 0;
    for (; at < size && at < LCDBAKE_BYTE(cursor->setting.table[1]); at++) {
        text[at] = lb_pass(cursor, 0);
    }
    text[at] = 0;
    text[lb_saved_length(cursor)] = 0;
}
#endif

#if LB_HAS_SAVED_MOMENTS
#define LB_MOMENT_SIZE 7

// Saves or loads the parts. Those that its type lacks are the first that there are.
LB_PRIVATE void lb_pass_moment(lb_cursor *cursor)
{
    lcdbake_time *time = LB_SAVED(lcdbake_time, cursor);
    bool has_clock = cursor->setting.kind != LB_SAVED_DATE;
    uint32_t date = lb_pass_word(cursor, time->year | (uint32_t)time->month << 16 | (uint32_t)time->day << 24);
    uint8_t hour = lb_pass(cursor, has_clock ? time->hour : 0);
    uint8_t minute = lb_pass(cursor, has_clock ? time->minute : 0);
    uint8_t second = lb_pass(cursor, has_clock ? time->second : 0);
    if (has_clock) {
        lb_set_clock(time, hour, minute, second);
    }
#if LB_HAS_DATES
    if (cursor->setting.kind != LB_SAVED_CLOCK) {
        uint16_t year = (uint16_t)date;
        lb_set_date(time, year < 9999 ? (int)year : 9999, (uint8_t)(date >> 16), (uint8_t)(date >> 24));
    }
#endif
    (void)date;
}
#endif

// Passes the record of the cursor's setting.
LB_PRIVATE void lb_save_setting(lb_cursor *cursor)
{
    uint8_t kind = cursor->setting.kind;
#if LB_HAS_NULLS
    if (cursor->setting.has_value != 0 && !*LB_AT(bool, cursor->lcd, cursor->setting.has_value)) {
        lb_save_head(cursor, 0);
        return;
    }
#endif
#if LB_HAS_SAVED_NUMBERS
    if (kind < LB_SAVED_MEMBER) {
        lb_save_number(cursor);
    }
#endif
#if LB_HAS_SAVED_MEMBERS
    if (kind == LB_SAVED_MEMBER) {
        lb_save_member(cursor);
    }
#endif
#if LB_HAS_SAVED_FLAGS
    if (kind == LB_SAVED_FLAGS) {
        lb_save_flags(cursor);
    }
#endif
#if LB_HAS_SAVED_TEXTS
    if (kind == LB_SAVED_TEXT) {
        lb_save_text(cursor);
    }
#endif
#if LB_HAS_SAVED_MOMENTS
    if (kind >= LB_SAVED_CLOCK) {
        lb_save_head(cursor, LB_MOMENT_SIZE);
        lb_pass_moment(cursor);
    }
#endif
}

// Sets the cursor's setting from the next bytes, unless they mean nothing for it. It may leave some of them unread.
LB_PRIVATE void lb_load_setting(lb_cursor *cursor)
{
    uint8_t size = cursor->size;
    uint8_t kind = cursor->setting.kind;
    bool is_set = false;
#if LB_HAS_SAVED_NUMBERS
    if (kind < LB_SAVED_MEMBER && (is_set = size >= LB_NUMBER_SIZE)) {
        lb_load_number(cursor);
    }
#endif
#if LB_HAS_SAVED_MEMBERS
    if (kind == LB_SAVED_MEMBER || (LB_HAS_SAVED_FLAGS && kind == LB_SAVED_FLAGS)) {
        is_set = lb_load_members(cursor);
    }
#endif
#if LB_HAS_SAVED_TEXTS
    if (kind == LB_SAVED_TEXT) {
        lb_load_saved_text(cursor, size);
    }
#endif
#if LB_HAS_SAVED_MOMENTS
    if (kind >= LB_SAVED_CLOCK && (is_set = size >= LB_MOMENT_SIZE)) {
        lb_pass_moment(cursor);
    }
#endif
#if LB_HAS_NULLS
    if (cursor->setting.has_value != 0 && (is_set || size == 0)) {
        *LB_AT(bool, cursor->lcd, cursor->setting.has_value) = is_set;
    }
#endif
    (void)size, (void)is_set;
}

#endif
#endif
