using LcdBake.Assets.Files;

namespace LcdBake.Assets.Fonts.Containers;

/// <summary>Rebuilds the <c>glyf</c> and <c>loca</c> tables from the seven streams that WOFF2 splits them into.</summary>
internal sealed class Woff2Glyphs
{
    private const int HeaderLength = 36;
    private const int BoxLength = 8;

    private readonly BigEndianWriter _output = new();
    private readonly ByteReader _pointCounts;
    private readonly ByteReader _flags;
    private readonly ByteReader _coordinates;
    private readonly ByteReader _composites;
    private readonly ByteReader _instructions;

    public Woff2Glyphs(ByteReader table)
    {
        LeftEdges = new int[table.At(4).UInt16()];
        (ByteReader lengths, ByteReader streams) = (table.At(8), table.At(HeaderLength));
        (ByteReader contourCounts, _pointCounts, _flags, _coordinates) = (Stream(), Stream(), Stream(), Stream());
        (_composites, ByteReader boxes, _instructions) = (Stream(), Stream(), Stream());
        ReadOnlySpan<byte> hasBox = boxes.Bytes(4 * ((LeftEdges.Length + 31) / 32));
        var locations = new BigEndianWriter();
        for (int glyph = 0; glyph < LeftEdges.Length; glyph++)
        {
            locations.Int32(_output.Length);
            int? left = (hasBox[glyph >> 3] & (0x80 >> (glyph & 7))) != 0 ? boxes.Take(BoxLength).Int16() : null;
            LeftEdges[glyph] = contourCounts.Int16() switch
            {
                0 => 0,
                < 0 => WriteComposite(left ?? throw table.Damaged()),
                int contours => WriteSimple(contours, left),
            };
        }

        locations.Int32(_output.Length);
        (Data, Locations) = (_output.ToArray(), locations.ToArray());

        ByteReader Stream() => streams.Take(lengths.UInt32());
    }

    public byte[] Data { get; }

    /// <summary>Gets the <c>loca</c> table, in its long form.</summary>
    public byte[] Locations { get; }

    public int[] LeftEdges { get; }

    /// <summary>Reads the format's 255UInt16, which takes one to three bytes.</summary>
    public static int ReadShort(ByteReader reader) => reader.Byte() switch
    {
        253 => reader.UInt16(),
        254 => reader.Byte() + 506,
        255 => reader.Byte() + 253,
        int value => value,
    };

    private int WriteSimple(int contours, int? statedLeft)
    {
        int count = 0;
        int[] ends = [.. Enumerable.Range(0, contours).Select(_ => (count += ReadShort(_pointCounts)) <= ushort.MaxValue
            ? count - 1
            : throw _pointCounts.Damaged())];
        byte[] flags = _flags.Bytes(count).ToArray();
        (int X, int Y)[] steps = Array.ConvertAll(flags, flag => ReadStep(flag & 0x7F));
        int x = 0;
        int left = statedLeft ?? steps.Select(step => x += step.X).DefaultIfEmpty().Min();
        WriteHeader(contours, left);
        Array.ForEach(ends, _output.Int16);
        WriteInstructions();

        // With no flag but "on the curve", each coordinate is a whole word.
        _output.Bytes(Array.ConvertAll(flags, flag => (byte)(flag < 0x80 ? 1 : 0)));
        Array.ForEach(steps, step => _output.Int16(step.X));
        Array.ForEach(steps, step => _output.Int16(step.Y));
        return left;
    }

    private int WriteComposite(int left)
    {
        const int WordArguments = 0x1, Scale = 0x8, More = 0x20, TwoScales = 0x40, Matrix = 0x80, Instructions = 0x100;
        WriteHeader(-1, left);
        int seen = 0;
        for (int flags = More; (flags & More) != 0; seen |= flags)
        {
            _output.Int16(flags = _composites.UInt16());
            int transform = flags switch
            {
                _ when (flags & Scale) != 0 => 2,
                _ when (flags & TwoScales) != 0 => 4,
                _ when (flags & Matrix) != 0 => 8,
                _ => 0,
            };
            _output.Bytes(_composites.Bytes(2 + ((flags & WordArguments) != 0 ? 4 : 2) + transform));
        }

        if ((seen & Instructions) != 0)
        {
            WriteInstructions();
        }

        return left;
    }

    /// <summary>Of the bounding box, only the left edge is ever read.</summary>
    private void WriteHeader(int contours, int left)
    {
        _output.Int16(contours);
        _output.Int16(left);
        _output.Bytes(stackalloc byte[BoxLength - 2]);
    }

    private void WriteInstructions()
    {
        int length = ReadShort(_coordinates);
        _output.Int16(length);
        _output.Bytes(_instructions.Bytes(length));
    }

    /// <summary>Decodes a "triplet": the flag gives the signs, the high bits, and how many bytes hold the rest.</summary>
    private (int X, int Y) ReadStep(int flag)
    {
        int first = _coordinates.Byte();
        (int x, int y) = flag switch
        {
            < 10 => (0, ((flag >> 1) << 8) + first),
            < 20 => ((((flag - 10) >> 1) << 8) + first, 0),
            < 84 => (1 + ((flag - 20) & 0x30) + (first >> 4), 1 + (((flag - 20) & 0x0C) << 2) + (first & 0x0F)),
            < 120 => (1 + (((flag - 84) / 12) << 8) + first, 1 + ((((flag - 84) % 12) >> 2) << 8) + _coordinates.Byte()),
            < 124 when _coordinates.UInt16() is int rest => ((first << 4) + (rest >> 12), rest & 0xFFF),
            _ => ((first << 8) + _coordinates.Byte(), _coordinates.UInt16()),
        };
        return ((flag & 1) != 0 ? x : -x, (flag & (flag < 10 ? 1 : 2)) != 0 ? y : -y);
    }
}
