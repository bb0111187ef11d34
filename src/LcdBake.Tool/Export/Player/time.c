// Dates, times of day and durations.

// The parts that a template can show.
enum {
    LCDBAKE_SECOND, LCDBAKE_MINUTE, LCDBAKE_HOUR, LCDBAKE_DAY, LCDBAKE_MONTH, LCDBAKE_YEAR,
    LCDBAKE_SHORT_YEAR, LCDBAKE_HOUR_OF_12, LCDBAKE_WEEKDAY, LCDBAKE_AFTERNOON, LCDBAKE_FRACTION, LCDBAKE_NEGATIVE,
    LCDBAKE_PARTS
};

// A template ends with a NUL, and any byte that is not listed here is printed. Each of these is followed by a byte with the part in
// its low half and the unit that a menu changes it by in its high half, and then by a count.
enum {
    LCDBAKE_TIME_NUMBER = 1, // The count is the fewest digits.
    LCDBAKE_TIME_NAME,       // That many names follow.
    LCDBAKE_TIME_IF          // That many bytes of the template are skipped if the part is zero.
};

LCDBAKE_PRIVATE const char *lcdbake_parts_text(char *buffer, const uint8_t *format, const unsigned *parts, lcdbake_mark *mark)
{
    char *at = buffer;
    for (uint8_t code; (code = LCDBAKE_BYTE(*format)) != 0;) {
        if (code > LCDBAKE_TIME_IF) {
            *at++ = (char)code;
            format++;
            continue;
        }

        const char *start = at;
        uint8_t part = LCDBAKE_BYTE(format[1]);
        uint8_t count = LCDBAKE_BYTE(format[2]);
        unsigned value = parts[part & 0x0F];
        format += 3;
        if (code == LCDBAKE_TIME_IF) {
            format += value == 0 ? count : 0;
            continue;
        }

        if (code == LCDBAKE_TIME_NAME) {
            at = lcdbake_load_text(at, lcdbake_skip_texts(format, value));
            format = lcdbake_skip_texts(format, count);
        } else {
            for (unsigned rest = value; rest > 0 || at - start < count; rest /= 10) {
                at++;
            }
            for (char *digit = at; digit != start; value /= 10) {
                *--digit = (char)('0' + value % 10);
            }
        }
        if (mark != NULL && part >> 4 == mark->position && at != start) {
            mark->start = start;
            mark->size = (uint8_t)(at - start - (at[-1] == '.' ? 1 : 0));
        }
    }
    *at = '\0';
    return buffer;
}

LCDBAKE_PRIVATE uint8_t lcdbake_days_in_month(unsigned year, uint8_t month)
{
    bool is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return (uint8_t)(month == 2 ? 28 + is_leap : 30 + ((month + (month >> 3)) & 1));
}

// The days since 1 January of the year 1, which was a Monday.
LCDBAKE_PRIVATE int32_t lcdbake_day_number(const lcdbake_time *time)
{
    unsigned years = time->year - 1U;
    unsigned days = years / 4 - years / 100 + years / 400 + time->day - 1U;
    for (uint8_t month = 1; month < time->month; month++) {
        days += lcdbake_days_in_month(time->year, month);
    }
    return (int32_t)(years * UINT32_C(365) + days);
}

LCDBAKE_PRIVATE uint8_t lcdbake_within(int value, int low, int high)
{
    return (uint8_t)lcdbake_max(low, lcdbake_min(value, high));
}

// These two bring each part within its range.
LCDBAKE_PRIVATE void lcdbake_set_clock(lcdbake_time *time, int hour, int minute, int second)
{
    time->hour = lcdbake_within(hour, 0, 23);
    time->minute = lcdbake_within(minute, 0, 59);
    time->second = lcdbake_within(second, 0, 59);
}

LCDBAKE_PRIVATE void lcdbake_set_date(lcdbake_time *time, int year, int month, int day)
{
    time->year = (uint16_t)lcdbake_max(1, lcdbake_min(year, 9999));
    time->month = lcdbake_within(month, 1, 12);
    time->day = lcdbake_within(day, 1, lcdbake_days_in_month(time->year, time->month));
}

LCDBAKE_PRIVATE bool lcdbake_same_time(const lcdbake_time *a, const lcdbake_time *b)
{
    return a->second == b->second && a->minute == b->minute && a->hour == b->hour && a->day == b->day && a->month == b->month
        && a->year == b->year;
}

LCDBAKE_PRIVATE void lcdbake_clock_parts(unsigned *parts, const lcdbake_time *time)
{
    parts[LCDBAKE_SECOND] = time->second;
    parts[LCDBAKE_MINUTE] = time->minute;
    parts[LCDBAKE_HOUR] = time->hour;
    parts[LCDBAKE_HOUR_OF_12] = time->hour > 12 ? time->hour - 12U : time->hour > 0 ? time->hour : 12U;
    parts[LCDBAKE_AFTERNOON] = time->hour >= 12;
}

LCDBAKE_PRIVATE const char *lcdbake_clock_text(char *buffer, const uint8_t *format, const lcdbake_time *time, lcdbake_mark *mark)
{
    unsigned parts[LCDBAKE_PARTS];
    lcdbake_clock_parts(parts, time);
    return lcdbake_parts_text(buffer, format, parts, mark);
}

LCDBAKE_PRIVATE const char *lcdbake_date_text(char *buffer, const uint8_t *format, const lcdbake_time *time, lcdbake_mark *mark)
{
    unsigned parts[LCDBAKE_PARTS];
    lcdbake_clock_parts(parts, time);
    parts[LCDBAKE_DAY] = time->day;
    parts[LCDBAKE_MONTH] = time->month;
    parts[LCDBAKE_YEAR] = time->year;
    parts[LCDBAKE_SHORT_YEAR] = time->year % 100U;
    parts[LCDBAKE_WEEKDAY] = (unsigned)((uint32_t)lcdbake_day_number(time) % 7);
    return lcdbake_parts_text(buffer, format, parts, mark);
}

// The template follows two bytes that say how many of the value's units make a second.
LCDBAKE_PRIVATE const char *lcdbake_duration_text(char *buffer, const uint8_t *format, uint32_t value, lcdbake_mark *mark)
{
    unsigned parts[LCDBAKE_PARTS];
    parts[LCDBAKE_NEGATIVE] = (unsigned)(value >> 31);
    value = value >> 31 ? 0U - value : value;
    parts[LCDBAKE_FRACTION] = (unsigned)(value % lcdbake_u16(format));
    value /= lcdbake_u16(format);
    for (uint8_t part = LCDBAKE_SECOND; part < LCDBAKE_DAY; part++) {
        uint8_t radix = part == LCDBAKE_HOUR ? 24 : 60;
        parts[part] = (unsigned)(value % radix);
        value /= radix;
    }
    parts[LCDBAKE_DAY] = (unsigned)value;
    return lcdbake_parts_text(buffer, format + 2, parts, mark);
}
