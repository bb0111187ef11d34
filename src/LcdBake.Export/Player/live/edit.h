// What the editors of all types share.

#ifndef LB_EDIT_H
#define LB_EDIT_H

#include "values.h"

#if LB_HAS_EDITORS

// What can be asked of an editor. A step changes the marked digit, letter or unit, and a move goes to another.
enum { LB_BEGIN, LB_STEP, LB_MOVE };

typedef struct lb_editor {
    lb_painter *painter;
    lcdbake_edit *edit;
    const uint8_t *limits; // What the function for the value's type says they are.
#if LB_HAS_STRING_EDITORS
    char *letters; // Room for a string that is being edited.
#endif
} lb_editor;

#if LB_HAS_NUMBER_EDITORS || LB_HAS_DURATION_EDITORS
// Adds an amount a number of times. The limits start with the minimum, and the distance from there to the maximum.
LB_PRIVATE void lb_add_steps(uint32_t *value, int count, uint32_t amount, const uint8_t *limits, bool is_signed)
{
    uint32_t low = lb_u32(limits);
    uint32_t range = lb_u32(limits + 4);
    uint32_t above = *value - low;
    if (above > range) {
        above = (is_signed ? (int32_t)*value < (int32_t)low : *value < low) ? 0 : range;
    }

    // Counting down is counting up from the other end.
    unsigned times = count < 0 ? 0U - (unsigned)count : (unsigned)count;
    uint32_t room = count < 0 ? above : range - above;
    room = times > room / amount ? 0 : room - times * amount;
    *value = low + (count < 0 ? room : range - room);
}
#endif

#endif
#endif
