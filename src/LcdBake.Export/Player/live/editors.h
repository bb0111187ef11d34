// Editing the painter's value with keys. It follows the ValueEditor classes of the .NET runtime.

#ifndef LB_EDITORS_H
#define LB_EDITORS_H

#include "edit.h"
#include "string_editors.h"
#include "time_editors.h"

#if LB_HAS_EDITORS

#if LB_HAS_NUMBER_EDITORS
// The limits are the minimum, the distance to the maximum, the step, and the lowest and the highest digit that can be marked.
LB_PRIVATE void lb_edit_number(const lb_editor *editor, uint8_t request, int amount)
{
    lcdbake_edit *edit = editor->edit;
    const uint8_t *limits = editor->limits;
    uint8_t lowest = LCDBAKE_BYTE(limits[12]);
    if (request != LB_STEP) {
        edit->position = (uint8_t)lb_max(lowest, lb_min(edit->position - amount, LCDBAKE_BYTE(limits[13])));
        amount = 0;
    }

    uint8_t flags = LCDBAKE_BYTE(*lb_in_language(editor->painter->lcd, editor->painter->value.format));
    uint32_t step = lb_u32(limits + 8);
    if (edit->position != lowest) {
        step = 1;
        for (uint8_t position = edit->position; position > 0; position--) {
            step *= LB_RADIX(flags);
        }
    }
    lb_add_steps(&edit->value.number, amount, step, limits, !(flags & LB_UNSIGNED));
}
#endif

#if LB_HAS_ENUM_EDITORS
// A value with no name counts as the first.
LB_PRIVATE void lb_edit_enum(const lb_editor *editor, uint8_t request, int amount)
{
    lb_painter *painter = editor->painter;
    const uint8_t *values = lb_in_language(painter->lcd, painter->value.format);
    int index = request == LB_BEGIN && lb_is_null(painter) ? 0 : lb_max(0, lb_index_of(values, editor->edit->value.number));
    if (request == LB_STEP) {
        index = lb_max(0, index + lb_min(amount, (int)lcdbake_u16(values) - 1 - index));
    }
    editor->edit->value.number = lb_u32(values + 2 + 4 * (size_t)index);
}
#endif

LB_PRIVATE void lb_edit(const lb_editor *editor, uint8_t request, int amount)
{
    uint8_t type = editor->painter->value.type;
    (void)type;
    (void)request;
    (void)amount;
#if LB_HAS_NUMBER_EDITORS
    if (type == LB_NUMBER) {
        lb_edit_number(editor, request, amount);
    }
#endif
#if LB_HAS_ENUM_EDITORS
    if (type == LB_ENUM) {
        lb_edit_enum(editor, request, amount);
    }
#endif
#if LB_HAS_STRING_EDITORS
    if (type == LB_STRING) {
        lb_edit_string(editor, request, amount);
    }
#endif
#if LB_HAS_TIME_EDITORS
    if (type == LB_CLOCK || type == LB_DATE || type == LB_DURATION) {
        lb_edit_time(editor, request, amount);
    }
#endif
}

// Gives the property the edited value, and ends the edit.
LB_PRIVATE void lb_confirm_edit(const lb_editor *editor)
{
    editor->edit->is_open = false;
#if LB_HAS_STRING_EDITORS
    if (editor->painter->value.type == LB_STRING) {
        lb_confirm_string(editor);
        return;
    }
#endif
    lb_store(editor->painter, &editor->edit->value, 0, true);
}

// A bool is confirmed at once, so then the edit is not left open.
LB_PRIVATE void lb_begin_edit(const lb_editor *editor)
{
    lb_painter *painter = editor->painter;
    lcdbake_edit *edit = editor->edit;
    lb_zero(edit, sizeof *edit);
    edit->is_open = true;
#if LB_HAS_TIME_EDITORS
    edit->language = painter->lcd->player.language;
    if (painter->value.type < LB_NUMBER) {
        edit->value.time.year = painter->value.type == LB_DATE ? 2000 : 1;
        edit->value.time.month = edit->value.time.day = 1;
    }
#endif
    if (!lb_is_null(painter) && !(LB_HAS_STRING_EDITORS && painter->value.type == LB_STRING)) {
        for (uint8_t at = 0; at < LB_SIZE_OF(painter->value); at++) {
            ((char *)&edit->value)[at] = LB_STORED(painter)[at];
        }
    }

    lb_edit(editor, LB_BEGIN, 0);
    if (painter->value.type == LB_BOOL) {
        edit->value.number ^= 1;
        lb_confirm_edit(editor);
    }
}

// The text of the edited value. It says in the painter which part is marked.
LB_PRIVATE const char *lb_edited_text(const lb_editor *editor)
{
    lb_painter *painter = editor->painter;
    painter->marked = NULL;
    painter->marked_position = editor->edit->position;
#if LB_HAS_STRING_EDITORS
    if (painter->value.type == LB_STRING) {
        painter->marked = lb_skip_characters(editor->letters, editor->edit->position);
        painter->marked_end = lb_skip_characters(painter->marked, 1);
        return editor->letters;
    }
#endif
#if LB_HAS_TIME_EDITORS
    if (painter->value.type != LB_NUMBER && painter->value.type != LB_ENUM) {
        painter->marked_position = lb_marked_unit(editor);
    }
#endif
    return lb_text_of(painter, &editor->edit->value);
}

#endif
#endif
