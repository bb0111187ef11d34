using System.Text;
using LcdBake.Export.Linking;

namespace LcdBake.Export.Printing;

/// <summary>Turns the code of a unit into text.</summary>
/// <param name="names">The names of the plan.</param>
/// <param name="unit">The unit.</param>
internal sealed class Printer(Names names, Unit unit)
{
    /// <summary>Gets what is done to all text but the names of the API.</summary>
    public Func<string, string> Rewrite { get; init; } = text => text;

    /// <summary>Prints code.</summary>
    /// <param name="code">The code.</param>
    /// <param name="self">The symbol that it belongs to.</param>
    public string Print(Code code, Symbol? self = null)
    {
        var text = new StringBuilder();
        foreach (object part in unit.PartsOf(code))
        {
            text.Append(part switch
            {
                string literal => Rewrite(literal),
                Symbol symbol => NameOf(symbol == Symbol.Self ? self! : unit.Resolve(symbol)),
                Code.UpperCase upper => names[upper.Symbol].ToUpperInvariant(),
                _ => "",
            });
        }

        return text.ToString();
    }

    /// <summary>One text of each symbol that has it, with a line break after each.</summary>
    /// <param name="textOf">Picks the text.</param>
    /// <param name="before">What to put before each.</param>
    /// <param name="symbols">The symbols, if not all of the unit.</param>
    public string Section(Func<Symbol, Code> textOf, string before = "", IEnumerable<Symbol>? symbols = null) => string.Concat(
        from symbol in symbols ?? unit.Symbols
        where !textOf(symbol).IsEmpty
        select $"{before}{Print(textOf(symbol), symbol)}\n");

    private string NameOf(Symbol symbol) =>
        symbol.Name.Scope == Scope.Private && symbol.Member.IsEmpty ? Rewrite(names[symbol]) : names[symbol];
}
