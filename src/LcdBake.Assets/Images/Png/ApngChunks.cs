using LcdBake.Assets.Files;
using LcdBake.Assets.Images.Model;
using LcdBake.Drawing;

namespace LcdBake.Assets.Images.Png;

/// <summary>Collects the frames of an animated PNG from its chunks.</summary>
internal sealed class ApngChunks
{
    private static readonly ImageFormat Format = ImageFormat.Png;

    private readonly List<ApngFrame> _frames = [];
    private long? _count;
    private uint _sequence;

    /// <summary>Gets the frames; none for a still picture.</summary>
    public IReadOnlyList<ApngFrame> Frames => _frames.Count == (_count ?? 0)
        ? _frames
        : throw Format.Corrupt($"its acTL chunk promises {_count} frames, but it holds {_frames.Count}");

    public void Add(PngFile file, string type, ReadOnlySpan<byte> content)
    {
        ByteReader reader = Format.Reader(content.ToArray());
        if (type == "acTL")
        {
            _count = reader.UInt32();
            ImageFrames.CheckSize(_count.Value, (double)_count.Value * file.Width * file.Height);
        }
        else if (_count is not null && type is "fcTL" or "fdAT" or "IDAT")
        {
            if (type != "IDAT" && reader.UInt32() != _sequence++)
            {
                throw Format.Corrupt($"its animation's chunks are out of order, or one is missing");
            }

            if (type == "fcTL")
            {
                _frames.Add(_frames.Count < _count
                    ? ReadControl(file, reader)
                    : throw Format.Corrupt($"it holds more than the {_count} frames that its acTL chunk promises"));
            }
            else
            {
                // A still picture that comes before the first frame is only for viewers that do not animate.
                _frames.LastOrDefault()?.Data.AddRange(reader.Rest.ToArray());
            }
        }
    }

    private static ApngFrame ReadControl(PngFile file, ByteReader reader)
    {
        (long width, long height, long x, long y) = (reader.UInt32(), reader.UInt32(), reader.UInt32(), reader.UInt32());
        (int numerator, int denominator, int disposal, int blend) = (reader.UInt16(), reader.UInt16(), reader.Byte(), reader.Byte());
        if (width == 0 || height == 0 || x + width > file.Width || y + height > file.Height || disposal > 2 || blend > 1)
        {
            throw Format.Corrupt($"a frame lies outside the canvas, or has an unknown way to be drawn");
        }

        if (denominator == 0)
        {
            denominator = 100;
        }

        return new ApngFrame(
            new Rect((int)x, (int)y, (int)width, (int)height),
            ((1000 * numerator) + (denominator / 2)) / denominator,
            disposal switch { 0 => Disposal.Keep, 1 => Disposal.Clear, _ => Disposal.Restore },
            blend == 1);
    }
}
