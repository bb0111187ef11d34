// Shows the screens of @DISPLAY@, which one knob operates. Run the Check example first.
// The next export overwrites this file, so save a copy to work on.

// The header is named after the C# project, whatever the library's folder is called.
#include <@LIBRARY@.h>

@INCLUDES@

@WIRING@

// A, B and the switch, each of which connects its pin to ground. If the knob turns the wrong way, swap A and B.
LcdBakeKnob knob(buttonPins[0], buttonPins[1], buttonPins[2]);

@STATE@ lcd;
unsigned long lastTime;

void setup()
{
    if (buttonPins[0] != NotWired) {
        knob.begin();
    }

    @INIT@(&lcd, pins.begin(@TIMING@));
@SETTERS@
    @SHOW@(&lcd, @FIRST@);
}

void loop()
{
    unsigned long now = millis();
    @ADVANCE@(&lcd, now - lastTime);
    lastTime = now;

    // A push that nothing uses goes to the next screen.
    if (buttonPins[0] != NotWired && @READ@(&lcd, knob.poll()) != LCDBAKE_NONE) {
        @SHOW@(&lcd, (@SHOWN@(&lcd) + 1) % @SCREENS@);
    }

    // Set your values here. The flush sends only what has changed.
    @FLUSH@(&lcd);
}
