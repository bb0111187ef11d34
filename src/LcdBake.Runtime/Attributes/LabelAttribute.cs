namespace LcdBake;

/// <summary>Fixed text on a screen.</summary>
/// <remarks>By default it has as many lines as its text, and is aligned between its place and the right edge.</remarks>
/// <example>
/// <code>
/// [Screen, Label("Supply", Column = 1), Label(Key = "Voltage", Row = 2)]
/// public partial class HomeScreen;
/// </code>
/// </example>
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

    /// <summary>Gets or sets the name of a string in the display's translations. The default is none.</summary>
    public string? Key { get; set; }
}
