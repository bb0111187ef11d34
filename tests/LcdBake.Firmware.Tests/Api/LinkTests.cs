using LcdBake.Export.Arduino;
using LcdBake.Export.Printing;
using LcdBake.Export.Syntax;
using LcdBake.Firmware.Tests.Support;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Firmware.Tests.Api;

/// <summary>Exports in programs of several files.</summary>
public sealed class LinkTests : IDisposable
{
    private const string MeterProgram = """
        static void ignore(void *context, uint8_t value) { (void)context, (void)value; }
        static const lcdbake_bus bus = { ignore, ignore, NULL, NULL, NULL };
        static meter_state lcd;
        int main(void) { return meter_init(&lcd, &bus) || meter_show(&lcd, METER_SCREEN_HOME); }

        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [NeedsProgramFact("gcc")]
    public void Files_link_only_if_they_agree_on_the_size_of_each_string()
    {
        _scratch.Write("lcd.h", SetterTests.Meter.Export.Text);
        _scratch.Write("lcd.c", "#define LCDBAKE_IMPLEMENTATION\n#include \"lcd.h\"\n");
        _scratch.Write("main.c", "#include \"lcd.h\"\n" + MeterProgram);
        Assert.Contains("#define METER_HOME_STATUS_SIZE 12\n", SetterTests.Meter.Export.Text, StringComparison.Ordinal);

        Compile("lcd.c");
        Assert.Equal("", Link());
        Assert.Equal("", Link("STATUS_SIZE=12"));
        Assert.Contains("meter_init_needs_equal_SIZE_macros_in_all_files", Link("STATUS_SIZE=24"), StringComparison.Ordinal);

        _scratch.Write("other.c", "#include \"lcd.h\"\nmeter_state other;\n");
        Compile("other.c", "STATUS_SIZE=8");
        Compile("main.c");
        Assert.NotEqual(0, Toolchain.Try("gcc", _scratch.Root, "-Wl,--gc-sections", "main.o", "lcd.o", "other.o").ExitCode);

        Compile("lcd.c", "STATUS_SIZE=24", "NOTE_SIZE=50");
        Assert.Equal("", Link("STATUS_SIZE=(20+4)", "NOTE_SIZE=50"));
        Assert.All(
            [Link(), Link("STATUS_SIZE=50", "NOTE_SIZE=24"), Link("STATUS_SIZE=61", "NOTE_SIZE=49")],
            error => Assert.Contains("meter_init", error, StringComparison.Ordinal));

        void Compile(string file, params string[] sizes) =>
            Toolchain.Run(
                "gcc",
                _scratch.Root,
                [.. Toolchain.Strict, .. sizes.Select(size => "-DMETER_HOME_" + size), "-ffunction-sections", "-fdata-sections",
                    "-c", file]);

        string Link(params string[] sizes)
        {
            Compile("main.c", sizes);
            return Toolchain.Try("gcc", _scratch.Root, "main.o", "lcd.o").Error;
        }
    }

    [NeedsProgramFact("gcc")]
    public void Displays_whose_names_differ_only_by_a_word_of_the_export_share_a_header()
    {
        const string Body = "{ [Screen] public partial class MainScreen { [Field] public partial int Count { get; set; } } }";
        using var project = new Project(
            $"[Lcd(80, 32)] public partial class SolidStateRelay {Body}", $"[Lcd(80, 32)] partial class SolidRelay {Body}");
        _scratch.Write("lcd.c", "#define LCDBAKE_IMPLEMENTATION\n" + TestProject.Of(project).Export.Text);

        Toolchain.Run("gcc", _scratch.Root, [.. Toolchain.Strict, "-fsyntax-only", "lcd.c"]);
    }

    [NeedsProgramFact("arduino-builder")]
    public void Two_arduino_libraries_link_into_one_sketch()
    {
        // Arduino's tools cannot take a path with accents.
        DirectoryInfo root = Directory.CreateTempSubdirectory("lcdbake-");
        try
        {
            Exported.Write(ArduinoLibrary.Files(SetterTests.Meter.Export.Plan), Path.Combine(root.FullName, "libraries/First"));
            Exported.Write(ArduinoLibrary.Files(Projects.Named("Thermostat").Export.Plan), Path.Combine(root.FullName, "libraries/Second"));
            File.WriteAllText(Path.Combine(root.CreateSubdirectory("Both").FullName, "Both.ino"), """
                #include <MeterScreens.h>
                #include <ThermostatScreens.h>
                LcdBakePins left(2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, A0, A1), right(2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, A0, A2);
                meter_state meter;
                thermostat_state thermostat;
                void setup()
                {
                    meter_init(&meter, left.begin(MeterTiming));
                    meter_home_set_note(&meter, F("Heating"));
                    thermostat_init(&thermostat, right.begin(ThermostatTiming));
                }
                void loop() {}
                """);

            (int exitCode, _, string error) = Toolchain.Try(
                "arduino-builder",
                root.FullName,
                [
                    "-hardware", "/usr/share/arduino/hardware", "-hardware", "/usr/share/arduino-builder", "-tools", "/usr/bin",
                    "-libraries", Path.Combine(root.FullName, "libraries"), "-fqbn", "arduino:avr:mega:cpu=atmega2560",
                    "-prefs", "compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__",
                    "-build-path", root.CreateSubdirectory("build").FullName, Path.Combine(root.FullName, "Both/Both.ino"),
                ]);

            Assert.True(exitCode == 0, error);
        }
        finally
        {
            root.Delete(recursive: true);
        }
    }

    [NeedsProgramFact("cmake")]
    public void The_sources_of_two_projects_build_with_cmake_into_one_program()
    {
        Exported.Write(SourceTree.Files(SetterTests.Meter.Export.Plan), _scratch["first"]);
        Exported.Write(SourceTree.Files(Projects.Named("Thermostat").Export.Plan), _scratch["second"]);
        _scratch.Write("main.c", $$"""
            #include "meter_screens.h"
            #include "thermostat_screens.h"
            {{MeterProgram}}
            int other(thermostat_state *state) { return thermostat_init(state, &bus); }

