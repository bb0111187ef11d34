using LcdBake.Wiring;

namespace LcdBake;

/// <summary>Checks the wiring of a module that has just been connected.</summary>
public static class LcdSelfTest
{
    /// <summary>
    /// Tests the data lines, the size of RAM, and the undocumented behavior that a display relies on to save writes.
    /// This resets the chip, overwrites parts of RAM and leaves the display off.
    /// </summary>
    /// <param name="bus">The bus that the module is on. An exception that it throws reaches the caller.</param>
    /// <param name="panel">The module as declared.</param>
    /// <returns>What was found.</returns>
    /// <exception cref="ArgumentException">An argument is null, or the chip cannot drive such a panel.</exception>
    public static LcdSelfTestResult Run(LcdBus bus, LcdPanel panel)
    {
        var chip = new T6963C(bus, panel);
        if (!bus.CanRead)
        {
            return new(LcdSelfTestOutcome.WriteOnly, "The bus is write-only, so nothing can be read back: show the test pattern instead.");
        }

        try
        {
            if (new DataLineCheck(bus, panel).Run() is { } fault)
            {
                // Commands that a faulty line garbled may have turned the display on.
                bus.Reset();
                return fault;
            }

            LcdSelfTestResult ram = RamCheck.Run(chip);
            if (!ram.Passed)
            {
                return ram;
            }

            string? broken = new ShortcutCheck(chip).Run();
            bus.Reset();
            return broken is null ? ram : Findings.NeedsConservative(broken, ram.Vram);
        }
        catch (LcdTimeoutException timeout)
        {
            return Findings.NeverReady(timeout.Status);
        }
    }
}
