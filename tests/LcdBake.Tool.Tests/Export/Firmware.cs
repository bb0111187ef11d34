using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using LcdBake.Tool.Tests.Support;

namespace LcdBake.Tool.Tests.Export;

/// <summary>A project's header, compiled by gcc and loaded into the tests, so that its player can drive an emulator.</summary>
internal sealed class Firmware
{
    private const string Source = """
        #define LCDBAKE_IMPLEMENTATION
        #include "lcd.h"

        const lcdbake_screen *in_language(const lcdbake_screen *screen, int language) { return screen + language; }
        """;

    private static readonly ConcurrentDictionary<string, Lazy<Firmware>> Compiled = [];

    private readonly nint _library;

    public Firmware(Exported header)
    {
        var scratch = new Scratch();
        scratch.Write("lcd.h", header.Text);
        scratch.Write("lcd.c", Source);
        Outcome.Require("gcc", scratch.Root, ["-std=c99", .. Strict, "-shared", "-fPIC", "lcd.c", "-o", "lcd.so"]);
        _library = NativeLibrary.Load(scratch["lcd.so"]);

        // Windows keeps the file of a loaded library.
        if (!OperatingSystem.IsWindows())
        {
            scratch.Dispose();
        }
    }

    public static string[] Strict { get; } = ["-Wall", "-Wextra", "-Werror", "-pedantic", "-Wconversion", "-Wshadow"];

    public nint this[string symbol] => NativeLibrary.GetExport(_library, symbol);

    public static Firmware Of(string project) =>
        Compiled.GetOrAdd(project, name => new(() => new Firmware(Projects.Export(name)))).Value;
}
