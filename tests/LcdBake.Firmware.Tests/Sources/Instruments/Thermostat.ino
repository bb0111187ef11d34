#include <ThermostatScreens.h>
#define FLUSH thermostat_flush
#include "steps.h"

thermostat_state lcd;

void start()
{
    thermostat_init(&lcd, pins.begin(ThermostatTiming));
    thermostat_forecast_set_chance_of_rain(&lcd, 40);
    thermostat_forecast_set_day1(&lcd, 2027, 3, 1);
    thermostat_forecast_set_sky1(&lcd, THERMOSTAT_SKY_SUNNY);
    thermostat_forecast_set_high1(&lcd, 14);
    thermostat_forecast_set_day2(&lcd, 2027, 3, 2);
    thermostat_forecast_set_sky2(&lcd, THERMOSTAT_SKY_CLOUDY);
    thermostat_forecast_set_high2(&lcd, 9);
    thermostat_forecast_set_day3(&lcd, 2027, 3, 3);
    thermostat_forecast_set_sky3(&lcd, THERMOSTAT_SKY_RAINY);
    thermostat_forecast_set_high3(&lcd, 6);
    thermostat_home_set_time(&lcd, 18, 42, 0);
    thermostat_home_set_temperature(&lcd, 215);
    thermostat_home_set_symbol(&lcd, THERMOSTAT_MODE_HEATING);
    thermostat_home_set_mode(&lcd, THERMOSTAT_MODE_HEATING);
    thermostat_home_set_target(&lcd, 220);
    thermostat_home_set_humidity(&lcd, 46);
    thermostat_show(&lcd, THERMOSTAT_SCREEN_HOME);
}

void setup()
{
    STEP(1, start());
    STEP(2, thermostat_home_set_temperature(&lcd, 215 + one));
    STEP(3, thermostat_home_set_time(&lcd, 18, 42 + one, 0); thermostat_home_set_humidity(&lcd, 50 + one));
    STEP(4, thermostat_home_set_symbol(&lcd, one + one); thermostat_home_set_mode(&lcd, one + one));
    STEP(5, thermostat_show(&lcd, THERMOSTAT_SCREEN_FORECAST));
    STEP(6, thermostat_set_language(&lcd, one));
    STEP(7, thermostat_show(&lcd, THERMOSTAT_SCREEN_HOME));
}

void loop() {}
