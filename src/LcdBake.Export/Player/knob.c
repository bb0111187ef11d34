// A rotary encoder with a push switch. It follows QuadratureDecoder and HeldKeys of the .NET runtime.

#include "core.h"
#include "state.h"

#if !defined(LCDBAKE_NO_LIVE_SCREENS) && LCDBAKE_HELD_KEYS

// A contact that bounces moves the steps back and forth by one, and a detent counts only at the next resting state. So this needs no timer.
static void lcdbake_count_detents(lcdbake_knob *knob, uint8_t phase)
{
    uint8_t change = knob->has_phase ? (uint8_t)((phase - knob->phase) & 3) : 0;
    knob->has_phase = true;
    knob->phase = phase;
    if (change == 0) {
        return;
    }

    // If both contacts have changed, a state was missed, most likely in the direction of the last one.
    int8_t steps = knob->steps;
    if (change == 2) {
        steps = (int8_t)(steps + knob->direction);
    } else {
        knob->direction = (int8_t)(2 - change);
    }
    steps = (int8_t)(steps + knob->direction);

    uint8_t mask = (uint8_t)((knob->steps_per_detent - 1) & 3);
    int8_t sign = steps < 0 ? -1 : 1;
    uint8_t rest = (uint8_t)(steps * sign);
    if ((phase & mask) == 0 || rest > mask) {
        // Past a resting state that was missed, the steps beyond it belong to the next detent.
        uint8_t beyond = (uint8_t)((phase * sign) & mask);
        for (rest = (uint8_t)(rest - beyond + (uint8_t)(mask + 1) / 2); rest > mask; rest = (uint8_t)(rest - mask - 1)) {
            knob->position = (uint8_t)(knob->position + sign);
        }
        steps = (int8_t)(beyond * sign);
    }
    knob->steps = steps;
}

// The key that the switch gives, if any, after it has kept its level for some more milliseconds.
static uint8_t lcdbake_time_switch(lcdbake_knob *knob, uint16_t milliseconds)
{
    enum { DEBOUNCE = 10, LONG_PUSH = 610 };
    enum { OPEN, PUSHED, SPENT };
    uint16_t steady = knob->steady = milliseconds < LONG_PUSH - knob->steady
        ? (uint16_t)(knob->steady + milliseconds)
        : (uint16_t)LONG_PUSH;
    uint8_t before = knob->push;
    if (steady < DEBOUNCE) {
        return LCDBAKE_NONE;
    }
    if (!knob->is_closed) {
        knob->push = OPEN;
        return before == PUSHED ? LCDBAKE_KEY_ENTER : LCDBAKE_NONE;
    }
    if (before == SPENT) {
        return LCDBAKE_NONE;
    }
    knob->push = steady < LONG_PUSH ? PUSHED : SPENT;
    return steady < LONG_PUSH ? LCDBAKE_NONE : LCDBAKE_KEY_BACK;
}

LCDBAKE_SHARED void lcdbake_update_knob(lcdbake_knob *knob, bool a, bool b, bool is_pushed, uint16_t milliseconds)
{
    // Both high is phase 0, where an encoder with pull-ups rests.
    lcdbake_count_detents(knob, (uint8_t)((b ? 0 : 2) | (a != b)));

    uint8_t key = lcdbake_time_switch(knob, milliseconds);
    if (key != LCDBAKE_NONE) {
        uint8_t pushes = knob->pushes;
        if ((uint8_t)(pushes - knob->taken_pushes) < LCDBAKE_KNOB_QUEUE) {
            knob->keys[pushes % LCDBAKE_KNOB_QUEUE] = key;
            knob->positions[pushes % LCDBAKE_KNOB_QUEUE] = knob->position;
            knob->pushes = (uint8_t)(pushes + 1);
        }
    }
    if (is_pushed != knob->is_closed) {
        knob->is_closed = is_pushed;
        knob->steady = 0;
    }
}

#endif
