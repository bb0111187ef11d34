using System.Collections.Immutable;
using LcdBake.Compiler.Baking;
using LcdBake.Symbols;
using LcdBake.Text;
using Microsoft.CodeAnalysis;

namespace LcdBake.Analyzers.Texts;

/// <summary>LCD110: the characters that a font can draw at run time.</summary>
/// <param name="codePoints">The characters that it holds.</param>
/// <param name="property">Its property, or null for the chip's cells.</param>
/// <param name="canAdd">Whether naming a character in <c>Characters</c> might add it. If not, the font's file is known to lack it.</param>
internal sealed class FontCoverage(HashSet<int> codePoints, IPropertySymbol? property, Func<int, bool> canAdd)
{
    /// <summary>The key of a diagnostic's property that has the characters for the code fix to add.</summary>
    public const string CharactersKey = "Characters";

    /// <summary>The key of the one that has the font property's documentation ID.</summary>
    public const string FontKey = "Font";

    /// <summary>The key of the one that has the ranges for the code fix to add.</summary>
    public const string RangesKey = "Ranges";

    private const int SoftHyphen = 0xAD;
    private const string Ascii = "20-7E";

    /// <summary>Gets whether it names no characters, and has no default set either, because screens show only known texts in it.</summary>
    public bool HoldsOnlyKnownTexts { get; init; }

    /// <summary>Gets the default set, which naming a character turns off.</summary>
    public string? DefaultRanges { get; init; }

    public Diagnostic? Check(ConstantText text)
    {
        List<int> missing = [.. Missing(text).Distinct()];
        bool isUnsupported = !ReferenceEquals(Scripts.Drawable(text.Text), text.Text);
        if (missing.Count == 0 && !isUnsupported)
        {
            return null;
        }

        return Report(text, missing, isUnsupported, "");
    }

    /// <summary>Checks a part of a string that is not known until run time.</summary>
    public Diagnostic? Check(IOperation value)
    {
        if (FormattedValue.Of(value) is var (required, signs))
        {
            // A font for readings may well lack a minus sign, so that is asked for only along with something else.
            var text = new ConstantText(required, value, IsWhole: false);
            List<int> missing = [.. Missing(text).Distinct().OrderBy(code => code)];
            return missing.Count == 0
                ? null
                : Report(text, [.. missing.Union(Missing(text with { Text = signs }).Where(canAdd))], false, ", which this value can need");
        }

        if (!HoldsOnlyKnownTexts || value.Type is not { SpecialType: SpecialType.System_String or SpecialType.System_Char }
            || value.ConstantValue.HasValue)
        {
            return null;
        }

        return Diagnostic.Create(
            Descriptors.For(FaultCode.CharacterNotBaked),
            value.Syntax.GetLocation(),
            ImmutableDictionary<string, string?>.Empty.Add(RangesKey, Ascii).Add(FontKey, property!.GetDocumentationCommentId()),
            $"Font '{property.Name}' holds only the characters that screens show in it, and this text is not known until run time; "
                + $"give the font Ranges = \"{Ascii}\", or the Characters that the text can have");
    }

    private Diagnostic Report(ConstantText text, List<int> missing, bool isUnsupported, string why)
    {
        string addable = isUnsupported ? "" : string.Concat(missing.Where(canAdd).Select(char.ConvertFromUtf32));
        string names = (why.Length == 0 ? CharacterNames.List(missing) : Quote.Of(CharacterSet.Of(missing))) + why;
        string keep = DefaultRanges is null ? "" : $", and keep its default set with Ranges = \"{DefaultRanges}\"";
        string message = isUnsupported ? $"{Quote.Of(text.Text)} is in a right-to-left or shaped script, and is drawn as replacement glyphs"
            : property is null ? $"The built-in font has no {names}; draw it with [Glyph], or give the element a Font"
            : addable.Length == 0 ? $"Font '{property.Name}' has no glyph for {names}; give it a Fallback that has"
            : $"Font '{property.Name}' is baked without {names}; add the missing characters to its Characters{keep}";
        ImmutableDictionary<string, string?> properties = ImmutableDictionary<string, string?>.Empty;
        return Diagnostic.Create(
            Descriptors.For(FaultCode.CharacterNotBaked),
            text.Location,
            addable.Length == 0 ? properties : properties.Add(CharactersKey, addable).Add(FontKey, property!.GetDocumentationCommentId()),
            message);
    }

    private IEnumerable<int> Missing(ConstantText text)
    {
        // A soft hyphen by itself can only be meant as an icon.
        if (text is { IsWhole: true, Text: [(char)SoftHyphen] })
        {
            return codePoints.Contains(SoftHyphen) ? [] : [SoftHyphen];
        }

        // A letter and its accent are drawn joined or apart, whichever the font can.
        return CodePoints.Enumerate(text.Text).All(Shows)
            ? []
            : CodePoints.Enumerate(CodePoints.Compose(text.Text)).Where(code => !Shows(code));
    }

    private bool Shows(int codePoint) =>
        codePoint is '\n' or CodePoints.Replacement
        || CodePoints.IsInvisible(codePoint)
        || codePoints.Contains(codePoint)
        || (CodePoints.StandIn(codePoint) is var standIn && (standIn == ' ' || codePoints.Contains(standIn)));
}
