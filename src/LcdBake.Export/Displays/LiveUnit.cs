using LcdBake.Export.Model;
using LcdBake.Export.Values;

namespace LcdBake.Export.Displays;

/// <summary>The live screens of a display, which are one translation unit together with their copy of the live player.</summary>
/// <param name="Display">The display.</param>
/// <param name="State">Its state.</param>
/// <param name="Api">Its constants and functions, in the order of the header.</param>
/// <param name="Hooks">The functions that the player calls and the members that it uses, some only with a feature.</param>
/// <param name="Settings">The macros that the player is compiled with, other than those of its features.</param>
/// <param name="Screens">The code that belongs to each screen and pop-up, to count its tables by.</param>
internal sealed record LiveUnit(
    Display Display,
    State State,
    IReadOnlyList<Symbol> Api,
    Code Hooks,
    IReadOnlyList<(string Name, int Value)> Settings,
    IReadOnlyList<(Layer Layer, Code Code)> Screens)
{
    /// <summary>Gets the statements of an example that give each value its sample.</summary>
    public required Code Example { get; init; }

    /// <summary>Gets the constant of its first screen.</summary>
    public required Code FirstScreen { get; init; }

    /// <summary>Gets the characters that strings have on a small processor, and of how many; null if they lose none there.</summary>
    public (int Kept, int All)? SmallFont { get; init; }

    /// <summary>One of the display's own functions, such as <c>flush</c>.</summary>
    public Symbol Function(string name) => Find(name)!;

    /// <summary>The same, or null if the display has no use for it.</summary>
    public Symbol? Find(string name) => Api.LastOrDefault(symbol => symbol.Name.Words == Display.NameOf(name).Words && !symbol.IsMacro);
}
