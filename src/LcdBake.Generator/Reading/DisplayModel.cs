using LcdBake.Compiler;
using LcdBake.Compiler.Screens;
using LcdBake.Screens;
using LcdBake.Symbols;

namespace LcdBake.Generator.Reading;

/// <summary>An <c>[Lcd]</c> class: what it declares, for the compiler, and its shape in C#, for the emitter.</summary>
/// <param name="Type">The class.</param>
/// <param name="Name">Its name, escaped.</param>
/// <param name="Declaration">Null while one of the class's own attributes is half typed.</param>
/// <param name="Screens">Its screens, parts and pop-ups, in the order of the declaration's.</param>
internal sealed record DisplayModel(PartialType Type, string Name, DisplayDeclaration? Declaration, EquatableArray<ScreenModel> Screens)
{
    /// <summary>Gets the name of the private method that makes its plan.</summary>
    public required string PlanMethod { get; init; }

    /// <summary>Gets whether a part is added to the class at all.</summary>
    public bool GetsPart { get; init; }

    /// <summary>Gets whether it can derive from <see cref="LcdDisplay"/>.</summary>
    public bool CanDerive { get; init; }

    public bool IsStatic { get; init; }

    public bool HasBusConstructor { get; init; }

    /// <summary>Gets those of <see cref="MemberNames.Reserved"/> and <see cref="MemberNames.Hideable"/> that the user has taken.</summary>
    public EquatableArray<string> TakenNames { get; init; }

    /// <summary>Gets the markers of <see cref="UnreadAttributes"/>.</summary>
    public EquatableArray<string> Unread { get; init; }

    /// <summary>Gets whether nothing in it is half typed or misshapen. C# and the analyzers report what is.</summary>
    public bool IsWhole =>
        CanDerive
        && Unread.Count == 0
        && IsFree(MemberNames.Panel) && IsFree(MemberNames.Layout) && IsFree(MemberNames.InitSequence)
        && Screens.All(screen => screen.IsWhole);

    public bool IsFree(string name) => !TakenNames.Contains(name);
}

/// <summary>A <c>[Screen]</c>, <c>[Part]</c> or <c>[Popup]</c> class.</summary>
/// <param name="Kind">Which of them it is.</param>
/// <param name="Name">Its name, escaped.</param>
/// <param name="Accessibility">Its accessibility, which its property shares.</param>
/// <param name="Property">The name of that property, escaped; null if it cannot have one.</param>
/// <param name="Properties">The live properties that the display implements.</param>
internal sealed record ScreenModel(
    LayerKind Kind, string Name, string Accessibility, string? Property, EquatableArray<PartialProperty> Properties)
{
    /// <summary>Gets whether it can be given its base class.</summary>
    public bool CanDerive { get; init; }

    /// <summary>Gets whether it inherits an abstract <c>CreateScreenPlan</c> through a base class of the user's.</summary>
    public bool LacksPlan { get; init; }

    /// <summary>Gets the type of its property <c>Display</c>; null if that name means something else in it.</summary>
    public string? DisplayType { get; init; }

    public bool HasStrayMembers { get; init; }

    /// <summary>Gets the markers of <see cref="UnreadAttributes"/>.</summary>
    public EquatableArray<string> Unread { get; init; }

    public bool IsWhole => CanDerive && Property is not null && !HasStrayMembers && Unread.Count == 0;
}
