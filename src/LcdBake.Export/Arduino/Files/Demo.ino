// Shows the screens of @DISPLAY@. Run the Check example first.
// The next export overwrites this file, so save a copy to work on.

// The header is named after the C# project, whatever the library's folder is called.
#include <@LIBRARY@.h>

@WIRING@

// Each button connects its pin to ground.
const lcdbake_key buttonKeys[] = { LCDBAKE_KEY_UP, LCDBAKE_KEY_DOWN, LCDBAKE_KEY_ENTER, LCDBAKE_KEY_BACK };
bool wasPressed[sizeof buttonPins];

@STATE@ lcd;
unsigned long lastTime;

void setup()
{
    for (uint8_t button = 0; button < sizeof buttonPins; button++) {
        if (buttonPins[button] != NotWired) {
            pinMode(buttonPins[button], INPUT_PULLUP);
        }
    }

    @INIT@(&lcd, pins.begin(@TIMING@));
@SETTERS@
    @SHOW@(&lcd, @FIRST@);
}

void loop()
{
    for (uint8_t button = 0; button < sizeof buttonPins; button++) {
        bool isPressed = buttonPins[button] != NotWired && digitalRead(buttonPins[button]) == LOW;

        // A key that no menu or list uses goes to the next screen.
        if (isPressed && !wasPressed[button] && !@PRESS@(&lcd, buttonKeys[button])) {
            @SHOW@(&lcd, (@SHOWN@(&lcd) + 1) % @SCREENS@);
        }
        wasPressed[button] = isPressed;
    }

    // Set your values here. The flush sends only what has changed.
    unsigned long now = millis();
    @ADVANCE@(&lcd, now - lastTime);
    lastTime = now;
    @FLUSH@(&lcd);

    // Longer than a button bounces.
    delay(20);
}
