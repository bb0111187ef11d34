using System.Collections.Concurrent;
using LcdBake.Export.Arduino;
using LcdBake.Firmware.Tests.Support;

namespace LcdBake.Firmware.Tests.Boards;

/// <summary>The Thermostat sample as an Arduino library, and the programs that are built from it. Each is built once.</summary>
public sealed class Library : IDisposable
{
    private const string AvrCore = "/usr/share/arduino/hardware/arduino/avr";

    // Arduino's tools cannot take a path with accents.
    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("lcdbake-");
    private readonly ConcurrentDictionary<string, Lazy<string>> _built = [];

    public Library() => Exported.Write(ArduinoLibrary.Files(Projects.Named("Thermostat").Export.Plan), this[""]);

    public static LcdPanel Panel => Samples.Thermostat.Panel;

    public string Root => _root.FullName;

    /// <summary>Gets the program that runs an AVR.</summary>
    public string Bench => Once("bench", path => Run("gcc", "-O2", Source("bench.c"), "-lsimavr", "-o", path));

    /// <summary>Gets the Check example, as Arduino's own tools build it for an Uno.</summary>
    public string CheckForUno => Once("check", path =>
    {
        // Debian's Arduino core needs a macro that its avr-gcc defines only for C.
        Directory.CreateDirectory(path);
        (int exitCode, _, string error) = Toolchain.Try(
            "arduino-builder",
            Root,
            [
                "-hardware", "/usr/share/arduino/hardware", "-hardware", "/usr/share/arduino-builder", "-tools", "/usr/bin",
                "-libraries", this[".."], "-fqbn", "arduino:avr:uno", "-warnings", "all",
                "-prefs", "compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__", "-build-path", path, this["examples/Check/Check.ino"],
            ]);
        Assert.True(exitCode == 0 && !error.Contains("/Screens/", StringComparison.Ordinal), error);
    }) + "/Check.ino.elf";

    private string[] Sources => Directory.GetFiles(this["src"], "*.c");

    public string this[string path] => Path.GetFullPath(Path.Combine(Root, "libraries/Screens", path));

    public static string Source(string name) => Toolchain.Source("Boards/" + name);

    public string Example(string name) => File.ReadAllText(this[$"examples/{name}/{name}.ino"]);

    /// <summary>Builds runs.cpp with Arduino's AVR core.</summary>
    public string RunsFor(string mcu, string variant) => Once("runs-" + mcu, path =>
    {
        string[] options = [$"-mmcu={mcu}", "-DF_CPU=16000000L", "-DDECIMAL_DIG=9", "-DARDUINO", "-Os", "-flto", "-I", this["src"]];
        options = [.. options, "-I", $"{AvrCore}/cores/arduino", "-I", $"{AvrCore}/variants/{variant}"];
        string[] core = [.. "wiring.c wiring_digital.c hooks.c main.cpp".Split(' ').Select(file => $"{AvrCore}/cores/arduino/{file}")];
        Run("avr-g++", [.. options, "-std=gnu++11", "-Wall", "-Wextra", "-c", Source("runs.cpp"), "-o", path + ".o"]);
        Run("avr-gcc", [.. options, "-w", path + ".o", .. core, .. Sources, "-Wl,--gc-sections", "-o", path]);
    });

    /// <summary>Builds the library's C for this computer. Of the families' macros, only ESP8266 changes it.</summary>
    public string Player(string macro) =>
        Once(macro + ".o", path => Run("gcc", ["-r", "-DARDUINO", "-D" + macro, "-I", Source("core"), .. Sources, "-o", path]));

    /// <summary>Builds a sketch with the mock core.</summary>
    /// <param name="name">A name that no other sketch has.</param>
    /// <param name="sketch">Its text.</param>
    /// <param name="macros">The macros that the board's own core defines, separated by spaces.</param>
    public string OnMockCore(string name, string sketch, string macros) => Once(name, path =>
    {
        string player = Player(macros == "ESP8266" ? macros : "OTHER");
        File.WriteAllText(path + ".cpp", "#include <Arduino.h>\n" + sketch);
        string[] options = ["-std=gnu++11", "-Wall", "-Wextra", "-DARDUINO", "-I", Source("core"), "-I", this["src"]];
        string[] defined = [.. macros.Split(' ').Select(macro => "-D" + macro)];
        Run("g++", [.. options, .. defined, path + ".cpp", Source("core/core.cpp"), player, "-o", path]);
    });

    public void Dispose() => _root.Delete(recursive: true);

    private void Run(string program, params string[] arguments) => Toolchain.Run(program, Root, arguments);

    private string Once(string name, Action<string> build) => _built.GetOrAdd(name, _ => new(() =>
    {
        string path = Path.Combine(Root, name);
        build(path);
        return path;
    })).Value;
}

[CollectionDefinition(nameof(Library))]
public sealed class SharedLibrary : ICollectionFixture<Library>;
