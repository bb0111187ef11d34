namespace LcdBake;

/// <summary>An element that shows text. It wraps at words where its box holds several lines.</summary>
/// <example>
/// <code>
/// [Field(Columns = 20, Font = nameof(Big), Overflow = TextOverflow.Scroll)] public partial string Title { get; set; }
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Property, Inherited = false)]
public abstract class TextAttribute : PlacedAttribute
{
    private protected TextAttribute()
    {
    }

    /// <summary>Gets or sets the name of a <c>[Font]</c> property. The default is the built-in font.</summary>
    public string? Font { get; set; }

    /// <summary>Gets or sets where each line sits in the box. The default is <see cref="TextAlign.Left"/>.</summary>
    public TextAlign Align { get; set; }

    /// <summary>Gets or sets whether the text is light on a dark box. The default is false.</summary>
    public bool Invert { get; set; }

    /// <summary>Gets or sets whether the chip blinks the text all the time. The default is false.</summary>
    public bool Blink { get; set; }

    /// <summary>
    /// Gets or sets what happens to text that is too long. Text that scrolls does not wrap. The default is
    /// <see cref="TextOverflow.Ellipsis"/>.
    /// </summary>
    public TextOverflow Overflow { get; set; }

    /// <summary>Gets or sets whether a long line goes on in the next row. If false, each line keeps its row. The default is true.</summary>
    public bool Wrap { get; set; } = true;

    /// <summary>
    /// Gets or sets the dots between the box and its text, on each side. With <see cref="Invert"/> that makes a title bar. Padded text
    /// in the built-in font may be off the cell grid. The default is 0.
    /// </summary>
    public int Padding { get; set; }

    /// <summary>Gets or sets the speed of a marquee in dots a second, from 1 to 500. The default is four cells a second.</summary>
    public double ScrollSpeed { get; set; }

    /// <summary>Gets or sets the seconds for which a marquee rests at its start, from 0 to 60. The default is 1.</summary>
    public double ScrollPause { get; set; } = 1;
}
