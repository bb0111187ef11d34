using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;

namespace LcdBake.Compiler.Screens;

/// <summary>All that is known at build time of what a label, field or terminal will say. It does not depend on the font.</summary>
internal sealed record TextContent
{
    /// <summary>The marks of a text that was cut short and of an unknown character.</summary>
    private const string Marks = "….\uFFFD";

    /// <summary>Gets the argument that a fault in the text lands on.</summary>
    public required Site Site { get; init; }

    /// <summary>Gets the fixed texts in each language.</summary>
    public EquatableArray<Rendition> Renditions { get; init; }

    /// <summary>Gets the format of a number, date or time.</summary>
    public FormatProbe? Format { get; init; }

    public bool ShowsAnyText { get; init; }

    /// <summary>Gets the characters that the element may produce.</summary>
    public string Repertoire => CharacterSet.Of(Phrases.Select(phrase => phrase.Text).Concat(Extras));

    public IEnumerable<Phrase> Phrases => Renditions.SelectMany(rendition => rendition.Phrases).Distinct();

    private IEnumerable<string> Extras { get; init; } = [];

    /// <summary>The content, or null if it is faulty.</summary>
    public static TextContent? Of(TextDeclaration element, StringTable strings, List<Fault> faults) => element switch
    {
        LabelDeclaration label => OfLabel(label, strings, faults),
        FieldDeclaration field => OfField(field, strings, faults),
        _ => AnyText(element.Site),
    };

    private static TextContent AnyText(Site site) => new() { Site = site, ShowsAnyText = true, Extras = [Marks] };

    private static TextContent? OfLabel(LabelDeclaration label, StringTable strings, List<Fault> faults) => label switch
    {
        { Text: { } text, Key: null } => Fixed(label.Site.At("text"), [text]),
        { Text: null, Key: { } key } => Translated(label.Site, [key], strings, faults),
        { Key: null } => Fail(label.Site, "A label needs a text or a Key", faults),
        _ => Fail(label.Site.At(nameof(label.Key)), "A label has a text or a Key, not both", faults),
    };

    private static TextContent? OfField(FieldDeclaration field, StringTable strings, List<Fault> faults)
    {
        Site format = field.Site.At(nameof(field.Format));
        IEnumerable<string> flagNames = field.Type.Members.Append(", ");
        return field switch
        {
            { Type.Kind: DataKind.Unsupported } =>
                Fail(field.Site, $"A field shows a string, number, bool, enum, date or time, and {field.Subject} is {field.Type}", faults),
            { Type.IsChoice: false, Key: not null } => Fail(
                field.Site.At(nameof(field.Key)), $"Only a bool or an enum has translations, and {field.Subject} is {field.Type}", faults),
            { Type.IsFormatted: true } => Formatted(new FormatProbe(field.Type, field.Format)),
            { Type.Kind: DataKind.Bool, Key: null, Format: { Length: > 0 } both } => both.Split(';') is [var yes, var no]
                ? Fixed(format, [no, yes])
                : Fail(format, $"Format {Quote.Of(both)} does not suit bool: give its texts for true and false, as in \"On;Off\"", faults),
            { Format: { Length: > 0 } any } when !AsksForNames(field) =>
                Fail(format, $"Format {Quote.Of(any)} has no meaning for {field.Subject}, which is {field.Type}; remove it", faults),
            { Type.Kind: DataKind.String } => AnyText(field.Site),
            { Key: { } key } => Unnamed(Translated(field.Site, [.. field.Type.Choices.Select(name => $"{key}_{name}")], strings, faults)),
            _ => Unnamed(Fixed(field.Site, field.Type.Choices)),
        };

        TextContent? Formatted(FormatProbe probe) => probe.Problem() is { } problem
            ? Fail(format, problem, faults)
            : new TextContent { Site = format, Format = probe, Extras = [.. probe.Required, .. probe.Optional(strings.Cultures)] };

        // An enum can hold a value that has no name, or several names.
        TextContent? Unnamed(TextContent? content) => field.Type.Kind == DataKind.Bool || content is null
            ? content
            : content with { Extras = ["-0123456789", Marks, .. field.Type.Kind == DataKind.Flags ? flagNames : []] };
    }

    private static bool AsksForNames(FieldDeclaration field) => field is { Type.Kind: DataKind.Enum or DataKind.Flags, Format: "G" or "g" };

    private static TextContent Fixed(Site site, IEnumerable<string> texts) =>
        new() { Site = site, Renditions = [new Rendition("", [.. texts.Select(text => new Phrase(text))])] };

    private static TextContent? Translated(Site element, IReadOnlyList<string> keys, StringTable strings, List<Fault> faults)
    {
        Site site = element.At(nameof(LabelAttribute.Key));
        return Translator.Translate(keys, site, strings, faults) is { } renditions
            ? new TextContent { Site = site, Renditions = renditions }
            : null;
    }

    private static TextContent? Fail(Site site, string message, List<Fault> faults)
    {
        faults.Add(new Fault(FaultCode.BadFormat, site, message));
        return null;
    }
}
