// Showing and editing the numbers, bools, enums and strings of a menu.

// Adds an amount a number of times, within limits that are the first 8 bytes of a table. Sign is the top bit for signed numbers.
LCDBAKE_PRIVATE uint32_t lcdbake_add_steps(uint32_t value, int count, uint32_t amount, const uint8_t *limits, uint32_t sign)
{
    uint32_t low = lcdbake_u32(limits) ^ sign;
    uint32_t high = lcdbake_u32(limits + 4) ^ sign;
    uint32_t times = count < 0 ? 0U - (uint32_t)count : (uint32_t)count;
    value ^= sign;
    value = value < low ? low : value > high ? high : value;
    if (count < 0) {
        return (times > (value - low) / amount ? low : value - times * amount) ^ sign;
    }
    return (times > (high - value) / amount ? high : value + times * amount) ^ sign;
}

// The limits are the minimum, the maximum, the step, and the lowest and the highest digit that can be marked.
LCDBAKE_PRIVATE const char *lcdbake_edit_number(lcdbake_editor *editor, uint8_t request, int amount)
{
    lcdbake_menu *menu = editor->menu;
    const uint8_t *limits = editor->item.limits;
    uint32_t *value = (uint32_t *)editor->value;
    uint8_t lowest = LCDBAKE_BYTE(limits[12]);
    editor->is_number = true;
    switch (request) {
    case LCDBAKE_SHOW:
        return lcdbake_number_text(editor->buffer, editor->format, *value, NULL);
    case LCDBAKE_SHOW_EDIT:
        return lcdbake_number_text(editor->buffer, editor->format, menu->edited.number, &editor->mark);
    case LCDBAKE_MOVE:
        menu->position = (uint8_t)lcdbake_max(lowest, lcdbake_min(menu->position - amount, LCDBAKE_BYTE(limits[13])));
        return NULL;
    case LCDBAKE_CONFIRM:
        *value = menu->edited.number;
        return NULL;
    case LCDBAKE_BEGIN:
        menu->edited.number = editor->has_value ? *value : 0;
        menu->position = lowest;
        break;
    default:
        break;
    }

    uint32_t step = menu->position == lowest ? lcdbake_u32(limits + 8) : lcdbake_place(editor->format, menu->position);
    uint32_t sign = LCDBAKE_BYTE(editor->format[1]) & LCDBAKE_UNSIGNED ? 0 : UINT32_C(0x80000000);
    menu->edited.number = lcdbake_add_steps(menu->edited.number, amount, step, limits, sign);
    return NULL;
}

LCDBAKE_PRIVATE const char *lcdbake_edit_bool(lcdbake_editor *editor, uint8_t request, int amount)
{
    bool *value = (bool *)editor->value;
    (void)amount;
    if (request == LCDBAKE_BEGIN) {
        editor->menu->is_editing = false;
        *value = !(editor->has_value && *value);
    }
    return lcdbake_name_text(editor->buffer, editor->format, *value);
}

// The limits have three entries: the values, the format of a value with no name, and the flags.
LCDBAKE_PRIVATE const char *lcdbake_edit_enum(lcdbake_editor *editor, uint8_t request, int amount)
{
    const uint8_t *values = lcdbake_entry(editor->item.limits, 0);
    uint32_t *value = (uint32_t *)editor->value;
    int last = (int)lcdbake_u16(values) - 1;
    int index = request == LCDBAKE_SHOW || request == LCDBAKE_BEGIN ? lcdbake_index_of(values, *value) : (int)editor->menu->edited.number;
    if (request == LCDBAKE_BEGIN) {
        editor->menu->edited.number = (uint32_t)(editor->has_value ? lcdbake_max(index, 0) : 0);
    } else if (request == LCDBAKE_STEP) {
        editor->menu->edited.number = (uint32_t)lcdbake_max(0, index + lcdbake_min(amount, last - index));
    } else if (request == LCDBAKE_CONFIRM) {
        *value = lcdbake_u32(values + 2 + 4 * (size_t)index);
    }

    editor->is_number = index < 0;
    return index < 0 ? lcdbake_number_text(editor->buffer, lcdbake_entry(editor->item.limits, 1), *value, NULL)
                     : lcdbake_name_text(editor->buffer, editor->format, index);
}

