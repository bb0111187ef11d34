using System.Globalization;
using LcdBake.CompilerServices;
using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake.Painting;

/// <summary>A value shown as text.</summary>
internal abstract class Field<T>(TextBox box, T value) : LiveElement<T>(box.Area, value)
{
    internal sealed override bool CoversText => box.Invert;

    internal sealed override void Paint(Scene scene, PaintContext context, Rect part)
    {
        TextBlock block = context.Block(box);
        block.Paint(scene, Text(Value, block, context.Culture), Area);
    }

    internal sealed override Rect BlinkArea(PaintContext context) => box.Blink ? Area : default;

    protected abstract ReadOnlySpan<char> Text(T value, TextBlock block, CultureInfo culture);
}

internal sealed class StringField(TextBox box) : Field<string?>(box, "")
{
    protected override ReadOnlySpan<char> Text(string? value, TextBlock block, CultureInfo culture) =>
        CodePoints.Compose(value ?? "").AsSpan();
}

internal sealed class ChoiceField<T>(TextBox box, T[] values, Translation[] translations) : Field<T>(box, default!)
{
    internal override Translation[] Translations => translations;

    // A value with no name of its own, such as a combination of flags, shows as .NET prints it.
    protected override ReadOnlySpan<char> Text(T value, TextBlock block, CultureInfo culture) =>
        (Array.IndexOf(values, value) is >= 0 and var index ? Translation.Pick(translations, culture)[index] : value?.ToString()).AsSpan();
}

internal sealed class FormattedField<T>(TextBox box, string? format, Formatter<T> formatter) : Field<T>(box, default!)
{
    private char[] _buffer = new char[64];

    protected override ReadOnlySpan<char> Text(T value, TextBlock block, CultureInfo culture)
    {
        ReadOnlySpan<char> text = Format(value, culture);
        if (!block.Face.Shows(text))
        {
            // The font was baked for other languages. The invariant form is better than replacement glyphs.
            text = Format(value, CultureInfo.InvariantCulture);
        }

        return block.Fits(text) ? text : Hashes(block.Face);
    }

    private ReadOnlySpan<char> Format(T value, CultureInfo culture)
    {
        try
        {
            int length;
            while (!formatter(value, _buffer, out length, format, culture))
            {
                _buffer = new char[_buffer.Length * 2];
            }

            return _buffer.AsSpan(0, length);
        }
        catch (ArgumentOutOfRangeException) when (!ReferenceEquals(culture, CultureInfo.InvariantCulture))
        {
            // The culture's calendar cannot express this date.
            return Format(value, CultureInfo.InvariantCulture);
        }
    }

    /// <summary>A cut number would be a wrong number.</summary>
    private ReadOnlySpan<char> Hashes(Typeface face)
    {
        int count = Math.Max(1, Area.Width / Math.Max(1, face.Advance('#')));
        _buffer = count > _buffer.Length ? new char[count] : _buffer;
        _buffer.AsSpan(0, count).Fill('#');
        return _buffer.AsSpan(0, count);
    }
}
