namespace LcdBake.Export.Linking;

/// <summary>All that some code depends on: its symbols, each after those that it uses, and the features of the player.</summary>
internal sealed class Unit
{
    private readonly HashSet<Feature> _features = [];
    private readonly List<Symbol> _symbols = [];

    /// <summary>For each symbol, the position of the first that equals it.</summary>
    private readonly Dictionary<Symbol, int> _positions = [];
    private readonly Dictionary<string, int> _contents = [];

    public Unit(Code roots)
    {
        // A feature can bring in optional code, which can need further features.
        int known;
        do
        {
            known = _features.Count;
            _symbols.Clear();
            _positions.Clear();
            _contents.Clear();
            Add(roots);
        }
        while (_features.Count > known);
    }

    public IReadOnlyList<Symbol> Symbols => _symbols;

    public bool Has(Feature feature) => _features.Contains(feature);

    /// <summary>The symbol that stands for another in this unit.</summary>
    public Symbol Resolve(Symbol symbol) => _positions.TryGetValue(symbol, out int position) ? _symbols[position] : symbol;

    /// <summary>The parts of some code, with those that are optional put in or left out.</summary>
    public IEnumerable<object> PartsOf(Code code) =>
        code.Parts.SelectMany(part => part is not Code.Optional optional ? [part] : Has(optional.Feature) ? PartsOf(optional.Code) : []);

    /// <summary>The symbols that some code names.</summary>
    public IEnumerable<Symbol> UsedBy(Code code) => PartsOf(code).OfType<Symbol>().Where(symbol => symbol != Symbol.Self).Select(Resolve);

    private void Add(Code code)
    {
        foreach (object part in PartsOf(code))
        {
            if (part is Feature feature)
            {
                _features.UnionWith(feature.WithRequired());
            }
            else if (part is Symbol symbol && symbol != Symbol.Self && !_positions.ContainsKey(symbol))
            {
                Add(symbol);
            }
        }
    }

    /// <summary>A symbol is made after all that it names, so there is no cycle.</summary>
    private void Add(Symbol symbol)
    {
        Add(symbol.AllText);
        string? key = KeyOf(symbol);
        if (key is null || !_contents.TryGetValue(key, out int position))
        {
            position = _symbols.Count;
            _symbols.Add(symbol);
        }

        _positions[symbol] = position;
        if (key is not null)
        {
            _contents[key] = position;
        }
    }

    /// <summary>Equal tables are merged, and so are the constants of an enum that several properties have.</summary>
    private string? KeyOf(Symbol symbol)
    {
        if (!symbol.IsMacro && (symbol.Name.Scope != Scope.Private || !symbol.Member.IsEmpty))
        {
            return null;
        }

        IEnumerable<string> text = PartsOf(symbol.AllText).Select(part => part switch
        {
            string literal => literal,
            Symbol other when _positions.TryGetValue(other, out int position) => Invariant($"@{position}"),
            _ => "",
        });
        return string.Concat(symbol.IsMacro ? text.Prepend($"{symbol.Name.Words} {symbol.Name.Subject}") : text);
    }
}