LCDBAKE_PRIVATE const char *lcdbake_edit_flags(lcdbake_editor *editor, uint8_t request, int amount)
{
    const char *text = lcdbake_edit_enum(editor, request, amount);
    if (request != LCDBAKE_SHOW || !editor->is_number) {
        return text;
    }

    text = lcdbake_flags_text(editor->buffer, lcdbake_entry(editor->item.limits, 2), *(uint32_t *)editor->value);
    editor->is_number = text == NULL;
    return text != NULL ? text : lcdbake_edit_enum(editor, request, amount);
}

LCDBAKE_PRIVATE void lcdbake_copy_text(char *target, const char *text)
{
    while ((*target++ = *text++) != '\0') {
    }
}

// The index of the character from start to end among some texts, or -1.
LCDBAKE_PRIVATE int lcdbake_find_letter(const uint8_t *letters, int count, const char *start, const char *end)
{
    for (int index = 0; index < count; index++, letters = lcdbake_skip_texts(letters, 1)) {
        int same = 0;
        while (start + same != end && LCDBAKE_BYTE(letters[same]) == (uint8_t)start[same]) {
            same++;
        }
        if (start + same == end && LCDBAKE_BYTE(letters[same]) == 0) {
            return index;
        }
    }
    return -1;
}

// The limits are the number of letters in the string, the number to choose from, and each of those as a text.
// The string is padded with spaces while it is edited, and trimmed when it is confirmed. One that was only looked at is confirmed as it
// was, from a copy that follows the 4 bytes of each letter. The value has room for either.
LCDBAKE_PRIVATE const char *lcdbake_edit_string(lcdbake_editor *editor, uint8_t request, int amount)
{
    lcdbake_menu *menu = editor->menu;
    const uint8_t *limits = editor->item.limits;
    const char *value = (const char *)editor->value;
    char *letters = (char *)lcdbake_member(editor->player, editor->table.letters);
    int length = (int)lcdbake_u16(limits);
    char *before = letters + 4 * length + 1;
    if (request == LCDBAKE_SHOW) {
        return value;
    }
    if (request == LCDBAKE_BEGIN) {
        lcdbake_copy_text(before, value);
        for (const char *end = value; length > 0; length--) {
            if (*value == '\0') {
                *letters++ = ' ';
            }
            for (end = lcdbake_skip_characters(end, 1); value != end;) {
                *letters++ = *value++;
            }
        }
        *letters = '\0';
        return NULL;
    }

    const char *start = lcdbake_skip_characters(letters, menu->position);
    const char *end = lcdbake_skip_characters(start, 1);
    editor->mark.start = start;
    editor->mark.size = (uint8_t)(end - start);
    if (request == LCDBAKE_MOVE) {
        menu->position = (uint8_t)lcdbake_max(0, lcdbake_min(menu->position + amount, length - 1));
    } else if (request == LCDBAKE_STEP) {
        // A letter that is not among the choices counts as lying just before the first.
        int count = (int)lcdbake_u16(limits + 2);
        int index = lcdbake_find_letter(limits + 4, count, start, end);
        index = ((index < 0 && amount < 0 ? 0 : index) + amount % count + 2 * count) % count;
        const uint8_t *letter = lcdbake_skip_texts(limits + 4, (unsigned)index);
        lcdbake_copy_text(editor->buffer, end);
        lcdbake_copy_text(lcdbake_load_text(letters + (start - letters), letter), editor->buffer);
    } else if (request == LCDBAKE_CONFIRM) {
        char *last = letters;
        for (char *at = letters; *at != '\0'; at++) {
            last = *at != ' ' ? at + 1 : last;
        }
        *last = '\0';
        lcdbake_copy_text((char *)editor->value, menu->is_modified ? letters : before);
    }
    return letters;
}
