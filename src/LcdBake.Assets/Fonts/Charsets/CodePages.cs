using System.Text;

namespace LcdBake.Assets.Fonts.Charsets;

/// <summary>The legacy encodings that .NET ships.</summary>
internal static class CodePages
{
    // Every .NET that can run the compiler has the provider, or, as .NET Framework does, the encodings themselves. A package
    // reference would put a System DLL beside the generator, and registering the provider would change the whole process.
    private static readonly EncodingProvider? Provider = Type
        .GetType("System.Text.CodePagesEncodingProvider, System.Text.Encoding.CodePages", throwOnError: false)
        ?.GetProperty("Instance")
        ?.GetValue(null) as EncodingProvider;

    /// <summary>An encoding that decodes an unassigned code to U+FFFD, or null where there is no such code page.</summary>
    public static Encoding? Find(int number) =>
        Find((encoder, decoder) => Provider?.GetEncoding(number, encoder, decoder) ?? Encoding.GetEncoding(number, encoder, decoder));

    /// <inheritdoc cref="Find(int)"/>
    public static Encoding? Find(string name) =>
        Find((encoder, decoder) => Provider?.GetEncoding(name, encoder, decoder) ?? Encoding.GetEncoding(name, encoder, decoder));

    private static Encoding? Find(Func<EncoderFallback, DecoderFallback, Encoding> get)
    {
        try
        {
            return get(EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"));
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
