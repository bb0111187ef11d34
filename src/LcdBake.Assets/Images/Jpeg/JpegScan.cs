using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Jpeg;

/// <summary>One pass over a JPEG's blocks. JPEG has no checksum, but damage nearly always leaves too few blocks or too many.</summary>
internal sealed class JpegScan
{
    /// <summary>Some cameras leave a few stray bytes after the last block.</summary>
    private const int MaxStrayBytes = 16;

    private static readonly ImageFormat Format = ImageFormat.Jpeg;

    private readonly List<BlockCodes> _unit = [];
    private readonly int _units;
    private readonly int _interval;

    public JpegScan(ReadOnlySpan<byte> header, JpegFrame frame, JpegTables tables)
    {
        if (header is not [>= 1 and <= 4 and byte count, .., byte first, byte last, byte approximation] || header.Length != 4 + (2 * count)
            || (frame.Progressive && (first > last || last > BlockCodes.LastCoefficient || (first == 0 ? last != 0 : count != 1))))
        {
            throw Format.Corrupt($"a scan has a malformed header");
        }

        bool refines = frame.Progressive && approximation >> 4 != 0;
        (int from, int to) = frame.Progressive ? (first, last) : (0, BlockCodes.LastCoefficient);
        for (int index = 0; index < count; index++)
        {
            (int id, int slots) = (header[1 + (2 * index)], header[2 + (2 * index)]);
            JpegFrame.Component component = Array.Find(frame.Components, candidate => candidate.Id == id)
                ?? throw Format.Corrupt($"a scan names the unknown channel {id}");
            if (component.IsScanned == (from == 0 && !refines))
            {
                throw Format.Corrupt($"its scans are out of order");
            }

            component.IsScanned = true;
            tables.RequireQuantisation(component.QuantisationTable);
            _units = count == 1 ? frame.BlocksOf(component) : frame.InterleavedUnits;
            var codes = new BlockCodes(from, to, refines)
            {
                Dc = from == 0 && !refines ? tables.Dc(slots >> 4) : null,
                Ac = to > 0 ? tables.Ac(slots & 15) : null,
                NonZero = from > 0 ? component.NonZero ??= new ulong[_units] : null,
            };
            _unit.AddRange(Enumerable.Repeat(codes, count == 1 ? 1 : component.Across * component.Down));
        }

        _interval = tables.RestartInterval > 0 ? tables.RestartInterval : _units;
    }

    /// <summary>Follows the codes of every block, and copies the bytes that hold them.</summary>
    public void Check(ByteReader reader, Stream copy, CancellationToken cancellation)
    {
        for (int start = 0, restarts = 0; start < _units; start += _interval, restarts++)
        {
            var bits = new ScanBits(reader.Rest);
            int emptyBlocks = 0;
            for (int unit = start; unit < Math.Min(start + _interval, _units); unit++)
            {
                cancellation.ThrowIfCancellationRequested();
                foreach (BlockCodes block in _unit)
                {
                    block.Skip(ref bits, unit, ref emptyBlocks);
                }
            }

            byte[] used = reader.Bytes(bits.BytesUsed).ToArray();
            copy.Write(used, 0, used.Length);
            SkipToMarker(reader);
            if (start + _interval < _units)
            {
                byte[] restart = [0xFF, (byte)(Marker.FirstRestart + (restarts % 8))];
                copy.Write(reader.Bytes(2).SequenceEqual(restart) ? restart : throw Format.Corrupt($"a restart marker is missing"), 0, 2);
            }
        }
    }

    private static void SkipToMarker(ByteReader reader)
    {
        for (int stray = 0; reader.Rest is not [0xFF, not (0 or 0xFF), ..];)
        {
            if (reader.Byte() is not (0 or 0xFF) && ++stray > MaxStrayBytes)
            {
                throw Format.Corrupt($"it holds more pixels than its header says");
            }
        }
    }
}
