using System.Text;

namespace LcdBake.Firmware.Tests.Differential;

/// <summary>One call of the C player, and the same for the C# display.</summary>
/// <param name="Code">C statements that end in one report.</param>
/// <param name="Apply">Does the same in C#, and checks the report.</param>
internal sealed record Step(string Code, Action<byte[]> Apply)
{
    /// <summary>Gets whether it flushes.</summary>
    public bool Flushes { get; init; }

    /// <summary>Gets the time by which it advances the clock.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>A call with no result.</summary>
    public static Step Do(string call, Action apply) => new($"{call}; report(0);", _ => apply());

    /// <summary>A report that must be the same in both.</summary>
    public static Step Expect(string report, Func<string> expected) =>
        new(report + ";", actual => Assert.Equal(expected(), Encoding.UTF8.GetString(actual)));
}
