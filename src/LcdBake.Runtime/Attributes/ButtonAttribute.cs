namespace LcdBake;

/// <summary>
/// A button that takes the focus. On a method it runs the method. On a get-only partial property whose type is a screen or a pop-up it goes
/// there.
/// </summary>
/// <remarks>
/// By default it is a little wider than its caption or picture. If it is 4 dots higher it has a frame, and otherwise brackets. It is that
/// high by default if it is placed with <see cref="PlacedAttribute.Y"/>.
/// </remarks>
/// <example>
/// <code>
/// [Button("Start", Y = 112, Width = 80, Shortcut = LcdKey.F1)] private void Start() { }
/// [Button("Setup", X = 160, Y = 112, Width = 80)] public partial SetupScreen Setup { get; }
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Method, Inherited = false)]
public sealed class ButtonAttribute : PlacedAttribute
{
    /// <summary>A button with the translation that <see cref="Key"/> names, or with an <see cref="Image"/>.</summary>
    public ButtonAttribute()
    {
    }

    /// <summary>A button with the same caption in every language.</summary>
    /// <param name="caption">Its text.</param>
    public ButtonAttribute(string caption) => Caption = caption;

    /// <summary>Gets its text.</summary>
    public string? Caption { get; }

    /// <summary>Gets or sets the name of the caption in the display's translations. The default is none.</summary>
    public string? Key { get; set; }

    /// <summary>Gets or sets the name of an <c>[Image]</c> property to show in place of a caption. The default is none.</summary>
    public string? Image { get; set; }

    /// <summary>Gets or sets the name of a <c>[Font]</c> property. The default is the built-in font.</summary>
    public string? Font { get; set; }

    /// <summary>Gets or sets a key that pushes it wherever the focus is. The default is none.</summary>
    public LcdKey Shortcut { get; set; }

    /// <inheritdoc cref="MenuItemAttribute.EnabledWhen"/>
    public string? EnabledWhen { get; set; }
}
