using System.Text.RegularExpressions;
using LcdBake.Firmware.Tests.Support;
using Xunit.Abstractions;

namespace LcdBake.Firmware.Tests.Api;

public sealed class SdccTests(ITestOutputHelper log)
{
    private const string Source = """
        public enum Mode { Idle, Heating, Cooling }

        [Lcd(240, 128)]
        public partial class Small
        {
            [Screen, Label("Supply"), Box(0, 12, 240, 40)]
            public partial class HomeScreen
            {
                [Field(Column = 1, Row = 2, Columns = 10, Format = "0.00 V")] public partial double Volts { get; set; }
                [Field(Column = 1, Row = 4, Columns = 20)] public partial string Status { get; set; }
            }

            [Screen, Menu(Rows = 3)]
            public partial class SetupScreen
            {
                [MenuItem("Limit", Min = 0, Max = 30, Step = 0.01, Format = "0.00 V")] public partial double Limit { get; set; }
                [MenuItem("Output", Format = "On;Off")] public partial bool Output { get; set; }
                [MenuItem("Mode")] public partial Mode Mode { get; set; }
                [MenuItem("Home")] public partial HomeScreen Home { get; }
            }
        }
        """;

    private static Exported Export => Projects.Compile(Source, "Small").Export;

    [NeedsProgramTheory("sdcc")]
    [InlineData("-mmcs51 --model-large --stack-auto", "s51", "xram[0xffff]")]
    [InlineData("-mz80 --data-loc 0xC000 --max-allocs-per-node 100", "sz80", "rom[0xbfff]")]
    [InlineData("-mstm8", "sstm8", "rom[0x7fff]")]
    public void A_field_a_string_and_a_menu_fit_in_48_kb_and_send_the_same_bytes_as_on_this_computer(
        string options, string simulator, string port)
    {
        using var scratch = new Scratch();
        scratch.Write("lcd.h", Export.Text);
        scratch.Write("small.c", File.ReadAllText(Toolchain.Source("small.c")));
        Toolchain.Run("gcc", scratch.Root, ["-std=c99", .. Toolchain.Strict, "small.c", "-o", "host"]);
        string expected = Toolchain.RunForText(scratch["host"], scratch.Root);

        // For the Z80, a quick search for registers gives larger code than SDCC's default, in a seventh of the time.
        Toolchain.Run("sdcc", scratch.Root, [.. options.Split(' '), "small.c"]);
        Toolchain.Try(simulator, scratch.Root, "-I", $"if={port},out=sent.txt", "-e", "step 100000000", "-e", "quit", "small.ihx");

        int size = File.ReadLines(scratch["small.ihx"]).Sum(record => Convert.ToInt32(record[1..3], 16));
        log.WriteLine($"{size} bytes");
        Assert.InRange(size, 1, 48 * 1024);
        Assert.EndsWith("R00\nV0B\n", expected, StringComparison.Ordinal);
        Assert.Equal(expected, File.ReadAllText(scratch["sent.txt"]));
        Assert.Empty(Unused(File.ReadAllText(scratch["small.asm"])));
    }

    [NeedsProgramFact("sdcc")]
    public void A_file_that_only_includes_the_header_has_no_code()
    {
        using var scratch = new Scratch();
        scratch.Write("lcd.h", Export.Text);
        scratch.Write("other.c", "#include \"lcd.h\"\nint other(void) { return 0; }\n");

        Toolchain.Run("sdcc", scratch.Root, "-mstm8", "-S", "other.c");

        Assert.Equal(["other"], Functions(File.ReadAllText(scratch["other.asm"])));
    }

    private static IEnumerable<string> Functions(string assembly) =>
        Regex.Matches(assembly, @"^;\s+[Ff]unction (\w+)", RegexOptions.Multiline).Select(match => match.Groups[1].Value);

    /// <summary>The functions of the player that nothing refers to. Those of the display's API may be called from any file.</summary>
    private static IEnumerable<string> Unused(string assembly) =>
        from name in Functions(assembly)
        where name.StartsWith("lb_", StringComparison.Ordinal) || name.StartsWith("lcdbake_", StringComparison.Ordinal)
        where !Regex.IsMatch(assembly, $@"^\s+(?!\.globl)[^;\n]*\b_{name}\b", RegexOptions.Multiline)
        select name;
}
