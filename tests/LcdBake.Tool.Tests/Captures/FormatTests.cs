using System.Text;
using LcdBake.Tool.Captures.Formats;
using LcdBake.Tool.Tests.Replay;
using LcdBake.Tool.Tests.Support;

namespace LcdBake.Tool.Tests.Captures;

public sealed class FormatTests : IDisposable
{
    private static readonly string[] Sample = ["RESET", "D 5A", "S", "C 24", "R A5"];

    private readonly ReplayRun _run = new();

    public static TheoryData<CaptureFormat> Formats => [.. Enum.GetValues<CaptureFormat>()];

    public void Dispose() => _run.Dispose();

    [Theory]
    [MemberData(nameof(Formats))]
    public void Random_traces_with_jitter_are_read_back(CaptureFormat format)
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var random = new Random((100 * (int)format) + seed);
            string[] trace = [.. Enumerable.Range(0, random.Next(1, 120)).Select(_ => random.Next(20) switch
            {
                0 => "RESET",
                < 5 => "S",
                var kind => $"{"CDDR"[kind % 4]} {random.Next(256):X2}",
            })];
            Waveform wave = Waveform.Of(trace, new BusTiming(Period: random.Next(1000, 4000), Strobe: random.Next(250, 600)), random);
            string[] order = [.. wave.Names];
            random.Shuffle(order.AsSpan(format == CaptureFormat.SimulatorVcd ? 8 : 0));
            wave = wave.Keep(order);
            long rate = random.GetItems<long>([12_500_000, 16_000_000, 24_000_000, 50_000_000], 1)[0];
            byte[] file = format == CaptureFormat.Sigrok
                ? CaptureWriter.Session(wave, rate, unitSize: random.Next(2, 6), chunkSize: random.Next(500, 5000))
                : wave.Write(format, rate);

