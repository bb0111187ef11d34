using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Bitmaps;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.OpenType;

namespace LcdBake.Assets.Fonts;

/// <summary>Opens a font file, whose format is told from its content and never from its name.</summary>
internal static class FontReader
{
    /// <param name="file">The file, plain or gzipped.</param>
    /// <param name="size">Pixels per em, which an outline font needs.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="AssetException">The file is unreadable or past a limit, or the size does not suit it.</exception>
    public static FontSource Read(byte[] file, int? size, CancellationToken cancellation)
    {
        file = Gzip.Unwrap(file);
        if (SfntFile.Recognises(file))
        {
            return OpenTypeReader.Read(file, size);
        }

        if (PcfReader.Recognises(file))
        {
            return PcfReader.Read(file, cancellation).CheckSize(size);
        }

        if (PsfReader.Recognises(file))
        {
            return PsfReader.Read(file, cancellation).CheckSize(size);
        }

        string text = TextFile.Decode(file);
        if (BdfReader.Recognises(text))
        {
            return BdfReader.Read(text, cancellation).CheckSize(size);
        }

        string kind = ForeignFiles.Describe(file) ?? "of no known kind";
        throw FontFaults.Unreadable($"the file is {kind}; fonts are read from BDF, PCF, PSF, TTF, OTF and WOFF");
    }
}
