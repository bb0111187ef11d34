// Editing a string letter by letter. It is padded with spaces while it is edited, and trimmed when it is confirmed.
// The limits are the number of letters in the string, the number to choose from, and each of those as a text.

#ifndef LB_STRING_EDITORS_H
#define LB_STRING_EDITORS_H

#include "edit.h"

#if LB_HAS_STRING_EDITORS

// A string that was only looked at is confirmed as it was, from a copy that follows the 4 bytes of each letter.
#define LB_UNEDITED(editor) ((editor)->letters + 4 * lcdbake_u16((editor)->limits) + 1)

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

// The index of the character from start to end among some texts, or -1.
LB_PRIVATE int lb_find_letter(const uint8_t *letters, int count, const char *start, const char *end)
{
    for (int index = 0; index < count; index++, letters = lb_skip_texts(letters, 1)) {
        uint8_t same = 0;
        while (start + same != end && LCDBAKE_BYTE(letters[same]) == (uint8_t)start[same]) {
            same++;
        }
        if (start + same == end && LCDBAKE_BYTE(letters[same]) == 0) {
            return index;
        }
    }
    return -1;
}

LB_PRIVATE void lb_edit_string(const lb_editor *editor, uint8_t request, int amount)
{
    char *letters = editor->letters;
    int length = (int)lcdbake_u16(editor->limits);
    if (request == LB_BEGIN) {
        const char *value = LB_STORED(editor->painter);
        lb_copy_text(LB_UNEDITED(editor), value);
        for (const char *end = value; length > 0; length--) {
            if (*value == '\0') {
                *letters++ = ' ';
            }
            for (end = lb_skip_characters(end, 1); value != end;) {
                *letters++ = *value++;
            }
        }
        *letters = '\0';
    } else if (request == LB_MOVE) {
        editor->edit->position = (uint8_t)lb_max(0, lb_min(editor->edit->position + amount, length - 1));
    } else {
        // A letter that is not among the choices counts as lying just before the first.
        const char *start = lb_skip_characters(letters, editor->edit->position);
        const char *end = lb_skip_characters(start, 1);
        int count = (int)lcdbake_u16(editor->limits + 2);
        int index = lb_find_letter(editor->limits + 4, count, start, end);
        if (index < 0 && amount < 0) {
            index = 0;
        }
        index = (index + amount % count + 2 * count) % count;
        lb_copy_text(editor->painter->text, end);
        lb_copy_text(lb_load_text(letters + (start - letters), lb_skip_texts(editor->limits + 4, (unsigned)index)), editor->painter->text);
    }
}

// The value has room for the letters and for the copy.
LB_PRIVATE void lb_confirm_string(const lb_editor *editor)
{
    char *last = editor->letters;
    for (char *at = last; *at != '\0'; at++) {
        if (*at != ' ') {
            last = at + 1;
        }
    }
    *last = '\0';
    lb_copy_text(LB_STORED(editor->painter), editor->edit->is_modified ? editor->letters : LB_UNEDITED(editor));
}

#endif
#endif
