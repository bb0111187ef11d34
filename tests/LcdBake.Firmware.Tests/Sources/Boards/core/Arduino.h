// A mock Arduino core. core.cpp gives it the pin rules of the family whose macros are defined.

#pragma once

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __cplusplus

enum PinStatus { LOW, HIGH };
enum PinMode { INPUT, OUTPUT, INPUT_PULLUP };
enum { DEC = 10, HEX = 16 };

// The ESP8266 has only A0, the ESP32 lacks A1 and A2, and the Pico A4 and A5.
#if defined(ARDUINO_ARCH_RENESAS_UNO) || defined(ARDUINO_AVR_NANO_EVERY) || defined(TEENSYDUINO)
const uint8_t A0 = 14, A1 = 15, A2 = 16, A3 = 17, A4 = 18, A5 = 19;
#endif

void pinMode(uint8_t pin, PinMode mode);
void digitalWrite(uint8_t pin, PinStatus level);
PinStatus digitalRead(uint8_t pin);
unsigned long millis();
unsigned long micros();
void delay(unsigned long milliseconds);
void delayMicroseconds(unsigned microseconds);
void yield();
void setup();
void loop();

extern "C" void optimistic_yield(uint32_t microseconds);

#ifdef TEENSYDUINO
void digitalWriteFast(uint8_t pin, uint8_t level);
#endif

// Each pin is a port of its own. As in ArduinoCore-megaavr, the macros do not parenthesise their argument.
#ifdef __AVR_XMEGA__
extern uint8_t SREG;
extern volatile uint8_t latches[];
#define cli()
#define digitalPinToPort(pin) ((pin < 22) ? pin : 255)
#define digitalPinToBitMask(pin) ((pin < 22) ? 1 : 255)
#define portOutputRegister(port) (&latches[port])
#endif

class __FlashStringHelper;
#define F(text) (reinterpret_cast<const __FlashStringHelper *>(text))

struct Print {
    void begin(unsigned long) {}
    explicit operator bool() const { return true; }
    void print(char character);
    void print(const __FlashStringHelper *text);
    void print(unsigned long long number, int base = DEC);
    template <typename Number> void print(Number number, int base = DEC) { print((unsigned long long)number, base); }
    void println() { print('\n'); }

    template <typename Value> void println(Value value)
    {
        print(value);
        println();
    }
};

extern Print Serial;

#endif
