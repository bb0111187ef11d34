namespace LcdBake.Export.Linking;

/// <summary>The name that each symbol has in C.</summary>
internal sealed class Names
{
    private readonly Dictionary<Symbol, string> _names = [];

    /// <summary>Names the symbols, and reports each of the API that cannot have the name that it wants.</summary>
    /// <param name="drawing">The unit for drawing by hand.</param>
    /// <param name="live">The unit of each display's live screens.</param>
    /// <param name="faults">The faults so far.</param>
    public Names(Unit drawing, IReadOnlyList<Unit> live, List<Fault> faults)
    {
        // This order decides who keeps a name, so programs depend on it. A screen's constant is the name of its table in upper case,
        // which is why names must differ in more than their case.
        Dictionary<string, Symbol> taken = [];
        IEnumerable<Symbol> all = drawing.Symbols.Concat(live.SelectMany(unit => unit.Symbols.OrderBy(symbol => !symbol.IsMacro)));
        foreach (Symbol symbol in all.Where(symbol => symbol.Name.Scope <= Scope.Added).OrderBy(symbol => symbol.Name.Scope))
        {
            string wanted = CText.Identifier(symbol.Name.Words);
            Take(symbol, wanted, taken);
            if (taken[wanted] != symbol)
            {
                faults.Add(Clash(symbol, taken[wanted]));
            }
        }

        foreach (Unit unit in live.Prepend(drawing))
        {
            Dictionary<string, Symbol> own = [];
            foreach (Symbol symbol in unit.Symbols.Where(symbol => symbol.Name.Scope == Scope.Private))
            {
                string prefix = !symbol.Member.IsEmpty ? "" : unit == drawing ? "lcdbake_data_" : "lb_data_";
                Take(symbol, prefix + CText.Identifier(symbol.Name.Words), own);
            }
        }
    }

    public string this[Symbol symbol] => symbol.Name.Scope == Scope.Unnamed ? symbol.Name.Words : _names[symbol];

    private void Take(Symbol symbol, string wanted, Dictionary<string, Symbol> taken)
    {
        string name = CText.Unique(wanted, taken.ContainsKey);
        taken[name] = symbol;
        _names[symbol] = symbol.IsMacro ? name.ToUpperInvariant() : name;
    }

    /// <summary>It lands on whichever of the two the user can rename.</summary>
    private Fault Clash(Symbol loser, Symbol winner)
    {
        (Name site, Name other) = loser.Name.Site.Member is null && winner.Name.Site.Member is not null
            ? (winner.Name, loser.Name)
            : (loser.Name, winner.Name);
        return new Fault(
            FaultCode.NameClashInC,
            site.Site,
            $"In C, {_names[winner]} belongs to {winner.Name.Subject}, so {loser.Name.Subject} gets the name {_names[loser]}; "
                + "rename one of them",
            other.Site);
    }
}
