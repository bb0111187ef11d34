using LcdBake.Drawing;
using LcdBake.Emulator.Frames;

namespace LcdBake.Emulator;

/// <summary>The dots on the panel at one moment. Two frames are equal when their sizes and dots are.</summary>
public sealed class LcdFrame : IEquatable<LcdFrame>
{
    private readonly Bitmap _dots;

    internal LcdFrame(Bitmap dots) => _dots = dots;

    internal Bitmap Dots => _dots;

    /// <summary>Gets the width in dots.</summary>
    public int Width => _dots.Width;

    /// <summary>Gets the height in dots.</summary>
    public int Height => _dots.Height;

    /// <summary>Gets whether a dot is dark.</summary>
    /// <param name="x">The dots from the left edge.</param>
    /// <param name="y">The dots from the top edge.</param>
    public bool this[int x, int y] => (uint)x < Width && (uint)y < Height
        ? _dots[x, y]
        : throw new ArgumentOutOfRangeException((uint)x < Width ? nameof(y) : nameof(x), $"The frame is {Width}x{Height} dots.");

    /// <summary>Makes a frame from rows of <c>#</c> (dark) and <c>.</c>, as <see cref="ToString"/> writes them.</summary>
    /// <param name="art">The rows. Blank lines, and white space around a row, are ignored.</param>
    /// <returns>The frame.</returns>
    /// <exception cref="FormatException">There are no rows, they differ in length, or they have other characters.</exception>
    public static LcdFrame Parse(string art)
    {
        ArgumentNullException.ThrowIfNull(art);
        return new LcdFrame(DotText.Parse(art));
    }

    /// <summary>Reads a binary PBM file, such as <see cref="SavePbm(string)"/> writes.</summary>
    /// <param name="path">The file.</param>
    /// <returns>The frame.</returns>
    /// <exception cref="InvalidDataException">The file is no binary PBM, or is cut short.</exception>
    public static LcdFrame LoadPbm(string path) => new(Pbm.Read(File.ReadAllBytes(path)));

    /// <summary>Saves a PNG, black on white with a pixel for each dot.</summary>
    /// <param name="path">The file, which is replaced.</param>
    public void SavePng(string path) => SavePng(path, LcdLook.Plain);

    /// <summary>Saves a PNG that looks like the panel.</summary>
    /// <param name="path">The file, which is replaced.</param>
    /// <param name="look">The scale and colours, such as <see cref="LcdLook.Green"/>.</param>
    public void SavePng(string path, LcdLook look) => File.WriteAllBytes(path, ToPng(look));

    /// <summary>Encodes a PNG.</summary>
    /// <param name="look">The scale and colours.</param>
    /// <returns>The bytes of the file.</returns>
    public byte[] ToPng(LcdLook look)
    {
        ArgumentNullException.ThrowIfNull(look);
        return Png.Write(_dots, look);
    }

    /// <summary>Saves a binary PBM, with a pixel for each dot.</summary>
    /// <param name="path">The file, which is replaced.</param>
    public void SavePbm(string path) => File.WriteAllBytes(path, Pbm.Write(_dots));

    /// <summary>Draws the frame for a terminal in half-block characters, each one dot wide and two high.</summary>
    /// <returns>Lines that each end with a line feed.</returns>
    public string ToHalfBlocks() => DotText.HalfBlocks(_dots);

    /// <summary>Draws the frame for a narrow terminal in Braille characters, each two dots wide and four high.</summary>
    /// <returns>Lines that each end with a line feed.</returns>
    public string ToBraille() => DotText.Braille(_dots);

    /// <summary>Says where this frame differs from the one expected, for a test's failure message.</summary>
    /// <param name="expected">The right frame.</param>
    /// <returns>Null if they are equal; otherwise how many dots differ and a drawing of that part.</returns>
    public string? DifferenceFrom(LcdFrame expected)
    {
        ArgumentNullException.ThrowIfNull(expected);
        return Equals(expected) ? null : FrameDifference.Describe(expected._dots, _dots);
    }

    /// <inheritdoc/>
    public bool Equals(LcdFrame? other) => other?.Width == Width && _dots.Bits.AsSpan().SequenceEqual(other._dots.Bits);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as LcdFrame);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(_dots.Bits);
        return hash.ToHashCode();
    }

    /// <summary>Draws the frame as rows of <c>#</c> (dark) and <c>.</c>.</summary>
    /// <returns>The rows, with line feeds between them.</returns>
    public override string ToString() => DotText.Art(_dots);
}
