using LcdBake.Compiler.Faults;
using Microsoft.CodeAnalysis;

namespace LcdBake.Symbols;

/// <summary>The names that a display is given, and their collisions with the user's own.</summary>
internal static class MemberNames
{
    private const string Ending = "Screen";

    private static readonly string[] Generated = ["Panel", "Layout", "InitSequence"];
    private static readonly string[] InheritedProperties = ["Culture", "Controller", "Current"];
    private static readonly string[] InheritedMethods = ["Initialize", "Show", "Flush", "Refresh", "Repair"];
    private static readonly string[] ObjectMethods = ["Equals", "GetHashCode", "GetType", "ToString"];

    /// <summary>The display's property for a screen: <c>HomeScreen</c> gives <c>Home</c>, and <c>Home</c> gives <c>HomeScreen</c>.</summary>
    public static string ScreenProperty(string className) =>
        className.Length > Ending.Length && className.EndsWith(Ending, StringComparison.Ordinal)
            ? className.Substring(0, className.Length - Ending.Length)
            : className + Ending;

    /// <summary>Whether a member of this name can be added to the display without an error from C#.</summary>
    public static bool IsFree(INamedTypeSymbol display, string name) =>
        display.Name != name && !display.GetMembers(name).Any(ShapeRules.IsHandWritten);

    /// <summary>Whether the screen's property can be added to its display.</summary>
    public static bool HasFreeProperty(INamedTypeSymbol screen) => Rival(screen) is null;

    public static IEnumerable<Fault> Check(INamedTypeSymbol type)
    {
        if (type.Has(Role.Screen) && type.ContainingType?.Has(Role.Display) == true && Rival(type) is { } rival)
        {
            string property = ScreenProperty(type.Name);
            yield return ShapeRules.Wrong(
                type,
                $"Screen '{type.Name}' gives its display the property '{property}', which is {rival}; rename one of them");
        }

        if (!type.Has(Role.Display))
        {
            yield break;
        }

        if (Generated.Contains(type.Name))
        {
            yield return ShapeRules.Wrong(type, $"A display gets a member named '{type.Name}', so it cannot have that name itself; rename it");
        }

        foreach (string name in Generated.Concat(InheritedProperties).Concat(InheritedMethods))
        {
            if (type.GetMembers(name).FirstOrDefault(member => ShapeRules.IsHandWritten(member) && !IsOverload(member)) is { } member)
            {
                yield return ShapeRules.Wrong(member, $"Every display has a member named '{name}'; give this one another name");
            }
        }
    }

    private static string? Rival(INamedTypeSymbol screen)
    {
        string name = ScreenProperty(screen.Name);
        INamedTypeSymbol display = screen.ContainingType;
        return Generated.Concat(InheritedProperties).Concat(InheritedMethods).Concat(ObjectMethods).Contains(name) ? "a member of every display"
            : !IsFree(display, name) ? (display.Name == name ? "the display's own name" : "the name of another member")
            : display.GetTypeMembers().TakeWhile(other => !SymbolEqualityComparer.Default.Equals(other, screen))
                .FirstOrDefault(other => other.Has(Role.Screen) && ScreenProperty(other.Name) == name) is { } twin ? $"taken by '{twin.Name}'"
            : null;
    }

    /// <summary>A method with parameters of its own, such as <c>Show(int page)</c>, can live beside the inherited one.</summary>
    private static bool IsOverload(ISymbol member) =>
        member is IMethodSymbol { Parameters.Length: > 0 } && InheritedMethods.Contains(member.Name);
}
