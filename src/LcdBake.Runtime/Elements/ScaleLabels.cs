using LcdBake.Formatting;

namespace LcdBake.Elements;

/// <summary>The numbers at the ticks of an axis or a dial.</summary>
/// <param name="Font">Their font, or null for the built-in font.</param>
/// <param name="Format">Their .NET format.</param>
internal sealed record ScaleLabels(BakedFont? Font, string Format)
{
    /// <summary>As many decimals as a value has, and never an exponent.</summary>
    public const string DefaultFormat = "0.###############";

    private const int BuiltInMiddle = 3;

    /// <summary>Gets the decimals that the format shows, or null if it shows all.</summary>
    public int? Decimals { get; } = NumberFormats.Decimals(Format);

    public int LineHeight { get; } = Font is null ? LcdPanel.CellHeight : Font.Ascent + Font.Descent;

    /// <summary>Gets the row of a line that runs through the middle of its digits.</summary>
    public int Middle { get; } = Font?.InkBounds('0') is { } ink ? Math.Max(0, ink.Y + (ink.Height / 2)) : BuiltInMiddle;

    public int BelowMiddle => Math.Max(0, LineHeight - 1 - Middle);

    public FormattedText<double> CreateText() => new(Format, Formatters.Of<double>());
}
