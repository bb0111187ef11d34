namespace LcdBake;

/// <summary>Makes a get-only partial property of type <c>LcdTerminal</c> a text console. The default place is the whole panel.</summary>
/// <example>
/// <code>
/// [Terminal(Row = 1, Cursor = true)] public partial LcdTerminal Log { get; }
///
/// lcd.Console.Log.WriteLine("Ready");
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class TerminalAttribute : PlacedAttribute
{
    /// <summary>Gets or sets the name of a <c>[Font]</c> property. The default is the built-in font.</summary>
    public string? Font { get; set; }

    /// <summary>Gets or sets whether the chip's blinking cursor marks where the next character goes. The default is false.</summary>
    public bool Cursor { get; set; }

    /// <summary>Gets or sets the text that <c>lcdbake preview</c> writes. The default is none.</summary>
    public string? Sample { get; set; }
}
