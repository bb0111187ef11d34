using LcdBake.Tool.Tests.Replay;

namespace LcdBake.Tool.Tests.Captures;

/// <summary>Captures written by other programs, and third-party drivers' traces as captures.</summary>
public sealed class SharedCaptureTests : IDisposable
{
    private readonly ReplayRun _run = new();

    public static TheoryData<string> Containers =>
        [.. Directory.GetFiles(Repository.Shared("captures/containers")).Select(path => Path.GetFileName(path))];

    public void Dispose() => _run.Dispose();

    [SharedDataTheory]
    [InlineData("hrastovc_240x128_autoread.sr", "")]
    [InlineData("lcdproc_128x64_cell6_cgram.vcd", "")]
    [InlineData("u8g2_128x64_full.sr", "--channels d0=15,d1=14,d2=13,d3=12,d4=11,d5=10,d6=9,d7=8,cd=0,wr=1,ce=2")]
    [InlineData("rasp_240x128_cell8_cgram_attr.csv", "--channels d0=0,d1=1,d2=2,d3=3,d4=4,d5=5,d6=6,d7=7,ce=8,cd=9")]
    [InlineData("u8x8_240x64_tilerows.csv", "")]
    public void A_capture_is_clean_and_draws_its_picture_with_no_panel_given(string name, string options)
    {
        Assert.True(_run.Capture(File.ReadAllBytes(Repository.Shared($"captures/{name}")), options) == 0, _run.Error);
        Dots.AssertEqual(Dots.ReadPbm(Repository.Shared($"traces/{Path.ChangeExtension(name, "pbm")}")), _run.Picture());
    }

    [SharedDataFact]
    public void A_driver_with_no_delays_is_too_fast()
    {
        Assert.Equal(1, _run.Replay(Repository.Shared("captures/too-fast.sr")));
        _run.AssertSays("violation: Bytes come as little as 0.69 µs apart, faster than any chip");
    }

    [SharedDataTheory]
    [MemberData(nameof(Containers))]
    public void A_capture_of_another_bus_is_answered_with_its_channels_and_those_needed(string name)
    {
        Assert.Equal(2, _run.Replay(Repository.Shared($"captures/containers/{name}")));
        Assert.Matches(@"No channel was found for .* The file's channels are .+, .* Give --channels .*=NAME", _run.Error);
    }

    [SharedDataTheory]
    [MemberData(nameof(OtherDriversTests.Traces), MemberType = typeof(OtherDriversTests))]
    public void The_panel_of_a_working_driver_is_inferred_and_its_wiring_is_not_blamed(string name)
    {
        string[] lines = File.ReadAllLines(Repository.Shared($"traces/{name}.trace"));
        Waveform wave = Waveform.Of(lines.Select(line => line.Split('#')[0].Trim()).Where(line => line is not ("" or "S")));

        Assert.True(_run.Capture(wave.Write(CaptureFormat.SigrokVcd)) == 0, _run.Error);
        string[] header = lines[0].Split(' ', '=');
        _run.AssertSays($"--panel {header[2]} --cell {header[4]}");
    }
}
