// Fixed-point numbers. The export has turned each .NET format into templates, so this needs neither float nor printf.

// A format is its longest text in bytes, its radix with the two flags below, and three templates: for a positive number, a negative one
// and zero. A template goes from right to left, and ends with a NUL. Any byte that is not listed here is printed.
enum { LCDBAKE_LOWER_CASE = 0x40, LCDBAKE_UNSIGNED = 0x80 };
enum {
    LCDBAKE_DIGIT = 1,
    LCDBAKE_LEADING_DIGIT,  // A digit, unless it and all before it are zero.
    LCDBAKE_TRAILING_DIGIT, // A digit, unless it and all after it are zero.
    LCDBAKE_IF_BEFORE,      // The next byte, if a digit before it is not zero: a group separator.
    LCDBAKE_IF_AFTER        // The next byte, if a digit after it was printed: a decimal separator.
};

// The value of a digit, counted from 0 at the right.
LCDBAKE_PRIVATE uint32_t lcdbake_place(const uint8_t *format, uint8_t position)
{
    uint32_t place = 1;
    for (; position > 0; position--) {
        place *= LCDBAKE_BYTE(format[1]) & 0x1FU;
    }
    return place;
}

// Takes the last digit off a number. Dividing 16 bits is three times as fast on a small processor.
LCDBAKE_PRIVATE uint8_t lcdbake_take_digit(uint32_t *value, uint8_t radix)
{
    uint8_t low = (uint8_t)*value;
    *value = *value < radix ? 0 : *value <= 0xFFFFU ? (uint16_t)*value / (unsigned)radix : *value / radix;
    return (uint8_t)(low - (uint8_t)*value * radix);
}

// Returns the text, which is at the end of the buffer. A mark's digit is printed even where a zero would not be.
LCDBAKE_PRIVATE const char *lcdbake_number_text(char *buffer, const uint8_t *format, uint32_t value, lcdbake_mark *mark)
{
    uint8_t flags = LCDBAKE_BYTE(format[1]);
    uint8_t radix = flags & 0x1F;
    bool is_negative = !(flags & LCDBAKE_UNSIGNED) && value >> 31;
    value = is_negative ? 0U - value : value;
    uint32_t place = mark != NULL ? lcdbake_place(format, mark->position) : 0;
    bool marks_zero = mark != NULL && value / place % radix == 0;
    value += marks_zero ? place : 0;

    char *at = buffer + LCDBAKE_BYTE(format[0]);
    bool has_digits = false;
    uint8_t position = 0;
    *at = '\0';
    format = lcdbake_skip_texts(format + 2, value == 0 ? 2U : is_negative ? 1U : 0U);
    for (uint8_t code; (code = LCDBAKE_BYTE(*format)) != 0; format++) {
        if (code > LCDBAKE_IF_AFTER) {
            *--at = (char)code;
        } else if (code >= LCDBAKE_IF_BEFORE) {
            format += (code == LCDBAKE_IF_BEFORE ? value != 0 : has_digits) ? 0 : 1;
        } else if (code != LCDBAKE_LEADING_DIGIT || value != 0) {
            uint8_t digit = lcdbake_take_digit(&value, radix);
            if (code != LCDBAKE_TRAILING_DIGIT || digit != 0 || has_digits) {
                *--at = (char)(digit + (digit < 10 ? '0' : flags & LCDBAKE_LOWER_CASE ? 'a' - 10 : 'A' - 10));
                has_digits = true;
            }
            if (mark != NULL && position++ == mark->position) {
                *at = marks_zero ? '0' : *at;
                mark->start = at;
                mark->size = 1;
            }
        }
    }
    return at;
}
