namespace LcdBake.Assets.Images.Text;

/// <summary>An array of numbers in C source.</summary>
/// <param name="Name">Its name.</param>
/// <param name="UnitBits">The bits in each of its values.</param>
internal sealed record CArray(string Name, int UnitBits)
{
    /// <summary>Gets the values, each as its bytes with the highest first.</summary>
    public List<byte> Bytes { get; } = [];

    public int Count => Bytes.Count / (UnitBits / 8);

    /// <summary>Gets or sets the number of rows that have braces of their own, in an array of two dimensions.</summary>
    public int Rows { get; set; }

    /// <summary>Gets or sets the position of the closing brace.</summary>
    public int End { get; set; }

    /// <summary>Gets whether the name is that of an XBM picture, whose lowest bit is the left dot.</summary>
    public bool IsXbm => Name.ToUpperInvariant().Split('_', '-', '.') is var words && (words[^1] == "BITS" || words.Contains("XBM"));

    public long UnitsPerRow(long width) => (width + UnitBits - 1) / UnitBits;

    /// <summary>Whether the array holds just a picture of this size, each row starting with a new value.</summary>
    public bool Fits(long width, long height) => width > 0 && height > 0 && (double)UnitsPerRow(width) * height == Count;

    /// <summary>A dot of a picture that is stored row by row.</summary>
    public bool Dot(int width, int x, int y, bool lowBitFirst)
    {
        int bit = lowBitFirst ? x ^ (UnitBits - 1) : x;
        return (Bytes[(y * (int)UnitsPerRow(width) * (UnitBits / 8)) + (bit >> 3)] & (0x80 >> (bit & 7))) != 0;
    }
}
