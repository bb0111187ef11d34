namespace LcdBake;

/// <summary>Declares the 2 KB block of RAM that holds user-defined characters. With no offset or address the compiler places it.</summary>
/// <example>
/// <code>
/// [Lcd(240, 64), CharacterRam(Offset = 3)]
/// public partial class Meter;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class CharacterRamAttribute : Attribute
{
    /// <summary>
    /// Gets or sets the offset register, 0 to 31: the address of the block divided by 2048. By default the compiler picks.
    /// </summary>
    public int Offset { get; set; }

    /// <summary>Gets or sets the address of the block, a multiple of 2048, in place of <see cref="Offset"/>.</summary>
    public int Address { get; set; }

    /// <summary>
    /// Gets or sets whether all 256 codes come from RAM. By default codes below 0x80 come from ROM, and the lower 1 KB is free.
    /// </summary>
    public bool External { get; set; }
}
