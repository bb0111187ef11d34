using LcdBake.Compiler;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;

namespace LcdBake.Generator.Reading;

/// <summary>An <c>[Lcd]</c> class: what it declares, for the compiler, and its shape in C#, for the emitter.</summary>
/// <param name="Type">The class.</param>
/// <param name="Name">Its name, escaped.</param>
/// <param name="Declaration">Null while one of its memory attributes is half typed.</param>
/// <param name="Screens">Its screens, in the order of the declaration's.</param>
internal sealed record DisplayModel(PartialType Type, string Name, DisplayDeclaration? Declaration, EquatableArray<ScreenModel> Screens)
{
    /// <summary>Gets whether a part can be added to the class at all.</summary>
    public bool CanExtend { get; init; }

    /// <summary>Gets whether it can derive from <c>LcdDisplay</c>.</summary>
    public bool CanDerive { get; init; }

    /// <summary>Gets whether nothing in it is half typed or misshapen. C# and the analyzers report what is.</summary>
    public bool IsWhole { get; init; }

    /// <summary>Gets the generated members whose names the user has taken.</summary>
    public EquatableArray<string> TakenNames { get; init; }

    public EquatableArray<Fault> FatalFaults { get; init; }
}

/// <summary>A <c>[Screen]</c> class.</summary>
/// <param name="Name">Its name, escaped.</param>
/// <param name="Accessibility">Its accessibility, which its property shares.</param>
/// <param name="Property">The name of that property, escaped; null if the name is taken.</param>
/// <param name="CanDerive">Whether it can derive from <c>LcdScreen</c>.</param>
/// <param name="Properties">The live properties that the display implements.</param>
internal sealed record ScreenModel(string Name, string Accessibility, string? Property, bool CanDerive, EquatableArray<PartialProperty> Properties);
