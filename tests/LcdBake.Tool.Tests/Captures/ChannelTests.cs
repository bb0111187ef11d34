using LcdBake.Tool.Tests.Replay;

namespace LcdBake.Tool.Tests.Captures;

public sealed class ChannelTests : IDisposable
{
    private static readonly string[] Trace = ["RESET", "D 5A", "S", "C 24", "R A5"];
    private static readonly Waveform Wave = Waveform.Of(Trace);

    private readonly ReplayRun _run = new();

    public void Dispose() => _run.Dispose();

    [Theory]
    [InlineData("db{0}", "c/d /wr /rd /ce /rst")]
    [InlineData("LCD_D{0}", "LCD_CD LCD_nWR nLCD_RD LCD_CS_N LCD_RES")]
    [InlineData("Data{0}", @"C_D WR# !RD ~{CE} \RESET")]
    [InlineData("D[{0}]", "A0 W\u0305R\u0305 RD* CEB Reset'")]
    [InlineData("DISP_D{0}", "DISP_CD DISP_nWR nDISP_RD DISP_CS_N RESET")]
    [InlineData("AD{0}", "CMD IOW# IOR# XCE RESET_NOT")]
    [InlineData("D0{0}", "D/I WRX RDX CSX RESX")]
    public void Channels_are_found_by_their_usual_names_with_any_mark(string data, string control)
    {
        string[] names = [.. Enumerable.Range(0, 8).Select(bit => data.Replace("{0}", $"{bit}")), .. control.Split(' ')];

        Assert.Equal(Trace, _run.Cycles((Wave with { Names = names }).Write(CaptureFormat.Sigrok)));
    }

    [Fact]
    public void A_prefix_that_the_data_lines_lack_belongs_to_another_device()
    {
        string[] names = [.. Wave.Names[..10].Select(name => $"DISP_{name}"), "RAM_RD", "RAM_CS", "DISP_RESET"];
        Waveform wave = (Wave with { Names = names }).Map(levels => levels | Waveform.Ce);

        Assert.Equal(["RESET", "D 5A", "C 24"], _run.Cycles(wave.Write(CaptureFormat.Logic2)));
    }

    [Theory]
    [InlineData("WR", "RESET|D 5A|S|C 24|R A5")]
    [InlineData("CE", "RESET|D 5A|S|C 24|R A5")]
    [InlineData("RD RESET", "D 5A|C 24")]
    public void Some_channels_may_be_missing(string missing, string cycles) =>
        Assert.Equal(cycles.Split('|'), _run.Cycles(Wave.Without(missing.Split(' ')).Write(CaptureFormat.Logic2)));

    [Fact]
    public void With_CE_as_the_strobe_a_read_inside_its_pulse_is_not_also_a_write()
    {
        int idle = Wave.Changes[0].Levels;
        int selected = idle & ~Waveform.Ce;
        int reading = selected & ~Waveform.Rd;
        Waveform wave = Wave with { Changes = [(0, idle), (1000, selected), (2000, reading), (3000, selected), (4000, idle)] };

        Assert.Equal(["S"], _run.Cycles(wave.Without("WR").Write(CaptureFormat.Logic2)));
    }

    [Fact]
    public void The_option_names_inverts_and_leaves_out_channels()
    {
        Waveform renamed = Wave with { Names = [.. Wave.Names[..8], "Channel 8", "!x", "RD", "CE", "RESET"] };
        Waveform wave = renamed.Map(levels => (levels ^ Waveform.Cd) & ~Waveform.Reset);

        Assert.Equal(Trace[1..], _run.Cycles(wave.Write(CaptureFormat.Logic2), "--channels CD=!8,wr=!x,reset=none"));
    }

    [Fact]
    public void A_vector_can_be_given_whole()
    {
        byte[] file = System.Text.Encoding.UTF8.GetBytes(
            System.Text.Encoding.UTF8.GetString(Wave.Write(CaptureFormat.SimulatorVcd)).Replace("DATA", "PORTD"));

        Assert.Equal(2, _run.Capture(file));
        _run.AssertSays("The file's channels are PORTD[0] to PORTD[7], CD, WR, RD, CE, RESET.");
        Assert.Equal(Trace, _run.Cycles(file, "--channels data=PORTD"));
    }

    [Fact]
    public void An_eight_channel_analyser_is_told_that_it_needs_ten()
    {
        Assert.Equal(2, _run.Capture(Wave.Keep(Wave.Names[..8])));
        _run.AssertSays("The bus needs at least ten channels");
    }

    [Theory]
    [InlineData("X Y RD Z RESET", "", "No channel was found for C/D, /WR or /CE. The file's channels are D0, D1, D2,")]
    [InlineData("X Y RD Z RESET", "--channels wr=Y", "Give --channels cd=NAME,wr=Y.")]
    [InlineData("CD WR nWR CE RESET", "", "/WR may be WR or nWR.")]
    [InlineData("CD WR WR CE RESET", "", "Give --channels 'wr=WR#1'.")]
    [InlineData("A0 WR A1 CE RESET", "", "No channel was found for C/D.")]
    [InlineData("CD WR RD CE RESET", "--channels cd=D0", "No channel was found for D0.")]
    [InlineData("CD WR RD CE RESET", "--channels cd=Q", "names 'Q' for cd, which the file lacks. The file's channels are D0,")]
    [InlineData("CD WR RD CE RESET", "--channels cd=WR,wr=WR", "puts 'WR' on both cd and wr")]
    [InlineData("CD WR RD CE RESET", "--channels e=CE", "The pins in --channels are")]
    public void A_missing_or_ambiguous_channel_is_answered_with_what_to_give(string control, string options, string message)
    {
        Assert.Equal(2, _run.Capture(Wave with { Names = [.. Wave.Names[..8], .. control.Split(' ')] }, options));
        _run.AssertSays(message);
    }
}
