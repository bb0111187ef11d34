using System.Globalization;
using LcdBake.Painting;
using LcdBake.Text;

namespace LcdBake.Formatting;

/// <summary>Turns a value into the text that a field or a menu row shows.</summary>
internal abstract class ValueText
{
    private string _hashes = "";

    /// <summary>Gets the text for each value of a bool or an enum.</summary>
    public virtual LocalizedTexts? Names => null;

    /// <summary>Gets the values that <see cref="Names"/> are for.</summary>
    public virtual Array? NamedValues => null;

    /// <summary>Gets the .NET format string of a number, date or time.</summary>
    public virtual string? Format => null;

    /// <summary>The number if it fits, and otherwise <c>#</c>s, because a cut number would be a wrong number.</summary>
    protected ReadOnlySpan<char> WholeOrHashes(ReadOnlySpan<char> number, TextBlock block) => block.Fits(number) ? number : Hashes(block);

    protected ReadOnlySpan<char> Hashes(TextBlock block)
    {
        int count = Math.Max(1, block.Area.Width / Math.Max(1, block.Face.Advance('#')));
        if (_hashes.Length < count)
        {
            _hashes = new string('#', count);
        }

        return _hashes.AsSpan(0, count);
    }
}

/// <inheritdoc/>
internal abstract class ValueText<T> : ValueText
{
    /// <summary>The text for a box. It is valid until the next call.</summary>
    public abstract ReadOnlySpan<char> Of(T value, TextBlock block, CultureInfo culture);
}

internal sealed class StringText : ValueText<string?>
{
    private string? _last;
    private string _composed = "";

    public override ReadOnlySpan<char> Of(string? value, TextBlock block, CultureInfo culture)
    {
        // A marquee paints the same string many times, and composing it can allocate.
        if (!ReferenceEquals(value, _last))
        {
            (_last, _composed) = (value, CodePoints.Compose(value ?? ""));
        }

        return _composed.AsSpan();
    }
}

/// <summary>The name of a bool's or an enum's value.</summary>
internal sealed class ChoiceText<T>(T[] values, LocalizedTexts names) : ValueText<T>
{
    public T[] Values => values;

    public override Array NamedValues => values;

    public override LocalizedTexts Names => names;

    public override ReadOnlySpan<char> Of(T value, TextBlock block, CultureInfo culture)
    {
        if (Array.IndexOf(values, value) is >= 0 and var index)
        {
            return names.For(culture)[index].AsSpan();
        }

        // A value with no name of its own shows as .NET prints it: as a combination of flags, or as a number.
        ReadOnlySpan<char> text = (value?.ToString()).AsSpan();
        return text is [not '_' and var first, ..] && !char.IsLetter(first) ? WholeOrHashes(text, block) : text;
    }
}
