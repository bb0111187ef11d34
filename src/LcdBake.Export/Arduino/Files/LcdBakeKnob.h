// A rotary encoder with a push switch, on any pins of an Arduino. Written by lcdbake export, so edits will be lost.
// Include it in one file of the sketch, after the library's header.
//
//     LcdBakeKnob knob(pinA, pinB, switchPin, stepsPerDetent = 4);
//
// Each contact closes to ground. Call knob.begin() once, and give knob.poll() to a display's read_knob function before each flush.
// Interrupts follow the pins meanwhile, so no detent is lost. A classic AVR uses TIMER0_COMPA_vect for that, which leaves millis and
// analogWrite as they are. Any other board needs pins that suit attachInterrupt. There can be one knob.

#ifndef LCDBAKE_KNOB_H
#define LCDBAKE_KNOB_H

#include <Arduino.h>

#if defined(TIMSK0) && defined(OCIE0A) && defined(TIMER0_COMPA_vect)
#define LCDBAKE_KNOB_TIMER 1
#endif

#ifdef IRAM_ATTR
#define LCDBAKE_INTERRUPT IRAM_ATTR
#else
#define LCDBAKE_INTERRUPT
#endif

class LcdBakeKnob;
static LcdBakeKnob *lcdbakeKnob;
static void lcdbakeSampleKnob();

class LcdBakeKnob {
public:
    constexpr LcdBakeKnob(uint8_t pinA, uint8_t pinB, uint8_t switchPin, uint8_t stepsPerDetent = 4)
        : pins { pinA, pinB, switchPin }, steps(stepsPerDetent), state()
    {
    }

    void begin()
    {
        lcdbakeKnob = this;
        state.steps_per_detent = steps;
#if defined(LCDBAKE_KNOB_TIMER)
        // They are inputs since the reset, and pinMode would take more flash.
        for (uint8_t pin : pins) {
            *portOutputRegister(digitalPinToPort(pin)) |= digitalPinToBitMask(pin);
        }
        TIMSK0 |= 1 << OCIE0A;
#elif !defined(LCDBAKE_SIMULATOR)
        for (uint8_t pin : pins) {
            pinMode(pin, INPUT_PULLUP);
            attachInterrupt(digitalPinToInterrupt(pin), lcdbakeSampleKnob, CHANGE);
        }
#endif
    }

    lcdbake_knob *poll()
    {
#if defined(LCDBAKE_SIMULATOR)
        takeInput();
#elif !defined(LCDBAKE_KNOB_TIMER)
        // No edge tells when the switch has settled, or has been held long enough.
        noInterrupts();
        sample();
        interrupts();
#endif
        return &state;
    }

    // The interrupt calls this.
    void sample() { lcdbake_update_knob(&state, isHigh(pins[0]), isHigh(pins[1]), !isHigh(pins[2]), elapsed()); }

private:
    uint8_t pins[3];
    uint8_t steps;
    lcdbake_knob state;

#ifdef LCDBAKE_KNOB_TIMER
    // Timer 0 comes round after 16,384 cycles.
    static uint16_t elapsed() { return F_CPU < 16384000UL ? (uint16_t)(16384000UL / F_CPU) : 1; }

    __attribute__((noinline)) static bool isHigh(uint8_t pin)
    {
        return *portInputRegister(digitalPinToPort(pin)) & digitalPinToBitMask(pin);
    }
#else
    static uint16_t elapsed()
    {
        static unsigned long last;
        unsigned long milliseconds = millis() - last;
        last += milliseconds;
        return milliseconds < UINT16_MAX ? (uint16_t)milliseconds : UINT16_MAX;
    }

    static bool isHigh(uint8_t pin) { return digitalRead(pin) == HIGH; }
#endif

#ifdef LCDBAKE_SIMULATOR
    // Up and Down turn it too. The switch keeps each level for longer than a real one bounces.
    void takeInput()
    {
        lcdbake_update_knob(&state, true, true, state.is_closed, elapsed());
        lcdbake_input input;
        while (state.is_closed == (state.push != 0) && lcdbake_simulator_wait(&input, 0) && input.kind != LCDBAKE_INPUT_NONE) {
            bool isDown = input.kind == LCDBAKE_INPUT_KEY_DOWN;
            if (input.kind == LCDBAKE_INPUT_TURN || (isDown && input.value <= LCDBAKE_KEY_DOWN)) {
                state.position = (uint8_t)(state.position + (isDown ? 2 * input.value - 1 : input.value));
            } else if (input.kind != LCDBAKE_INPUT_TYPE && input.value == LCDBAKE_KEY_ENTER) {
                lcdbake_update_knob(&state, true, true, isDown, 0);
            }
        }
    }
#endif
};

__attribute__((unused)) static void LCDBAKE_INTERRUPT lcdbakeSampleKnob() { lcdbakeKnob->sample(); }

#ifdef LCDBAKE_KNOB_TIMER
ISR(TIMER0_COMPA_vect) { lcdbakeSampleKnob(); }
#endif

#endif
