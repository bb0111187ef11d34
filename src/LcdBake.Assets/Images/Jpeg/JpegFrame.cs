using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Jpeg;

/// <summary>The frame header of a JPEG: its size, and how finely each component is sampled.</summary>
internal sealed class JpegFrame
{
    private const int BlockSide = 8;

    private static readonly ImageFormat Format = ImageFormat.Jpeg;

    private readonly int _width;
    private readonly int _height;
    private readonly int _maxAcross;
    private readonly int _maxDown;

    public JpegFrame(ReadOnlySpan<byte> header, bool progressive)
    {
        if (header is not [byte precision, _, _, _, _, byte count, ..] || header.Length != 6 + (3 * count))
        {
            throw Format.Corrupt($"its frame header has the wrong length");
        }

        ByteReader reader = Format.Reader(header[1..].ToArray());
        (_height, _width) = (reader.UInt16(), reader.UInt16());
        GreyImage.CheckSize(_width, _height);
        if (precision != 8 || count is not (1 or 3 or 4))
        {
            throw Format.Unsupported($"{count} channels of {precision} bits");
        }

        reader.Skip(1);
        Progressive = progressive;
        Components = new Component[count];
        for (int index = 0; index < count; index++)
        {
            (int id, int sampling, int table) = (reader.Byte(), reader.Byte(), reader.Byte());
            Components[index] = new Component(id, sampling >> 4, sampling & 15, table);
        }

        _maxAcross = Components.Max(component => component.Across);
        _maxDown = Components.Max(component => component.Down);
        if (!Components.All(component => Divides(component.Across, _maxAcross) && Divides(component.Down, _maxDown)))
        {
            throw Format.Unsupported($"irregular sampling factors");
        }

        static bool Divides(int factor, int max) => factor is >= 1 and <= 4 && max % factor == 0;
    }

    public bool Progressive { get; }

    public Component[] Components { get; }

    /// <summary>The units of a scan of several components, each of which holds some blocks of them all.</summary>
    public int InterleavedUnits => CountBlocks(1, 1);

    /// <summary>The units of a scan of one component, which are its blocks.</summary>
    public int BlocksOf(Component component) => CountBlocks(component.Across, component.Down);

    private static int DivideUp(int dividend, int divisor) => (dividend + divisor - 1) / divisor;

    private int CountBlocks(int across, int down) =>
        DivideUp(_width * across, _maxAcross * BlockSide) * DivideUp(_height * down, _maxDown * BlockSide);

    /// <summary>A channel, and what the scans so far have said about it.</summary>
    internal sealed record Component(int Id, int Across, int Down, int QuantisationTable)
    {
        /// <summary>Whether a scan has given every block its first value.</summary>
        public bool IsScanned { get; set; }

        /// <summary>For each block, a bit for each coefficient that is not zero. The length of a refining scan depends on them.</summary>
        public ulong[]? NonZero { get; set; }
    }
}
