using LcdBake.Tool.Tests.Replay;

namespace LcdBake.Tool.Tests.Captures;

/// <summary>What is worked out from the bus: the panel, a start-up that was missed, the frames and the real chip's answers.</summary>
public sealed class InferenceTests : IDisposable
{
    private static readonly Driver Small = new(128, 64);

    private readonly ReplayRun _run = new();

    public void Dispose() => _run.Dispose();

    [Theory]
    [InlineData(240, 128, 8)]
    [InlineData(240, 64, 6)]
    [InlineData(128, 64, 6)]
    [InlineData(160, 80, 8)]
    [InlineData(256, 64, 8)]
    public void The_panel_is_inferred_with_or_without_the_start_up(int width, int height, int cell)
    {
        var driver = new Driver(width, height, cell);
        foreach (string[] trace in new[] { driver.All, [.. driver.Rows(height - 2, 2)[9..], .. driver.Rows(0, height)] })
        {
            Assert.Equal(0, _run.Capture(Waveform.Of(trace)));
            _run.AssertSays($"inferred from the bus as --panel {width}x{height} --cell {cell}.");
            Dots.AssertEqual(driver.Picture, _run.Picture());
        }
    }

    [Fact]
    public void Dual_scan_is_inferred_from_the_lower_half()
    {
        var half = new Driver(160, 64);

        Assert.Equal(0, _run.Capture(Waveform.Of([.. half.All, .. half.Rows(0, 64, home: 0x8000)])));
        Dots.AssertEqual($"{half.Picture}\n{half.Picture}", _run.Picture());
    }

    [Theory]
    [InlineData("")]
    [InlineData("--panel 160x128 --scan dual")]
    public void Dual_scan_needs_no_start_up(string options)
    {
        var half = new Driver(160, 64);
        string[] trace = [.. half.Rows(1, 63, home: 0x200), .. half.Rows(0, 64, home: 0x8200)];

        Assert.True(_run.Capture(Waveform.Of(trace), options) == 0, _run.Error);
        _run.AssertSays("assumed: graphic home 0x0200,");
        Assert.Equal(half.Picture.Split('\n'), _run.Picture().Split('\n')[64..]);
    }

    [Fact]
    public void A_guessed_home_keeps_its_layer_inside_the_RAM()
    {
        Assert.True(_run.Capture(Waveform.Of(new Driver(240, 128).Rows(110, 9, home: 0x800)), "--panel 240x128") == 0, _run.Error);
    }

    [Fact]
    public void A_run_that_clears_one_layer_gives_its_home_among_other_cleared_areas()
    {
        string[] trace = [.. Clear(0, 0x240), .. Clear(0x240, 16 * 64), .. Clear(0x640, 0x90), .. Small.Rows(0, 64, home: 0x240)];

        Assert.Equal(0, _run.Capture(Waveform.Of(trace), "--panel 128x64"));
        Dots.AssertEqual(Small.Picture, _run.Picture());

        static string[] Clear(int start, int length) =>
            [.. Driver.Command(0x24, start), "C B0", .. Enumerable.Repeat("D 00", length), "C B2"];
    }

    [Fact]
    public void One_run_with_no_row_addresses_gives_its_row_length_by_its_picture()
    {
        string[] bytes = [.. Small.Rows(0, 64).Chunk(21).SelectMany(row => row[4..^1])];

        Assert.Equal(0, _run.Capture(Waveform.Of([.. Driver.Command(0x24, 0x200), "C B0", .. bytes, "C B2"])));
        _run.AssertSays("assumed: graphic home 0x0200, graphic area 16, OR mode, graphics on.");
        Dots.AssertEqual(Small.Picture, _run.Picture());
    }

    [Fact]
    public void A_capture_that_starts_at_any_cycle_has_no_violation_and_draws_the_rows_that_it_saw()
    {
        var driver = new Driver(128, 16);
        string[] trace = Driver.Polled(driver.All);
        int firstRow = 2 * driver.StartUp.Length;
        for (int cut = 2; cut < firstRow + 46; cut++)
        {
            Assert.True(_run.Capture(Waveform.Of(trace[cut..]), "--panel 128x16") == 0, $"Cut at {cut}: {_run.Error}");
            int lost = cut <= firstRow + 1 ? 0 : cut <= firstRow + 43 ? 1 : 2;
            IEnumerable<string> rows = driver.Picture.Split('\n').Select((row, y) => y < lost ? row.Replace('#', '.') : row);
            Dots.AssertEqual(string.Join('\n', rows), _run.Picture());
            Assert.Equal(lost > 0, _run.Error.Contains("are drawn blank"));
        }
    }

