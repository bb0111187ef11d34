using System.Globalization;
using LcdBake.Painting;

namespace LcdBake.Formatting;

/// <summary>A number, date or time in a .NET format.</summary>
internal sealed class FormattedText<T>(string? format, Formatter<T> formatter) : ValueText<T>
{
    /// <summary>More characters than any panel holds.</summary>
    private const int MaxLength = 4096;

    private char[] _buffer = new char[64];

    public override string? Format => format;

    public override ReadOnlySpan<char> Of(T value, TextBlock block, CultureInfo culture) =>
        TryFormat(value, block.Face, culture, out ReadOnlySpan<char> text) ? WholeOrHashes(text, block) : Hashes(block);

    /// <summary>Formats a value, whatever its width. Returns false if it is too long for any panel.</summary>
    /// <param name="value">The value.</param>
    /// <param name="face">The font that must show the text, or null to accept any character.</param>
    /// <param name="culture">The culture.</param>
    /// <param name="text">The text, valid until the next call.</param>
    public bool TryFormat(T value, Typeface? face, CultureInfo culture, out ReadOnlySpan<char> text)
    {
        // If the font was baked for other languages, the invariant form is better than replacement glyphs.
        return TryFormat(value, culture, out text)
            && (face is null || face.Shows(text) || TryFormat(value, CultureInfo.InvariantCulture, out text));
    }

    private bool TryFormat(T value, CultureInfo culture, out ReadOnlySpan<char> text)
    {
        try
        {
            int length;
            while (!formatter(value, _buffer, out length, format, culture))
            {
                if (_buffer.Length == MaxLength)
                {
                    text = default;
                    return false;
                }

                _buffer = new char[_buffer.Length * 8];
            }

            text = _buffer.AsSpan(0, length);
            return true;
        }
        catch (ArgumentOutOfRangeException) when (!ReferenceEquals(culture, CultureInfo.InvariantCulture))
        {
            // The culture's calendar cannot express this date.
            return TryFormat(value, CultureInfo.InvariantCulture, out text);
        }
    }
}
