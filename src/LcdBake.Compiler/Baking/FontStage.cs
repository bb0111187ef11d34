using LcdBake.Assets.Fonts;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Compiler.Assets;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Baking;

/// <summary>A font that has been read, and is kept between edits. It equals only itself.</summary>
internal sealed record LoadedFont(FontDeclaration Declaration, FontSource? Source, Fault? Fault);

/// <summary>From a <c>[Font]</c> to its table, in two steps, so that a changed label repacks the font without rereading it.</summary>
internal static class FontStage
{
    private static readonly string PrintableAscii = string.Concat(Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code));

    public static FileReference? Locate(FontDeclaration font, AssetManifest manifest) =>
        font.Path is null ? null : FileReference.Find(font.Id.Site.At("path"), font.Path, manifest);

    public static LoadedFont Load(FontDeclaration font, FileReference? file, Func<AssetFile, byte[]> read, CancellationToken cancellation)
    {
        if (file is not null)
        {
            (FontSource? source, Fault? fault) = file.Decode(read, bytes => FontReader.Read(bytes, font.Size, cancellation));
            return new LoadedFont(font, source, fault);
        }

        const string NoSize = "The built-in font has one size; enlarge it with Scale";
        return font.Size is null
            ? new LoadedFont(font, new BuiltInFontSource(font), null)
            : new LoadedFont(font, null, new Fault(FaultCode.BadAssetOption, font.Id.Site.At(nameof(font.Size)), NoSize));
    }

    /// <summary>Decides which characters a font holds, from its own options and from every use of it.</summary>
    public static FontRequest Subset(LoadedFont loaded, IEnumerable<FontUse> allUses)
    {
        FontDeclaration font = loaded.Declaration;
        List<FontUse> uses = [.. allUses.Where(use => use.Font == font.Id)];
        bool needsAscii = font is { Characters: null, Ranges: null } && (uses.Count == 0 || uses.Exists(use => use.ShowsAnyText));
        string optional = loaded.Source is BuiltInFontSource builtIn
            ? builtIn.Repertoire
            : CharacterSet.Of(uses.Select(use => use.Characters).Append(needsAscii ? PrintableAscii : ""));
        return new FontRequest(font.Characters ?? "", optional, font.Ranges, font.Scale, font.Advance);
    }

    public static BakedAsset Bake(LoadedFont loaded, FontRequest request, CancellationToken cancellation)
    {
        FontDeclaration font = loaded.Declaration;
        try
        {
            byte[] table = loaded.Source is null ? [] : FontPacker.Pack(loaded.Source, request, cancellation);
            return new BakedAsset(font.Id, font.Path, new EquatableArray<byte>(table), loaded.Fault, font.IsCellFont);
        }
        catch (AssetException problem)
        {
            return new BakedAsset(font.Id, font.Path, default, FileReference.FaultFor(font.Id.Site.At("path"), font.Path, problem));
        }
    }
}
