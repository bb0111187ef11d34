// Showing and editing the times, dates and durations of a menu, one unit at a time.

// The limits are the minimum and the maximum of a duration, the step in the smallest unit, and then an entry for each language.
// An entry is the number of units that the format shows, the position of the smallest, and the units from left to right.

#define LCDBAKE_SECONDS_A_DAY INT32_C(86400)

// A turn of more detents counts as this many, which keeps it quick.
#define LCDBAKE_MOST_DETENTS 10000

LCDBAKE_PRIVATE uint32_t lcdbake_seconds_in(uint8_t unit)
{
    return unit == LCDBAKE_SECOND ? 1 : unit == LCDBAKE_MINUTE ? 60 : unit == LCDBAKE_HOUR ? 3600 : (uint32_t)LCDBAKE_SECONDS_A_DAY;
}

// Moves the mark as the request asks, and returns how many of the marked unit make a step; 0 if the format shows no unit.
LCDBAKE_PRIVATE uint32_t lcdbake_mark_unit(lcdbake_editor *editor, uint8_t request, int amount)
{
    lcdbake_menu *menu = editor->menu;
    const uint8_t *units = lcdbake_entry(editor->item.limits + 12, menu->language);
    uint8_t count = LCDBAKE_BYTE(units[0]);
    uint8_t smallest = LCDBAKE_BYTE(units[1]);
    if (count == 0) {
        editor->mark.position = LCDBAKE_SECOND;
        return 0;
    }

    menu->position = request == LCDBAKE_BEGIN
        ? smallest
        : lcdbake_within(menu->position + (request == LCDBAKE_MOVE ? amount : 0), 0, count - 1);
    editor->mark.position = LCDBAKE_BYTE(units[2 + menu->position]);
    return menu->position == smallest ? lcdbake_u32(editor->item.limits + 8) : 1;
}

// Adds some seconds a number of times to the time of day, and returns the days that this carries over.
LCDBAKE_PRIVATE int32_t lcdbake_add_seconds(lcdbake_time *time, uint32_t step, int count)
{
    int32_t seconds = (time->hour * 60 + time->minute) * INT32_C(60) + time->second;
    int32_t days = 0;
    int32_t sign = count < 0 ? -1 : 1;
    for (count = lcdbake_max(-LCDBAKE_MOST_DETENTS, lcdbake_min(count, LCDBAKE_MOST_DETENTS)); count != 0; count -= (int)sign) {
        days += sign * ((int32_t)step / LCDBAKE_SECONDS_A_DAY);
        seconds += sign * ((int32_t)step % LCDBAKE_SECONDS_A_DAY);
        if (seconds < 0 || seconds >= LCDBAKE_SECONDS_A_DAY) {
            seconds -= sign * LCDBAKE_SECONDS_A_DAY;
            days += sign;
        }
    }
    int minutes = (int)(seconds / 60);
    lcdbake_set_clock(time, minutes / 60, minutes % 60, (int)(seconds % 60));
    return days;
}

// Sets a date from its day number. Outside the calendar, the time stops at its first or its last second.
LCDBAKE_PRIVATE void lcdbake_set_day_number(lcdbake_time *time, int32_t day)
{
    const int32_t last = 3652056;
    if (day < 0 || day > last) {
        lcdbake_set_clock(time, day < 0 ? 0 : 23, day < 0 ? 0 : 59, day < 0 ? 0 : 59);
        day = day < 0 ? 0 : last;
    }

    lcdbake_set_date(time, (int)(day / 366) + 1, 1, 1);
    day -= lcdbake_day_number(time);
    for (uint8_t length; day >= (length = lcdbake_days_in_month(time->year, time->month)); day -= length) {
        lcdbake_set_date(time, (int)time->year + time->month / 12, time->month % 12 + 1, 1);
    }
    time->day = (uint8_t)(day + 1);
}

// What times and dates have in common. Returns the time to show.
LCDBAKE_PRIVATE lcdbake_time *lcdbake_edited_time(lcdbake_editor *editor, uint8_t request)
{
    lcdbake_time *value = (lcdbake_time *)editor->value;
    lcdbake_time *edited = &editor->menu->edited.time;
    editor->is_number = true;
    if (request == LCDBAKE_BEGIN) {
        lcdbake_time missing = { 2000, 1, 1, 0, 0, 0 };
        *edited = editor->has_value ? *value : missing;
    } else if (request == LCDBAKE_CONFIRM) {
        *value = *edited;
    }
    return request == LCDBAKE_SHOW ? value : edited;
}

LCDBAKE_PRIVATE const char *lcdbake_edit_clock(lcdbake_editor *editor, uint8_t request, int amount)
{
    lcdbake_time *time = lcdbake_edited_time(editor, request);
    uint32_t step = request != LCDBAKE_SHOW ? lcdbake_mark_unit(editor, request, amount) : 0;
    if (request == LCDBAKE_STEP) {
        lcdbake_add_seconds(time, step * lcdbake_seconds_in(editor->mark.position), amount);
    }
    return lcdbake_clock_text(editor->buffer, editor->format, time, &editor->mark);
}

LCDBAKE_PRIVATE const char *lcdbake_edit_date(lcdbake_editor *editor, uint8_t request, int amount)
{
    lcdbake_time *time = lcdbake_edited_time(editor, request);
    uint32_t step = request != LCDBAKE_SHOW ? lcdbake_mark_unit(editor, request, amount) : 0;
    uint8_t unit = editor->mark.position;
    int32_t days = 0;
    if (request == LCDBAKE_STEP && unit < LCDBAKE_MONTH) {
        days = lcdbake_add_seconds(time, step * lcdbake_seconds_in(unit), amount);
    } else if (request == LCDBAKE_STEP) {
        int32_t count = lcdbake_max(-LCDBAKE_MOST_DETENTS, lcdbake_min(amount, LCDBAKE_MOST_DETENTS));
        int32_t month = time->year * INT32_C(12) + time->month - 1 + count * (int32_t)step * (unit == LCDBAKE_YEAR ? 12 : 1);
        month = month < 12 ? 12 : month > INT32_C(119999) ? INT32_C(119999) : month;
        lcdbake_set_date(time, (int)(month / 12), (int)(month % 12) + 1, time->day);
    }
    if (request == LCDBAKE_STEP || request == LCDBAKE_BEGIN) {
        lcdbake_set_day_number(time, lcdbake_day_number(time) + days);
    }
    return lcdbake_date_text(editor->buffer, editor->format, time, &editor->mark);
}

LCDBAKE_PRIVATE const char *lcdbake_edit_duration(lcdbake_editor *editor, uint8_t request, int amount)
{
    uint32_t *value = (uint32_t *)editor->value;
    uint32_t *edited = &editor->menu->edited.number;
    uint32_t step = request != LCDBAKE_SHOW ? lcdbake_mark_unit(editor, request, amount) : 0;
    editor->is_number = true;
    if (request == LCDBAKE_BEGIN) {
        *edited = lcdbake_add_steps(editor->has_value ? *value : 0, 0, 1, editor->item.limits, UINT32_C(0x80000000));
    } else if (request == LCDBAKE_STEP && step > 0) {
        step *= lcdbake_seconds_in(editor->mark.position) * lcdbake_u16(editor->format);
        *edited = lcdbake_add_steps(*edited, amount, step, editor->item.limits, UINT32_C(0x80000000));
    } else if (request == LCDBAKE_CONFIRM) {
        *value = *edited;
    }
    return lcdbake_duration_text(editor->buffer, editor->format, request == LCDBAKE_SHOW ? *value : *edited, &editor->mark);
}
