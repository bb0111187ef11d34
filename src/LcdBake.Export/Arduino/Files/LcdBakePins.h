// An lcdbake_bus on any pins of an Arduino. Written by lcdbake export, so edits will be lost.
// It is all in headers, so that a sketch can use several exported libraries. Include the player's header first.

#ifndef LCDBAKE_PINS_H
#define LCDBAKE_PINS_H

#include <Arduino.h>

// How long the chip takes over a byte. It matters only if /RD is not wired.
struct LcdBakeTiming {
    uint32_t oscillatorHz; // The module's clock. If in doubt, give a lower figure.
    uint16_t lineClocks;   // The clocks of one scan line, for which a command can stall.
};

// What the two kinds of pins share.
class LcdBakeWiring {
public:
    // For /CE tied low, /RD or /RESET tied high, or /WR tied low. With /WR tied low, /CE is the strobe and nothing can be read.
    static const uint8_t NotWired = 255;

    // Makes a pin an input with a pull-up. GPIO 16 of an ESP8266 has none, and its core would leave it an output.
    static void releasePin(uint8_t pin)
    {
#ifdef ESP8266
        if (pin == 16) {
            pinMode(pin, INPUT);
            return;
        }
#endif
        pinMode(pin, INPUT_PULLUP);
    }

protected:
    static const uint8_t ReadyBits = 0x0F;
    static const uint16_t PatienceMicroseconds = 300;
    static const uint16_t ResetMicroseconds = 1000;

    // A byte takes at most 32 clocks.
    static constexpr uint32_t byteMicroseconds(uint32_t oscillatorHz) { return 32000000UL / oscillatorHz + 1; }

    static constexpr uint32_t lineMicroseconds(const LcdBakeTiming &timing)
    {
        return timing.lineClocks * 1000UL / (timing.oscillatorHz / 1000) + 1;
    }

    // Commands that set a register or a bit, peek or copy have no fixed time, and can wait for the end of a scan line.
    static constexpr bool canStall(uint8_t command) { return command < 0x80 || command >= 0xE0; }
};

#include "LcdBakeDigitalPins.h"

#if defined(LCDBAKE_SIMULATOR)
// A sketch that is built for `lcdbake simulate` has the simulator's panel, whatever its pins.
class LcdBakeFastestPins : public LcdBakeDigitalPins {
public:
    using LcdBakeDigitalPins::LcdBakeDigitalPins;

    const lcdbake_bus *begin(const LcdBakeTiming &)
    {
        static const lcdbake_bus bus = LCDBAKE_SIMULATOR_BUS;
        return &bus;
    }
};
#elif defined(__AVR__) && (defined(__AVR_XMEGA__) || defined(PCICR) || !defined(PORTF))
// That leaves out the ATmega64 and 128, which keep the registers of port F apart.
#include "LcdBakePortPins.h"
typedef LcdBakePortPins LcdBakeFastestPins;
#else
typedef LcdBakeDigitalPins LcdBakeFastestPins;
#endif

// LcdBakePins pins(d0, d1, d2, d3, d4, d5, d6, d7, cd, wr, ce, rd = NotWired, reset = NotWired);
//
// A 5 V module drives D0 to D7 whenever /RD is low, which can destroy a 3.3 V board.
// With /RD, the chip's status is polled before each byte. Without, each byte is followed by the longest time that it can take.
// pins.begin(timing) sets up the pins, and returns the bus for a display's init function.
// LcdBakeDigitalPins takes a transceiver's direction pin after reset. So does this, except on an AVR.
class LcdBakePins : public LcdBakeFastestPins {
public:
    using LcdBakeFastestPins::LcdBakeFastestPins;
};

#endif
