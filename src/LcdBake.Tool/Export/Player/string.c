// Strings, which a setter copies into the display's state.

// The size of the longest ellipsis.
enum { LCDBAKE_ELLIPSIS_SIZE = 3 };

// Returns whether copying a text changes the copy, and does it if asked to. A text that is too long is cut between two characters, and
// gets an ellipsis.
LCDBAKE_PRIVATE bool lcdbake_copy_string(char *copy, size_t size, const char *text, const lcdbake_typeface *face, bool write)
{
    char ellipsis[LCDBAKE_ELLIPSIS_SIZE + 1] = "";
    size_t length = 0;
    while (length < size && text[length] != '\0') {
        length++;
    }
    if (length == size) {
        lcdbake_load_text(ellipsis, LCDBAKE_BYTES_AT(face->ellipsis));
        for (const char *at = text; (size_t)(at - text) < size - LCDBAKE_ELLIPSIS_SIZE; lcdbake_read_utf8(&at)) {
            length = (size_t)(at - text);
        }
    }

    bool has_changed = false;
    for (size_t index = 0;; index++) {
        char next = index < length ? text[index] : ellipsis[index - length];
        has_changed = has_changed || copy[index] != next;
        copy[index] = write ? next : copy[index];
        if (next == '\0') {
            return has_changed;
        }
    }
}

// Whether a copy of a text would be whole.
LCDBAKE_PRIVATE bool lcdbake_has_space(size_t size, const char *text)
{
    while (size > 0 && *text++ != '\0') {
        size--;
    }
    return size > 0;
}
