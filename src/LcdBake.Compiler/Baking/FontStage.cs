using LcdBake.Assets.Fonts;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.Packing;
using LcdBake.Compiler.Assets;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Text;

namespace LcdBake.Compiler.Baking;

/// <summary>All that decides a font's table.</summary>
/// <param name="Chain">The font and its fallbacks.</param>
/// <param name="Request">What to bake.</param>
/// <param name="Defaults">The characters that it asks for only because the attribute names none.</param>
internal sealed record FontJob(FallbackChain Chain, FontRequest Request, string Defaults)
{
    public FontDeclaration Declaration => Chain.Fonts[0].Declaration;
}

/// <summary>From a <c>[Font]</c> to its table, in steps, so that a changed label repacks the font without rereading it.</summary>
internal static class FontStage
{
    public static FileReference? Locate(FontDeclaration font, AssetManifest manifest) =>
        font.Path is null ? null : FileReference.Find(font.Id.Site.At("path"), font.Path, manifest);

    /// <summary>Decides which characters a font holds, from its own options and from every use of it.</summary>
    public static FontJob Plan(LoadedFont loaded, IEnumerable<FontUse> allUses, IReadOnlyList<AssetId> ids, IReadOnlyList<LoadedFont> all)
    {
        FontDeclaration font = loaded.Declaration;
        List<FontUse> uses = [.. allUses.Where(use => use.Font == font.Id)];
        string defaults = font is not { Characters: null, Ranges: null } || font is { Path: null, Fallback: null } ? ""
            : uses.Count == 0 ? DefaultCharacters.Ascii
            : CharacterSet.Of(uses.Select(use => use.Defaults));

        // A form of the built-in font can be large, so naming its characters cuts it down as it does a file.
        bool holdsAll = font.Path is null && (!font.HasForm || font is { Characters: null, Ranges: null });
        string optional = CharacterSet.Of(
            uses.Select(use => use.Optional).Append(defaults).Append(holdsAll ? BuiltInFontSource.Repertoire(font) : ""));
        var request = new FontRequest(font.Characters ?? "", optional, font.Ranges, font.Scale, font.Advance)
        {
            Shown = CharacterSet.Of(uses.Select(use => use.Shown)),
            Kerning = font.Kerning,
            TabularDigits = font.TabularDigits,

            // Where all its texts are known, the screens report what is missing.
            MayBeEmpty = (uses.Count > 0 && uses.TrueForAll(use => use.Defaults.Length == 0))
                || all.Any(other => FallbackChain.Find(other.Declaration, ids).Contains(font.Id)),
        };
        return new FontJob(FallbackChain.Of(loaded, ids, all), request, defaults);
    }

    public static BakedAsset Bake(FontJob job, Func<AssetFile, byte[]> read, CancellationToken cancellation)
    {
        FontDeclaration font = job.Declaration;
        try
        {
            return FontTableCache.GetOrAdd(job, () => Pack(job, read, cancellation));
        }
        catch (AssetException problem)
        {
            return new BakedAsset(font.Id, font.Path, default, FileReference.FaultFor(font.Id.Site.At("path"), font.Path, problem));
        }
    }

    private static BakedAsset Pack(FontJob job, Func<AssetFile, byte[]> read, CancellationToken cancellation)
    {
        FontDeclaration font = job.Declaration;
        List<(FontSource? Source, Fault? Fault)> opened = [.. job.Chain.Fonts.Select(each => each.Open(read, cancellation))];
        List<int> scales = [.. job.Chain.Fonts.Select(each => each.Declaration.Scale / each.Declaration.GlyphScale)];
        if (opened[0].Source is not null)
        {
            FontPacker.CheckOptions(job.Request);
        }

        // A fallback reports its own faults.
        if (!job.Chain.IsComplete || opened.Exists(each => each.Source is null)
            || scales.Exists(scale => scale is < 1 or > FontLimits.Scale))
        {
            return new BakedAsset(font.Id, font.Path, default, opened[0].Fault ?? job.Chain.Fault);
        }

        List<AssetWarning> warnings = [];
        (FontSource source, int common) = FallbackFont.Join([.. opened.Zip(scales, (each, scale) => (each.Source!, scale))]);
        byte[] table = FontPacker.Pack(source, job.Request with { Scale = common }, warnings, cancellation);
        var baked = new BakedFont(() => table);
        return new BakedAsset(font.Id, font.Path, new EquatableArray<byte>(table), IsCellFont: font.IsCellFont)
        {
            Warnings = [.. warnings.Select(warning => FileReference.FaultFor(font.Id.Site.At("path"), font.Path, warning))],
            DefaultRanges = CodeRanges.Format(
                CodePoints.Enumerate(job.Defaults).Where(code => baked.Contains(code) && !CodePoints.IsInvisible(code))),
        };
    }
}