            """);
        _scratch.Write("CMakeLists.txt", """
            cmake_minimum_required(VERSION 3.13)
            project(both C)
            add_subdirectory(first)
            add_subdirectory(second)
            add_executable(both main.c)
            target_link_libraries(both meter_screens thermostat_screens)
            """);

        Toolchain.Run("cmake", _scratch.Root, "-B", "build", "-DCMAKE_C_FLAGS=" + string.Join(' ', Toolchain.Strict));
        Toolchain.Run("cmake", _scratch.Root, "--build", "build");

        Toolchain.Run(_scratch["build/both"], _scratch.Root);
    }

    [NeedsProgramFact("gcc")]
    public void Each_file_of_the_player_compiles_by_itself_with_every_feature()
    {
        string player = Repository.File("src/LcdBake.Export/Player");
        string example = File.ReadAllText(Path.Combine(player, "live/example.h"));

        // An only font takes code away, so it is the one feature that is off.
        foreach (Feature feature in Features.All)
        {
            string macro = "LB_HAS_" + CText.Identifier(feature.ToString()).ToUpperInvariant();
            Assert.Contains($"#define {macro} {(feature == Feature.OneFont ? 0 : 1)}", example, StringComparison.Ordinal);
        }

        Toolchain.Run(
            "gcc",
            player,
            ["-std=c99", .. Toolchain.Strict, "-fsyntax-only", "-xc", .. Directory.GetFiles(player, "*.?", SearchOption.AllDirectories)]);
    }

    [NeedsProgramFact("avr-gcc")]
    public void What_an_avr_cannot_reach_is_named_and_never_left_to_the_assembler()
    {
        const string Fonts = """
            [Font(Scale = 4, Smooth = true, Ranges = "20-52F")] public static partial BakedFont Huge { get; }
            [Font(Scale = 3, Smooth = true, Ranges = "20-17F")] public static partial BakedFont A { get; }
            [Font(Scale = 3, Smooth = true, Ranges = "21-17F", Weight = 700)] public static partial BakedFont B { get; }
            [Font(Scale = 4, Smooth = true, Ranges = "20-FF")] public static partial BakedFont C { get; }
            [Font(Scale = 4, Smooth = true, Ranges = "21-FF", Weight = 700)] public static partial BakedFont D { get; }
            """;
        using var project = new Project(Display("Large", "Huge"), Display("Many", "A", "B", "C", "D"), Display("Fitting", "A"));
        TestProject built = TestProject.Of(project);

        Assert.All(["Large", "Many"], name => Assert.Matches($"#error \"The tables of {name} take .* --ranges", Build(name)));
        Assert.Matches("fitting_font_huge.*An AVR has no room", Build("Fitting", "fitting_font_huge.ascent"));
        Assert.Equal("", Build("Fitting", "fitting_font_a.ascent"));
        Assert.Contains(
            built.Export.Only("Fitting").Warnings, each => each.StartsWith("In C, Fitting.Huge takes", StringComparison.Ordinal));

        // Nothing is dropped here, so all tables that the header leaves an AVR must lie where its pointers reach.
        string symbols = Toolchain.RunForText("avr-nm", _scratch.Root, "a.out");
        Assert.Matches("0000[0-9a-f]{4} . __ctors_end", symbols);

        static string Display(string name, params string[] fonts) => $$"""
            [Lcd(240, 128)] public partial class {{name}} { {{Fonts}} [Screen] public partial class MainScreen {
            {{string.Concat(fonts.Select(Field))}}
            } }
            """;

        static string Field(string font, int row) =>
            $"[Field(Y = {32 * row}, Font = \"{font}\")] public partial string In{font} {{ get; set; }}";

        string Build(string display, string result = "0")
        {
            _scratch.Write("lcd.h", built.Export.Only(display).Text);
            _scratch.Write("main.c", $"#define LCDBAKE_IMPLEMENTATION\n#include \"lcd.h\"\nint main(void) {{ return {result}; }}\n");
            return Toolchain.Try("avr-gcc", _scratch.Root, "-mmcu=atmega2560", "-Os", "main.c").Error;
        }
    }
}
