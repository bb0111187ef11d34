// Fixed-point numbers. The export has turned each .NET format into templates, so this needs neither float nor printf.

#ifndef LB_NUMBERS_H
#define LB_NUMBERS_H

#include "pen.h"

#if LB_HAS_NUMBERS

// A format is its radix with the two flags below, and three templates: for a positive number, a negative one and zero.
// A template goes from right to left, and ends with a NUL. Any byte that is not listed here is printed.
enum { LB_LOWER_CASE = 0x40, LB_UNSIGNED = 0x80 };
enum {
    LB_DIGIT = 1,
    LB_LEADING_DIGIT,  // A digit, unless it and all before it are zero.
    LB_TRAILING_DIGIT, // A digit, unless it and all after it are zero.
    LB_IF_BEFORE,      // The next byte, if a digit before it is not zero: a group separator.
    LB_IF_AFTER        // The next byte, if a digit after it was printed: a decimal separator.
};

#define LB_RADIX(flags) (LB_HAS_RADIXES ? (uint8_t)((flags) & 0x1F) : 10)

// Takes the last digit off a number. Long division needs no library function, and has little to do for a small number.
LB_PRIVATE uint8_t lb_take_digit(uint32_t *value, uint8_t radix)
{
    uint32_t bits = *value;
    uint8_t rest = 0;
    uint8_t count = 32;
#ifndef __SDCC_stm8 // SDCC 4.2 overwrites a byte that it still needs when it shifts a variable by 8 bits in place.
    for (; count != 0 && (uint8_t)(bits >> 24) == 0; count = (uint8_t)(count - 8)) {
        bits <<= 8;
    }
#endif
    for (; count != 0; count--) {
        rest = (uint8_t)(rest << 1);
        if (bits & 0x80000000UL) {
            rest++;
        }
        bits <<= 1;
        if (rest >= radix) {
            rest = (uint8_t)(rest - radix);
            bits |= 1;
        }
    }
    *value = bits;
    return rest;
}

// Returns the text, which is at the end of the painter's buffer. The marked digit is printed even where a zero would not be.
LB_PRIVATE const char *lb_number_text(lb_painter *painter, const uint8_t *format, uint32_t value)
{
    uint8_t flags = LCDBAKE_BYTE(*format);
    uint8_t template_number = 0;
    uint8_t to_mark = 0; // Counts down the digits up to the marked one.
#if LB_HAS_EDITORS
    to_mark = (uint8_t)(painter->marked_position + 1);
#endif
    if (value == 0 && to_mark == 0) {
        template_number = 2;
    } else if (!(flags & LB_UNSIGNED) && value >> 31) {
        // In any other radix, the digits of a negative number are those of its bits.
        template_number = 1;
        if (LB_RADIX(flags) == 10) {
            value = 0U - value;
        }
    }

    char *at = &painter->text[sizeof painter->text - 1];
    bool has_digits = false;
    *at = '\0';
    format = lb_skip_texts(format + 1, template_number);
    for (uint8_t code; (code = LCDBAKE_BYTE(*format)) != 0; format++) {
        bool has_more = value != 0 || to_mark != 0;
        if (code > LB_IF_AFTER) {
            *--at = (char)code;
        } else if (code >= LB_IF_BEFORE) {
            if (!(code == LB_IF_BEFORE ? has_more : has_digits)) {
                format++;
            }
        } else if (code != LB_LEADING_DIGIT || has_more) {
            uint8_t digit = lb_take_digit(&value, LB_RADIX(flags));
            if (code != LB_TRAILING_DIGIT || digit != 0 || has_digits || to_mark == 1) {
                if (LB_HAS_RADIXES && digit >= 10) {
                    digit = (uint8_t)(digit + (flags & LB_LOWER_CASE ? 'a' : 'A') - '0' - 10);
                }
                *--at = (char)('0' + digit);
                has_digits = true;
            }
#if LB_HAS_EDITORS
            if (to_mark != 0 && --to_mark == 0) {
                painter->marked = at;
                painter->marked_end = at + 1;
            }
#endif
        }
    }
    return at;
}

#endif
#endif
