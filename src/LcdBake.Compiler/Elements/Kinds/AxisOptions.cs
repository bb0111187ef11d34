using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Elements;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>The arguments of a chart that concern its axes.</summary>
internal sealed record AxisOptions
{
    public AssetName? Font { get; init; }

    public string Format { get; init; } = ScaleLabels.DefaultFormat;

    /// <summary>Gets the dots that the labels of the values may take. Layout fills in the default.</summary>
    public int? LabelWidth { get; init; }

    /// <summary>Gets what the first and last columns stand for, if the horizontal axis has ticks.</summary>
    public (double Min, double Max)? Across { get; init; }

    public string XFormat { get; init; } = ScaleLabels.DefaultFormat;

    /// <summary>Gets the most steps between those ticks. Layout decides it.</summary>
    public int XIntervals { get; init; } = 1;

    /// <summary>Gets the name of one of the arguments that is written, or null.</summary>
    public string? FirstWritten { get; init; }

    public static AxisOptions Read(IElementSource source)
    {
        (double? min, double? max) = (source.Double(nameof(ChartAttribute.XMin)), source.Double(nameof(ChartAttribute.XMax)));
        (string Name, object? Value)[] arguments =
        [
            (nameof(Format), source.Text(nameof(Format))),
            (nameof(Font), source.String(nameof(Font))),
            (nameof(LabelWidth), source.Int(nameof(LabelWidth))),
            (nameof(ChartAttribute.XMax), max),
            (nameof(ChartAttribute.XMin), min),
            (nameof(XFormat), source.Text(nameof(XFormat))),
        ];
        return new AxisOptions
        {
            Font = source.Asset(nameof(Font)),
            Format = source.Text(nameof(Format)) is { Length: > 0 } format ? format : ScaleLabels.DefaultFormat,
            LabelWidth = source.Int(nameof(LabelWidth)),
            Across = min is null && max is null ? null : (min ?? 0, max ?? 0),
            XFormat = source.Text(nameof(XFormat)) is { Length: > 0 } across ? across : ScaleLabels.DefaultFormat,
            FirstWritten = arguments.FirstOrDefault(argument => argument.Value is not null).Name,
        };
    }

    public IEnumerable<TextContent> Contents(Site site, StringTable strings) =>
        new[] { Format, Across is null ? Format : XFormat }.Distinct()
            .Select(format => TextContent.Scale(site, format, strings, [])).OfType<TextContent>();
}
