namespace LcdBake;

/// <summary>Shows a partial property as text: a string, number, bool, enum, date or time.</summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class FieldAttribute : TextAttribute
{
    /// <summary>Gets or sets a .NET format string. For a bool, its two texts: <c>On;Off</c>.</summary>
    public string? Format { get; set; }

    /// <summary>
    /// Gets or sets the prefix of a bool's or enum's translations: the key <c>Mode</c> shows <c>Mode_Heat</c> for the value <c>Heat</c>.
    /// </summary>
    public string? Key { get; set; }

    /// <summary>Gets or sets the value that <c>lcdbake preview</c> shows.</summary>
    public object? Sample { get; set; }
}
