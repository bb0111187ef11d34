// Shows the thermostat's home screen through lcdbake_mapped.h. Each port is an object that passes its cycles on, as module.h does.

#include <stdio.h>

#include "ThermostatScreensExport.h"

static unsigned long long now;

static void tell(char letter, int value) { printf("%c %llu %d\n", letter, now += 1000, value); }

static struct Port {
    char write, read;

    void operator=(uint8_t value) const { tell(write, value); }

    operator uint8_t() const
    {
        tell(read, 0);
        fflush(stdout);
        return (uint8_t)getchar();
    }
} ports[] = { { 'D', 'R' }, { 'C', 'S' } };

#define LCDBAKE_DATA_PORT ports[0]
#define LCDBAKE_COMMAND_PORT ports[1]
#define LCDBAKE_MAPPED_RESET() tell('X', 0)
#include "lcdbake_mapped.h"

int main()
{
    static const lcdbake_bus bus = LCDBAKE_MAPPED_BUS;
    static thermostat_state lcd;
    thermostat_init(&lcd, &bus);
    return thermostat_show(&lcd, THERMOSTAT_SCREEN_HOME);
}
