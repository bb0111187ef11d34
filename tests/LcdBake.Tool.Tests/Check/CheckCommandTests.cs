using LcdBake.Emulator;
using LcdBake.Tool.Check;
using LcdBake.Tool.Tests.Support;

namespace LcdBake.Tool.Tests.Check;

public class CheckCommandTests
{
    private static readonly LcdPanel Panel = new(240, 128);

    [Theory]
    [InlineData("raspberry-pi-safe", "/RESET           GPIO 4 (pin 7)", "Skipped")]
    [InlineData("raspberry-pi", "GPIO 23 starts low and holds the chip in reset: fit 2.2 kΩ", "Skipped")]
    [InlineData("mcp23017", "D7               GPB0", "The module answers")]
    [InlineData("MCP23S17", "/RD              GPB2", "The module answers")]
    [InlineData("74hc595", "/RESET           10 kΩ to VDD", "Skipped")]
    public void A_rehearsal_lists_the_wiring_runs_the_self_test_and_draws_the_pattern(string wiring, string line, string selfTest)
    {
        var expected = new LcdEmulator(Panel with { CellWidth = 6 });
        LcdTestPattern.Show(expected, expected.Panel);

        Outcome outcome = Rehearse($"--wiring {wiring} --module hdm128gs24 --cell 6");

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        string[] parts = [line, "MD2, if present  ground", $"Self-test: {selfTest}", expected.Capture().ToBraille(), "turn the contrast"];
        Assert.All(parts, part => Assert.Contains(part, outcome.Output));
    }

    [Theory]
    [InlineData(6, 8)]
    [InlineData(8, 6)]
    public void The_hints_suggest_only_the_other_cell_width(int given, int other)
    {
        Outcome outcome = Rehearse($"--wiring mcp23017 --module 128x64 --cell {given}");

        Assert.Contains($"try --cell {other}", outcome.Output);
        Assert.DoesNotContain($"try --cell {given}", outcome.Output);
    }

    [Theory]
    [InlineData("--module TLX-1013", "160x128 module with 8-dot cells", "try --scan single")]
    [InlineData("--module 128x160", "128x160 module", "try --scan single")]
    [InlineData("--module 192x64 --vram 4096", "192x64 module", "MD2, if present  VDD")]
    [InlineData("--module 240x64 --pins rd=25,dir=17,reset=none,d0=18", "D0               GPIO 18 (pin 12)", "need a level shifter")]
    [InlineData("--module 240x64 --cell 5 --pins fs=none", "font select      VDD", "MD3, if present  ground")]
    public void Options_change_the_module_and_the_pins(string options, string first, string second)
    {
        Outcome outcome = Rehearse($"--wiring raspberry-pi-safe {options}");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains(first, outcome.Output);
        Assert.Contains(second, outcome.Output);
    }

    [Theory]
    [InlineData("--module 240x128", "--wiring")]
    [InlineData("--wiring usb --module 240x128", "one of raspberry-pi-safe, raspberry-pi, mcp23017")]
    [InlineData("--wiring mcp23017 --module nokia", "no module 'nokia'")]
    [InlineData("--wiring mcp23017 --module 3", "looks like 240x128")]
    [InlineData("--wiring mcp23017 --module 240x300", "dots down")]
    [InlineData("--wiring mcp23017 --module 240x128 --cell 9", "5, 6, 7 or 8")]
    [InlineData("--wiring mcp23017 --module 240x128 --cell 6 --columns 32", "needs 40 columns")]
    [InlineData("--wiring mcp23017 --module 240x128 --vram 8", "needs 480 bytes")]
    [InlineData("--wiring mcp23017 --module 240x128 --address 0x80", "from 0 to 127")]
    [InlineData("--wiring mcp23017 --module 240x128 --pins wr=0", "D0 and /WR are both on pin 0.\n")]
    [InlineData("--wiring mcp23017 --module 240x128 --pins wr=16", "0 (GPA0) to 15")]
    [InlineData("--wiring mcp23017 --module 240x128 --pins wr=none", "wr needs a pin")]
    [InlineData("--wiring mcp23017 --module 240x128 --pins wr", "looks like rd=25")]
    [InlineData("--wiring mcp23017 --module 240x128 --pins d8=1", "not 'd8'")]
    [InlineData("--wiring 74hc595 --module 240x128 --pins rd=15", "cannot read")]
    [InlineData("--wiring raspberry-pi --module 240x128 --bus 1", "for I2C and SPI")]
    [InlineData("--wiring raspberry-pi --module 240x128 --diagram a.png", "ends in .svg")]
    public void Bad_input_is_one_line_before_anything_runs(string options, string cause)
    {
        Outcome outcome = Rehearse(options);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, outcome.Error);
        Assert.Equal(1, outcome.Error.Count('\n'));
    }

    [Theory]
    [InlineData("mcp23017")]
    [InlineData("mcp23s17")]
    [InlineData("74hc595")]
    public void A_bus_that_does_not_exist_is_one_line(string wiring)
    {
        Outcome outcome = Outcome.OfTool("check", "--wiring", wiring, "--module", "240x128", "--bus", "65535");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Matches(@"\Alcdbake: (Cannot use (I2C|SPI) bus 65535|This machine has no such bus).*\n\z", outcome.Error);
    }

    [Fact]
    public void The_pattern_is_on_the_panel_while_the_command_waits()
    {
        var expected = new LcdEmulator(Panel);
        var module = new LcdEmulator(Panel);
        LcdTestPattern.Show(expected, Panel);
        LcdFrame? seen = null;

        Assert.Equal(0, Check(TextWriter.Null).Run(module, () => seen = module.Capture()));
        Dots.AssertEqual(expected.Capture().ToString(), seen!.ToString());
    }

    [Fact]
    public void A_module_with_too_little_RAM_fails_and_still_gets_the_pattern()
    {
        var output = new StringWriter();
        bool waited = false;

        Assert.Equal(1, Check(output).Run(new LcdEmulator(Panel with { Vram = 4096 }), () => waited = true));
        Assert.Contains("has 4096 bytes of RAM", output.ToString());
        Assert.True(waited);
    }

    [Fact]
    public void A_module_that_does_not_answer_fails_with_no_pattern()
    {
        var output = new StringWriter();

        Assert.Equal(1, Check(output).Run(new OpenCircuit(), () => Assert.Fail("There is nothing to look at.")));
        Assert.Contains("does not answer", output.ToString());
    }

    private static PanelCheck Check(TextWriter output) => new(new WiringPlan(WiringKind.All[2], WiringKind.All[2].Pins, Panel), output);

    private static Outcome Rehearse(string options) => Outcome.OfTool(["check", "--emulator", .. options.Split(' ')]);

    private sealed class OpenCircuit : LcdBus
    {
        public override void Reset()
        {
        }

        public override void WriteCommand(byte command)
        {
        }

        public override void WriteData(byte data)
        {
        }

        public override byte ReadStatus() => 0;

        public override byte ReadData() => 0;
    }
}
