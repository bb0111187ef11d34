using LcdBake.Assets.Images.Vectors;

namespace LcdBake.Assets.Images.Svg;

/// <summary>A parsed SVG file, with what every step of drawing it shares.</summary>
internal sealed class SvgDocument
{
    private readonly Dictionary<string, SvgElement> _links = new(StringComparer.Ordinal);

    public SvgDocument(SvgElement root, Omissions omissions, WorkBudget budget)
    {
        (Root, Omissions, Budget) = (root, omissions, budget);

        // Where two elements have one id, the first counts.
        foreach (SvgElement element in root.AndDescendants().Where(element => element["id"] is not null).Reverse())
        {
            _links["#" + element["id"]] = element;
        }
    }

    public SvgElement Root { get; }

    public Omissions Omissions { get; }

    public WorkBudget Budget { get; }

    /// <summary>The element that a link such as <c>#a</c> names. A link to another file finds nothing.</summary>
    public SvgElement? Find(string? link) => link is not null && _links.TryGetValue(link, out SvgElement? found) ? found : null;

    /// <summary>Parses a value. One that is not understood is reported, and then counts as absent.</summary>
    public T? Parse<T>(SvgElement element, string name, string? text, Func<string, T?> parse)
    {
        if (text is null)
        {
            return default;
        }

        Budget.Spend(20.0 * text.Length);
        T? value = parse(text);
        if (value is null)
        {
            Omissions.BadValue(element, name, text);
        }

        return value;
    }

    public T? Attribute<T>(SvgElement element, string name, Func<string, T?> parse) => Parse(element, name, element[name], parse);

    /// <summary>An attribute that is a length. Percentages are of <paramref name="whole"/>.</summary>
    public double? Length(SvgElement element, string name, double whole) =>
        element[name] == "auto" ? null : Attribute(element, name, text => Lengths.Parse(text, whole));
}
