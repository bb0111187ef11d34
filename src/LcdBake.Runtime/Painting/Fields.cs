using System.Globalization;
using LcdBake.CompilerServices;
using LcdBake.Drawing;
using LcdBake.Text;

namespace LcdBake.Painting;

/// <summary>A value shown as text.</summary>
internal abstract class Field<T>(TextBox box, T value) : LiveElement<T>(box.Area, value)
{
    private string? _hashes;

    internal sealed override bool CoversText => box.Invert;

    internal sealed override void Paint(Scene scene, PaintContext context, Rect part)
    {
        TextBlock block = context.Block(box);
        block.Paint(scene, Text(Value, block, context.Culture), Area);
    }

    internal sealed override Rect BlinkArea(PaintContext context) => box.Blink ? Area : default;

    protected abstract ReadOnlySpan<char> Text(T value, TextBlock block, CultureInfo culture);

    /// <summary>The number if it fits, and otherwise <c>#</c>s, because a cut number would be a wrong number.</summary>
    protected ReadOnlySpan<char> WholeOrHashes(ReadOnlySpan<char> number, TextBlock block) => block.Fits(number)
        ? number
        : (_hashes ??= new string('#', Math.Max(1, Area.Width / Math.Max(1, block.Face.Advance('#'))))).AsSpan();
}

internal sealed class StringField(TextBox box) : Field<string?>(box, "")
{
    protected override ReadOnlySpan<char> Text(string? value, TextBlock block, CultureInfo culture) =>
        CodePoints.Compose(value ?? "").AsSpan();
}

internal sealed class ChoiceField<T>(TextBox box, T[] values, Translation[] translations) : Field<T>(box, default!)
{
    internal override Translation[] Translations => translations;

    protected override ReadOnlySpan<char> Text(T value, TextBlock block, CultureInfo culture)
    {
        if (Array.IndexOf(values, value) is >= 0 and var index)
        {
            return Translation.Pick(translations, culture)[index].AsSpan();
        }

        // A value with no name of its own shows as .NET prints it: as a combination of flags, or as a number.
        ReadOnlySpan<char> text = (value?.ToString()).AsSpan();
        return text is [not '_' and var first, ..] && !char.IsLetter(first) ? WholeOrHashes(text, block) : text;
    }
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

        return WholeOrHashes(text, block);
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
}