            Assert.Equal(trace, _run.Cycles(file));
        }
    }

    [Theory]
    [InlineData(CaptureFormat.Sigrok, "0.026700")]
    [InlineData(CaptureFormat.SigrokVcd, "0.026700")]
    [InlineData(CaptureFormat.SimulatorVcd, "0.026710")]
    [InlineData(CaptureFormat.Logic1, "0.026700")]
    [InlineData(CaptureFormat.Logic2, "-0.973300")]
    [InlineData(CaptureFormat.Logic2Dates, "0.026700")]
    [InlineData(CaptureFormat.DSView, "0.026700")]
    [InlineData(CaptureFormat.SigrokCsv, "0.026700")]
    public void A_finding_has_the_time_at_which_its_strobe_ends(CaptureFormat format, string time)
    {
        Assert.Equal(1, _run.Capture(Waveform.Of(["RESET", "C 01"]).Write(format, 20_000_000), "--explain"));
        _run.AssertSays($"capture, at {time} ms: violation: Command 0x01 is undefined");
        Assert.EndsWith($" {time} ms  C 01   undefined command\n", _run.Output);
    }

    [NeedsProgramTheory("sigrok-cli")]
    [InlineData("srzip")]
    [InlineData("vcd")]
    [InlineData("csv")]
    [InlineData("csv:label=channel")]
    [InlineData("csv:time=true:dedup=true")]
    [InlineData("csv:time=true:label=channel")]
    public void What_sigrok_itself_writes_is_read_back_with_its_times(string format)
    {
        File.WriteAllBytes(_run.Place("in.sr"), Waveform.Of([.. Sample, "WAIT 1", "C 01"]).Write(CaptureFormat.Sigrok));
        Outcome.Require("sigrok-cli", _run.Place(""), "-i", "in.sr", "-O", format, "-o", "out");

        Assert.Equal([.. Sample, "C 01"], _run.Cycles(File.ReadAllBytes(_run.Place("out"))));
        Assert.Matches(@"at 1\.1267\d\d ms: violation: Command 0x01", _run.Error);
    }

    [Theory]
    [InlineData("semicolons and decimal commas")]
    [InlineData("tabs")]
    [InlineData("quotes")]
    [InlineData("a title and empty rows")]
    [InlineData("a row of units")]
    [InlineData("UTF-16")]
    [InlineData("an analog column")]
    public void A_CSV_that_a_spreadsheet_saved_again_gives_the_same_cycles(string change)
    {
        string csv = Encoding.UTF8.GetString(Waveform.Of(Sample).Write(CaptureFormat.Logic2));
        csv = change switch
        {
            "semicolons and decimal commas" => csv.Replace(',', ';').Replace('.', ','),
            "tabs" => csv.Replace(',', '\t'),
            "quotes" => $"\"{csv.TrimEnd().Replace(",", "\",\"").Replace("\n", "\"\n\"")}\"",
            "a title and empty rows" => $"Bench 2, Monday\n,,,\n{csv.Replace("\n", "\n,,,,\n")}",
            "a row of units" => csv.Replace("RESET\n", "RESET\ns,level,level\n"),
            "an analog column" => csv.Replace("\n", ",3.29\n").Replace("RESET,3.29", "RESET,VDD"),
            _ => csv,
        };
        Encoding encoding = change == "UTF-16" ? Encoding.Unicode : Encoding.UTF8;

        Assert.Equal(Sample, _run.Cycles([.. encoding.Preamble, .. encoding.GetBytes(csv)]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("0x")]
    public void Logic_1_can_give_each_sample_as_one_number(string prefix)
    {
        IEnumerable<string> rows = Waveform.Of(Sample).Changes
            .Select(change => FormattableString.Invariant($"{change.Time / 1e9m:F15}, {prefix}{change.Levels << 3:X}"));
        byte[] file = CaptureWriter.Text(["Time[s], Data[Hex]", .. rows]);

        Assert.Equal(
            Sample, _run.Cycles(file, "--channels d0=3,d1=4,d2=5,d3=6,d4=7,d5=8,d6=9,d7=10,cd=11,wr=12,rd=13,ce=14,reset=15"));
    }

    [Fact]
    public void A_simulators_scopes_ranges_short_values_and_other_types_are_read()
    {
        const string Vcd = """
            $version Icarus Verilog $end $timescale
              1 us $end
            $scope module top $end $var wire 8 a! lcd_db [0:7] $end $var reg 1 # wr_n $end $var reg 1 $ cd $end $var real 64 r volts $end
            $scope module chip $end $var wire 1 # wr_n $end $var wire 800 m ram [799:0] $end $upscope $end $upscope $end
            $enddefinitions $end
            $dumpvars bz a! x# 0$ r5.0 r $end
            #10 b11 a! 0# #11 1# b0 m $comment #99 $end
            #30 1$ b1001
            a! #31 0# #32 1#
            #50 0$ bx1 a! #51 0# #52 1#
            """;

        Assert.Equal(["D C0", "C 90", "D 80"], _run.Cycles(Encoding.UTF8.GetBytes(Vcd)));
        _run.AssertSays("at 0.052000 ms: note: A data line or C/D is x or z in a write");
    }

    [Fact]
    public void Without_a_sample_rate_places_are_sample_numbers_until_one_is_given()
    {
        byte[] file = CaptureWriter.Session(Waveform.Of(["RESET", "C 01"]), 10_000_000, 2, 1000, statesRate: false);

        _run.Capture(file);
        _run.AssertSays("at sample 267: violation");
        _run.AssertSays("timing is not checked");
        _run.Capture(file, "--sample-rate 10MHz");
        _run.AssertSays("at 0.026700 ms: violation");
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_pipe_gives_the_same_samples_as_a_file(CaptureFormat format)
    {
        byte[] file = Waveform.Of(new Driver().Rows(0, 4), new BusTiming(Period: 1000)).Write(format);

        Assert.Equal(Read(new MemoryStream(file)), Read(new PrefixedStream(file.AsMemory(0, 3), new MemoryStream(file[3..]))));

        static List<Sample> Read(Stream stream)
        {
            using CaptureReader reader = CaptureFile.Open(ref stream)!;
            return [.. reader.Read([0, 1, 8, 9])];
        }
    }
}
