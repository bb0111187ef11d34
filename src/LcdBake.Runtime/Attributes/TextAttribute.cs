namespace LcdBake;

/// <summary>An element that shows text. It wraps at words where its box holds several lines.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Property, Inherited = false)]
public abstract class TextAttribute : PlacedAttribute
{
    private protected TextAttribute()
    {
    }

    /// <summary>Gets or sets the name of a <c>[Font]</c> property. The default is the built-in font.</summary>
    public string? Font { get; set; }

    /// <summary>Gets or sets where each line sits in the box.</summary>
    public TextAlign Align { get; set; }

    /// <summary>Gets or sets whether the text is light on a dark box.</summary>
    public bool Invert { get; set; }

    /// <summary>Gets or sets whether the chip blinks the text.</summary>
    public bool Blink { get; set; }
}
