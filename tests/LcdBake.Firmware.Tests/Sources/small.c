// Drives the display of SdccTests, on this computer or on ucsim, and prints each bus write in hex.

#define LCDBAKE_IMPLEMENTATION
#include "lcd.h"

#ifdef __SDCC
// The simulator's interface takes a command and then its operand at one address.
#if defined(__SDCC_mcs51)
#define SIMULATOR (*(volatile __xdata uint8_t *)0xFFFF)
#elif defined(__SDCC_z80)
#define SIMULATOR (*(volatile uint8_t *)0xBFFF)
#else
#define SIMULATOR (*(volatile uint8_t *)0x7FFF)
#endif
#define PUT(character) (SIMULATOR = 'w', SIMULATOR = (uint8_t)(character))
#define STOP() (SIMULATOR = 's')
#else
#include <stdio.h>
#define PUT(character) putchar(character)
#define STOP() ((void)0)
#endif

static void put(char kind, uint8_t value)
{
    PUT(kind);
    PUT("0123456789ABCDEF"[value >> 4]);
    PUT("0123456789ABCDEF"[value & 15]);
    PUT('\n');
}

static void write_command(void *context, uint8_t value) { (void)context; put('C', value); }
static void write_data(void *context, uint8_t value) { (void)context; put('D', value); }
static uint8_t read_status(void *context) { (void)context; return 0x0B; }

static const lcdbake_bus bus = { write_command, write_data, read_status, NULL, NULL };
static small_state lcd;

static void limit_changed(small_state *state, int32_t value) { small_home_set_volts(state, value); }

int main(void)
{
    static const uint8_t keys[] = {
        LCDBAKE_KEY_ENTER, LCDBAKE_KEY_UP, LCDBAKE_KEY_LEFT, LCDBAKE_KEY_UP, LCDBAKE_KEY_ENTER, LCDBAKE_KEY_DOWN, LCDBAKE_KEY_ENTER,
        LCDBAKE_KEY_DOWN, LCDBAKE_KEY_ENTER, LCDBAKE_KEY_DOWN, LCDBAKE_KEY_ENTER, LCDBAKE_KEY_DOWN, LCDBAKE_KEY_ENTER
    };

    small_init(&lcd, &bus);
    small_setup_on_limit_changed(&lcd, limit_changed);
    small_home_set_volts(&lcd, -123456);
    small_home_set_status(&lcd, "Heating to 21 \302\260C, which is cut");
    put('R', small_show(&lcd, SMALL_SCREEN_HOME));
    small_home_set_volts_float(&lcd, 4.98F);
    small_home_set_status_P(&lcd, "Ready");
    put('R', small_flush(&lcd));
    put('R', small_show(&lcd, SMALL_SCREEN_SETUP));
    small_turn(&lcd, 2);
    small_turn(&lcd, -2);
    for (uint8_t index = 0; index < sizeof keys; index++) {
        put('K', small_press(&lcd, (lcdbake_key)keys[index]));
        put('R', small_flush(&lcd));
    }
    put('V', (uint8_t)small_home_get_volts(&lcd));
    STOP();
    return 0;
}
