using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;
using LcdBake.Tool.Loading;
using static System.FormattableString;

namespace LcdBake.Tool.Export.Arduino;

/// <summary>A sketch that gives each value its <c>Sample</c>, shows the first screen, and reads four buttons.</summary>
internal static class ExampleSketch
{
    public static string Of(LiveContext display, string library, string timing)
    {
        IReadOnlyDictionary<string, string> names = display.Text.Functions;
        string[] setters = [.. display.Display.Layers.SelectMany(layer => layer.Live).SelectMany(live => Set(display, live))];
        string first = display.LayerConstants[display.Display.Screens[0].Layer.Owner];
        return $$"""
            // Shows the screens of {{CText.InComment(display.Display.Name)}}.
            // The next export overwrites this file, so save a copy to work on.

            #include <{{library}}.h>

            // D0 to D7, then C/D, /WR, /CE, /RD and /RESET. Any pins will do. For one that is not wired, give LcdBakePins::NotWired.
            LcdBakePins pins(2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, A0, A1);

            // Each button connects its pin to ground.
            const uint8_t buttonPins[] = { A2, A3, A4, A5 };
            const lcdbake_key buttonKeys[] = { LCDBAKE_KEY_UP, LCDBAKE_KEY_DOWN, LCDBAKE_KEY_ENTER, LCDBAKE_KEY_BACK };
            bool wasPressed[sizeof buttonPins];

            {{display.Text.State}} lcd;
            unsigned long lastTime;

            void setup()
            {
                for (uint8_t button = 0; button < sizeof buttonPins; button++) {
                    pinMode(buttonPins[button], INPUT_PULLUP);
                }

                {{names["init"]}}(&lcd, pins.begin({{timing}}));
            {{string.Join('\n', Code.Indent(setters))}}
                {{names["show"]}}(&lcd, {{first}});
            }

            void loop()
            {
                for (uint8_t button = 0; button < sizeof buttonPins; button++) {
                    bool isPressed = digitalRead(buttonPins[button]) == LOW;

                    // A key that no menu or list uses goes to the next screen.
                    if (isPressed && !wasPressed[button] && !{{names["press"]}}(&lcd, buttonKeys[button])) {
                        {{names["show"]}}(&lcd, ({{names["shown"]}}(&lcd) + 1) % {{Invariant($"{display.Display.Screens.Count}")}});
                    }
                    wasPressed[button] = isPressed;
                }

                // Set your values here. The flush sends only what has changed.
                unsigned long now = millis();
                {{names["advance"]}}(&lcd, now - lastTime);
                lastTime = now;
                {{names["flush"]}}(&lcd);

                // Longer than a button bounces.
                delay(20);
            }

            """;
    }

    private static string[] Set(LiveContext display, LiveProperty live)
    {
        if (!display.Examples.TryGetValue(live.Element, out Func<object?, string[]>? example))
        {
            return [];
        }

        live.ShowSample();
        return example(live.Element.BoxedValue);
    }
}
