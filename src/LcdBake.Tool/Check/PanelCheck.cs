using LcdBake.Emulator;

namespace LcdBake.Tool.Check;

/// <summary>The steps of a first power-up, and what to tell the user at each.</summary>
internal sealed class PanelCheck(WiringPlan plan, TextWriter output)
{
    public void ListWiring()
    {
        output.WriteLine($"Wiring: {plan.Title}");
        foreach (Connection connection in plan.Connections())
        {
            output.WriteLine($"  {connection.Signal,-17}{connection.Target}");
        }

        foreach (string note in plan.Notes())
        {
            output.WriteLine(note);
        }

        output.WriteLine();
        output.Flush();
    }

    /// <summary>Runs the self-test and, unless it shows that no picture can arrive, the test pattern.</summary>
    /// <param name="bus">The open bus.</param>
    /// <param name="wait">Called while the pattern is visible. Disposing of the bus may turn the panel off.</param>
    /// <returns>The exit code.</returns>
    public int Run(LcdBus bus, Action wait)
    {
        try
        {
            LcdSelfTestResult result = LcdSelfTest.Run(bus, plan.Panel);
            output.WriteLine(bus.CanRead ? $"Self-test: {result.Message}" : "Self-test: Skipped, because this wiring cannot read.");
            bool sound = result.Outcome is LcdSelfTestOutcome.Passed or LcdSelfTestOutcome.WriteOnly;
            if (sound || result.Outcome is LcdSelfTestOutcome.LessRam or LcdSelfTestOutcome.NeedsConservative)
            {
                LcdTestPattern.Show(bus, plan.Panel);
                DescribePattern(bus.CanRead);
                wait();
            }

            return sound ? ExitCode.Success : ExitCode.FaultsFound;
        }
        catch (LcdTimeoutException timeout)
        {
            output.WriteLine($"Test pattern: {timeout.Message}");
            return ExitCode.FaultsFound;
        }
    }

    private void DescribePattern(bool canRead)
    {
        var expected = new LcdEmulator(plan.Panel);
        LcdTestPattern.Show(expected, plan.Panel);
        output.WriteLine();
        output.WriteLine("The panel should now show this, with the frame closed on all four sides:");
        output.WriteLine(expected.Capture().ToBraille().TrimEnd('\n'));
        output.WriteLine();
        output.WriteLine("If it is:");
        (string Symptom, string Advice)[] hints =
        [
            ("blank or evenly dark", "turn the contrast through its whole range; it needs a negative voltage"),
            plan.Panel.CellWidth > 6
                ? ("narrow, and repeats on the right", "the cells are narrower: check font select, or try --cell 6")
                : ("wide, with dashed lines", "the cells are wider: check font select, or try --cell 8"),
            ("cut off at the right edge", "check MD2"),
            plan.Panel.Scan == LcdScan.Single
                ? ("noise in the lower half", "try --scan dual")
                : ("the lower half, above noise", "try --scan single"),
            .. canRead ? [] : new[]
            {
                ("specks that never change", "check /WR, /CE and C/D, and that /RD is tied high"),
                ("striped, with wrong letters", "check D0 to D7 and their order"),
            },
        ];
        foreach ((string symptom, string advice) in hints)
        {
            output.WriteLine($"  {symptom,-34}{advice}");
        }
    }
}
