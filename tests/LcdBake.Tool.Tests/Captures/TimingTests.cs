using LcdBake.Tool.Tests.Replay;

namespace LcdBake.Tool.Tests.Captures;

public sealed class TimingTests : IDisposable
{
    // On 128x64 the likely clock is 1.97 MHz, so a command takes 16.3 µs.
    private const string Panel = "--panel 128x64 ";

    private static readonly string[] Trace = new Driver().StartUp;

    private readonly ReplayRun _run = new();

    public void Dispose() => _run.Dispose();

    [Theory]
    [InlineData(2000, "", 1, "at 0.009100 ms: violation: Bytes come as little as 2 µs apart, faster than any chip")]
    [InlineData(10_000, "", 0, "note: Bytes come as little as 10 µs apart, too fast for this panel's likely clock of 1.97 MHz")]
    [InlineData(10_000, "--oscillator 2MHz", 1, "violation: Bytes come as little as 10 µs apart, too fast for a clock of 2 MHz")]
    [InlineData(10_000, "--oscillator 4000000", 0, null)]
    [InlineData(17_000, "", 0, null)]
    public void Bytes_are_judged_by_the_fastest_clock_and_by_this_panels(int period, string options, int exitCode, string? finding)
    {
        byte[] file = Waveform.Of(Trace, new BusTiming(period)).Write(CaptureFormat.Sigrok, 20_000_000);

        Assert.Equal(exitCode, _run.Capture(file, Panel + options));
        Assert.Equal(finding is not null, _run.Error.Contains(finding ?? "Bytes come"));
    }

    [Fact]
    public void A_driver_that_waits_for_the_status_is_not_blamed_for_its_speed()
    {
        Assert.Equal(0, _run.Capture(Waveform.Of(Driver.Polled(Trace), new BusTiming(Period: 1000)), Panel + "--oscillator 2MHz"));
        _run.AssertSays("difference: The chip is ready 1 µs after a byte");
    }

    [Theory]
    [InlineData("S 2B|D 00|S 20|D 00", "violation: A byte is transferred just after the status showed the chip busy. This happens once.")]
    [InlineData("S 00|S 00|S 00|S 00|S 00|S 00|S 00|S 00", "violation: The chip is never ready from here on: the last of 8")]
    public void The_real_chips_status_shows_a_driver_that_does_not_wait_and_a_chip_that_does_not_answer(string lines, string finding)
    {
        Assert.Equal(1, _run.Capture(Waveform.Of(["RESET", .. lines.Split('|')], new BusTiming(Period: 5000)), Panel));
        _run.AssertSays(finding);
    }

    [Theory]
    [InlineData(200, 60, 100, 0, 1, "violation: A write strobe lasts 60 ns, but the datasheet asks for 80 ns.")]
    [InlineData(200, 120, 100, 0, 1, "violation: A read strobe lasts 120 ns, but the datasheet asks for 150 ns.")]
    [InlineData(200, 500, 100, 450, 1, "violation: The data's set-up time before the end of a write strobe is 50 ns")]
    [InlineData(60, 500, 100, 0, 0, "note: C/D's set-up time before a strobe is 60 ns, but the datasheet asks for 100 ns.")]
    [InlineData(200, 500, 20, 0, 0, "note: The data's hold time after a write strobe is 20 ns, but the datasheet asks for 40 ns.")]
    [InlineData(100, 150, 40, 70, 0, null)]
    public void Pin_timing_is_checked_against_the_datasheet(int setUp, int strobe, int hold, int dataDelay, int exitCode, string? finding)
    {
        Waveform wave = Waveform.Of(Driver.Polled(Trace), new BusTiming(25_000, setUp, strobe, hold, dataDelay));

        Assert.Equal(exitCode, _run.Capture(wave.Write(CaptureFormat.SimulatorVcd), Panel));
        Assert.True(_run.Error.Contains(finding ?? "datasheet") == finding is not null, _run.Error);
    }

    [Theory]
    [InlineData(CaptureFormat.Sigrok)]
    [InlineData(CaptureFormat.Logic2)]
    public void A_time_within_the_sampling_error_is_no_finding(CaptureFormat format)
    {
        Assert.Equal(0, _run.Capture(Waveform.Of(Trace, new BusTiming(25_013, SetUp: 100, Strobe: 80, Hold: 40)).Write(format), Panel));
        _run.AssertOmits("datasheet");
    }

    [Theory]
    [InlineData(CaptureFormat.Sigrok, 2_000_000, true)]
    [InlineData(CaptureFormat.Logic2, 2_000_000, true)]
    [InlineData(CaptureFormat.Sigrok, 8_000_000, false)]
    [InlineData(CaptureFormat.Logic2, 8_000_000, false)]
    public void A_sample_rate_that_can_miss_strobes_is_named(CaptureFormat format, int rate, bool tooLow)
    {
        _run.Capture(Waveform.Of(Trace).Write(format, rate), Panel);

        Assert.Equal(tooLow, _run.Error.Contains($"The sample rate of {rate / 1_000_000} MHz is too low to trust"));
    }

    [Theory]
    [InlineData(Waveform.Reset, "violation: The chip ignores a transfer because /RESET is low. This happens 13 times")]
    [InlineData(Waveform.Rd, "violation: /RD and /WR are low together")]
    public void A_control_line_that_stays_low_is_named(int line, string finding)
    {
        Assert.Equal(1, _run.Capture(Waveform.Of(Trace).Map(levels => levels & ~line), Panel));
        _run.AssertSays(finding);
    }

    [Fact]
    public void Pins_that_rise_one_by_one_at_power_on_are_no_cycles()
    {
        Waveform wave = Waveform.Of(["WAIT 1", .. Trace]);
        (long, int)[] powerOn = [(0, 0), (1000, Waveform.Reset), (2000, Waveform.Reset | Waveform.Wr), (3000, 0x1F00)];
        wave = wave with { Changes = [.. powerOn, .. wave.Changes[1..]] };

        Assert.Equal(["RESET", .. Trace], _run.Cycles(wave.Write(CaptureFormat.Logic2)));
        _run.AssertOmits("violation");
    }
}
