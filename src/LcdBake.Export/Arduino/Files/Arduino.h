// Enough of Arduino to run a sketch's logic in `lcdbake simulate`. Written by lcdbake export, so edits will be lost.
//
// LcdBakePins is the simulator's panel. The first six pins that become INPUT_PULLUP are buttons to ground: Up, Down, Enter, Back, Left
// and Right. A sketch that has none can call lcdbake_simulator_wait itself. Put what needs real hardware in #ifndef LCDBAKE_SIMULATOR.

#ifndef LCDBAKE_DESKTOP_ARDUINO_H
#define LCDBAKE_DESKTOP_ARDUINO_H

#define LCDBAKE_SIMULATOR 1

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdbake_simulator.h"

#ifdef __cplusplus

#include <algorithm>

using std::max;
using std::min;

typedef uint8_t byte;
typedef bool boolean;

enum { LOW, HIGH };
enum { INPUT, OUTPUT, INPUT_PULLUP };
enum { DEC = 10, HEX = 16 };
const uint8_t LED_BUILTIN = 13, A0 = 14, A1 = 15, A2 = 16, A3 = 17, A4 = 18, A5 = 19, A6 = 20, A7 = 21;

class __FlashStringHelper;
#define PROGMEM
#define PSTR(text) (text)
#define F(text) (reinterpret_cast<const __FlashStringHelper *>(text))
#define pgm_read_byte(address) (*(const uint8_t *)(address))
#define constrain(value, low, high) ((value) < (low) ? (low) : (value) > (high) ? (high) : (value))

void setup();
void loop();

unsigned long millis();
unsigned long micros();
void delay(unsigned long milliseconds);
void pinMode(uint8_t pin, uint8_t mode);
void digitalWrite(uint8_t pin, uint8_t level);
int digitalRead(uint8_t pin);

// Makes a pin the button of an lcdbake_key. Call it before pinMode.
void lcdbakeButton(uint8_t pin, int key);

// A slow wave from 0 to 1023, which differs for each pin.
int analogRead(uint8_t pin);

inline void analogWrite(uint8_t, int) {}
inline void delayMicroseconds(unsigned) {}
inline void yield() {}
inline void interrupts() {}
inline void noInterrupts() {}
inline long random(long end) { return end > 0 ? rand() % end : 0; }
inline long random(long start, long end) { return start + random(end - start); }

inline long map(long value, long fromLow, long fromHigh, long toLow, long toHigh)
{
    return (value - fromLow) * (toHigh - toLow) / (fromHigh - fromLow) + toLow;
}

// Standard output.
class Print {
public:
    void begin(unsigned long) {}
    explicit operator bool() const { return true; }
    int available() const { return 0; }
    int read() const { return -1; }
    void print(const char *text) { fputs(text, stdout); }
    void print(const __FlashStringHelper *text) { print(reinterpret_cast<const char *>(text)); }
    void print(char character) { putchar(character); }
    void print(double number, int decimals = 2) { printf("%.*f", decimals, number); }
    void print(int number, int base = DEC) { print((long)number, base); }
    void print(unsigned number, int base = DEC) { print((unsigned long)number, base); }
    void print(long number, int base = DEC) { printf(base == HEX ? "%lX" : "%ld", number); }
    void print(unsigned long number, int base = DEC) { printf(base == HEX ? "%lX" : "%lu", number); }

    void println()
    {
        putchar('\n');
        fflush(stdout);
    }

    template <typename... Arguments> void println(Arguments... arguments)
    {
        print(arguments...);
        println();
    }
};

extern Print Serial;

#endif

#endif
