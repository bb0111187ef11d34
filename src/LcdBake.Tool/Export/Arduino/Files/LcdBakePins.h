// An lcdbake_bus on any pins of an Arduino. Written by lcdbake export, so edits will be lost.

#ifndef LCDBAKE_PINS_H
#define LCDBAKE_PINS_H

#include <Arduino.h>

// How long the chip takes over a byte. It matters only if /RD is not wired.
struct LcdBakeTiming {
    uint32_t oscillatorHz; // The module's clock. If in doubt, give a lower figure.
    uint16_t lineClocks;   // The clocks of one scan line, for which a command can stall.
};

class LcdBakePins {
public:
    // For /WR or /CE tied low, or for /RD or /RESET tied high.
    static const uint8_t NotWired = 255;

    // With /RD, the chip's status is polled before each byte. Without, each byte is followed by the longest time that it can take.
    LcdBakePins(uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7,
        uint8_t cd, uint8_t wr, uint8_t ce, uint8_t rd = NotWired, uint8_t reset = NotWired);

    // Sets up the pins, and returns the bus for a display's init function.
    const lcdbake_bus *begin(const LcdBakeTiming &timing);

private:
    enum Line { CommandOrData, Write, Enable, Read, Reset, Lines };

#ifdef __AVR__
    // Pins of one port that are set together. Data pins are, if they are in the same order there as in a byte.
    struct Group {
        volatile uint8_t *out;
        volatile uint8_t *mode;
        volatile uint8_t *in;
        uint8_t mask;
        uint8_t toPort; // Multiplying by this rotates a byte into place, and by fromPort back.
        uint8_t fromPort;
    };

    volatile uint8_t *_lineOut[Lines];
    uint8_t _lineMask[Lines];
    Group *_groupsEnd;
#endif

    // An AVR reaches the first 64 bytes of an object fastest, so what each write needs comes first.
    uint16_t _byteMicroseconds;
    uint16_t _stallMicroseconds;
    bool _isDriving;
    uint8_t _data[8];
    uint8_t _lines[Lines];
    lcdbake_bus _bus;
#ifdef __AVR__
    Group _groups[8];
#endif

    void findPorts();
    void set(Line line, bool high);
    void put(uint8_t value);
    void release();
    uint8_t get();
    void write(bool isCommand, uint8_t value);

    static void writeCommand(void *pins, uint8_t command);
    static void writeData(void *pins, uint8_t data);
    static uint8_t readStatus(void *pins);
    static void reset(void *pins);
};

#endif
