using System.Text;
using LcdBake.Tool.Tests.Replay;
using LcdBake.Tool.Tests.Support;
using static System.FormattableString;

namespace LcdBake.Tool.Tests.Captures;

/// <summary>Captures that hold the data bus as one number, or hold it twice.</summary>
public sealed class BusColumnTests : IDisposable
{
    private const string ByNumber = "--channels d0=0,d1=1,d2=2,d3=3,d4=4,d5=5,d6=6,d7=7,cd=8,wr=9,rd=10,ce=11";

    private static readonly string[] Trace = ["D 5A", "D 10", "C 24", "D 41", "C C0", "R A5"];
    private static readonly Waveform Wave = Waveform.Of(Trace);

    private readonly ReplayRun _run = new();

    public void Dispose() => _run.Dispose();

    [SharedDataTheory]
    [InlineData("icarus.vcd", "", "HELLO SIM")]
    [InlineData("waveforms-bus.csv", "", "HELLO CSV")]
    [InlineData("waveforms-raw.csv", ByNumber, "HELLO CSV")]
    public void The_captures_that_users_brought_show_their_text(string name, string options, string text)
    {
        Assert.True(_run.Capture(File.ReadAllBytes(Repository.Shared($"corpus/brought/{name}")), options, "--text") == 0, _run.Error);
        Assert.StartsWith(text, _run.Output.TrimStart(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Data", "{0}", "")]
    [InlineData("Data", "{0}.0", "")]
    [InlineData("Data", "{0:0.00E+00}", "")]
    [InlineData("DB", "{0:X2}", "")]
    [InlineData("D", "{0:x}", "")]
    [InlineData("LCD_DATA", "0x{0:X2}", "")]
    [InlineData("Data", "h{0:X2}", "")]
    [InlineData("Data", "{0:X2}h", "")]
    [InlineData("Data", "b{0:B8}", "")]
    [InlineData("D[7:0]", "{0:B8}", "")]
    [InlineData("lcd_d[7..0]", "8'h{0:X2}", "")]
    [InlineData("Data [Hex]", "{0:X}", "")]
    [InlineData("PortA", "{0}", "--channels data=PortA")]
    public void The_data_bus_may_be_one_column_in_any_base(string name, string format, string option)
    {
        byte[] file = Csv(
            $"Time (s),{name},CD,WR,RD,CE", (time, _, levels) => Invariant($"{time},{Data(format, levels)},{Control(levels)}"));

        Assert.Equal(Trace, _run.Cycles(file, option));
    }

    [Theory]
    [InlineData("HEX", 16)]
    [InlineData("OCTAL", 8)]
    [InlineData("UNSIGNED", 10)]
    [InlineData("SIGNED", 10)]
    [InlineData("BINARY", 2)]
    public void A_row_of_radixes_gives_the_base(string name, int radix)
    {
        string header = "Sample in Buffer,Sample in Window,TRIGGER,u/lcd_d[7:0],u/lcd_cd,u/lcd_wr_n,u/lcd_rd_n,u/lcd_ce_n[0:0]\n"
            + $"Radix - UNSIGNED,UNSIGNED,UNSIGNED,{name},HEX,HEX,HEX,HEX";

        Assert.Equal(Trace, _run.Cycles(Csv(header, (_, row, levels) =>
            $"{row},{row},0,{Convert.ToString(name == "SIGNED" ? (sbyte)levels : levels & 0xFF, radix)},{Control(levels)}")));
    }

    [Fact]
    public void A_bus_in_the_first_column_is_not_taken_for_times() =>
        Assert.Equal(Trace, _run.Cycles(Csv("Data,CD,WR,RD,CE", (_, _, levels) => $"{levels & 0xFF:X2},{Control(levels)}")));

    [Theory]
    [InlineData("{0}")]
    [InlineData("0x{0:X}")]
    [InlineData("{0:X4}")]
    public void One_column_may_hold_all_channels(string format) => Assert.Equal(Trace, _run.Cycles(
        Csv("#Sample rate: 1e+08Hz\n\nTime (s),Data", (time, _, levels) => Invariant($"{time},{string.Format(null, format, levels)}")),
        ByNumber));

    [Fact]
    public void A_serial_line_named_DATA_is_no_bus() =>
        Assert.Equal(Trace, _run.Cycles((Wave with { Names = [.. Wave.Names[..12], "DATA"] }).Write(CaptureFormat.Logic2)));

    [Fact]
    public void A_value_that_is_no_number_says_how_to_give_the_base()
    {
        Assert.Equal(2, _run.Capture("Time [s],Data [Dec],CD,WR\n0.1,64,0,1\n0.2,C0,0,1\n"u8.ToArray()));
        _run.AssertSays("line 3: The value of 'Data' is a number of up to 32 bits in base 10, not 'C0'. To give another base");
    }

    [NeedsProgramTheory("sigrok-cli")]
    [InlineData("csv:time=true:header=false", ByNumber)]
    [InlineData("csv:time=true:header=false:label=off", ByNumber)]
    [InlineData("csv:time=true:header=false:label=off:dedup=true", ByNumber)]
    [InlineData("csv:time=true:header=false:label=channel", "")]
    public void The_times_of_sigrok_need_no_header(string format, string options)
    {
        File.WriteAllBytes(_run.Place("in.sr"), Waveform.Of([.. Trace, "WAIT 1", "C 01"]).Write(CaptureFormat.Sigrok, 20_000_000));
        Outcome.Require("sigrok-cli", _run.Place(""), "-i", "in.sr", "-O", format, "-o", "out");

        Assert.Equal([.. Trace, "C 01"], _run.Cycles(File.ReadAllBytes(_run.Place("out")), options + " --sample-rate 20MHz"));
        Assert.Matches(@"at 1\.1\d+ ms: violation: Command 0x01", _run.Error);
    }

    [Theory]
    [InlineData(
        "lcd_",
        "$var reg 1 r rst $end $var reg 8 i data $end",
        "$var reg 8 i lcd_d $end $var reg 1 r cs $end $var reg 1 r lcd_cd $end")]
    [InlineData("", "$var reg 1 r rst $end", "$var reg 8 i d $end $var reg 1 r wr_n $end")]
    public void Of_a_designs_signals_the_panels_outermost_nets_are_taken(string prefix, string inBench, string inUnit)
    {
        string bus = $"$var wire 8 d {prefix}d $end $var wire 1 c {prefix}cd $end $var wire 1 w {prefix}wr_n $end "
            + $"$var wire 1 e {prefix}ce_n $end";
        string vcd = $"""
            $timescale 1 us $end $scope module tb $end $var reg 1 k clk $end {inBench} {bus}
            $scope module dut $end {inUnit} $upscope $end $upscope $end $enddefinitions $end
            #0 1r b0 i 1w 0e #5 0r b1011010 d 0c #10 0w #11 1w #30 1c b10011000 d #31 0w #32 1w
            """;

        Assert.Equal(["D 5A", "C 98"], _run.Cycles(Encoding.UTF8.GetBytes(vcd)));
    }

    [Fact]
    public void Two_units_with_a_bus_each_are_for_the_user_to_choose_from()
    {
        static string Unit(char name) => $"$scope module {name} $end $var wire 8 {name} lcd_d $end $upscope $end";

        Assert.Equal(2, _run.Capture(Encoding.UTF8.GetBytes($"$timescale 1 us $end {Unit('a')} {Unit('b')} $enddefinitions $end")));
        _run.AssertSays("D0 may be a.lcd_d[0] or b.lcd_d[0].");
    }

    private static string Data(string format, int levels) => string.Format(null, format, levels & 0xFF);

    private static string Control(int levels) => string.Join(',', Enumerable.Range(8, 4).Select(bit => (levels >> bit) & 1));

    private static byte[] Csv(string header, Func<decimal, int, int, string> row) =>
        CaptureWriter.Text([header, .. Wave.Changes.Select((change, index) => row(change.Time / 1e9m, index, change.Levels))]);
}
