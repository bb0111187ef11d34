using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Translations;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>The caption of the row that goes back. It is translated if the translations have the key <c>Back</c>.</summary>
internal static class BackCaption
{
    private const string Key = "Back";
    private const string Arrow = "<";

    /// <summary>The characters to bake, as far as the font has them.</summary>
    public static TextContent Content(Site site, StringTable strings) =>
        new() { Site = site, Extras = [Arrow + " ..", .. Words(site, strings, []).Select(word => word.Phrases[0].Text)] };

    /// <summary>The fullest caption that the font has and the row holds, in each language. Returns null after adding a fault.</summary>
    public static EquatableArray<Rendition>? Choose(ElementDeclaration rows, TextRules text, int width, LayoutContext context)
    {
        List<Rendition> captions = [];
        foreach (Rendition word in Words(rows.Site, context.Strings, context.Faults))
        {
            string[] candidates = [$"{Arrow} {word.Phrases[0].Text}", word.Phrases[0].Text, Arrow, ".."];
            if (candidates.FirstOrDefault(candidate => Suits(candidate, text.Face, width)) is not { } caption)
            {
                context.Fail(FaultCode.MissingCharacter, rows.Site.At(nameof(rows.Font)),
                    $"{rows.Subject} starts with a row that goes back, and {text.FontName} cannot show {Quote.Of(candidates[0])} or "
                        + $"{Quote.Of(Arrow)} for it; use a font that can, or add a Fallback");
                return null;
            }

            captions.Add(new Rendition(word.Culture, [new Phrase(caption)]));
        }

        return [.. captions];
    }

    private static bool Suits(string caption, Typeface face, int width) =>
        caption.Length > 0 && !caption.Contains('\n') && face.Shows(caption.AsSpan()) && face.Measure(caption.AsSpan()) <= width;

    private static EquatableArray<Rendition> Words(Site site, StringTable strings, List<Fault> faults) =>
        strings.Languages is [var neutral, ..] && neutral.Strings.ContainsKey(Key)
            && Translator.Translate([Key], site, strings, faults) is { } words
            ? words
            : [new Rendition("", [new Phrase(Key)])];
}
