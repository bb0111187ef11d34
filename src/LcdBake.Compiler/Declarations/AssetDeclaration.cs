using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Images.Model;
using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Declarations;

/// <summary>A <c>[Font]</c> or <c>[Image]</c> property, as screens find it and as generated code refers to it.</summary>
/// <param name="Site">The attribute; its type and member are the asset's identity.</param>
/// <param name="Expression">The C# that reads the property.</param>
/// <param name="Scope">The metadata name of the type within which that C# works; null if it works everywhere.</param>
internal sealed record AssetId(Site Site, string Expression, string? Scope = null)
{
    public string Name => Site.Member!;
}

/// <summary>How an element names an asset.</summary>
/// <param name="Name">The property's name, perhaps after some of its type's.</param>
/// <param name="Type">The metadata name of its type, where <c>nameof</c> says exactly which is meant.</param>
internal sealed record AssetName(string Name, string? Type = null);

/// <summary>A <c>[Font]</c>. With no path it is the built-in font, with the cell width and glyphs of the display around it.</summary>
internal sealed record FontDeclaration(AssetId Id, string? Path)
{
    public const int RegularWeight = 400;
    public const int BoldWeight = 700;

    public FontOptions Options { get; init; } = new();

    public AssetName? Fallback { get; init; }

    public string? Characters { get; init; }

    public string? Ranges { get; init; }

    public int Scale { get; init; } = 1;

    public int? Advance { get; init; }

    public bool Kerning { get; init; }

    public bool TabularDigits { get; init; }

    public bool Proportional { get; init; }

    public bool Smooth { get; init; }

    public int CellWidth { get; init; } = 8;

    public EquatableArray<GlyphDeclaration> Glyphs { get; init; }

    /// <summary>Gets whether this is the font that an element has when it names none.</summary>
    public bool IsCellFont => Path is null && Scale == 1 && Advance is null && Fallback is null && !HasForm;

    public bool IsBold => Path is null && Options.Weight == BoldWeight;

    /// <summary>Gets whether this is the built-in font with other shapes or widths than its own.</summary>
    public bool HasForm => Path is null && (Proportional || IsBold || (Smooth && Scale > 1));

    /// <summary>Gets how much of <see cref="Scale"/> is in the glyphs themselves. The rest is applied when they are drawn.</summary>
    public int GlyphScale => HasForm && (IsBold || Smooth) && Scale is >= 1 and <= FontLimits.Scale ? Scale : 1;
}

internal sealed record ImageDeclaration(AssetId Id, string Path, ImageOptions Options);
