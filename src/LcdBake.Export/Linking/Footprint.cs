using LcdBake.Export.Displays;
using LcdBake.Export.Model;

namespace LcdBake.Export.Linking;

/// <summary>About how much flash the tables of a display's live screens take on an 8-bit processor, and how much RAM their state.</summary>
internal sealed class Footprint
{
    /// <summary>The size of an <c>lcdbake_player</c>.</summary>
    private const int PlayerSize = 36;

    public Footprint(LiveUnit display, Unit unit)
    {
        Ram = PlayerSize + unit.Symbols.Where(symbol => !symbol.Member.IsEmpty).Sum(symbol => symbol.Size);
        Flash = unit.Symbols.Where(symbol => symbol.Member.IsEmpty).Sum(symbol => (long)symbol.Size);

        // What several use counts for the first.
        Dictionary<Symbol, string> accounts = [];
        foreach ((Layer layer, Code code) in display.Screens)
        {
            Count(code, $"{(layer.Kind == Screens.LayerKind.Popup ? "pop-up" : "screen")} {layer.Name}");
        }

        Count(display.Hooks, "what the screens share");
        Accounts =
        [
            .. from entry in accounts
               where entry.Key.Member.IsEmpty
               group (long)entry.Key.Size by entry.Value into sizes
               orderby sizes.Sum() descending
               select (sizes.Key, sizes.Sum()),
        ];

        void Count(Code code, string account)
        {
            foreach (Symbol symbol in unit.UsedBy(code).Where(symbol => !accounts.ContainsKey(symbol)))
            {
                Count(symbol.AllText, accounts[symbol] = symbol.Account ?? account);
            }
        }
    }

    public long Flash { get; }

    public int Ram { get; }

    /// <summary>Gets the flash of each font and screen, the largest first.</summary>
    public IReadOnlyList<(string Name, long Size)> Accounts { get; }
}
