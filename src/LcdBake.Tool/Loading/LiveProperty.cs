using System.Globalization;
using System.Reflection;
using LcdBake.Elements;
using LcdBake.Elements.Charts;
using LcdBake.Elements.Rows;

namespace LcdBake.Tool.Loading;

/// <summary>A property of a screen, a part or a pop-up, and the element behind it.</summary>
internal sealed class LiveProperty(PropertyInfo property, ValueElement element)
{
    private readonly Attribute _attribute =
        property.GetCustomAttributes().First(attribute => attribute.GetType().Namespace == nameof(LcdBake));

    public string Name => property.Name;

    public ValueElement Element => element;

    /// <summary>Gets the attribute as the user writes it, such as Field or Bar.</summary>
    public string Kind => _attribute.GetType().Name[..^nameof(Attribute).Length];

    /// <summary>Gets the name of the <c>[Font]</c> property that it uses, if any.</summary>
    public string? Font => Argument(nameof(TextAttribute.Font));

    /// <summary>Gets whether it shows text in the built-in font, a character to a cell.</summary>
    public bool IsCellText => element.Region is not null && Font is null;

    /// <summary>Gets the attribute's <c>Sample</c> as text, or null if it has none.</summary>
    public string? Sample => Argument(nameof(FieldAttribute.Sample));

    /// <summary>
    /// Gives the property its sample, if it has one. This works without a setter too. Charts and bars get made-up values.
    /// </summary>
    public void ShowSample()
    {
        switch (element, element.BoxedValue, Sample)
        {
            case (ChartElement { Layout: var layout }, LcdChart chart, _):
                Array.ForEach(Wave(chart.Capacity, layout.Scale), chart.Add);
                for (int series = 1; series < layout.Series; series++)
                {
                    chart.SetSeries(series, Wave(chart.Capacity, layout.Scale, phase: 2 * series));
                }

                break;
            case (BarsElement { Scale: var scale }, LcdBars bars, _):
                foreach ((int index, double value) in Wave(bars.Count, scale).Index())
                {
                    bars[index] = value;
                }

                break;
            case (_, LcdTerminal terminal, { } text):
                terminal.Write(text);
                break;
            case (_, LcdList list, { } lines):
                list.Items = lines.ReplaceLineEndings("\n").Split('\n');
                if (element is ListElement { Table.Pictures.Length: > 0 and var pictures })
                {
                    list.Pictures = [.. list.Items.Select((_, row) => row % pictures)];
                }

                break;
            case (_, LcdChoice choice, { } lines):
                choice.Items = lines.ReplaceLineEndings("\n").Split('\n');
                break;
            case (_, _, { } sample):
                Type type = Nullable.GetUnderlyingType(element.ValueType) ?? element.ValueType;
                element.BoxedValue = SampleValue.Parse(sample, type) ?? throw new InputException(
                    $"{property.DeclaringType!.Name}.{Name}: The Sample '{sample}' is no value of {type.Name}. "
                    + $"Write {SampleValue.Example(type)}.");
                break;
        }
    }

    private static double[] Wave(int count, ValueScale scale, int phase = 0) =>
    [
        .. Enumerable.Range(0, count)
            .Select(index => scale.Min + ((scale.Max - scale.Min) * (0.5 + (0.4 * Math.Sin(phase + (3 * Math.PI * index / count)))))),
    ];

    private string? Argument(string name) =>
        _attribute.GetType().GetProperty(name)?.GetValue(_attribute) is { } value
            ? Convert.ToString(value, CultureInfo.InvariantCulture)
            : null;
}
