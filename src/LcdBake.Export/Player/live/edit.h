// What the editors of all types share. Each works on the painter's value and edit, with limits that suit the value's type.

#ifndef LB_EDIT_H
#define LB_EDIT_H

#include "values.h"

#if LB_HAS_NUMBER_EDITORS || LB_HAS_DURATION_EDITORS || LB_HAS_SAVED_NUMBERS
// How far above its minimum a value is, once it is within its limits. Those start with the minimum, and the distance to the maximum.
LB_PRIVATE uint32_t lb_above(uint32_t value, const uint8_t *limits, bool is_signed)
{
    uint32_t limit = lb_u32(limits);
    if ((value < limit) != (is_signed && (uint8_t)((value ^ limit) >> 24) & 0x80)) {
        return 0;
    }
    value -= limit;
    limit = lb_u32(limits + 4);
    return value < limit ? value : limit;
}
#endif

#if LB_HAS_NUMBER_EDITORS || LB_HAS_DURATION_EDITORS
// Adds an amount to the edited number a number of times. Counting up is counting down from the other end.
LB_PRIVATE void lb_add_steps(lb_painter *painter, int count, uint32_t amount, bool is_signed)
{
    uint32_t room = lb_above(painter->edit->value.number, painter->limits, is_signed);
    bool counts_up = count > 0;
    if (counts_up) {
        room = lb_u32(painter->limits + 4) - room;
        count = -count;
    }
    for (; count != 0 && room != 0; count++) {
        room = room > amount ? room - amount : 0;
    }
    if (counts_up) {
        room = lb_u32(painter->limits + 4) - room;
    }
    painter->edit->value.number = lb_u32(painter->limits) + room;
}
#endif

#if LB_HAS_EDITORS

// What can be asked of an editor. A step changes the marked digit, letter or unit, a move goes to another, and the end brings the value
// within its limits.
enum { LB_BEGIN, LB_STEP, LB_MOVE, LB_END };

#define LB_ROOM_OF(painter) ((lcdbake_edit_room *)(void *)(painter)->room)

#if LB_HAS_ACCELERATION
// Detents that are this many milliseconds apart are single steps.
#define LB_PAUSE 200

// The steps of a range, and those of one detent. Most displays have only small ranges.
#if LB_HAS_HIGH_SPEEDS
typedef uint32_t lb_step_count, lb_speed;
#else
typedef uint16_t lb_step_count;
typedef uint8_t lb_speed;
#endif

// The steps that each detent of a turn is worth, for a range of some steps. It follows Acceleration of the .NET runtime.
LB_PRIVATE lb_speed lb_speed_of(lb_lcd *lcd, int detents, lb_step_count range)
{
    uint8_t elapsed = (uint8_t)(LB_PAUSE - lcd->pause_in);
    bool goes_on = (detents < 0) == lcd->turns_back && elapsed != LB_PAUSE;
    lcd->pause_in = LB_PAUSE;
    lcd->turns_back = detents < 0;
    if (!goes_on) {
        lcd->speed = 1;
    }
    if (!goes_on || elapsed == 0) {
        return 1;
    }

    // At full speed the limit is a 64th of the range. Below, it is at most 64, and halves with each 32 ms between two detents.
    uint8_t count = (uint8_t)(detents < -LB_PAUSE || detents > LB_PAUSE ? LB_PAUSE : detents < 0 ? -detents : detents);
    uint8_t band = 0;
    for (elapsed /= 32; elapsed >= count; elapsed = (uint8_t)(elapsed - count)) {
        band++;
    }
    lb_speed limit = (lb_speed)(range / 64);
    if (band >= 2) {
        limit = (uint8_t)((limit < 64 ? (uint8_t)limit : 64) >> band);
    }
    limit++;
    lb_speed speed = (lb_speed)lcd->speed;
    for (; count > 0 && speed < limit; count--) {
        speed = (lb_speed)(speed * 2U);
    }
    lcd->speed = speed = speed < limit ? speed : limit;
    return speed;
}
#else
#define lb_speed_of(lcd, detents, range) 1U
#endif

#if LB_HAS_ENUM_EDITORS || LB_HAS_CHOICES
// Steps an index from 0 to some last one.
LB_PRIVATE int lb_step_index(lb_lcd *lcd, int index, int detents, int last)
{
    for (unsigned times = (unsigned)lb_speed_of(lcd, detents, (uint16_t)lb_max(last, 0)); times > 0; times--) {
        index = lb_max(0, index + lb_min(detents, last - index));
    }
    (void)lcd;
    return index;
}
#endif

#endif
#endif
