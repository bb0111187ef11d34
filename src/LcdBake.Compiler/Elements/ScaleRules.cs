using LcdBake.Compiler.Faults;
using LcdBake.Drawing;
using LcdBake.Elements;

namespace LcdBake.Compiler.Elements;

/// <summary>Checks and measures the labels of an axis or a dial, in every language.</summary>
internal sealed class ScaleRules
{
    /// <summary>More digits than any label has room for, and fewer than a decimal holds.</summary>
    private const double Largest = 1e27;

    private readonly TextRules _text;
    private readonly FormatProbe _format;
    private readonly string[] _cultures;

    private ScaleRules(TextRules text, FormatProbe format, ScaleLabels labels, LayoutContext context) =>
        (_text, _format, Labels, _cultures) = (text, format, labels, [.. context.Strings.Cultures.Prepend("").Distinct()]);

    public ScaleLabels Labels { get; }

    /// <summary>The rules for a format that suits a number and whose characters the font has, or null after adding a fault.</summary>
    public static ScaleRules? Find(ElementDeclaration element, TextRules text, Site site, string format, LayoutContext context) =>
        TextContent.Scale(site, format, context.Strings, context.Faults) is { } content && text.HasCharacters(content, element)
            ? new ScaleRules(text, content.Format!, new ScaleLabels(text.Font?.AsFont(), format), context)
            : null;

    /// <summary>Whether any two of some labels touch.</summary>
    public static bool Collide(IReadOnlyList<Rect> boxes) =>
        boxes.Where((box, index) => boxes.Take(index).Any((box with { X = box.X - 1, Width = box.Width + 2 }).Overlaps)).Any();

    public string Print(double value, string culture = "") =>
        _format.Print([(decimal)Math.Max(-Largest, Math.Min(value, Largest))], culture).First();

    /// <summary>The dots that a value takes in its widest language.</summary>
    public int Width(double value) => _cultures.Max(culture => _text.Face.Measure(Print(value, culture).AsSpan()));

    /// <summary>Whether the font has the signs of some values, and the format tells them apart. If not, adds a fault.</summary>
    public bool CanShow(IEnumerable<double> values, ElementDeclaration element, Site site, LayoutContext context)
    {
        string[] texts = [.. values.Select(value => Print(value))];
        if (texts.GroupBy(text => text).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            context.Fail(FaultCode.BadFormat, site, $"{element.Subject} would have {Quote.Of(twice.Key)} at two ticks; show more decimals");
            return false;
        }

        return texts.All(text => _text.HasCharacters(TextContent.Fixed(site, [text]), element));
    }
}
