// Editing a string letter by letter. It is padded with spaces while it is edited, and trimmed when it is confirmed.
// The limits are the number of letters in the string, the number to choose from, those in UTF-8, and a text.
//
// With one knob the first of those is LB_END_LETTER, which pads the string and ends it, and the text shows it.

#ifndef LB_STRING_EDITORS_H
#define LB_STRING_EDITORS_H

#include "edit.h"

#if LB_HAS_STRING_EDITORS

// No UTF-8 has this byte.
#define LB_END_LETTER 0xFF
#define LB_IS_END(letter) (LB_HAS_KNOB && (uint8_t)(letter) == LB_END_LETTER)

// A string that was only looked at is confirmed as it was, from a copy that follows the 4 bytes of each letter.
#define LB_UNEDITED(painter) ((painter)->room + 4 * lcdbake_u16((painter)->limits) + 1)

LB_PRIVATE void lb_copy_text(char *target, const char *text)
{
    while ((*target++ = *text++) != '\0') {
    }
}

// Where the text is after a number of characters, or its end.
LB_PRIVATE const char *lb_skip_characters(const char *text, unsigned count)
{
    for (; count > 0 && *text != '\0'; count--) {
        lcdbake_read_utf8(&text);
    }
    return text;
}

// Where one of the letters to choose from is. After the last comes the text.
LB_PRIVATE const uint8_t *lb_letter_at(const lb_painter *painter, unsigned index)
{
    const uint8_t *letter = painter->limits + 4;
    while (index > 0) {
        letter++;
        if (!LB_IS_CONTINUATION(LCDBAKE_BYTE(*letter))) {
            index--;
        }
    }
    return letter;
}

// The index of the character from start to end among some letters, or their count.
LB_PRIVATE unsigned lb_find_letter(const uint8_t *letters, unsigned count, const char *start, const char *end)
{
    for (unsigned index = 0; index < count; letters++) {
        const char *at = start;
        for (const uint8_t *letter = letters; LCDBAKE_BYTE(*letter) == (uint8_t)*at; letter++) {
            if (++at == end) {
                return index;
            }
        }
        if (!LB_IS_CONTINUATION(LCDBAKE_BYTE(letters[1]))) {
            index++;
        }
    }
    return count;
}

LB_PRIVATE void lb_pad_letters(lb_painter *painter, const char *value)
{
    uint8_t *letters = (uint8_t *)painter->room;
    for (unsigned length = lcdbake_u16(painter->limits); length > 0; length--) {
        if (*value == '\0') {
            *letters++ = LB_HAS_KNOB ? LB_END_LETTER : ' ';
        }
        for (const char *end = lb_skip_characters(value, 1); value != end; value++) {
            *letters++ = (uint8_t)((uint8_t)*value - LB_IS_END(*value));
        }
    }
    *letters = 0;
}

// Copies one of the letters to choose from, and returns where the copy ends.
LB_PRIVATE char *lb_load_letter(char *to, const uint8_t *letter)
{
    do {
        *to++ = (char)LCDBAKE_BYTE(*letter);
        letter++;
    } while (LB_IS_CONTINUATION(LCDBAKE_BYTE(*letter)));
    return to;
}

// Replaces the letter from start to end with one of those to choose from.
LB_PRIVATE void lb_set_letter(lb_painter *painter, const char *start, const char *end, unsigned index)
{
    lb_copy_text(painter->text, end);
    lb_copy_text(lb_load_letter(painter->room + (start - painter->room), lb_letter_at(painter, index)), painter->text);
}

LB_PRIVATE void lb_edit_string(lb_painter *painter, uint8_t request, int amount)
{
    lcdbake_edit *edit = painter->edit;
    if (request == LB_BEGIN) {
        lb_copy_text(LB_UNEDITED(painter), LB_STORED(painter));
        lb_pad_letters(painter, LB_STORED(painter));
        return;
    }

    const char *start = lb_skip_characters(painter->room, edit->position);
    const char *end = lb_skip_characters(start, 1);
    if (request == LB_MOVE && (amount < 0 ? edit->position > 0 : *end != '\0' && !LB_IS_END(*start))) {
        edit->position = (uint8_t)(edit->position + amount);
    } else if (request == LB_STEP) {
        // A letter that is not among the choices counts as lying just before the first.
        unsigned count = lcdbake_u16(painter->limits + 2);
        unsigned index = lb_find_letter(painter->limits + 4, count, start, end);
        if (index == count && amount >= 0) {
            index--;
        }

        // Going back is going on by the rest of the ring.
        unsigned step = amount < 0 ? count - (0U - (unsigned)amount) % count : (unsigned)amount;
        for (unsigned times = (unsigned)lb_speed_of(painter->lcd, amount, (uint16_t)(count - 1)); times > 0; times--) {
            index = (index + step) % count;
        }
        lb_set_letter(painter, start, end, index);
    }
}

// The letters as they are shown, with the marked one. From an end on they are spaces.
LB_PRIVATE const char *lb_edited_letters(lb_painter *painter)
{
    const char *text = painter->room;
#if LB_HAS_KNOB
    char *to = painter->text;
    bool has_ended = false;
    for (unsigned position = 0; *text != '\0'; position++) {
        const char *end = lb_skip_characters(text, 1);
        has_ended = has_ended || LB_IS_END(*text);
        if (has_ended && position == painter->edit->position) {
            to = lb_load_text(to, lb_letter_at(painter, lcdbake_u16(painter->limits + 2)));
        } else if (has_ended) {
            *to++ = ' ';
        }
        for (; text != end; text++) {
            if (!has_ended) {
                *to++ = *text;
            }
        }
    }
    *to = '\0';
    text = painter->text;
#endif
    painter->marked = lb_skip_characters(text, painter->edit->position);
    painter->marked_end = lb_skip_characters(painter->marked, 1);
    return text;
}

// Gives the property the letters, and returns whether that has changed it. It has room for them, and for the copy.
LB_PRIVATE bool lb_apply_letters(lb_painter *painter)
{
    bool is_modified = painter->edit->is_modified;
    const char *text = is_modified ? painter->room : LB_UNEDITED(painter);
    size_t length = 0;
    for (size_t at = 0; text[at] != '\0' && !(is_modified && LB_IS_END(text[at])); at++) {
        if (text[at] != ' ' || !is_modified) {
            length = at + 1;
        }
    }

    char *to = LB_STORED(painter);
    bool differs = lb_update(to, text, length, true) || to[length] != '\0';
    to[length] = '\0';
    return differs;
}

#endif
#endif
