namespace LcdBake;

/// <summary>Keeps a range of display RAM for your own use. Generated code never writes it.</summary>
/// <example>
/// <code>
/// [Lcd(240, 64), ReservedArea(0x1000, 256)]
/// public partial class Meter;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class ReservedAreaAttribute : Attribute
{
    /// <summary>Reserves a range.</summary>
    /// <param name="start">The first address.</param>
    /// <param name="length">The size in bytes.</param>
    public ReservedAreaAttribute(int start, int length)
    {
        Start = start;
        Length = length;
    }

    /// <summary>Gets the first address.</summary>
    public int Start { get; }

    /// <summary>Gets the size in bytes.</summary>
    public int Length { get; }
}
