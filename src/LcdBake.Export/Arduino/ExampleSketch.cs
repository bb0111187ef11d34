using LcdBake.Export.Displays;
using LcdBake.Export.Printing;

namespace LcdBake.Export.Arduino;

/// <summary>A sketch that gives each value its <c>Sample</c>, shows the first screen, and reads four buttons or a knob.</summary>
internal static class ExampleSketch
{
    private const string IfEeprom = "#if !defined(ARDUINO_ARCH_MBED) && !defined(ARDUINO_ARCH_SAMD) // These have no EEPROM.";

    private static readonly string[] s_functions = ["init", "show", "shown", "press", "advance", "flush"];

    public static string Of(LiveUnit display, Printer printer, string library, string timing)
    {
        Dictionary<string, string> values = new()
        {
            ["DISPLAY"] = CText.InComment(display.Display.Name),
            ["LIBRARY"] = library,
            ["WIRING"] = Template.Wiring("LcdBakePins"),
            ["STATE"] = printer.Print(display.State.Type),
            ["TIMING"] = timing,
            ["SETTERS"] = printer.Print(display.Example.Indented()).TrimEnd(),
            ["FIRST"] = printer.Print(display.FirstScreen),
            ["SCREENS"] = Code.Of(display.Display.Screens.Count()),
        };
        foreach (string function in s_functions)
        {
            values[function.ToUpperInvariant()] = printer.Print(display.Function(function));
        }

        if (!display.Display.IsKnob || display.Find("read_knob") is not { } readKnob)
        {
            return Template.Fill("Demo.ino", values);
        }

        (values["READ"], values["INCLUDES"]) = (printer.Print(readKnob), "#include <LcdBakeKnob.h>");
        if (display.Find("use_store") is { } useStore)
        {
            values["INCLUDES"] = $"{IfEeprom}\n#include <LcdBakeEeprom.h>\n#endif\n{values["INCLUDES"]}";
            values["SETTERS"] += printer.Print($"\n#ifdef LCDBAKE_EEPROM_SIZE\n    {useStore}(&lcd, lcdbakeEeprom());\n#endif");
        }

        return Template.Fill("KnobDemo.ino", values);
    }
}
