using LcdBake.Compiler.Fonts.Bitmaps;

namespace LcdBake.Compiler.Fonts;

/// <summary>Opens a font file, whose format is told from its content and never from its name.</summary>
internal static class FontReader
{
    /// <param name="file">The file, plain or gzipped.</param>
    /// <param name="size">Pixels per em, which an outline font needs.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="Faults.AssetException">The file is unreadable or past a limit, or the size does not suit it.</exception>
    public static FontSource Read(byte[] file, int? size, CancellationToken cancellation)
    {
        if (PcfReader.Recognises(file))
        {
            return PcfReader.Read(file, cancellation).CheckSize(size);
        }

        if (PsfReader.Recognises(file))
        {
            return PsfReader.Read(file, cancellation).CheckSize(size);
        }

        string text = System.Text.Encoding.UTF8.GetString(file);
        return BdfReader.Recognises(text)
            ? BdfReader.Read(text, cancellation).CheckSize(size)
            : throw FontFaults.Unreadable(
                $"this is not a font in BDF, PCF, PSF, TTF, OTF or WOFF format");
    }
}
