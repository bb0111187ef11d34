using LcdBake.Emulator;
using LcdBake.Firmware.Tests.Support;
using LcdBake.Generator.Tests.Harness;
using Xunit.Abstractions;

namespace LcdBake.Firmware.Tests.Avr;

/// <summary>The figures of docs/performance.md.</summary>
public sealed class BenchmarkTests(ITestOutputHelper log)
{
    /// <summary>32 clocks of this chip are 104 cycles of the board.</summary>
    private const int OscillatorHz = 4_924_000;

    [NeedsProgramTheory("avr-gcc")]
    [InlineData(true)]
    [InlineData(false)]
    public void One_number_on_an_atmega_meets_its_limits_of_time_flash_and_ram(bool hasCorpusFonts)
    {
        // Without the outside data, the fonts are the repository's own.
        hasCorpusFonts &= Repository.HasSharedData;
        using var project = new Project($$"""
            [Lcd(240, 128)]
            public partial class Supply
            {
                [Font({{(hasCorpusFonts ? "\"6x10.bdf\"" : "Advance = 6")}})] public static partial BakedFont Small { get; }
                [Font({{(hasCorpusFonts ? "\"helvB24.bdf\"" : "Scale = 3, Advance = 18")}})] public static partial BakedFont Big { get; }

                [Screen, Label("Supply voltage", X = 8, Y = 6, Font = nameof(Small)), Box(0, 0, 240, 128)]
                public partial class HomeScreen
                {
                    [Field(X = 64, Y = 52, Width = 80, Font = nameof(Big), Format = "0.0")] public partial double Volts { get; set; }
                }
            }
            """);
        foreach (string font in hasCorpusFonts ? ["6x10.bdf", "helvB24.bdf"] : Array.Empty<string>())
        {
            project.With(font, File.ReadAllBytes(Repository.Shared("corpus/fonts/" + font)));
        }

        var built = TestProject.Of(project);
        using var scratch = new Scratch();
        scratch.Write("lcd.h", built.Export.Text);
        Toolchain.Run(
            "avr-gcc",
            scratch.Root,
            ["-mmcu=atmega328p", "-Os", "-flto", .. Toolchain.Strict, "-I.", Toolchain.Source("benchmark.c"), "-o", "lcd.elf"]);
        var board = new Board(scratch["lcd.elf"], "D0 D1 D2 D3 D4 D5 D6 D7 B0 B1 - - B2");
        var expected = new TestDisplay(built.Assembly.GetType("Supply")!, new LcdEmulatorOptions());

        Dictionary<string, long> run = [];
        foreach ((int mark, double volts) in new[] { (1, 21.5), (2, 21.6) })
        {
            expected.Lcd.Home.Volts = volts;
            expected.Show("Home");
            run = board.Run(mark, Board.CyclesASecond);
            board.AssertShows(expected.Glass, OscillatorHz);
        }

        (long first, long digit, long writes) = (run["cycles1"], run["cycles2"] - run["cycles1"], run["writes2"] - run["writes1"]);
        long ram = board.StaticRam + run["stack"];
        log.WriteLine($"first picture {first} cycles, {run["writes1"]} writes; digit {digit} cycles, {writes} writes; "
            + $"flash {board.Flash}; RAM {ram}");
        Assert.InRange(run["gap"], 104, long.MaxValue);
        Assert.InRange(first, 1, 250_000);
        Assert.InRange(digit, 1, 40_000);
        Assert.InRange(writes, 1, 200);
        Assert.InRange(board.Flash, 1, 5_400);
        Assert.InRange(ram, 1, 200);
    }
}
