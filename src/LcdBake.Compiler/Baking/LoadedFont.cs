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
            return _opened ??= file?.Decode(read, bytes => FontReader.Read(bytes, declaration.Options, cancellation)) ?? OpenBuiltIn();
        }
    }

    private (FontSource?, Fault?) OpenBuiltIn()
    {
        string? option = declaration.Options switch
        {
            { Size: not null } => nameof(FontOptions.Size),
            { Weight: not null } => nameof(FontOptions.Weight),
            { Face: not null } => nameof(FontOptions.Face),
            { Charset: not null } => nameof(FontOptions.Charset),
            _ => null,
        };
        string message = option == nameof(FontOptions.Size)
            ? "The built-in font has one size; enlarge it with Scale"
            : $"{option} applies to a font file, and this is the built-in font; leave it out";
        return option is null
            ? (new BuiltInFontSource(declaration), null)
            : (null, new Fault(FaultCode.BadAssetOption, declaration.Id.Site.At(option), message));
    }
}
