using LcdBake.Assets.Fonts;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Compiler.Assets;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Baking;

/// <summary>A font whose file is decoded when it is first needed, and then kept between edits. It equals only itself.</summary>
/// <param name="declaration">The attribute.</param>
/// <param name="file">Its file, or null for the built-in font.</param>
internal sealed class LoadedFont(FontDeclaration declaration, FileReference? file)
{
    private readonly object _gate = new();
    private (FontSource? Source, Fault? Fault)? _opened;

    public FontDeclaration Declaration => declaration;

    public FileReference? File => file;

    /// <summary>The font, or the reason why there is none.</summary>
    public (FontSource? Source, Fault? Fault) Open(Func<AssetFile, byte[]> read, CancellationToken cancellation)
    {
        lock (_gate)
        {
            return _opened ??= CheckOptions() is var (option, message)
                ? (null, new Fault(FaultCode.BadAssetOption, declaration.Id.Site.At(option), message))
                : file?.Decode(read, bytes => FontReader.Read(bytes, declaration.Options, cancellation))
                    ?? (new BuiltInFontSource(declaration), null);
        }
    }

    private static (string, string) OnlyForFiles(string option) =>
        (option, $"{option} applies to a font file, and this is the built-in font; leave it out");

    private static (string, string) OnlyBuiltIn(string option) =>
        (option, $"{option} applies to the built-in font, and this is a font file; leave it out");

    private (string Option, string Message)? CheckOptions() => declaration switch
    {
        { Path: not null, Proportional: true } => OnlyBuiltIn(nameof(declaration.Proportional)),
        { Path: not null, Smooth: true } => OnlyBuiltIn(nameof(declaration.Smooth)),
        { Path: not null } => null,
        { Options.Size: not null } => (nameof(FontOptions.Size), "The built-in font has one size; enlarge it with Scale"),
        { Options.Weight: not (null or FontDeclaration.RegularWeight or FontDeclaration.BoldWeight) } =>
            (nameof(FontOptions.Weight), "The built-in font has two weights: 400 for regular and 700 for bold"),
        { Options.Face: not null } => OnlyForFiles(nameof(FontOptions.Face)),
        { Options.Charset: not null } => OnlyForFiles(nameof(FontOptions.Charset)),
        { Proportional: true, Advance: not null } =>
            (nameof(declaration.Proportional), "Proportional cannot be used with Advance, which fixes the pitch; remove one"),
        _ => null,
    };
}
