namespace LcdBake;

/// <summary>
/// A row of the class's <see cref="MenuAttribute">[Menu]</see>. On a partial property it edits a number, bool, enum, string, date or
/// time. On a get-only <c>LcdChoice</c> it chooses among the program's strings. On a get-only partial property whose type is a screen or a
/// pop-up it goes there. On a method it runs the method.
/// </summary>
/// <remarks>
/// The property changes when an edit is confirmed. For a property <c>Offset</c>, the partial method <c>OnOffsetChanged</c> is then
/// called, if you write it.
/// </remarks>
/// <example>
/// <code>
/// [MenuItem("Offset", Min = -5, Max = 5, Step = 0.05, Format = "0.00 V")] public partial double Offset { get; set; }
/// [MenuItem("Presets")] public partial PresetsScreen Presets { get; }
/// [MenuItem("Calibrate")] private void Calibrate() { }
///
/// partial void OnOffsetChanged(double value) { }
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Method, Inherited = false)]
public sealed class MenuItemAttribute : Attribute
{
    /// <summary>A row whose caption is the translation that <see cref="Key"/> names.</summary>
    public MenuItemAttribute()
    {
    }

    /// <summary>A row with the same caption in every language.</summary>
    /// <param name="caption">The text at the left of the row.</param>
    public MenuItemAttribute(string caption) => Caption = caption;

    /// <summary>Gets the text at the left of the row.</summary>
    public string? Caption { get; }

    /// <summary>Gets or sets the name of the caption in the display's translations. The default is none.</summary>
    public string? Key { get; set; }

    /// <summary>
    /// Gets or sets the prefix of a bool's or enum's translations: <c>Mode</c> shows <c>Mode_Heat</c> for the value <c>Heat</c>. The
    /// default is <see cref="Key"/> if such translations exist, and otherwise the values are not translated.
    /// </summary>
    public string? ValueKey { get; set; }

    /// <summary>
    /// Gets or sets a .NET format string, or for a bool its two texts: <c>On;Off</c>. The default is the type's own format.
    /// </summary>
    public string? Format { get; set; }

    /// <summary>
    /// Gets or sets the lowest number, or the shortest <see cref="TimeSpan"/> in seconds. The default is the lowest of an integer type,
    /// -999,999,999 for other numbers, and 0 for a <see cref="TimeSpan"/>.
    /// </summary>
    public double Min { get; set; }

    /// <summary>
    /// Gets or sets the highest number, or the longest <see cref="TimeSpan"/> in seconds. The default is the highest of an integer type,
    /// 999,999,999 for other numbers, and what the format can show for a <see cref="TimeSpan"/>.
    /// </summary>
    public double Max { get; set; }

    /// <summary>
    /// Gets or sets what one key press adds. The default is one of the last digit that the format shows, or 1. For a time it counts in the
    /// smallest unit that the format shows.
    /// </summary>
    public double Step { get; set; }

    /// <summary>Gets or sets the most letters that an edited string can have. The default is 8.</summary>
    public int MaxLength { get; set; } = 8;

    /// <summary>
    /// Gets or sets the letters that the keys step through in a string. The default is the space, A to Z, a to z, 0 to 9 and <c>-_./+#</c>.
    /// </summary>
    public string? Characters { get; set; }

    /// <summary>
    /// Gets or sets whether the property changes, and <c>On…Changed</c> runs, at each step of an edit. Cancelling restores it the same way.
    /// The default is false.
    /// </summary>
    public bool Immediate { get; set; }

    /// <summary>Gets or sets whether the row only shows its value. It can still be selected. The default is false.</summary>
    public bool ReadOnly { get; set; }

    /// <summary>Gets or sets whether the value is a setting, which <c>SaveSettings</c> includes. The default is false.</summary>
    public bool Saved { get; set; }

    /// <summary>
    /// Gets or sets what the value starts as, and what <c>ResetSettings</c> gives it. A date or a time is a string such as <c>"06:30"</c>,
    /// a <see cref="TimeSpan"/> may be seconds, and an <c>LcdChoice</c> takes an index. The default is the type's own, within the limits
    /// if the value is <see cref="Saved"/>.
    /// </summary>
    public object? Default { get; set; }

    /// <summary>
    /// Gets or sets the <see cref="ElementAttribute">condition</see> under which the row is shown. By default it always is.
    /// </summary>
    public string? VisibleWhen { get; set; }

    /// <summary>
    /// Gets or sets the <see cref="ElementAttribute">condition</see> under which it takes the focus. Otherwise it is grey. By default it
    /// always does.
    /// </summary>
    public string? EnabledWhen { get; set; }

    /// <summary>
    /// Gets or sets the bytes that C keeps of a string, in UTF-8 and with its closing NUL. By default that is enough to fill its box.
    /// </summary>
    public int BufferSize { get; set; }

    /// <summary>Gets or sets the value that <c>lcdbake preview</c> shows. The default is the type's default.</summary>
    public object? Sample { get; set; }
}
