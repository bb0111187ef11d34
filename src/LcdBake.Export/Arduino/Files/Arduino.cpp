// The clock, the buttons and the main loop of a sketch in `lcdbake simulate`. Written by lcdbake export, so edits will be lost.

#include "Arduino.h"

#include <map>

Print Serial;

namespace {

// As in lcdbake_key.
enum Key { Up, Down, Left, Right, Enter, Back };

// A button keeps its state for this long, and until the sketch has read it, so that a sketch which debounces sees a quick click.
const uint32_t SteadyMilliseconds = 60;

struct Board {
    std::map<uint8_t, int> buttons; // The key of each pin.
    std::map<uint8_t, bool> levels;
    std::map<int, bool> held;
    unsigned pullUps = 0;
    int detents = 0; // Each is a press of Down, or of Up if negative.
    int changedKey = -1; // Until the sketch reads it.
    uint32_t changedAt = 0;
    bool isDetentHeld = false;
};

// A sketch's own constructors may call pinMode before this file's have run.
Board &board()
{
    static Board instance;
    return instance;
}

void change(int key, bool isHeld)
{
    board().held[key] = isHeld;
    board().changedKey = key;
    board().changedAt = lcdbake_simulator_millis();
}

void takeInput()
{
    // A sketch may not read every button all the time, so a change waits for that for only a second.
    Board &now = board();
    uint32_t steady = lcdbake_simulator_millis() - now.changedAt;
    if (now.buttons.empty() || steady < (now.changedKey < 0 ? SteadyMilliseconds : 1000)) {
        return;
    }

    if (now.detents != 0) {
        now.isDetentHeld = !now.isDetentHeld;
        change(now.detents > 0 ? Down : Up, now.isDetentHeld);
        if (!now.isDetentHeld) {
            now.detents += now.detents > 0 ? -1 : 1;
        }
        return;
    }

    lcdbake_input input;
    lcdbake_simulator_wait(&input, 0);
    if (input.kind == LCDBAKE_INPUT_TURN) {
        now.detents = input.value;
    } else if (input.kind == LCDBAKE_INPUT_KEY_DOWN || input.kind == LCDBAKE_INPUT_KEY_UP) {
        for (const auto &button : now.buttons) {
            if (button.second == input.value) {
                change(input.value, input.kind == LCDBAKE_INPUT_KEY_DOWN);
            }
        }
    }
}

}

unsigned long millis() { return lcdbake_simulator_millis(); }

unsigned long micros() { return millis() * 1000; }

void delay(unsigned long milliseconds)
{
    if (!lcdbake_simulator_sleep((uint32_t)milliseconds)) {
        exit(0);
    }
}

void lcdbakeButton(uint8_t pin, int key) { board().buttons[pin] = key; }

void pinMode(uint8_t pin, uint8_t mode)
{
    static const Key keys[] = { Up, Down, Enter, Back, Left, Right };
    if (mode != INPUT_PULLUP) {
        return;
    }

    board().levels[pin] = true;
    if (board().buttons.count(pin) == 0 && board().pullUps < sizeof keys / sizeof keys[0]) {
        lcdbakeButton(pin, keys[board().pullUps++]);
    }
}

void digitalWrite(uint8_t pin, uint8_t level) { board().levels[pin] = level != LOW; }

int digitalRead(uint8_t pin)
{
    auto button = board().buttons.find(pin);
    if (button == board().buttons.end()) {
        return board().levels[pin] ? HIGH : LOW;
    }

    takeInput();
    if (board().changedKey == button->second) {
        board().changedKey = -1;
    }
    return board().held[button->second] ? LOW : HIGH;
}

int analogRead(uint8_t pin) { return (int)(511.5 + 511.5 * sin((double)millis() / 3000 + pin)); }

int main()
{
    setup();
    for (;;) {
        loop();
        delay(1);
    }
}
