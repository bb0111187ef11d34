// Runs a sketch's setup and one loop on a clock, wired as module.h says, with what each family's own core does to its pins.
//
//     sketch PINS.vcd LINE*14
//
// P is a pin that went low on becoming an output, B one that the board cannot use, and Y the longest time without a yield.

#include "../module.h"

#include "Arduino.h"

// A call takes far less than on any board, so only the bus's own waits keep the timing.
static const uint64_t CallTime = 5;

static uint64_t now, last_yield, longest_run;
static PinMode modes[BOARD_PINS];
volatile uint8_t latches[BOARD_PINS];
uint8_t SREG;
Print Serial;

static bool is_usable(uint8_t pin)
{
#if defined(ESP8266)
    return pin != 1 && (pin < 6 || (pin > 11 && pin <= 16));
#elif defined(CONFIG_IDF_TARGET_ESP32)
    return (0x30EECF035ULL >> pin & 1) != 0; // Not the UART, the flash, PSRAM, the numbers that it lacks, or 34 and up.
#elif defined(CONFIG_IDF_TARGET_ESP32S3)
    return pin <= 18;
#elif defined(CONFIG_IDF_TARGET_ESP32C3)
    return pin <= 10;
#else
    return pin < 20;
#endif
}

static void apply(uint8_t pin)
{
    if (!is_usable(pin)) {
        tell('B', now, pin);
        exit(0);
    }
    pin_states[pin] = modes[pin] == OUTPUT ? (latches[pin] ? PIN_HIGH : PIN_LOW) : modes[pin] == INPUT ? PIN_FLOATS : PIN_PULLED_UP;
    module_update(now += CallTime);
}

void pinMode(uint8_t pin, PinMode mode)
{
#if defined(ARDUINO_ARCH_RENESAS_UNO) || defined(ARDUINO_ARCH_MBED)
    latches[pin] = 0;
#elif defined(ARDUINO_ARCH_RP2040)
    latches[pin] = mode == INPUT_PULLUP ? 0 : latches[pin];
#endif
    if (mode == OUTPUT && modes[pin] != OUTPUT && !latches[pin]) {
        tell('P', now, pin);
    }
    modes[pin] = mode;
    apply(pin);
}

void gpio_put(unsigned pin, bool value)
{
    latches[pin] = value;
    apply((uint8_t)pin);
}

void digitalWriteFast(uint8_t pin, uint8_t level) { gpio_put(pin, level != 0); }

void digitalWrite(uint8_t pin, PinStatus level)
{
#if defined(TEENSYDUINO) || defined(__AVR_XMEGA__) || defined(ARDUINO_ARCH_RP2040)
    if (modes[pin] != OUTPUT) {
        return;
    }
#endif
    gpio_put(pin, level == HIGH);
}

PinStatus digitalRead(uint8_t pin)
{
    apply(pin);
    return is_pin_low[pin] ? LOW : HIGH;
}

unsigned long micros() { return (unsigned long)(now / 1000); }

unsigned long millis() { return micros() / 1000; }

void delayMicroseconds(unsigned microseconds) { now += microseconds * 1000ULL; }

void yield()
{
    longest_run = now - last_yield > longest_run ? now - last_yield : longest_run;
    last_yield = now;
}

void optimistic_yield(uint32_t microseconds)
{
    if (now - last_yield >= microseconds * 1000ULL) {
        yield();
    }
}

void delay(unsigned long milliseconds)
{
    yield();
    last_yield = now += milliseconds * 1000000ULL;
}

void Print::print(char character) { tell('T', now, character); }

void Print::print(const __FlashStringHelper *text)
{
    for (const char *next = reinterpret_cast<const char *>(text); *next != 0; next++) {
        print(*next);
    }
}

void Print::print(unsigned long long number, int base)
{
    char text[24];
    snprintf(text, sizeof text, base == HEX ? "%llX" : "%llu", number);
    print(F(text));
}

int main(int, char **arguments)
{
    module_open(arguments + 2, arguments[1]);
    module_update(0);
    setup();
    loop();
    yield();
    tell('Y', now, (long long)longest_run);
    return fclose(vcd);
}
