using LcdBake.Export.Displays;
using LcdBake.Export.Model;

namespace LcdBake.Export.Linking;

/// <summary>When an AVR has room for something that is drawn by hand.</summary>
internal enum AvrReach
{
    Always,
    WithoutLiveScreens,
    Never,
}

/// <summary>On an AVR a table has at most 32 KB, and a pointer reaches only the first 64 KB of flash.</summary>
internal static class AvrLimits
{
    private const int LargestTable = short.MaxValue;

    /// <summary>Leaves room for the vectors, and for the tables of the program itself, which lie there too.</summary>
    private const int AllTables = 62 * 1024;

    private const string Limits = "and an AVR can have only 32 KB in one table and 64 KB in all";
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
            + $"{Limits}; {Remedy}";
    }

    /// <summary>Gives what the live screens leave of an AVR's flash to the smallest things for drawing by hand.</summary>
    /// <param name="api">All of those.</param>
    /// <param name="drawing">Their unit.</param>
    /// <param name="live">The live screens.</param>
    /// <param name="faults">The faults so far.</param>
    public static Dictionary<Symbol, AvrReach> Divide(List<Symbol> api, Unit drawing, List<LinkedDisplay> live, List<Fault> faults)
    {
        long liveSize = SizeOfLive(live, faults);
        long handSize = 0;
        Dictionary<Symbol, AvrReach> reaches = [];
        IEnumerable<(Symbol, Symbol[] Tables)> objects =
            api.Select(each => (each, new Unit(each).Symbols.Select(drawing.Resolve).ToArray()));
        foreach ((Symbol symbol, Symbol[] tables) in objects.OrderBy(each => SizeOf(each.Tables)))
        {
            Symbol[] added = [.. tables.Where(table => !reaches.ContainsKey(table))];
            if (handSize + SizeOf(added) > AllTables || added.Any(table => table.FullSize > LargestTable))
            {
                // A font of live screens has a table of its own there, with only the characters that they need.
                if (!live.Any(display => display.Plan.Display.UsesFont(symbol.Name.Site)))
                {
                    string size = Invariant($"In C, {symbol.Name.Subject} takes {SizeOf(tables):N0} bytes");
                    string message = $"{size}, {Limits}, so it cannot be drawn by hand there; {Remedy}";
                    faults.Add(new Fault(FaultCode.TooLargeForAvr, symbol.Name.Site, message));
                }

                continue;
            }

            // Few programs draw by hand what live screens have pushed out, and the compiler tells those.
            handSize += SizeOf(added);
            AvrReach reach = handSize == 0 || handSize + liveSize <= AllTables ? AvrReach.Always : AvrReach.WithoutLiveScreens;
            Array.ForEach(added, table => reaches[table] = reach);
        }

        return drawing.Symbols.ToDictionary(
            symbol => symbol, symbol => reaches.TryGetValue(symbol, out AvrReach reach) ? reach : AvrReach.Never);
    }

    /// <summary>The size of the tables of all displays that an AVR can run, with a warning if it cannot run them together.</summary>
    private static long SizeOfLive(List<LinkedDisplay> live, List<Fault> faults)
    {
        LinkedDisplay[] fitting = [.. live.Where(each => each.AvrProblem is null)];
        Display[] displays = [.. fitting.Select(each => each.Plan.Display)];
        long size = fitting.Sum(each => SizeOf(each.Unit.Symbols.Where(symbol => symbol.Member.IsEmpty)));
        if (size > AllTables)
        {
            faults.Add(new Fault(
                FaultCode.TooLargeForAvr,
                displays[^1].Site,
                Invariant($"The tables of {string.Join(", ", displays.Select(display => display.Name))} take {size:N0} bytes together, ")
                    + $"{Limits}, so one program cannot use them all; {Remedy}"));
        }

        return size;
    }

    private static long SizeOf(IEnumerable<Symbol> tables) => tables.Sum(table => (long)Math.Max(table.Size, table.FullSize));
}
