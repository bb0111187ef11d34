// The station of the shared workloads, with one knob and its settings in EEPROM.
#include <StationScreens.h>
#include <LcdBakeEeprom.h>
#include <LcdBakeKnob.h>

LcdBakePins pins(2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, A0, A1);
LcdBakeKnob knob(A2, A3, A4);
station_state lcd;
uint16_t lastTime;

// These stand for the heater, and keep the compiler from folding its values.
volatile int actual = 3485, target = 350;
volatile uint8_t power = 40;

void setup()
{
    station_init(&lcd, pins.begin(StationTiming));
    station_use_store(&lcd, lcdbakeEeprom());
    station_confirm_on_no(&lcd, [](station_state *state) { station_close(state); });
    station_confirm_on_yes(&lcd, [](station_state *state) { station_reset_settings(state); station_close(state); });
    knob.begin();
    station_show(&lcd, STATION_SCREEN_HOME);
}

void loop()
{
    uint16_t elapsed = millis() - lastTime;
    lastTime += elapsed;
    station_advance(&lcd, elapsed);
    int key = station_read_knob(&lcd, knob.poll());
    if (key != LCDBAKE_NONE) {
        station_show(&lcd, key == LCDBAKE_KEY_ENTER ? STATION_SCREEN_SETTINGS : STATION_SCREEN_HOME);
    }
    station_home_set_actual(&lcd, actual);
    station_home_set_target(&lcd, target);
    station_home_set_power(&lcd, power);
    station_home_set_status(&lcd, power > 0 ? "Heating" : "Ready - tip at temperature");
    station_flush(&lcd);
}
