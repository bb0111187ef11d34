using LcdBake.Export.Arduino;
using LcdBake.Firmware.Tests.Support;

namespace LcdBake.Firmware.Tests.Api;

/// <summary>Firmware for release 0.2 keeps working after a new export. tests/Released/make.sh says how the files were made.</summary>
public sealed class ReleasedApiTests
{
    private static readonly Lazy<Exported> s_export = new(() => Exported.Of("Bench", [PathOf("project/Bench.cs.txt")], PathOf("project")));

    [Fact]
    public void Every_constant_object_and_function_is_declared_as_it_was()
    {
        // That is another name for lcdbake_time, except with SDCC.
        string[] today = s_export.Value.Text.Replace("lcdbake_time_value", "lcdbake_time", StringComparison.Ordinal).Split('\n');

        Assert.Equal("", string.Join('\n', File.ReadLines(PathOf("api.txt")).Except(today)));
    }

    [NeedsProgramFact("gcc")]
    public void A_program_gets_the_same_results_and_pictures()
    {
        LcdPanel panel = s_export.Value.Plan.Displays[0].Panel;
        var released = new HostProgram(File.ReadAllBytes(PathOf("program.bin")), panel);

        var today = new HostProgram(s_export.Value, panel, File.ReadAllText(PathOf("program.c")));

        string report = "";
        for (int step = 1; report != "end"; step++)
        {
            report = released.Step();
            Assert.Equal((step, report), (step, today.Step()));
            today.AssertShows(released.Glass, $"Step {step}");
        }
    }

    [NeedsProgramFact("avr-g++")]
    public void A_sketch_compiles_without_a_warning()
    {
        const string Core = "/usr/share/arduino/hardware/arduino/avr";
        using var scratch = new Scratch();
        Exported.Write(ArduinoLibrary.Files(s_export.Value.Plan), scratch.Root);
        string[] uno = ["-mmcu=atmega328p", "-DF_CPU=16000000L", "-DARDUINO=10813", "-std=gnu++11", "-Os", "-Wall", "-Wextra"];
        string[] folders = ["-I", Core + "/cores/arduino", "-I", Core + "/variants/standard", "-Isrc"];

        Toolchain.Run(
            "avr-g++", scratch.Root, [.. uno, .. folders, "-DDECIMAL_DIG=9", "-include", "Arduino.h", "-xc++", "-c", PathOf("Demo.ino")]);
    }

    private static string PathOf(string name) => Repository.File("tests/Released/0.2/" + name);
}
