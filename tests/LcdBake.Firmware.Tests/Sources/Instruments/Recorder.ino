#include <RecorderScreens.h>
#define FLUSH recorder_flush
#include "steps.h"

recorder_state lcd;

void start()
{
    static const int32_t profile[] = { 10000, 90000, 20000, 100000, 0 };
    static const char *const files[] = { "Monday morning, before the repair\t12 KB", "Tuesday\t9 KB" };
    static const uint8_t pictures[] = { 0, 0 };
    recorder_init(&lcd, pins.begin(RecorderTiming));
    recorder_home_set_plot_series(&lcd, 1, profile, 5);
    for (int32_t sample = 0; sample < 120; sample++) {
        recorder_home_add_plot(&lcd, 700 * sample, LCDBAKE_GAP);
    }
    recorder_files_set_files(&lcd, files, 2);
    recorder_files_set_files_pictures(&lcd, pictures, 2);
}

void setup()
{
    start();
    STEP(1, recorder_show(&lcd, RECORDER_SCREEN_HOME));
    STEP(2, recorder_home_add_plot(&lcd, INT32_C(85000) * one, LCDBAKE_GAP));
    STEP(3, recorder_home_set_load(&lcd, INT32_C(33000) * one));
    STEP(4, recorder_home_add_trend(&lcd, INT32_C(2500) * one));
    STEP(5, recorder_home_set_plot_range(&lcd, 0, INT32_C(250000) * one));
    STEP(6, recorder_show(&lcd, RECORDER_SCREEN_FILES));
    STEP(7, recorder_advance(&lcd, 1000 * one));
}

void loop() {}
