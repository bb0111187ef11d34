using System.Reflection;
using LcdBake.Compiler.Faults;
using Microsoft.CodeAnalysis;

namespace LcdBake.Symbols;

/// <summary>The names that a display is given, and their collisions with the user's own.</summary>
internal static class MemberNames
{
    public const string Panel = nameof(Panel);
    public const string Layout = nameof(Layout);
    public const string InitSequence = nameof(InitSequence);

    /// <summary>The property that each screen, part and pop-up gets, where the name is free.</summary>
    public const string Display = nameof(Display);

    /// <summary>The method that each screen overrides.</summary>
    public const string CreateScreenPlan = nameof(CreateScreenPlan);

    /// <summary>A constant that only the layout of a faulty display has. Its other constants then mean nothing.</summary>
    public const string StandIn = nameof(StandIn);

    private static readonly string[] s_generated = [Panel, Layout, InitSequence];

    private static readonly string[] s_methods =
    [
        nameof(LcdDisplay.Initialize), nameof(LcdDisplay.Show), nameof(LcdDisplay.Flush),
        nameof(LcdDisplay.Refresh), nameof(LcdDisplay.Repair),
    ];

    private static readonly string[] s_ofObject =
        [nameof(Equals), nameof(GetHashCode), nameof(GetType), nameof(ToString), nameof(ReferenceEquals), nameof(MemberwiseClone)];

    /// <summary>Gets the names that every display has.</summary>
    public static IReadOnlyList<string> Reserved { get; } =
        [.. s_generated, nameof(LcdDisplay.Culture), nameof(LcdDisplay.Controller), nameof(LcdDisplay.Shown), .. s_methods];

    /// <summary>
    /// Gets the members that <see cref="LcdDisplay"/> has gained since the first release. A user's own member of the same name hides one.
    /// </summary>
    public static IReadOnlyList<string> Hideable { get; } =
    [
        .. typeof(LcdDisplay).GetMembers(BindingFlags.Instance | BindingFlags.Public | BindingFlags.DeclaredOnly)
            .Where(member => member is not MethodBase { IsSpecialName: true })
            .Select(member => member.Name)
            .Except(Reserved),
    ];

    /// <summary>
    /// The display's property for a screen, a part or a pop-up: <c>HomeScreen</c> gives <c>Home</c>, and <c>Home</c> gives
    /// <c>HomeScreen</c>.
    /// </summary>
    public static string PropertyFor(INamedTypeSymbol layer)
    {
        (string name, string ending) = (layer.Name, Roles.KindOf(layer).ToString());
        return name.Length > ending.Length && name.EndsWith(ending, StringComparison.Ordinal) ? name[..^ending.Length] : name + ending;
    }

    /// <summary>Whether every display has a method of this name. A screen's property may share it, since a call passes over it.</summary>
    public static bool IsMethod(string? name) => s_methods.Contains(name);

    /// <summary>Whether the display gets a member of this name from LcdBake.</summary>
    public static bool IsGiven(INamedTypeSymbol display, string name) =>
        Reserved.Contains(name) || display.GetTypeMembers().Any(type => type.Has(Role.Layer) && PropertyFor(type) == name);

    /// <summary>Whether a member of this name can be added to the type without an error from C#.</summary>
    public static bool IsFree(INamedTypeSymbol type, string name) =>
        type.Name != name
        && !type.TypeParameters.Any(parameter => parameter.Name == name)
        && !type.GetMembers(name).Any(member => ShapeRules.IsHandWritten(member) && !IsOverload(member));

    /// <summary>Whether the screen's property can be added to its display.</summary>
    public static bool HasFreeProperty(INamedTypeSymbol screen) => Rival(screen) is null;

    public static IEnumerable<Fault> Check(INamedTypeSymbol type)
    {
        if (type.Has(Role.Layer) && type.ContainingType?.Has(Role.Display) == true && Rival(type) is { } rival)
        {
            string property = PropertyFor(type);
            yield return ShapeRules.Wrong(
                type,
                $"{ClassShape.Noun(type)} '{type.Name}' gives its display the property '{property}', which is {rival}; rename one of them");
        }

        if (!type.Has(Role.Display))
        {
            yield break;
        }

        if (s_generated.Contains(type.Name))
        {
            yield return ShapeRules.Wrong(type, $"A display gets a member named '{type.Name}', so it cannot have that name itself");
        }

        foreach (string name in Reserved)
        {
            if (type.GetMembers(name).FirstOrDefault(member => ShapeRules.IsHandWritten(member) && !IsOverload(member)) is { } member)
            {
                yield return ShapeRules.Wrong(member, $"Every display has a member named '{name}'; give this one another name");
            }
        }
    }

    private static string? Rival(INamedTypeSymbol screen)
    {
        string name = PropertyFor(screen);
        INamedTypeSymbol display = screen.ContainingType;
        return (Reserved.Contains(name) && !IsMethod(name)) || s_ofObject.Contains(name) ? "a member of every display"
            : !IsFree(display, name) ? (display.Name == name ? "the display's own name" : "the name of another member")
            : Twin(screen, name) is { } twin ? $"taken by '{twin.Name}'"
            : null;
    }

    /// <summary><c>Home</c> and <c>HomeScreenScreen</c> both give <c>HomeScreen</c>, as <c>HomePart</c> and <c>HomePopup</c> give
    /// <c>Home</c>.
    /// The shorter name keeps it.</summary>
    private static INamedTypeSymbol? Twin(INamedTypeSymbol screen, string property) =>
        screen.ContainingType.GetTypeMembers().FirstOrDefault(other =>
            (other.Name.Length - screen.Name.Length, string.CompareOrdinal(other.Name, screen.Name)) is ( < 0, _) or (0, < 0)
            && other.Has(Role.Layer)
            && PropertyFor(other) == property);

    /// <summary>A method with parameters of its own, such as <c>Show(int page)</c>, can live beside the inherited one.</summary>
    private static bool IsOverload(ISymbol member) =>
        member is IMethodSymbol { Parameters.Length: > 0 } method
        && IsMethod(member.Name)
        && method is not { Name: nameof(LcdDisplay.Show), Parameters: [{ Type.Name: nameof(LcdScreen) }] };
}
