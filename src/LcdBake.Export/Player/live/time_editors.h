// Editing times, dates and durations, one unit at a time.
//
// The limits are those of lb_above for a duration, the step in the smallest unit, and then 9 bytes for each language: the number of
// units that the format shows, the position of the smallest, six for the units from left to right, and the digits of the year.

#ifndef LB_TIME_EDITORS_H
#define LB_TIME_EDITORS_H

#include "edit.h"

#if LB_HAS_TIME_EDITORS

#define LB_SECONDS_A_DAY INT32_C(86400)

// A turn of more detents counts as this many, which keeps it quick.
#define LB_MOST_DETENTS 10000

#define LB_UNITS(painter) ((painter)->limits + 12 + 9 * (painter)->edit->language)

LB_PRIVATE uint8_t lb_marked_unit(const lb_painter *painter)
{
    return LCDBAKE_BYTE(LB_UNITS(painter)[2 + painter->edit->position]);
}

#if LB_HAS_MOMENT_EDITORS
// Adds some seconds a number of times to the time of day, and returns the days that this carries over.
LB_PRIVATE int32_t lb_add_seconds(lcdbake_time *time, uint32_t step, int count)
{
    uint32_t seconds = (time->hour * 60U + time->minute) * UINT32_C(60) + time->second;
    int32_t days = 0;
    if (LB_HAS_DATE_EDITORS) {
        days = (int32_t)(step / (uint32_t)LB_SECONDS_A_DAY) * count;
    }

    // Going back by a step is going on by the rest of a day, a day earlier.
    step %= (uint32_t)LB_SECONDS_A_DAY;
    if (count < 0) {
        step = (uint32_t)LB_SECONDS_A_DAY - step;
        days += count;
        count = -count;
    }

    uint32_t later = seconds + step * (unsigned)count;
    uint32_t of_day = later % (uint32_t)LB_SECONDS_A_DAY;
    unsigned minutes = (unsigned)(of_day / 60);
    time->second = (uint8_t)(of_day % 60);
    time->minute = (uint8_t)(minutes % 60);
    time->hour = (uint8_t)(minutes / 60);
    return days + (int32_t)(later / (uint32_t)LB_SECONDS_A_DAY);
}
#endif

#if LB_HAS_DATE_EDITORS
LB_PRIVATE int32_t lb_day_number(const lcdbake_time *time)
{
    return (int32_t)((time->year - 1U) * UINT32_C(365) + lb_spare_days(time));
}

// Sets a date from its day number. Outside the calendar, the time stops at its first or its last second.
LB_PRIVATE void lb_set_day_number(lcdbake_time *time, int32_t day)
{
    const int32_t last = 3652056;
    if (day < 0) {
        lb_set_clock(time, 0, 0, 0);
        day = 0;
    } else if (day > last) {
        lb_set_clock(time, 23, 59, 59);
        day = last;
    }

    lb_set_date(time, (int)(day / 366) + 1, 1, 1);
    day -= lb_day_number(time);
    for (uint8_t length; day >= (length = lb_days_in_month(time->year, time->month)); day -= length) {
        lb_set_date(time, (int)time->year + time->month / 12, time->month % 12 + 1, 1);
    }
    time->day = (uint8_t)(day + 1);
}

LB_PRIVATE void lb_step_date(lcdbake_time *time, uint8_t unit, uint32_t step, int count)
{
    int32_t days = 0;
    if (unit < LB_MONTH) {
        days = lb_add_seconds(time, step, count);
    } else {
        int32_t month = time->year * INT32_C(12) + time->month - 1 + count * (int32_t)step * (unit == LB_YEAR ? 12 : 1);
        if (month < 12) {
            month = 12;
        } else if (month > INT32_C(119999)) {
            month = INT32_C(119999);
        }
        lb_set_date(time, (int)(month / 12), (int)(month % 12) + 1, time->day);
    }
    lb_set_day_number(time, lb_day_number(time) + days);
}
#endif

LB_PRIVATE void lb_edit_time(lb_painter *painter, uint8_t request, int amount)
{
    lcdbake_edit *edit = painter->edit;
    uint8_t count = LCDBAKE_BYTE(LB_UNITS(painter)[0]);
    uint8_t smallest = LCDBAKE_BYTE(LB_UNITS(painter)[1]);
    if (request == LB_BEGIN) {
        edit->position = LB_HAS_KNOB ? 0 : smallest;
    } else if (request == LB_MOVE) {
        edit->position = (uint8_t)lb_max(0, lb_min(edit->position + amount, count - 1));
    }
    amount = request == LB_STEP && count > 0 ? lb_max(-LB_MOST_DETENTS, lb_min(amount, LB_MOST_DETENTS)) : 0;

    // In seconds, for a unit of up to a day.
    uint8_t unit = lb_marked_unit(painter);
    uint32_t step = edit->position == smallest ? lb_u32(painter->limits + 8) : 1;
    for (uint8_t smaller = LB_SECOND; smaller < unit && (!LB_HAS_DATE_EDITORS || unit < LB_MONTH); smaller++) {
        step *= (LB_HAS_DATE_EDITORS || LB_HAS_DURATION_EDITORS) && smaller == LB_HOUR ? 24U : 60U;
    }
#if LB_HAS_DURATION_EDITORS
    if (painter->value.type == LB_DURATION) {
        step *= lcdbake_u16(lb_in_language(painter->lcd, painter->value.format));
    }
#endif
#if LB_HAS_ACCELERATION
    // Only years, and the days of a duration, are very many. The other units come round within 60.
    if (amount != 0 && unit == LB_YEAR) {
        int32_t years = (int32_t)lb_speed_of(painter->lcd, amount, (lb_step_count)(9999 / step)) * amount;
        amount = (int)(years < -LB_MOST_DETENTS ? -LB_MOST_DETENTS : years < LB_MOST_DETENTS ? years : LB_MOST_DETENTS);
    } else if (amount != 0) {
        step *= lb_speed_of(painter->lcd, amount, (lb_step_count)(unit == LB_DAY ? lb_u32(painter->limits + 4) / step : 0));
    }
#endif

#if LB_HAS_DURATION_EDITORS
    if (painter->value.type == LB_DURATION) {
        lb_add_steps(painter, amount, step, true);
    }
#endif
#if LB_HAS_DATE_EDITORS
    if (painter->value.type == LB_DATE) {
        lb_step_date(&edit->value.time, unit, step, amount);
    }
#endif
#if LB_HAS_MOMENT_EDITORS
    if (painter->value.type == LB_CLOCK) {
        lb_add_seconds(&edit->value.time, step, amount);
    }
#endif
}

#endif
#endif
