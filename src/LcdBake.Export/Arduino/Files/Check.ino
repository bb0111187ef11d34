// Tests a module that has just been wired, and shows a test pattern. Open the serial monitor at 115200 baud for the report.
// The next export overwrites this file, so save a copy to work on.

// The header is named after the C# project, whatever the library's folder is called.
#include <@LIBRARY@.h>

#include <LcdBakeCheck.h>

@WIRING@

// The dots across and down, the cell width, the strapped columns, 2 for dual scan, and the bytes of RAM.
@PANELS@

void setup()
{
    // A board with native USB gets three seconds for the monitor to open.
    Serial.begin(115200);
    while (!Serial && millis() < 3000) {
        delay(10);
    }

    LcdBakeCheck(pins, timing, panel, Serial).run();
}

void loop()
{
}
