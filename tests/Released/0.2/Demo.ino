// Shows the screens of "Bench".
// The next export overwrites this file, so save a copy to work on.

#include <BenchScreens.h>

// D0 to D7, then C/D, /WR, /CE, /RD and /RESET. Any pins will do. For one that is not wired, give LcdBakePins::NotWired.
LcdBakePins pins(2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, A0, A1);

// Each button connects its pin to ground.
const uint8_t buttonPins[] = { A2, A3, A4, A5 };
const lcdbake_key buttonKeys[] = { LCDBAKE_KEY_UP, LCDBAKE_KEY_DOWN, LCDBAKE_KEY_ENTER, LCDBAKE_KEY_BACK };
bool wasPressed[sizeof buttonPins];

bench_state lcd;
unsigned long lastTime;

void setup()
{
    for (uint8_t button = 0; button < sizeof buttonPins; button++) {
        pinMode(buttonPins[button], INPUT_PULLUP);
    }

    bench_init(&lcd, pins.begin(BenchTiming));
    bench_status_set_locked(&lcd, false);
    bench_status_set_name(&lcd, "");
    bench_status_set_time(&lcd, 0, 0, 0);
    bench_home_set_volts(&lcd, 0);
    bench_home_set_code(&lcd, 0);
    bench_home_set_mode(&lcd, BENCH_MODE_IDLE);
    bench_home_set_day(&lcd, 1, 1, 1);
    bench_home_set_lap(&lcd, 0);
    bench_home_set_news(&lcd, "");
    bench_home_set_marked(&lcd, false);
    bench_home_set_load(&lcd, 0);
    bench_home_set_bands(&lcd, 0, INT32_C(50000));
    bench_home_set_bands(&lcd, 1, INT32_C(78284));
    bench_home_set_bands(&lcd, 2, 10000);
    bench_home_set_bands(&lcd, 3, INT32_C(78284));
    // For each sample: bench_home_add_history(&lcd, 10000);
    bench_setup_set_limit(&lcd, 0);
    bench_setup_set_output(&lcd, false);
    bench_setup_set_owner(&lcd, "");
    bench_setup_set_alarm(&lcd, 0, 0, 0);
    bench_show(&lcd, BENCH_SCREEN_HOME);
}

void loop()
{
    for (uint8_t button = 0; button < sizeof buttonPins; button++) {
        bool isPressed = digitalRead(buttonPins[button]) == LOW;

        // A key that no menu or list uses goes to the next screen.
        if (isPressed && !wasPressed[button] && !bench_press(&lcd, buttonKeys[button])) {
            bench_show(&lcd, (bench_shown(&lcd) + 1) % 3);
        }
        wasPressed[button] = isPressed;
    }

    // Set your values here. The flush sends only what has changed.
    unsigned long now = millis();
    bench_advance(&lcd, now - lastTime);
    lastTime = now;
    bench_flush(&lcd);

    // Longer than a button bounces.
    delay(20);
}
