using LcdBake.Compiler.Faults;
using LcdBake.Text;

namespace LcdBake.Compiler.Translations;

/// <summary>A text as it will be shown, and where it came from.</summary>
/// <param name="Text">The text, composed, with plain line feeds.</param>
/// <param name="Key">Its key, if it is a translation.</param>
/// <param name="Source">The language that it was taken from, as a message names it.</param>
internal sealed record Phrase(string Text, string? Key = null, string? Source = null)
{
    public string Text { get; } = CodePoints.Compose(Text.Replace("\r\n", "\n").Replace('\r', '\n'));

    public override string ToString() => (Source, Key) switch
    {
        (null, _) => Quote.Of(Text),
        (_, null) => $"{Quote.Of(Text)} ({Source})",
        (_, { } key) => $"{Quote.Of(Text)} (key {Quote.Of(key)}, {Source})",
    };
}

/// <summary>An element's texts in one culture: one for a label, and one for each value of a bool or enum field.</summary>
internal sealed record Rendition(string Culture, EquatableArray<Phrase> Phrases);

/// <summary>Looks keys up in every language.</summary>
internal static class Translator
{
    /// <summary>The texts in each language, or null if a key is unknown.</summary>
    public static EquatableArray<Rendition>? Translate(IReadOnlyList<string> keys, Site site, StringTable table, List<Fault> faults)
    {
        if (table.Faults.Any(fault => fault.IsError))
        {
            return null;
        }

        if (Unknown(keys, table) is { } message)
        {
            faults.Add(new Fault(FaultCode.UnknownName, site, message));
            return null;
        }

        List<Rendition> renditions = [];
        foreach (Language language in table.Languages)
        {
            List<Phrase> phrases = [];
            foreach (string key in keys)
            {
                Language source = language;
                while (!Has(source, key, table))
                {
                    source = table.ParentOf(source);
                }

                phrases.Add(
                    new Phrase(source.Strings[key], key, source.Culture.Length == 0 ? "neutral language" : $"culture {source.Culture}"));
                if (source != language)
                {
                    faults.Add(new Fault(
                        FaultCode.MissingTranslation,
                        site,
                        $"Key {Quote.Of(key)} has no text for culture {language.Culture} in {Quote.Of(language.Path)}, "
                            + $"so the one in {Quote.Of(source.Path)} is shown"));
                }
            }

            renditions.Add(new Rendition(language.Culture, [.. phrases]));
        }

        return [.. renditions];
    }

    /// <summary>Translation tools leave an empty value where nothing has been translated yet.</summary>
    private static bool Has(Language language, string key, StringTable table) =>
        language.Strings.TryGetValue(key, out string? text) && (text.Length > 0 || table.Languages[0].Strings[key].Length == 0);

    private static string? Unknown(IReadOnlyList<string> keys, StringTable table)
    {
        if (table.Languages.Count == 0)
        {
            return "A key needs translations; add Strings = \"Strings\" to [Lcd], for a Strings.resx in the project's folder";
        }

        Language neutral = table.Languages[0];
        string[] missing = [.. keys.Where(key => !neutral.Strings.ContainsKey(key))];
        return missing.Length == 0
            ? null
            : $"{Quote.Of(neutral.Path)} has no key {string.Join(", ", missing.Select(Quote.Of))}; "
                + (Spelling.Nearest(missing[0], neutral.Strings.Keys.Except(keys)) is { } near
                    ? $"did you mean {Quote.Of(near)}?"
                    : "add it there");
    }
}
