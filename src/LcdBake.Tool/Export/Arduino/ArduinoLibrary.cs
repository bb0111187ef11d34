using System.Text.RegularExpressions;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;
using LcdBake.Tool.Loading;
using static System.FormattableString;

namespace LcdBake.Tool.Export.Arduino;

/// <summary>A header as a library in the format of Arduino 1.5, which PlatformIO reads too.</summary>
internal static partial class ArduinoLibrary
{
    /// <summary>The first line of library.properties, by which a later export knows that the folder is its own.</summary>
    public const string Signature = "# Written by lcdbake export, so edits will be lost.";

    public const string Manifest = "library.properties";

    /// <summary>A module scans its panel about 60 times a second. A bus that cannot poll allows for a slower one.</summary>
    private const int SlowestFrameRate = 50;
    private const int ClocksPerColumn = 16;

    private static readonly string[] s_sourceEndings = [".h", ".c", "Export.h"];

    /// <summary>The files that are the same in every library. Those in src are headers, so that a sketch can use two libraries.</summary>
    private static readonly string[] s_sharedFiles =
    [
        "src/LcdBakePins.h", "src/LcdBakeDigitalPins.h", "src/LcdBakePortPins.h", "src/LcdBakeQuickPins.h", "src/lcdbake_mapped.h",
        "src/LcdBakeCheck.h", "src/LcdBakeProbe.h", "src/LcdBakeLineCheck.h", "src/LcdBakeTrials.h", "src/LcdBakeTestCard.h",
        "extras/simulator/Arduino.h", "extras/simulator/Arduino.cpp",
        "extras/simulator/lcdbake_simulator.h", "extras/simulator/lcdbake_simulator.c",
    ];

    /// <summary>The name of the library and of its header.</summary>
    public static string NameOf(BakedProject project) => PascalCase(project.Name) + "Screens";

    /// <summary>The sources that an earlier export, which wrote this library.properties, may have written and this one may not.</summary>
    public static IEnumerable<string> SourcesOf(IEnumerable<string> manifest) =>
    [
        "src/LcdBakePins.cpp",
        .. from line in manifest
           let name = NameLine().Match(line).Groups[1]
           where name.Success
           from ending in s_sourceEndings
           select $"src/{name.Value}{ending}",
    ];

    /// <summary>The text of each file, by its path in the library.</summary>
    /// <param name="project">The project.</param>
    /// <param name="header">Its C header.</param>
    /// <param name="live">Its displays with live screens.</param>
    public static Dictionary<string, string> Files(BakedProject project, string header, IReadOnlyList<LiveContext> live)
    {
        string name = NameOf(project);
        UniqueNames names = new();
        Dictionary<DisplayClass, string> prefixes =
            project.Displays.ToDictionary(display => display, display => names.Take(PascalCase(display.Name)));
        Dictionary<string, string> files = new()
        {
            [Manifest] = $"""
                {Signature}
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
                // The screens of {CText.InComment(project.Name)} for Arduino. Written by lcdbake export, so edits will be lost.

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

                {string.Join('\n', project.Displays.Select(display => Timing(prefixes[display], display.Panel)))}
                #endif

                #endif

                """,
            [$"src/{name}.c"] = $"""
                // The player and the tables. Written by lcdbake export, so edits will be lost.

                #define LCDBAKE_IMPLEMENTATION
                #include "{name}.h"

                """,
            [$"src/{name}Export.h"] = header,
            ["examples/Check/Check.ino"] =
                CheckSketch.Of(name, [.. project.Displays.Select(display => (prefixes[display], display.Panel))]),
        };
        foreach (string path in s_sharedFiles)
        {
            files[path] = Resource.Text(Path.GetFileName(path));
        }

        foreach (LiveContext display in live)
        {
            string prefix = prefixes[display.Display];
            files[$"examples/{prefix}Demo/{prefix}Demo.ino"] = ExampleSketch.Of(display, name, prefix + "Timing");
        }

        return files.ToDictionary(file => file.Key, file => file.Value.ReplaceLineEndings("\n"));
    }

    private static string Timing(string prefix, LcdPanel panel)
    {
        int line = ClocksPerColumn * panel.HardwareColumns * panel.Halves;
        int oscillator = Math.Clamp(SlowestFrameRate * line * panel.HalfHeight, 400_000, 5_500_000);
        return Invariant($"const LcdBakeTiming {prefix}Timing = {{ {oscillator}UL, {line} }};");
    }

    private static string PascalCase(string name) =>
        WordStart().Replace(CText.Identifier(name), match => match.Groups[1].Value.ToUpperInvariant());

    [GeneratedRegex("^name=([A-Za-z0-9]+)$")]
    private static partial Regex NameLine();

    [GeneratedRegex("(?:^|_)(.)")]
    private static partial Regex WordStart();
}
