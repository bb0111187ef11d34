using LcdBake.Firmware.Tests.Support;

namespace LcdBake.Firmware.Tests.Api;

public sealed class CompilerTests
{
    private static readonly string[] s_projects = ["Dials", "Editors", "Formats", "Instrument", "Oven", "Player", "Plots", "Terminal"];
    private static readonly Lazy<string[]> s_headers =
        new(() => Array.ConvertAll(s_projects, name => Projects.Named(name).Export.Text));

    [NeedsProgramTheory("gcc")]
    [InlineData("gcc", "-std=c99")]
    [InlineData("g++", "-std=c++11 -xc++")]
    public void Headers_compile_without_a_warning_with_gcc(string compiler, string options) => Compile(compiler, options);

    [NeedsProgramTheory("clang")]
    [InlineData("-std=c99")]
    [InlineData("-std=c++11 -xc++")]
    public void Headers_compile_without_a_warning_with_clang(string options) => Compile("clang", options);

    [NeedsProgramTheory("avr-gcc")]
    [InlineData("avr-gcc", "-std=c99")]
    [InlineData("avr-g++", "-std=c++11 -xc++")]
    public void Headers_compile_without_a_warning_for_an_avr(string compiler, string options) =>
        Compile(compiler, options + " -mmcu=atmega2560");

    [NeedsProgramTheory("arm-none-eabi-gcc")]
    [InlineData("arm-none-eabi-gcc", "-std=c99")]
    [InlineData("arm-none-eabi-g++", "-std=c++11 -xc++")]
    public void Headers_compile_without_a_warning_for_an_arm(string compiler, string options) =>
        Compile(compiler, options + " -mcpu=cortex-m0 -mthumb -ffreestanding");

    [NeedsProgramFact("avr-gcc")]
    public void The_player_needs_no_heap_float_or_printf()
    {
        using Scratch scratch = Write();

        Toolchain.Run("avr-gcc", scratch.Root, "-mmcu=atmega2560", "-Os", "-fdata-sections", "-ffunction-sections", "-c", "lcd.c");

        string needed = Toolchain.RunForText("avr-nm", scratch.Root, "--undefined-only", "--format=posix", "lcd.o");
        Assert.All(
            needed.Split('\n', StringSplitOptions.RemoveEmptyEntries),
            name => Assert.Matches(@"^__(do_|tablejump|\w*(mul|div|mod)\w*[qhs]i\d)", name));
    }

    [NeedsProgramFact("gcc")]
    public void A_program_that_has_the_new_names_already_can_leave_live_screens_out()
    {
        using Scratch scratch = Write();
        scratch.Write("old.c", "#define LCDBAKE_NO_LIVE_SCREENS\n#include \"lcd.c\"\nint power_supply_state, power_supply_flush;\n");

        Assert.Empty(Toolchain.Run("gcc", scratch.Root, ["-std=c99", .. Toolchain.Strict, "-fsyntax-only", "old.c"]));
    }

    /// <summary>Several headers share one player, and together these use all of it.</summary>
    private static Scratch Write()
    {
        var scratch = new Scratch();
        foreach ((string name, string text) in s_projects.Zip(s_headers.Value))
        {
            scratch.Write(name + ".h", text);
        }

        scratch.Write("lcd.c", "#define LCDBAKE_IMPLEMENTATION\n" + string.Concat(s_projects.Select(name => $"#include \"{name}.h\"\n")));
        return scratch;
    }

    /// <summary>Some warnings need the optimiser, which is the same for both languages.</summary>
    private static void Compile(string compiler, string options)
    {
        using Scratch scratch = Write();
        string output = options.Contains("c++", StringComparison.Ordinal) ? "-fsyntax-only" : "-S";
        Assert.Empty(Toolchain.Run(compiler, scratch.Root, [.. options.Split(' '), .. Toolchain.Strict, "-Os", output, "lcd.c"]));
    }
}
