using System.Text;

namespace LcdBake.Assets.Images.Svg;

/// <summary>An element of an SVG file.</summary>
internal sealed class SvgElement(string name, int line, SvgElement? parent)
{
    public string Name => name;

    public int Line => line;

    public SvgElement? Parent => parent;

    public List<SvgElement> Children { get; } = [];

    public Dictionary<string, string> Attributes { get; } = new(StringComparer.Ordinal);

    /// <summary>Gets each property's values from the style sheets and the <c>style</c> attribute, the weakest first.</summary>
    public Dictionary<string, List<string>> Styles { get; } = new(StringComparer.Ordinal);

    /// <summary>Gets or sets the text directly inside, or null if there is only white space.</summary>
    public StringBuilder? Text { get; set; }

    public HashSet<string> Classes => field ??= [.. CssText.Words(this["class"] ?? "")];

    /// <summary>Gets the characters in the attributes, which is what looking at the element once more may cost.</summary>
    public long Weight => Attributes.Values.Sum(value => 10L + value.Length);

    public bool HasText => Text is not null || Children.Exists(child => child.HasText);

    /// <summary>An attribute, or null if it is absent or blank.</summary>
    public string? this[string attribute] => Attributes.TryGetValue(attribute, out string? value) ? value : null;

    /// <summary>The values that this element itself gives a property, the strongest first. The attribute comes after the styles.</summary>
    public IEnumerable<string> Property(string property)
    {
        if (Styles.TryGetValue(property, out List<string>? values))
        {
            for (int index = values.Count - 1; index >= 0; index--)
            {
                yield return values[index];
            }
        }

        if (this[property] is { } attribute)
        {
            yield return attribute;
        }
    }

    public IEnumerable<SvgElement> AndDescendants() => Children.SelectMany(child => child.AndDescendants()).Prepend(this);
}
