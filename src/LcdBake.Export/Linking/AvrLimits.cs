using LcdBake.Export.Displays;

namespace LcdBake.Export.Linking;

/// <summary>On an AVR a table has at most 32 KB, and a pointer reaches only the first 64 KB of flash.</summary>
internal static class AvrLimits
{
    private const int LargestTable = short.MaxValue;

    /// <summary>Leaves room for the vectors, and for the tables of the program itself, which lie there too.</summary>
    private const int AllTables = 62 * 1024;

    private const string Remedy = "choose fewer characters with LcdBakeExportRanges or --ranges, or make it smaller";

    /// <summary>Why a display's live screens cannot run on an AVR, or null if they can.</summary>
    public static string? Check(LiveUnit display, Unit unit)
    {
        Symbol[] tables = [.. unit.Symbols.Where(symbol => symbol.Member.IsEmpty)];
        if (SizeOf(tables) <= AllTables && tables.All(table => table.FullSize <= LargestTable))
        {
            return null;
        }

        (string account, long size) = new Footprint(display, unit).Accounts[0];
        return Invariant($"The tables of {display.Display.Name} take {SizeOf(tables):N0} bytes, {size:N0} of them for {account}, ")
            + $"and an AVR can have only 32 KB in one and 64 KB in all; {Remedy}";
    }

    /// <summary>The fonts, pictures and screens for drawing by hand that an AVR must do without, the largest first.</summary>
    /// <param name="api">All of them.</param>
    /// <param name="live">The units of the live screens that an AVR can run, which come first.</param>
    /// <param name="faults">The faults so far.</param>
    public static HashSet<Symbol> Omit(IReadOnlyList<Symbol> api, IEnumerable<Unit> live, List<Fault> faults)
    {
        HashSet<Symbol> omitted = [];
        long room = AllTables - live.Sum(unit => SizeOf(unit.Symbols.Where(symbol => symbol.Member.IsEmpty)));
        IEnumerable<(Symbol, IReadOnlyList<Symbol> Tables)> objects =
            api.Where(symbol => !symbol.Definition.IsEmpty).Select(symbol => (symbol, new Unit(symbol).Symbols));
        foreach ((Symbol symbol, IReadOnlyList<Symbol> tables) in objects.OrderBy(each => SizeOf(each.Tables)))
        {
            long size = SizeOf(tables);
            if (size <= room && tables.All(table => table.FullSize <= LargestTable))
            {
                room -= size;
                continue;
            }

            omitted.Add(symbol);

            // Few programs draw by hand what live screens have pushed out, and those get an error from the linker.
            if (tables.Any(table => table.FullSize > LargestTable))
            {
                faults.Add(new Fault(
                    FaultCode.TooLargeForAvr,
                    symbol.Name.Site,
                    Invariant($"In C, {symbol.Name.Subject} takes {size:N0} bytes, and an AVR can have only 32 KB in one table, ")
                        + $"so it cannot be drawn by hand there; {Remedy}"));
            }
        }

        return omitted;
    }

    private static long SizeOf(IEnumerable<Symbol> tables) => tables.Sum(table => (long)Math.Max(table.Size, table.FullSize));
}
