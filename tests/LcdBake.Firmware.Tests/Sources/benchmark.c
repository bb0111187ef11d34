// One number on an ATmega328P at 16 MHz. Data is on port D and the strobes on port B, write-only.

#define LCDBAKE_IMPLEMENTATION
#include "lcd.h"

#include <avr/io.h>

enum { CD = 1, WR = 2, RESET = 4 };

// With its call and return, a write takes the 104 cycles that must pass between bytes, whatever the player does meanwhile.
static inline __attribute__((always_inline)) void strobe(uint8_t value)
{
    PORTD = value;
    PORTB &= (uint8_t)~WR;
    PORTB |= WR;
    __builtin_avr_delay_cycles(90);
}

static void write_command(void *context, uint8_t command)
{
    (void)context;
    PORTB |= CD;
    strobe(command);
}

static void write_data(void *context, uint8_t data)
{
    (void)context;
    PORTB &= (uint8_t)~CD;
    strobe(data);
}

static void reset(void *context)
{
    (void)context;
    PORTB &= (uint8_t)~RESET;
    __builtin_avr_delay_cycles(16000);
    PORTB |= RESET;
}

static const lcdbake_bus bus = { write_command, write_data, NULL, reset, NULL };
static supply_state lcd;

// The compiler must not know the values.
static volatile int16_t volts = 215;

int main(void)
{
    PORTB = WR | RESET;
    DDRB = CD | WR | RESET;
    DDRD = 0xFF;
    supply_init(&lcd, &bus);
    supply_home_set_volts(&lcd, volts++);
    supply_show(&lcd, SUPPLY_SCREEN_HOME);
    GPIOR0 = 1;

    supply_home_set_volts(&lcd, volts++);
    supply_flush(&lcd);
    GPIOR0 = 2;
    for (;;) {
    }
}
