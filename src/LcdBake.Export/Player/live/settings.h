// Saved values, in the format of docs/settings.md. It follows SettingsFormat and SlotStore of the .NET runtime.

#ifndef LB_SETTINGS_H
#define LB_SETTINGS_H

#include "input.h"
#include "setting_values.h"

#if LB_HAS_SETTINGS

enum { LB_SETTINGS_VERSION = 1, LB_EMPTY_SETTINGS = 7 };

// There are LB_SETTING_COUNT of them, in the order of their keys.
LB_HOOK const lb_setting *lb_settings(void);

// Gives each its default, ends an edit of one without a callback, and marks it.
LB_HOOK void lb_default_settings(lb_lcd *lcd);

// Starts on the cursor's settings, and returns whether they have this version. Reading gives it their length.
LB_PRIVATE LCDBAKE_OUT_OF_LINE bool lb_pass_head(lb_cursor *cursor, uint8_t mode)
{
    cursor->mode = mode;
    cursor->at = cursor->start;
    cursor->crc = UINT32_MAX;
    cursor->differs = false;
    bool is_known = lb_pass(cursor, LB_SETTINGS_VERSION) == LB_SETTINGS_VERSION;
    uint8_t low = lb_pass(cursor, (uint8_t)cursor->length);
    cursor->length = (uint16_t)((unsigned)lb_pass(cursor, (uint8_t)(cursor->length >> 8)) << 8 | low);
    return is_known;
}

// Ends them, and returns whether all has been as it is stored.
LB_PRIVATE LCDBAKE_OUT_OF_LINE bool lb_pass_crc(lb_cursor *cursor)
{
    lb_pass_word(cursor, ~cursor->crc);
    return !cursor->differs;
}

LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_load_record(lb_cursor *cursor, uint32_t key)
{
    for (const lb_setting *table = lb_settings(); table != lb_settings() + LB_SETTING_COUNT; table++) {
        lb_open_setting(cursor, table);
        if (cursor->setting.key == key) {
            lb_load_setting(cursor);
            return;
        }
    }
}

// Returns whether the cursor's settings are whole, within some bytes. With a size of 0, which is for whole settings, it sets the values.
LB_PRIVATE bool lb_read_settings(lb_cursor *cursor, uint16_t size)
{
    if (!lb_pass_head(cursor, LB_READING) || cursor->length < LB_EMPTY_SETTINGS || (size != 0 && cursor->length > size)) {
        return false;
    }

    for (cursor->rest = (uint16_t)(cursor->length - LB_EMPTY_SETTINGS); cursor->rest != 0;) {
        if (cursor->rest < 5) {
            return false;
        }
        uint32_t key = lb_pass_word(cursor, 0);
        cursor->size = lb_pass(cursor, 0);
        if (cursor->size > cursor->rest - 5) {
            return false;
        }

        cursor->rest = (uint16_t)(cursor->rest - 5 - cursor->size);
        if (size == 0) {
            lb_load_record(cursor, key);
        }
        while (cursor->size != 0) {
            lb_pass(cursor, 0);
        }
    }
    cursor->mode = LB_COMPARING;
    return lb_pass_crc(cursor);
}

// Compares or writes the values as the cursor's settings, and gives it the length that they have. Returns whether they were there.
LB_PRIVATE bool lb_write_settings(lb_cursor *cursor, uint8_t mode)
{
    lb_pass_head(cursor, mode);
    for (const lb_setting *table = lb_settings(); table != lb_settings() + LB_SETTING_COUNT; table++) {
        lb_open_setting(cursor, table);
        lb_save_setting(cursor);
    }
    cursor->length = (uint16_t)(cursor->at + 4 - cursor->start);
    return lb_pass_crc(cursor);
}

// Sets the values from the cursor's settings, which are whole.
LB_PRIVATE void lb_load_settings(lb_cursor *cursor)
{
    lb_default_settings(cursor->lcd);
    lb_read_settings(cursor, 0);
    lb_settle(cursor->lcd);
}

// Goes to a slot, and returns its count of the saves, or -1 if it is not whole.
LB_PRIVATE LCDBAKE_OUT_OF_LINE int lb_read_slot(lb_cursor *cursor, uint16_t start)
{
    cursor->start = start;
    if (!lb_read_settings(cursor, (uint16_t)(cursor->store->size / 2 - 1))) {
        return -1;
    }
    cursor->mode = LB_READING;
    return lb_pass(cursor, 0);
}

// A slot is half of a store: whole settings, and then a count of the saves. A save goes to the other slot, and its count last.
// This loads the newest settings if there are any, or saves them if they differ from those.
LB_PRIVATE void lb_use_slots(lb_lcd *lcd, bool loads)
{
    LB_NEW(lb_cursor, cursor);
    if (lcd->store == NULL) {
        return;
    }

    cursor->lcd = lcd;
    cursor->store = lcd->store;
    int first = lb_read_slot(cursor, 0);
    int count = lb_read_slot(cursor, cursor->store->size / 2);
    if (first >= 0 && (count < 0 || (uint8_t)(count - first - 1) >= 127)) {
        count = lb_read_slot(cursor, 0);
    }

    if (loads) {
        if (count >= 0) {
            lb_load_settings(cursor);
        }
    } else if (!lb_write_settings(cursor, LB_COMPARING)) {
        cursor->start = (uint16_t)(cursor->store->size / 2 - cursor->start);
        lb_write_settings(cursor, LB_WRITING);
        lb_pass(cursor, (uint8_t)(count < 0 ? 1 : count + 1));
        if (cursor->store->finish != NULL) {
            cursor->store->finish(cursor->store->context);
        }
    }
}

// What follows a confirmed edit of a setting.
LB_PRIVATE void lb_report_settings(lb_lcd *lcd)
{
    lb_use_slots(lcd, false);
    if (lcd->settings_changed != NULL) {
        lcd->settings_changed(lcd);
    }
}

LB_PRIVATE uint8_t lb_read_memory(void *context, uint16_t address)
{
    return (*(const uint8_t *const *)context)[address];
}

LB_PRIVATE void lb_write_memory(void *context, uint16_t address, uint8_t value)
{
    (*(uint8_t *const *)context)[address] = value;
}

// Loads whole settings from some bytes, or with a size of 0 saves them there. Returns their length, or 0.
// The context is the address of a pointer to the bytes, so that they can be constant.
LB_PRIVATE uint16_t lb_use_memory(lb_lcd *lcd, void *context, uint16_t size)
{
    LB_NEW(lb_cursor, cursor);
    LB_LARGE lcdbake_store memory;
    memory.read = lb_read_memory;
    memory.write = lb_write_memory;
    memory.context = context;
    lb_zero(cursor, sizeof *cursor);
    cursor->lcd = lcd;
    cursor->store = &memory;
    if (size == 0) {
        lb_write_settings(cursor, LB_COMPARING);
        lb_write_settings(cursor, LB_WRITING);
    } else if (size >= LB_EMPTY_SETTINGS && lb_read_settings(cursor, size)) {
        lb_load_settings(cursor);
    } else {
        return 0;
    }
    return cursor->length;
}

#endif
#endif
