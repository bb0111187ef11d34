namespace LcdBake;

/// <summary>Fixed text on a screen.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class LabelAttribute : TextAttribute
{
    /// <summary>Shows the translation that <see cref="Key"/> names.</summary>
    public LabelAttribute()
    {
    }

    /// <summary>Shows the same text in every language.</summary>
    /// <param name="text">The text.</param>
    public LabelAttribute(string text) => Text = text;

    /// <summary>Gets the text.</summary>
    public string? Text { get; }

    /// <summary>Gets or sets the name of a string in the display's translations.</summary>
    public string? Key { get; set; }
}
