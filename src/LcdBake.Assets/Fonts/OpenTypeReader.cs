using System.Globalization;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Cff;
using LcdBake.Assets.Fonts.Containers;
using LcdBake.Assets.Fonts.Layout;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.OpenType;
using LcdBake.Assets.Fonts.Outlines;
using LcdBake.Assets.Fonts.TrueType;
using LcdBake.Assets.Fonts.Variations;

namespace LcdBake.Assets.Fonts;

/// <summary>Opens one font of a TTF, OTF, TTC, WOFF or WOFF2 file at one size and weight.</summary>
internal static class OpenTypeReader
{
    private const string SizeArgument = nameof(FontOptions.Size);

    public static FontSource Read(byte[] bytes, FontOptions options, CancellationToken cancellation)
    {
        if (options.Charset is not null)
        {
            throw FontFaults.BadOption(
                nameof(options.Charset), $"Charset is for BDF, PCF and PSF fonts, and this font has its own Unicode map; leave it out");
        }

        List<AssetWarning> warnings = [];
        SfntFile file = FaceChooser.Choose(FontContainer.Open(bytes, cancellation), options.Face);
        Instance? instance = Instance.Choose(file, options.Weight, warnings);
        int glyphCount = file.Table("maxp").At(4).UInt16();
        var characters = new CharacterMap(file, glyphCount);
        List<Strike> strikes = Strike.ReadAll(file);
        ByteReader? postScript = file.Find("CFF ") ?? file.Find("CFF2");
        if (postScript is null && !(file.Has("glyf") && (strikes.Count == 0 || TrueTypeOutlines.HasRealOutlines(file, glyphCount))))
        {
            Strike strike = ChooseStrike(file, strikes, options.Size);
            return new BitmapFont(
                strike.Ascent, strike.Descent, strike.Size, code => characters.Find(code) is > 0 and int glyph ? strike.Find(glyph) : null)
            {
                Names = token => Names(PostTable.ReadNames(file), strike.Find, token),
            };
        }

        var metrics = new FaceMetrics(file, CheckSize(options.Size, strikes), instance);
        CffOutlines? cff = postScript is null ? null : new CffOutlines(postScript, metrics, instance);

        // Bitmaps are drawn for the default weight only.
        var glyphs = new GlyphRenderer(
            metrics.Size,
            characters,
            cff ?? (IOutlineSource)new TrueTypeOutlines(file, metrics, instance),
            instance is null ? strikes.Find(strike => strike.Size == metrics.Size) : null);
        return new OutlineFont(file, instance, metrics, characters, glyphs)
        {
            Warnings = warnings,
            Names = token => Names(cff?.ReadNames() ?? PostTable.ReadNames(file), glyphs.Render, token),
        };

        IEnumerable<NamedGlyph> Names(IEnumerable<string> names, Func<int, Glyph?> load, CancellationToken token) => names
            .Select((name, glyph) => (Name: name, Glyph: glyph))
            .Concat(Ligatures(file, characters, token))
            .Where(each => each.Glyph > 0 && each.Glyph < glyphCount)
            .Select(each => new NamedGlyph(each.Name, () => load(each.Glyph)));
    }

    /// <summary>The ligatures of ASCII text. Where both cases of a letter share a glyph, the text is in lower case.</summary>
    private static IEnumerable<(string Name, int Glyph)> Ligatures(SfntFile file, CharacterMap characters, CancellationToken cancellation)
    {
        Dictionary<int, char> letters = [];
        for (char letter = ' '; letter <= '~'; letter++)
        {
            letters[characters.Find(letter)] = letter;
        }

        letters.Remove(0);
        foreach ((int[] typed, int glyph) in Substitutions.Ligatures(file, cancellation))
        {
            if (Array.TrueForAll(typed, letters.ContainsKey))
            {
                yield return (new string(Array.ConvertAll(typed, each => letters[each])), glyph);
            }
        }
    }

    private static int CheckSize(int? size, List<Strike> strikes) => size switch
    {
        null => throw FontFaults.BadOption(
            SizeArgument, $"an outline font needs its size in pixels per em, such as Size = {(strikes.Count > 0 ? strikes[0].Size : 16)}"),
        < 1 => throw FontFaults.BadOption(SizeArgument, $"Size is {size}, and must be from 1 to {Limits.FontSize} pixels per em"),
        > Limits.FontSize => throw FontFaults.PastLimit($"Size is {size}, and the limit is {Limits.FontSize} pixels per em", SizeArgument),
        _ => size.Value,
    };

    private static Strike ChooseStrike(SfntFile file, List<Strike> strikes, int? size)
    {
        if (strikes.Count == 0)
        {
            throw file.Has("CBDT") || file.Has("sbix")
                ? FontFaults.Unreadable($"the font holds only colour pictures; use a monochrome one, such as Noto Emoji")
                : FontFaults.Unreadable($"the font has neither outlines nor one-bit glyphs");
        }

        string sizes = string.Join(", ", strikes.Select(strike => strike.Size.ToString(CultureInfo.InvariantCulture)));
        return (size is null && strikes.Count == 1 ? strikes[0] : strikes.Find(strike => strike.Size == size))
            ?? throw FontFaults.BadOption(SizeArgument, $"the font holds only bitmaps, so Size must be one that it has: {sizes}");
    }
}
