using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;

namespace LcdBake.Compiler.Elements;

/// <summary>All that is known at build time of what an element will say. It does not depend on the font.</summary>
/// <remarks>Each factory returns null after adding a fault.</remarks>
internal sealed record TextContent
{
    /// <summary>The marks of a text that was cut short and of an unknown character.</summary>
    private const string Marks = "….\uFFFD";

    /// <summary>Gets the argument that a fault in the text is reported on.</summary>
    public required Site Site { get; init; }

    /// <summary>Gets the fixed texts in each language.</summary>
    public EquatableArray<Rendition> Renditions { get; init; }

    /// <summary>Gets the format of a number, date or time.</summary>
    public FormatProbe? Format { get; init; }

    public bool ShowsAnyText { get; init; }

    /// <summary>Gets further texts whose characters the font should have, if it can.</summary>
    public IEnumerable<string> Extras { get; init; } = [];

    /// <summary>Gets the characters that the element may produce.</summary>
    public string Repertoire => CharacterSet.Of(Phrases.Select(phrase => phrase.Text).Concat(Extras));

    public IEnumerable<Phrase> Phrases => Renditions.SelectMany(rendition => rendition.Phrases).Distinct();

    /// <summary>Strings that are not known until run time.</summary>
    public static TextContent AnyText(Site site) => new() { Site = site, ShowsAnyText = true, Extras = [Marks] };

    public static TextContent Fixed(Site site, IEnumerable<string> texts) =>
        new() { Site = site, Renditions = [new Rendition("", [.. texts.Select(text => new Phrase(text))])] };

    /// <summary>One text, which is either written in the attribute or translated.</summary>
    /// <param name="site">The constructor argument with the text.</param>
    /// <param name="subject">How a message names the element, as in "A label".</param>
    /// <param name="text">The text.</param>
    /// <param name="key">The key of its translations.</param>
    /// <param name="strings">The translations.</param>
    /// <param name="faults">The faults so far.</param>
    /// <param name="keyArgument">The argument with the key.</param>
    public static TextContent? Caption(
        Site site, string subject, string? text, string? key, StringTable strings, List<Fault> faults,
        string keyArgument = nameof(LabelAttribute.Key)) =>
        (text, key) switch
        {
            (not null, null) => Fixed(site, [text]),
            (null, not null) => Translated(site.At(keyArgument), [key], strings, faults),
            (null, null) => Fail(site.At(null), $"{subject} needs a {site.Argument} or a Key", faults),
            _ => Fail(site.At(keyArgument), $"{subject} has a {site.Argument} or a {keyArgument}, not both", faults),
        };

    /// <summary>A value in a format.</summary>
    /// <param name="element">The element that shows it.</param>
    /// <param name="type">Its type.</param>
    /// <param name="format">The format as written.</param>
    /// <param name="key">The argument with the prefix of a bool's or enum's translations, and that prefix.</param>
    /// <param name="strings">The translations.</param>
    /// <param name="faults">The faults so far.</param>
    public static TextContent? Value(
        ElementDeclaration element, DataType type, string? format, (string Argument, string? Prefix) key, StringTable strings,
        List<Fault> faults)
    {
        (Site site, string subject) = (element.Site, element.Subject);
        Site formatSite = site.At(nameof(FieldAttribute.Format));
        return (type, key.Prefix, format) switch
        {
            ({ IsChoice: false }, not null, _) =>
                Fail(site.At(key.Argument), $"Only a bool or an enum has translations, and {subject} is {type}", faults),
            ({ IsFormatted: true }, _, _) => Formatted(formatSite, new FormatProbe(type, format), strings, faults),
            ({ Kind: DataKind.Bool }, null, { Length: > 0 } both) => both.Split(';') is [var yes, var no]
                ? Fixed(formatSite, [no, yes])
                : Fail(
                    formatSite, $"Format {Quote.Of(both)} does not suit bool: give its texts for true and false, as in \"On;Off\"", faults),
            (_, _, { Length: > 0 } any) when !(type.Kind is DataKind.Enum or DataKind.Flags && any is "G" or "g") =>
                Fail(formatSite, $"Format {Quote.Of(any)} has no meaning for {subject}, which is {type}; remove it", faults),
            ({ Kind: DataKind.String }, _, _) => AnyText(site),
            (_, { } prefix, _) =>
                WithUnnamed(Translated(site.At(key.Argument), [.. type.Choices.Select(name => $"{prefix}_{name}")], strings, faults), type),
            _ => WithUnnamed(Fixed(site, type.Choices), type),
        };
    }

    /// <summary>The numbers at the ticks of an axis or a dial.</summary>
    public static TextContent? Scale(Site site, string format, StringTable strings, List<Fault> faults) =>
        Formatted(site, new FormatProbe(new DataType(DataKind.Decimal, "double"), format), strings, faults);

    /// <summary>The fixed texts in a culture, or in the neutral language if they are not translated.</summary>
    public IEnumerable<Phrase> PhrasesIn(string culture) =>
        Renditions.Count == 0 ? [] : (Renditions.FirstOrDefault(text => text.Culture == culture) ?? Renditions[0]).Phrases;

    private static TextContent? Formatted(Site site, FormatProbe probe, StringTable strings, List<Fault> faults)
    {
        if (probe.Problem() is { } problem)
        {
            return Fail(site, problem, faults);
        }

        faults.AddRange(probe.Warnings(strings.Cultures).Select(warning => new Fault(warning.Code, site, warning.Message)));
        return new TextContent { Site = site, Format = probe, Extras = [.. probe.Required, .. probe.Optional(strings.Cultures)] };
    }

    /// <summary>An enum can hold a value that has no name, or several names.</summary>
    private static TextContent? WithUnnamed(TextContent? content, DataType type) => type.Kind == DataKind.Bool || content is null
        ? content
        : content with { Extras = ["-0123456789", Marks, .. type.Kind == DataKind.Flags ? type.Members.Append(", ") : []] };

    private static TextContent? Translated(Site site, IReadOnlyList<string> keys, StringTable strings, List<Fault> faults) =>
        Translator.Translate(keys, site, strings, faults) is { } renditions
            ? new TextContent { Site = site, Renditions = renditions }
            : null;

    private static TextContent? Fail(Site site, string message, List<Fault> faults)
    {
        faults.Add(new Fault(FaultCode.BadFormat, site, message));
        return null;
    }
}
