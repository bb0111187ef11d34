using LcdBake.Wiring;

namespace LcdBake;

/// <summary>Checks the wiring of a module that has just been connected.</summary>
public static class LcdSelfTest
{
    /// <summary>
    /// Tests the data lines and the size of RAM. This resets the chip, overwrites parts of RAM and leaves the display off.
    /// </summary>
    /// <param name="bus">The wires to the chip. An exception that they throw reaches the caller.</param>
    /// <param name="panel">The module as declared.</param>
    /// <returns>What was found.</returns>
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

            return RamCheck.Run(chip);
        }
        catch (LcdTimeoutException timeout)
        {
            return Findings.NeverReady(timeout.Status);
        }
    }
}
