// The properties that are shown as text. Each function here works on the painter's value.

#ifndef LB_VALUES_H
#define LB_VALUES_H

#include "names.h"
#include "numbers.h"
#include "times.h"

#if LB_HAS_TEXT

// What the state holds for a value. Its format has an entry for each language.
enum {
    LB_FIXED_TEXT, // Nothing: the format is the text.
    LB_STRING,     // Characters.
    LB_CLOCK,      // An lcdbake_time, and so does the next.
    LB_DATE,
    LB_NUMBER, // 32 bits, and so do the rest.
    LB_DURATION,
    LB_BOOL,
    LB_ENUM,
    LB_CHOICE // The index that an lcdbake_choice starts with.
};

#define LB_IS_TIME(type) ((type) == LB_CLOCK || (type) == LB_DATE || (type) == LB_DURATION)

#define LB_STORED(painter) LB_AT(char, (painter)->lcd, (painter)->value.offset)
#define LB_SIZE_OF(value) ((uint8_t)(LB_HAS_MOMENTS && (value).type < LB_NUMBER ? offsetof(lcdbake_time, second) + 1 : sizeof(uint32_t)))

#if LB_HAS_NULLS
LB_PRIVATE bool lb_is_null(const lb_painter *painter)
{
    return painter->value.has_value != 0 && !*LB_AT(bool, painter->lcd, painter->value.has_value);
}
#else
#define lb_is_null(painter) false
#endif

#if LB_HAS_CHOICES
#define LB_CHOICE_OF(painter) LB_AT(lcdbake_choice, (painter)->lcd, (painter)->value.offset)

// The item that an index stands for, or -1 if there are none.
LB_PRIVATE int lb_chosen(const lcdbake_choice *choice, uint32_t index)
{
    return index < (unsigned)choice->count ? (int)index : choice->count - 1;
}
#endif

// The text for some data of the value's type. It says in the painter's style whether that is a number.
LB_PRIVATE const char *lb_text_of(lb_painter *painter, const void *data)
{
    uint8_t type = painter->value.type;
    painter->style &= (uint8_t)~LB_WHOLE;
#if LB_HAS_STRINGS
    if (type == LB_STRING) {
        return (const char *)data;
    }
#endif
#if LB_HAS_CHOICES
    if (type == LB_CHOICE) {
        const lcdbake_choice *choice = LB_CHOICE_OF(painter);
        const char *item = choice->count > 0 ? choice->source(choice->context, lb_chosen(choice, *(const uint32_t *)data)) : NULL;
        painter->text[0] = '\0';
        return item != NULL ? item : painter->text;
    }
#endif

    const uint8_t *format = lb_in_language(painter->lcd, painter->value.format);
#if LB_HAS_MENUS || LB_HAS_MARQUEES
    if (type == LB_FIXED_TEXT) {
        lb_load_text(painter->text, format);
        return painter->text;
    }
#endif

    painter->style |= LB_WHOLE;
#if LB_HAS_NAMES
    if (type >= LB_BOOL) {
        return lb_name_text(painter, format, *(const uint32_t *)data);
    }
#endif
#if LB_HAS_MOMENTS
    if (type < LB_NUMBER) {
        return lb_moment_text(painter, format, (const lcdbake_time *)data);
    }
#endif
#if LB_HAS_DURATIONS
    if (type == LB_DURATION) {
        return lb_duration_text(painter, format, *(const uint32_t *)data);
    }
#endif
    (void)type;
#if LB_HAS_NUMBERS
    return lb_number_text(painter, format, *(const uint32_t *)data);
#else
    (void)format;
    return (const char *)data;
#endif
}

// The text of what the state holds.
LB_PRIVATE const char *lb_stored_text(lb_painter *painter)
{
#if LB_HAS_EDITORS
    painter->marked_position = LCDBAKE_NONE;
#endif
    if (lb_is_null(painter)) {
        painter->text[0] = '\0';
        return painter->text;
    }
    return lb_text_of(painter, LB_STORED(painter));
}

#if LB_HAS_STRINGS
// The size of the longest ellipsis.
#define LB_ELLIPSIS_SIZE 3

// The bytes of a text that are kept in a buffer of some size. One that is too long is cut between two characters, and gets an ellipsis.
LB_PRIVATE LCDBAKE_OUT_OF_LINE size_t lb_kept_length(const char *text, size_t size)
{
    const char *end = text;
    for (; size != 0; size--, end++) {
        if (*end == '\0') {
            return (size_t)(end - text);
        }
    }

    // A character has at most three bytes after its first.
    end -= LB_ELLIPSIS_SIZE + 1;
    size = (size_t)(end - text);
    for (uint8_t back = 0; back < 4; back++) {
        if (!LB_IS_CONTINUATION(*end--)) {
            return size - back;
        }
    }
    return size;
}
#endif

// Returns whether some bytes differ from others, and with write, copies them.
LB_PRIVATE LCDBAKE_OUT_OF_LINE bool lb_update(char *to, const char *from, size_t length, bool write)
{
    bool differs = false;
    for (; length != 0; length--, to++) {
        char byte = *from++;
        if (*to != byte) {
            differs = true;
            if (write) {
                *to = byte;
            }
        }
    }
    return differs;
}

// Returns whether new data differ from what the state holds, and with write, stores them. Data of NULL is no value.
// Size is that of a string's buffer. A string that does not fit takes the painter's text.
LB_PRIVATE bool lb_store(lb_painter *painter, const void *data, size_t size, bool write)
{
    char *to = LB_STORED(painter);
    const char *from = (const char *)data;
    size_t length = LB_SIZE_OF(painter->value);
    bool differs = false;
#if LB_HAS_NULLS
    if (painter->value.has_value != 0) {
        differs = lb_is_null(painter) != (data == NULL);
        if (write) {
            *LB_AT(bool, painter->lcd, painter->value.has_value) = data != NULL;
        }
        if (data == NULL) {
            return differs;
        }
    }
#endif
#if LB_HAS_STRINGS
    if (painter->value.type == LB_STRING) {
        length = lb_kept_length(from, size);
        if (from[length] != '\0') {
            differs |= lb_update(to, from, length, write);
            to += length;
            from = painter->text;
            length = (size_t)(lb_load_text(painter->text, LB_FONT(painter).ellipsis) - from);
        }
        length++;
    }
#endif
    (void)size;
    return lb_update(to, from, length, write) || differs;
}

#endif
#endif
