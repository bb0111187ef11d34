namespace LcdBake;

/// <summary>Shows a partial property as text: a string, number, bool, enum, date or time.</summary>
/// <remarks>By default it is one line high, and reaches to the next element on its line or to the right edge.</remarks>
/// <example>
/// <code>
/// [Field(Row = 3, Columns = 8, Format = "0.00 V", Align = TextAlign.Right)] public partial double Volts { get; set; }
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class FieldAttribute : TextAttribute
{
    /// <summary>Gets or sets a .NET format string. For a bool, its two texts: <c>On;Off</c>. The default is the type's own.</summary>
    public string? Format { get; set; }

    /// <summary>
    /// Gets or sets the prefix of a bool's or enum's translations: the key <c>Mode</c> shows <c>Mode_Heat</c> for the value <c>Heat</c>.
    /// By default the values are not translated.
    /// </summary>
    public string? Key { get; set; }

    /// <summary>
    /// Gets or sets whether it takes the focus, and is edited where it stands as a menu item would be. The default is false.
    /// </summary>
    public bool Editable { get; set; }

    /// <inheritdoc cref="MenuItemAttribute.Min"/>
    public double Min { get; set; }

    /// <inheritdoc cref="MenuItemAttribute.Max"/>
    public double Max { get; set; }

    /// <inheritdoc cref="MenuItemAttribute.Step"/>
    public double Step { get; set; }

    /// <inheritdoc cref="MenuItemAttribute.MaxLength"/>
    public int MaxLength { get; set; } = 8;

    /// <inheritdoc cref="MenuItemAttribute.Characters"/>
    public string? Characters { get; set; }

    /// <inheritdoc cref="MenuItemAttribute.Immediate"/>
    public bool Immediate { get; set; }

    /// <inheritdoc cref="MenuItemAttribute.Saved"/>
    public bool Saved { get; set; }

    /// <inheritdoc cref="MenuItemAttribute.Default"/>
    public object? Default { get; set; }

    /// <inheritdoc cref="MenuItemAttribute.EnabledWhen"/>
    public string? EnabledWhen { get; set; }

    /// <inheritdoc cref="MenuItemAttribute.BufferSize"/>
    public int BufferSize { get; set; }

    /// <summary>Gets or sets the value that <c>lcdbake preview</c> shows. The default is the type's default.</summary>
    public object? Sample { get; set; }
}
