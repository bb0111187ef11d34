using System.Text.RegularExpressions;
using LcdBake.Export.Linking;
using LcdBake.Export.Model;
using LcdBake.Export.Printing;

namespace LcdBake.Export.Arduino;

/// <summary>A header as a library in the format of Arduino 1.5, which PlatformIO reads too.</summary>
internal static class ArduinoLibrary
{
    public const string Manifest = "library.properties";

    /// <summary>A module scans its panel about 60 times a second. A bus that cannot poll allows for a slower one.</summary>
    private const int SlowestFrameRate = 50;
    private const int ClocksPerColumn = 16;

    private static readonly Regex s_nameLine = new("^name=([A-Za-z0-9]+)$");
    private static readonly Regex s_wordStart = new("(?:^|_)(.)");
    private static readonly string[] s_sourceEndings = [".h", ".c", "Export.h"];

    /// <summary>The files that are the same in every library. Those in src are headers, so that a sketch can use two libraries.</summary>
    private static readonly string[] s_sharedFiles =
    [
        "src/LcdBakePins.h", "src/LcdBakeDigitalPins.h", "src/LcdBakePortPins.h", "src/LcdBakeQuickPins.h",
        "src/LcdBakeKnob.h", "src/LcdBakeEeprom.h",
        "src/LcdBakeCheck.h", "src/LcdBakeProbe.h", "src/LcdBakeLineCheck.h", "src/LcdBakeTrials.h", "src/LcdBakeTestCard.h",
        "extras/simulator/Arduino.h", "extras/simulator/Arduino.cpp",
    ];

    private static readonly string[] s_buses =
        ["src/lcdbake_mapped.h", "extras/simulator/lcdbake_simulator.h", "extras/simulator/lcdbake_simulator.c"];

    /// <summary>The name of the library and of its header, whatever its folder is called.</summary>
    public static string NameOf(ExportPlan plan) => PascalCase(plan.Name) + "Screens";

    /// <summary>The sources that an earlier export, which wrote this library.properties, may have written and this one may not.</summary>
    public static IEnumerable<string> SourcesOf(IEnumerable<string> manifest) =>
    [
        "src/LcdBakePins.cpp",
        .. from line in manifest
           let name = s_nameLine.Match(line).Groups[1]
           where name.Success
           from ending in s_sourceEndings
           select $"src/{name.Value}{ending}",
    ];

    /// <summary>The text of each file, by its path in the library.</summary>
    public static Dictionary<string, string> Files(ExportPlan plan)
    {
        string name = NameOf(plan);
        Dictionary<Display, string> prefixes = [];
        foreach (Display display in plan.Displays)
        {
            prefixes[display] = CText.Unique(PascalCase(display.Name), prefixes.ContainsValue);
        }

        Dictionary<string, string> files = new()
        {
            [Manifest] = $"""
                {Sections.Signature}
                name={name}
                version=1.0.0
                author=lcdbake export
                maintainer=lcdbake export
                sentence=Screens for a T6963C graphic LCD.
                paragraph=Include {name}.h. It has a bus for any pins, a check of the wiring, and an example for each display.
                category=Display
                url=https://arduino.github.io/arduino-cli/latest/library-specification/
                architectures=*
                includes={name}.h

                """,
            [$"src/{name}.h"] = $"""
                // The screens of {CText.InComment(plan.Name)} for Arduino. {Sections.Notice}

                #ifndef {name.ToUpperInvariant()}_LIBRARY_H
                #define {name.ToUpperInvariant()}_LIBRARY_H

                #ifdef __AVR__
                #include <avr/pgmspace.h>
                #define LCDBAKE_FLASH PROGMEM
                #define LCDBAKE_READ(address) pgm_read_byte(address)
                #endif

                #include "{name}Export.h"

                #ifdef __cplusplus
                #include "LcdBakePins.h"

                {string.Join("\n", plan.Displays.Select(display => Timing(prefixes[display], display.Panel)))}
                #endif

                #endif

                """,
            [$"src/{name}.c"] = $"""
                // The player and the tables. {Sections.Notice}

                #define LCDBAKE_IMPLEMENTATION
                #include "{name}.h"

                """,
            [$"src/{name}Export.h"] = Header.Print(plan),
            ["examples/Check/Check.ino"] =
                CheckSketch.Of(name, [.. plan.Displays.Select(display => (prefixes[display], display.Panel))]),
        };
        foreach (string path in s_sharedFiles)
        {
            files[path] = Resources.Text("arduino/" + Path.GetFileName(path));
        }

        foreach (string path in s_buses)
        {
            files[path] = Resources.Text("buses/" + Path.GetFileName(path));
        }

        foreach (LinkedDisplay display in plan.Live)
        {
            string prefix = prefixes[display.Plan.Display];
            files[$"examples/{prefix}Demo/{prefix}Demo.ino"] =
                ExampleSketch.Of(display.Plan, new Printer(plan.Names, display.Unit), name, prefix + "Timing");
        }

        return files.ToDictionary(file => file.Key, file => CText.WithLineFeeds(file.Value));
    }

    private static string Timing(string prefix, LcdPanel panel)
    {
        int line = ClocksPerColumn * panel.HardwareColumns * panel.Halves;
        int oscillator = Math.Max(400_000, Math.Min(SlowestFrameRate * line * panel.HalfHeight, 5_500_000));
        return Invariant($"const LcdBakeTiming {prefix}Timing = {{ {oscillator}UL, {line} }};");
    }

    private static string PascalCase(string name) =>
        s_wordStart.Replace(CText.Identifier(name), match => match.Groups[1].Value.ToUpperInvariant());
}
