using System.Globalization;
using System.Reflection;
using LcdBake.CompilerServices;

namespace LcdBake.Tool.Loading;

/// <summary>A property that a screen shows, and the element behind it.</summary>
internal sealed class LiveProperty(PropertyInfo property, LiveElement element)
{
    public string Name => property.Name;

    public LiveElement Element => element;

    public PlacedAttribute Attribute { get; } = property.GetCustomAttributes<PlacedAttribute>().First();

    /// <summary>Gets the attribute as the user writes it: Field, Bar, Icon, Terminal or Canvas.</summary>
    public string Kind => Attribute.GetType().Name[..^nameof(System.Attribute).Length];

    /// <summary>Gets the name of the <c>[Font]</c> property that it uses, if any.</summary>
    public string? Font => (Attribute as FieldAttribute)?.Font ?? (Attribute as TerminalAttribute)?.Font;

    /// <summary>Gets whether it shows text in the built-in font, a character to a cell.</summary>
    public bool IsCellText => Attribute is FieldAttribute or TerminalAttribute && Font is null;

    /// <summary>Gets the attribute's <c>Sample</c> as text, or null if it has none.</summary>
    public string? Sample => Attribute switch
    {
        FieldAttribute { Sample: { } sample } => Text(sample),
        BarAttribute { Sample: { } sample } => Text(sample),
        IconAttribute { Sample: { } sample } => Text(sample),
        TerminalAttribute terminal => terminal.Sample,
        _ => null,
    };

    /// <summary>Gives the property its sample, if it has one. This works without a setter too.</summary>
    public void ShowSample()
    {
        if (Sample is not { } sample)
        {
            return;
        }

        if (element is LiveElement<LcdTerminal> terminal)
        {
            terminal.Value.Write(sample);
            return;
        }

        Type type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        object value = SampleValue.Parse(sample, type) ?? throw new InputException(
            $"{property.DeclaringType!.Name}.{Name}: The Sample '{sample}' is no value of {type.Name}. Write {SampleValue.Example(type)}.");
        element.GetType().GetProperty(nameof(LiveElement<>.Value))!.SetValue(element, value);
    }

    private static string? Text(object sample) => Convert.ToString(sample, CultureInfo.InvariantCulture);
}
