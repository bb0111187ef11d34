#include <InstrumentScreens.h>
#define FLUSH power_supply_flush
#include "steps.h"

power_supply_state lcd;

void start()
{
    static const char *const presets[] = { "Logic, 3.3 V", "Logic, 5 V", "USB port" };
    power_supply_init(&lcd, pins.begin(PowerSupplyTiming));
    power_supply_status_set_name(&lcd, "PSU-1");
    power_supply_status_set_mode(&lcd, POWER_SUPPLY_REGULATION_CV);
    power_supply_status_set_time(&lcd, 18, 42, 0);
    power_supply_meter_set_volts(&lcd, 12004);
    power_supply_meter_set_amperes(&lcd, 1250);
    power_supply_meter_set_set_volts(&lcd, 1200);
    power_supply_meter_set_limit_amperes(&lcd, 200);
    power_supply_settings_set_volts(&lcd, 1200);
    power_supply_settings_set_amperes(&lcd, 200);
    power_supply_settings_set_output(&lcd, true);
    power_supply_settings_set_name(&lcd, "PSU-1");
    power_supply_settings_set_clock(&lcd, 18, 42, 0);
    power_supply_presets_set_files(&lcd, presets, 3);
    power_supply_alarm_set_peak(&lcd, 342);
    power_supply_show(&lcd, POWER_SUPPLY_SCREEN_METER);
}

void press(lcdbake_key key)
{
    power_supply_press(&lcd, (lcdbake_key)(key * one));
}

void setup()
{
    STEP(1, start());
    STEP(2, power_supply_meter_set_volts(&lcd, 12004 + one));
    STEP(3, power_supply_meter_add_history(&lcd, 1250 * one); power_supply_advance(&lcd, 100 * one));
    STEP(4, power_supply_show(&lcd, POWER_SUPPLY_SCREEN_SETTINGS));
    STEP(5, press(LCDBAKE_KEY_DOWN));
    STEP(6, press(LCDBAKE_KEY_ENTER));
    STEP(7, press(LCDBAKE_KEY_UP));
    STEP(8, press(LCDBAKE_KEY_ENTER); power_supply_open(&lcd, POWER_SUPPLY_POPUP_RESET));
    STEP(9, press(LCDBAKE_KEY_BACK));
    STEP(10, power_supply_show(&lcd, POWER_SUPPLY_SCREEN_PRESETS));
    STEP(11, press(LCDBAKE_KEY_DOWN));
    STEP(12, power_supply_show(&lcd, POWER_SUPPLY_SCREEN_ALARM));
}

void loop() {}
