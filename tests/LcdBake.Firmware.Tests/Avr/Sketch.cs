using System.Text.RegularExpressions;
using LcdBake.Export.Arduino;
using LcdBake.Firmware.Tests.Support;

namespace LcdBake.Firmware.Tests.Avr;

/// <summary>Builds sketches with Arduino's own tools, against one exported library.</summary>
internal sealed class Sketch : IDisposable
{
    /// <summary>The pins of the example sketch, as a <see cref="Board"/> takes them.</summary>
    public const string UsualPins = "D2 D3 D4 D5 D6 D7 B0 B1 B2 B3 B4 C0 C1";

    // Arduino's tools cannot take a path with accents.
    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("lcdbake-");

    public Sketch(Exported export) => Exported.Write(ArduinoLibrary.Files(export.Plan), InLibrary(""));

    public string Folder => _root.FullName;

    public string InLibrary(string path) => Path.Combine(Folder, "libraries/Screens", path);

    /// <summary>Builds a sketch, which must give no warning, and returns its ELF file. The next build replaces that.</summary>
    public string Build(string text, string board = "uno")
    {
        string sketch = Path.Combine(_root.CreateSubdirectory("Sketch").FullName, "Sketch.ino");
        string build = _root.CreateSubdirectory("build").FullName;
        File.WriteAllText(sketch, text);

        // Debian's Arduino core needs a macro that its avr-gcc defines only for C.
        (int exitCode, _, string error) = Toolchain.Try(
            "arduino-builder",
            Folder,
            [
                "-hardware", "/usr/share/arduino/hardware", "-hardware", "/usr/share/arduino-builder", "-tools", "/usr/bin",
                "-libraries", Path.Combine(Folder, "libraries"), "-fqbn", "arduino:avr:" + board, "-warnings", "all",
                "-prefs", "compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__", "-build-path", build, sketch,
            ]);
        Assert.True(exitCode == 0 && !Regex.IsMatch(error, $"{Regex.Escape(_root.Name)}.*warning|WARNING"), error);
        return Path.Combine(build, "Sketch.ino.elf");
    }

    public void Dispose() => _root.Delete(recursive: true);
}
