// Dates, times of day and durations.

#ifndef LB_TIMES_H
#define LB_TIMES_H

#include "pen.h"

#if LB_HAS_MOMENTS
LB_PRIVATE uint8_t lb_within(int value, uint8_t low, uint8_t high)
{
    return (uint8_t)lb_max(low, lb_min(value, high));
}

// Brings each part within its range.
LB_PRIVATE void lb_set_clock(lcdbake_time *time, int hour, int minute, int second)
{
    time->hour = lb_within(hour, 0, 23);
    time->minute = lb_within(minute, 0, 59);
    time->second = lb_within(second, 0, 59);
}
#endif

#if LB_HAS_DATES
LB_PRIVATE uint8_t lb_days_in_month(unsigned year, uint8_t month)
{
    if (month == 2) {
        return year % (year % 100 == 0 ? 16 : 4) == 0 ? 29 : 28;
    }
    return (uint8_t)(30 + ((month + (month >> 3)) & 1));
}

// The days since 1 January of the year 1, which was a Monday, less 365 for each year.
LB_PRIVATE unsigned lb_spare_days(const lcdbake_time *time)
{
    unsigned years = time->year - 1U;
    unsigned days = years / 4 - years / 100 + years / 100 / 4 + time->day - 1U;
    for (uint8_t month = 1; month < time->month; month++) {
        days += lb_days_in_month(time->year, month);
    }
    return days;
}

LB_PRIVATE void lb_set_date(lcdbake_time *time, int year, int month, int day)
{
    time->year = (uint16_t)lb_max(1, lb_min(year, 9999));
    time->month = lb_within(month, 1, 12);
    time->day = lb_within(day, 1, lb_days_in_month(time->year, time->month));
}
#endif

#if LB_HAS_TIMES

// The parts that a template can show. The first six are the units that keys change.
enum {
    LB_SECOND, LB_MINUTE, LB_HOUR, LB_DAY, LB_MONTH, LB_YEAR, LB_SHORT_YEAR, LB_HOUR_OF_12, LB_WEEKDAY, LB_AFTERNOON, LB_FRACTION,
    LB_NEGATIVE, LB_PARTS
};

// A template ends with a NUL, and any byte that is not listed here is printed. Each of these is followed by a byte with the part in
// its low half and the unit that keys change it by in its high half, and then by a count.
enum {
    LB_TIME_NUMBER = 1, // The count is the fewest digits.
    LB_TIME_NAME,       // That many names follow.
    LB_TIME_IF          // That many bytes of the template are skipped if the part is zero.
};

LB_PRIVATE const char *lb_parts_text(lb_painter *painter, const uint8_t *format, const unsigned *parts)
{
    char *at = painter->text;
    for (uint8_t code; (code = LCDBAKE_BYTE(*format)) != 0;) {
        if (code > LB_TIME_IF) {
            *at++ = (char)code;
            format++;
            continue;
        }

        const char *start = at;
        uint8_t part = LCDBAKE_BYTE(format[1]);
        uint8_t count = LCDBAKE_BYTE(format[2]);
        unsigned value = parts[part & 0x0F];
        format += 3;
        if (code == LB_TIME_NUMBER) {
            for (unsigned rest = value; rest > 0 || at - start < count; rest /= 10) {
                at++;
            }
            for (char *digit = at; digit != start; value /= 10) {
                *--digit = (char)('0' + value % 10);
            }
        } else if (code == LB_TIME_NAME) {
            at = lb_load_text(at, lb_skip_texts(format, value));
            format = lb_skip_texts(format, count);
        } else if (value == 0) {
            format += count;
        }
#if LB_HAS_EDITORS
        if (part >> 4 == painter->marked_position && at != start) {
            painter->marked = start;
            painter->marked_end = at[-1] == '.' ? at - 1 : at;
        }
#endif
    }
    *at = '\0';
    return painter->text;
}

#if LB_HAS_MOMENTS
LB_PRIVATE LCDBAKE_OUT_OF_LINE const char *lb_moment_text(lb_painter *painter, const uint8_t *format, const lcdbake_time *time)
{
    unsigned parts[LB_AFTERNOON + 1];
    parts[LB_SECOND] = time->second;
    parts[LB_MINUTE] = time->minute;
    parts[LB_HOUR] = time->hour;
    parts[LB_AFTERNOON] = time->hour >= 12;
    uint8_t hour = time->hour;
    if (hour > 12) {
        hour = (uint8_t)(hour - 12);
    }
    if (hour == 0) {
        hour = 12;
    }
    parts[LB_HOUR_OF_12] = hour;
#if LB_HAS_DATES
    parts[LB_DAY] = time->day;
    parts[LB_MONTH] = time->month;
    parts[LB_YEAR] = time->year;
    parts[LB_SHORT_YEAR] = time->year % 100U;
    parts[LB_WEEKDAY] = (lb_spare_days(time) + time->year - 1U) % 7;
#endif
    return lb_parts_text(painter, format, parts);
}
#endif

#if LB_HAS_DURATIONS
// The template follows two bytes that say how many of the value's units make a second, and one with a bit for each part that it shows:
// those up to the days, and then the fraction. What shows only zeros has no sign.
LB_PRIVATE LCDBAKE_OUT_OF_LINE const char *lb_duration_text(lb_painter *painter, const uint8_t *format, uint32_t value)
{
    unsigned parts[LB_PARTS];
    bool is_negative = value >> 31;
    if (is_negative) {
        value = 0U - value;
    }
    parts[LB_FRACTION] = (unsigned)(value % lcdbake_u16(format));
    value /= lcdbake_u16(format);
    for (uint8_t part = LB_SECOND; part < LB_DAY; part++) {
        uint8_t radix = part == LB_HOUR ? 24 : 60;
        parts[part] = (unsigned)(value % radix);
        value /= radix;
    }
    parts[LB_DAY] = (unsigned)value;

    parts[LB_NEGATIVE] = 0;
    for (uint8_t part = LB_SECOND, shown = LCDBAKE_BYTE(format[2]); is_negative && shown != 0; part++, shown = (uint8_t)(shown >> 1)) {
        parts[LB_NEGATIVE] |= shown & 1 ? parts[part <= LB_DAY ? part : (uint8_t)LB_FRACTION] : 0;
    }
    return lb_parts_text(painter, format + 3, parts);
}
#endif

#endif
#endif
