using LcdBake.Export.Linking;

namespace LcdBake.Export.Printing;

/// <summary>Says what the live screens cost, and what costs most.</summary>
internal static class SizeReport
{
    private const int MostAccounts = 6;

    public static IEnumerable<string> Lines(ExportPlan plan)
    {
        foreach (LinkedDisplay display in plan.Live)
        {
            var footprint = new Footprint(display.Plan, display.Unit);
            yield return Invariant($"The live screens of {display.Plan.Display.Name} take about {footprint.Flash:N0} bytes of flash ")
                + Invariant($"for tables, and {footprint.Ram:N0} of RAM for the state, on an 8-bit processor. The largest tables:");
            foreach ((string name, long size) in footprint.Accounts.Take(MostAccounts))
            {
                yield return Invariant($"{size,9:N0}  {name}");
            }

            if (display.Plan.SmallFont is (var kept, var all))
            {
                yield return Invariant($"On an AVR with up to 32 KB of flash and with SDCC, its strings and lists have {kept} ")
                    + Invariant($"of the built-in font's {all} characters. Choose others with --ranges.");
            }
        }
    }
}
