// The oven on an Arduino Mega, worked with one knob. It does what OvenController.cs does, and keeps its settings in EEPROM.
// First export its library:  lcdbake export samples/Oven --arduino ~/Arduino/libraries/OvenScreens

#include <OvenScreens.h>

#include <LcdBakeEeprom.h>
#include <LcdBakeKnob.h>

// D0 to D7, C/D, /WR, /CE, /RD and /RESET. These suit only a 5 V board: read "What can cause damage" in hardware.md.
LcdBakePins pins(22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34);
LcdBakeKnob knob(35, 36, 37);
oven_state lcd;

// The course of a run, at even steps of time, in percent of its peak.
const uint8_t Profiles = 3, Points = 11;
const char *const names[Profiles] = { "Leaded", "Lead-free", "Drying" };
const char *const table[Profiles] = { "Leaded\t135 °C\t215 °C", "Lead-free\t171 °C\t245 °C", "Drying\t110 °C\t110 °C" };
const uint8_t peaks[Profiles] = { 215, 245, 110 };
const uint8_t percents[Profiles][Points] PROGMEM = {
    { 12, 40, 63, 68, 73, 78, 100, 100, 70, 45, 30 },
    { 10, 40, 70, 73, 76, 80, 85, 100, 95, 60, 35 },
    { 20, 60, 100, 100, 100, 100, 100, 100, 100, 70, 45 },
};

const uint16_t TickMilliseconds = 100, TicksAMinute = 600, RunTicks = 5 * TicksAMinute, PointTicks = RunTicks / (Points - 1);
const int32_t Degree = OVEN_HOME_PLOT_SCALE, RoomTemperature = 22 * Degree;

int32_t temperature = RoomTemperature;
uint16_t runTicks, sinceTick, lastTime, plottedPeak;
uint8_t samples, plottedProfile;

uint8_t profile() { return oven_setup_get_profile_index(&lcd); }

int32_t pointOf(uint8_t index) { return oven_home_get_setpoint(&lcd) * (Degree / 100 * pgm_read_byte(&percents[profile()][index])); }

void start(oven_state *)
{
    oven_home_set_running(&lcd, true);
    oven_home_set_plot_series(&lcd, 0, NULL, 0);
    runTicks = samples = 0;
    oven_open(&lcd, OVEN_POPUP_STARTED);
}

void stop(oven_state *) { oven_home_set_running(&lcd, false); }

void choose(oven_state *, int row)
{
    if (!oven_setup_get_locked(&lcd)) {
        oven_setup_set_profile_index(&lcd, row);
        oven_home_set_setpoint(&lcd, peaks[row]);
        oven_store_settings(&lcd);
    }
    oven_show(&lcd, OVEN_SCREEN_HOME);
}

void keep(oven_state *) { oven_close(&lcd); }

void reset(oven_state *)
{
    oven_reset_settings(&lcd);
    oven_close(&lcd);
}

void plotProfile()
{
    uint16_t peak = oven_home_get_setpoint(&lcd);
    if (peak == plottedPeak && profile() == plottedProfile) {
        return;
    }

    int32_t points[Points];
    for (uint8_t index = 0; index < Points; index++) {
        points[index] = pointOf(index);
    }
    plottedPeak = peak;
    plottedProfile = profile();
    oven_home_set_plot_range(&lcd, 0, 50 * Degree * (peak / 50 + 1));
    oven_home_set_plot_series(&lcd, 1, points, Points);
}

// The percent of full power that follows the profile.
int32_t regulate()
{
    uint8_t point = runTicks / PointTicks;
    int32_t error = pointOf(point) + (pointOf(point + 1) - pointOf(point)) / PointTicks * (runTicks % PointTicks) - temperature;
    int32_t gain = oven_setup_get_mode(&lcd) == OVEN_REGULATOR_PID ? oven_setup_get_gain(&lcd) : 1000;
    int32_t power = error * gain / (Degree * OVEN_SETUP_GAIN_SCALE);
    return constrain(power, 0, 100);
}

// The heater is simulated.
void tick()
{
    uint8_t limit = oven_setup_get_limit(&lcd);
    if (oven_home_get_running(&lcd) && (++runTicks == RunTicks || (limit > 0 && runTicks / TicksAMinute >= limit))) {
        stop(&lcd);
    }

    int32_t power = 0;
    if (oven_home_get_running(&lcd)) {
        power = regulate();
        if (samples <= (OVEN_HOME_PLOT_CAPACITY - 1L) * runTicks / RunTicks) {
            oven_home_add_plot(&lcd, temperature, LCDBAKE_GAP);
            samples++;
        }
    }

    temperature += power * (Degree / 250) - (temperature - RoomTemperature) / 1200;
    oven_home_set_temperature(&lcd, (temperature + Degree / 2) / Degree);
    oven_home_set_power(&lcd, power);
    oven_home_set_name(&lcd, oven_setup_get_name(&lcd));
    plotProfile();
}

void setup()
{
    knob.begin();
    oven_init(&lcd, pins.begin(OvenTiming));
    oven_use_store(&lcd, lcdbakeEeprom());
    oven_setup_set_profile(&lcd, names, Profiles);
    oven_setup_set_serial(&lcd, "RF-0042");
    oven_profiles_set_table(&lcd, table, Profiles);
    oven_home_on_start(&lcd, start);
    oven_home_on_stop(&lcd, stop);
    oven_profiles_on_table_activated(&lcd, choose);
    oven_reset_on_no(&lcd, keep);
    oven_reset_on_yes(&lcd, reset);
    tick();
    oven_show(&lcd, OVEN_SCREEN_HOME);
}

void loop()
{
    uint16_t elapsed = millis() - lastTime;
    lastTime += elapsed;
    for (sinceTick += elapsed; sinceTick >= TickMilliseconds; sinceTick -= TickMilliseconds) {
        tick();
    }

    oven_advance(&lcd, elapsed);
    oven_read_knob(&lcd, knob.poll());
    oven_flush(&lcd);
}
