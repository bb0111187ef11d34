using System.Diagnostics.CodeAnalysis;
using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images.Jpeg;

/// <summary>Walks the segments of a JPEG file, checks each, and keeps those that decide its pixels.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A MemoryStream holds nothing to release.")]
internal sealed class JpegFile
{
    /// <summary>Ordinary files have about ten. Each may cost a pass over the whole picture for a few bytes of file.</summary>
    private const int MaxScans = 256;

    private static readonly ImageFormat Format = ImageFormat.Jpeg;

    private readonly MemoryStream _copy = new();
    private readonly JpegTables _tables = new();
    private JpegFrame? _frame;
    private Orientation? _orientation;
    private bool _hasAdobeSegment;
    private int _scans;

    public JpegFile(byte[] bytes, CancellationToken cancellation)
    {
        ByteReader reader = Format.Reader(bytes);
        Keep(Marker.StartOfImage);
        for (Marker marker; (marker = NextMarker(reader)) != Marker.EndOfImage;)
        {
            cancellation.ThrowIfCancellationRequested();
            if (marker is not (>= Marker.FirstRestart and <= Marker.StartOfImage))
            {
                ReadSegment(marker, reader, cancellation);
            }
        }

        if (_frame is null || !_frame.Components.All(component => component.IsScanned))
        {
            throw Format.Corrupt($"it ends before all of its pixel data");
        }

        // Only Adobe's segment tells CMYK from YCCK, and whether the inks are inverted.
        if (_frame.Components.Length == 4 && !_hasAdobeSegment)
        {
            throw Format.Unsupported($"four channels of no stated kind");
        }

        Keep(Marker.EndOfImage);
    }

    public Orientation Orientation => _orientation ?? default;

    /// <summary>The file without its metadata, padding and stray bytes.</summary>
    public byte[] CheckedCopy => _copy.ToArray();

    /// <summary>Finds the next marker. Some cameras and editors leave stray bytes between segments.</summary>
    private static Marker NextMarker(ByteReader reader)
    {
        while (reader.Byte() != 0xFF || reader.Rest is [0 or 0xFF, ..])
        {
        }

        return (Marker)reader.Byte();
    }

    private void ReadSegment(Marker marker, ByteReader reader, CancellationToken cancellation)
    {
        int length = reader.UInt16();
        ReadOnlySpan<byte> content = length >= 2 ? reader.Bytes(length - 2) : throw Format.Corrupt($"a segment has the length {length}");
        switch (marker)
        {
            case Marker.Baseline or Marker.Extended or Marker.Progressive:
                _frame = _frame is null ? new JpegFrame(content, marker == Marker.Progressive) : throw Format.Corrupt($"it has two frames");
                break;
            case Marker.HuffmanTables:
                _tables.ReadHuffman(content);
                break;
            case Marker.QuantisationTables:
                _tables.ReadQuantisation(content);
                break;
            case Marker.RestartInterval:
                _tables.ReadRestartInterval(content);
                break;
            case Marker.StartOfScan:
                ReadScan(content, reader, cancellation);
                return;
            case Marker.Jfif when content.StartsWith("JFIF\0"u8):
                break;
            case Marker.Adobe when content.StartsWith("Adobe\0"u8) && content.Length >= 12:
                _hasAdobeSegment = true;
                break;
            case Marker.Exif when content.StartsWith("Exif\0"u8) && content.Length >= 6:
                _orientation ??= Orientation.Find(content[6..]);
                return;
            case >= Marker.Jfif or Marker.NumberOfLines:
                return;
            case >= Marker.Baseline and <= Marker.LastFrameType:
                throw Format.Unsupported($"arithmetic, lossless or hierarchical coding");
            default:
                throw Format.Corrupt($"it has the unknown marker 0xFF{(int)marker:X2}");
        }

        Keep(marker, content);
    }

    private void ReadScan(ReadOnlySpan<byte> header, ByteReader reader, CancellationToken cancellation)
    {
        JpegFrame frame = _frame ?? throw Format.Corrupt($"its pixel data comes before its size");
        if (!_tables.HasHuffman)
        {
            _tables.ReadHuffman(StandardHuffman.Segment);
            Keep(Marker.HuffmanTables, StandardHuffman.Segment);
        }

        JpegScan scan = ++_scans <= MaxScans ? new(header, frame, _tables) : throw Format.Unsupported($"over {MaxScans} scans");
        Keep(Marker.StartOfScan, header);
        scan.Check(reader, _copy, cancellation);
    }

    private void Keep(Marker marker) => _copy.Write([0xFF, (byte)marker], 0, 2);

    private void Keep(Marker marker, ReadOnlySpan<byte> content)
    {
        int length = content.Length + 2;
        Keep(marker);
        _copy.Write([(byte)(length >> 8), (byte)length, .. content], 0, length);
    }
}
