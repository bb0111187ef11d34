using LcdBake.Emulator;
using LcdBake.Gpio.Tests.Simulation;
using Samples;

namespace LcdBake.Gpio.Tests;

public class SampleTests
{
    [Theory]
    [MemberData(nameof(Rig.Hookups), MemberType = typeof(Rig))]
    public void The_thermostat_is_the_same_through_the_pins(Hookup hookup) => AssertSame(new(hookup, Thermostat.Panel), ThermostatTour.Run);

    [Theory]
    [MemberData(nameof(Rig.Hookups), MemberType = typeof(Rig))]
    public void The_instrument_is_the_same_through_the_pins(Hookup hookup) =>
        AssertSame(new(hookup, PowerSupply.Panel), PowerSupplyTour.Run);

    [Theory]
    [MemberData(nameof(Rig.Hookups), MemberType = typeof(Rig))]
    public void The_terminal_is_the_same_through_the_pins(Hookup hookup) => AssertSame(new(hookup, BoilerLog.Panel), BoilerLogTour.Run);

    private static void AssertSame(Rig rig, Action<LcdBus, Action<string>> tour)
    {
        var direct = new LcdEmulator(rig.Emulator.Panel);
        Dictionary<string, string[]> expected = [];
        tour(direct, stop => expected.Add(stop, BothBlinkPhases(direct)));

        tour(rig.Bus, stop =>
        {
            Assert.True(expected.Remove(stop, out string[]? frames));
            Assert.Contains('#', frames[0]);
            Assert.All(frames.Zip(BothBlinkPhases(rig.Emulator)), pair => Dots.AssertEqual(pair.First, pair.Second, stop));
            Assert.Empty(rig.Violations);
        });

        Assert.Empty(expected);
    }

    /// <summary>A real bus takes time, so the two chips do not blink in step.</summary>
    private static string[] BothBlinkPhases(LcdEmulator glass)
    {
        string first = glass.Capture().ToString();
        glass.Advance(TimeSpan.FromMilliseconds(500));
        return [.. new[] { first, glass.Capture().ToString() }.Order(StringComparer.Ordinal)];
    }
}
