namespace LcdBake;

/// <summary>Pins the graphic area. Without this attribute the compiler places it.</summary>
/// <example>
/// <code>
/// [Lcd(240, 64), GraphicArea(0x0000, Pages = 2)]
/// public partial class Meter;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class GraphicAreaAttribute : Attribute
{
    /// <summary>Lets the compiler choose the address of an area with the given columns and pages.</summary>
    public GraphicAreaAttribute()
    {
    }

    /// <summary>Pins the graphic area at an address.</summary>
    /// <param name="home">The address of the top left cell.</param>
    public GraphicAreaAttribute(int home) => Home = home;

    /// <summary>Gets the address of the top left cell.</summary>
    public int? Home { get; }

    /// <summary>Gets or sets the bytes from one row to the next. The default is just enough for the panel.</summary>
    public int Columns { get; set; }

    /// <summary>Gets or sets how many pages follow each other from the home address. The default is 1.</summary>
    public int Pages { get; set; } = 1;
}