    [Theory]
    [InlineData(0x0010, "")]
    [InlineData(0x1244, "--text-home 0x1234")]
    public void Text_is_recognised_and_its_home_can_be_given(int address, string options)
    {
        string[] trace = [.. Driver.Command(0x24, address), "D 28", "C C0", "D 49", "C C0"];

        Assert.Equal(0, _run.Capture(Waveform.Of(trace), $"--panel 128x16 --text {options}"));
        Assert.Equal($"{"",16}\n{"Hi",-16}\n", _run.Output);
    }

    [Fact]
    public void Faults_are_still_found_in_the_middle_and_unwritten_RAM_is_one_after_a_start_up()
    {
        Assert.Equal(1, _run.Capture(Waveform.Of([.. Small.Rows(0, 2)[5..^1], .. Small.Rows(2, 1)])));
        _run.AssertSays("violation: Command 0x24 (set address pointer) was sent in auto write");

        foreach (int skipped in new[] { 0, 1 })
        {
            Assert.Equal(1, _run.Capture(Waveform.Of([.. Small.StartUp[skipped..], .. Small.Rows(0, 60), "C 98"])));
            _run.AssertSays("violation: The graphic area (0x0000-0x03FF) shows bytes that were never written");
        }
    }

    [Fact]
    public void Where_the_real_chip_differs_is_listed_last_and_is_no_fault()
    {
        string[] reads = [.. Driver.Command(0x24, 0), "S AB", "C C1", "S 23", "R 49", "S 23", "C B1", "S 20", "S 24", "R 00", "C B2"];

        Assert.Equal(0, _run.Capture(Waveform.Of([.. new Driver(128, 8).All, .. reads])));
        Assert.Equal(
            [
                "Outside auto mode the chip's status is 0x23 and the emulator's 0x2B, leaving out the blink bit. "
                    + "This happens 2 times, first here.",
                "In auto read the chip's status is 0x24 and the emulator's 0x2F, leaving out the blink bit. This happens once.",
                "The chip reads 0x00 at 0x0001, and the emulator 0x92.",
            ],
            _run.Error.TrimEnd().Split('\n').SkipWhile(line => !line.Contains("difference: "))
                .Select(line => line.Split("difference: ")[1]));
    }

    [Fact]
    public void RAM_that_the_real_chip_reads_out_fills_in_the_picture()
    {
        string[] trace = [.. Driver.Command(0x24, 0), "C B1", "R F0", "R 81", "C B2"];

        Assert.Equal(0, _run.Capture(Waveform.Of(trace), "--panel 8x2 --graphic-home 0"));
        Dots.AssertEqual("####....\n#......#", _run.Picture());
        _run.AssertOmits("difference");
    }

    [Fact]
    public void Each_picture_at_rest_is_written_once_and_audited()
    {
        var driver = new Driver(16, 8);
        string[] trace =
        [
            .. driver.StartUp, "WAIT 50", .. driver.Rows(0, 4), "C 98", "WAIT 50", .. driver.Rows(4, 4), "WAIT 50", .. driver.Rows(0, 8),
            "WAIT 50", "C 90", "WAIT 1", "C 98", "WAIT 50", "C 90",
        ];

        Assert.Equal(0, _run.Capture(Waveform.Of(trace), "--panel 16x8"));
        Assert.Equal(1, _run.Capture(Waveform.Of(trace), "--panel 16x8", "--frames", _run.Place("frames")));
        _run.AssertSays("violation: The graphic area (0x0000-0x000F) shows bytes that were never written, from 0x0008");
        Assert.Matches(@"at 101\.\d+ ms: frame: .*frame-0002.png", _run.Error);
        Assert.Equal(3, Directory.GetFiles(_run.Place("frames")).Length);
        Assert.Equal(
            Emulator.LcdFrame.Parse(driver.Picture).ToPng(Emulator.LcdLook.Plain), File.ReadAllBytes(_run.Place("frames/frame-0002.png")));
    }

    [Fact]
    public void A_saved_trace_replays_to_the_same_picture_with_no_options()
    {
        var driver = new Driver(128, 64, Cell: 6);
        _run.Cycles(Waveform.Of(driver.All).Write(CaptureFormat.Logic2));

        Assert.Equal(0, _run.Replay(_run.Place("saved.trace"), "--out", _run.Place("b.pbm")));
        Dots.AssertEqual(driver.Picture, Dots.ReadPbm(_run.Place("b.pbm")));
    }
}
