using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Baking;

/// <summary>A packed font or picture, or the reason why there is none.</summary>
/// <param name="Id">The property that it is for.</param>
/// <param name="Path">The file as the user named it; null for the built-in font.</param>
/// <param name="Table">The packed table; empty if there is a fault.</param>
/// <param name="Fault">What went wrong.</param>
/// <param name="IsCellFont">Whether screens show it on the cell grid, through the ROM, and not from the table.</param>
internal sealed record BakedAsset(AssetId Id, string? Path, EquatableArray<byte> Table, Fault? Fault = null, bool IsCellFont = false)
{
    /// <summary>Gets what the user should know although the table was baked.</summary>
    public EquatableArray<Fault> Warnings { get; init; }

    /// <summary>Gets whether the property is a <see cref="BakedAnimation"/>, and the table that of one.</summary>
    public bool IsAnimation { get; init; }

    /// <summary>Gets the ranges that a font holds only because its attribute names no characters.</summary>
    public string DefaultRanges { get; init; } = "";

    public BakedFont AsFont() => new(() => Table.AsSpan());

    /// <summary>The picture, or the first frame of an animation.</summary>
    public BakedImage AsImage() => IsAnimation ? AsAnimation()[0] : new(() => Table.AsSpan());

    public BakedAnimation AsAnimation() => new(() => Table.AsSpan());
}
