// The panel, keys and clock of `lcdbake simulate PROJECT -- PROGRAM`, for C that is built for the desktop.
// Written by lcdbake export, so edits will be lost. Build lcdbake_simulator.c too, and call these from one thread.
//
//     static const lcdbake_bus bus = LCDBAKE_SIMULATOR_BUS;
//     lcdbake_input input;
//
//     oven_init(&lcd, &bus);
//     oven_show(&lcd, OVEN_SCREEN_HOME);
//     while (lcdbake_simulator_wait(&input, 20)) {
//         LCDBAKE_SIMULATOR_FEED(oven, &lcd, &input);
//         oven_flush(&lcd);
//     }
//
// Standard input and output stay yours. If the simulator has gone, any of these functions ends the program with exit(0).

#ifndef LCDBAKE_SIMULATOR_H
#define LCDBAKE_SIMULATOR_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum lcdbake_input_kind {
    LCDBAKE_INPUT_NONE,     // Only time has passed.
    LCDBAKE_INPUT_KEY_DOWN, // The value is an lcdbake_key, which is held until its LCDBAKE_INPUT_KEY_UP.
    LCDBAKE_INPUT_KEY_UP,
    LCDBAKE_INPUT_TURN,     // The value is the detents. Positive is clockwise.
    LCDBAKE_INPUT_TYPE      // The value is a character's code point.
} lcdbake_input_kind;

typedef struct lcdbake_input {
    lcdbake_input_kind kind;
    int value;
    uint32_t elapsed; // The milliseconds from the input before to this one, for a display's advance function.
} lcdbake_input;

// Waits for the next input, for at most this long. Returns false when the simulator is stopping: the program then has two seconds to end.
bool lcdbake_simulator_wait(lcdbake_input *input, uint32_t milliseconds);

// Lets time pass, and leaves any input waiting. Returns false when the simulator is stopping.
bool lcdbake_simulator_sleep(uint32_t milliseconds);

// The milliseconds since the program started.
uint32_t lcdbake_simulator_millis(void);

// Gives an input and its time to a display. The first argument is the prefix of the display's functions.
#define LCDBAKE_SIMULATOR_FEED(display, state, input)               \
    do {                                                            \
        display##_advance(state, (input)->elapsed);                 \
        if ((input)->kind == LCDBAKE_INPUT_KEY_DOWN) {              \
            display##_key_down(state, (lcdbake_key)(input)->value); \
        } else if ((input)->kind == LCDBAKE_INPUT_KEY_UP) {         \
            display##_key_up(state, (lcdbake_key)(input)->value);   \
        } else if ((input)->kind == LCDBAKE_INPUT_TURN) {           \
            display##_turn(state, (input)->value);                  \
        } else if ((input)->kind == LCDBAKE_INPUT_TYPE) {           \
            display##_type(state, (input)->value);                  \
        }                                                           \
    } while (0)

void lcdbake_simulator_write_command(void *context, uint8_t command);
void lcdbake_simulator_write_data(void *context, uint8_t data);
uint8_t lcdbake_simulator_read_status(void *context);
void lcdbake_simulator_reset(void *context);

// What to initialise an lcdbake_bus with.
#define LCDBAKE_SIMULATOR_BUS \
    { lcdbake_simulator_write_command, lcdbake_simulator_write_data, lcdbake_simulator_read_status, lcdbake_simulator_reset, NULL }

#ifdef __cplusplus
}
#endif

#endif
