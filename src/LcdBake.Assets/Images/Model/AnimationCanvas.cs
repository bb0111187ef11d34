using LcdBake.Drawing;

namespace LcdBake.Assets.Images.Model;

/// <summary>What becomes of a frame's area when its time is up.</summary>
internal enum Disposal
{
    Keep,
    Clear,
    Restore,
}

/// <summary>The picture that the frames of a GIF or APNG are drawn on in turn. It starts transparent, as in a browser.</summary>
internal sealed class AnimationCanvas(int width, int height)
{
    private (Rect Area, Disposal Disposal) _last;
    private GreyImage? _saved;

    public GreyImage Picture { get; } = new(width, height);

    /// <summary>Disposes of the last frame, before the next is drawn in <paramref name="area"/>.</summary>
    public void StartFrame(Rect area, Disposal disposal)
    {
        for (int y = _last.Area.Y; y < _last.Area.Bottom && _last.Disposal != Disposal.Keep; y++)
        {
            Span<byte> row = Picture.Row(y).Slice(_last.Area.X, _last.Area.Width);
            if (_last.Disposal == Disposal.Clear)
            {
                row.Fill(GreyImage.White);
            }
            else
            {
                _saved!.Row(y).Slice(_last.Area.X, _last.Area.Width).CopyTo(row);
            }
        }

        if (disposal == Disposal.Restore)
        {
            Picture.Pixels.CopyTo((_saved ??= new GreyImage(width, height)).Pixels, 0);
        }

        _last = (area.Intersect(new Rect(0, 0, width, height)), disposal);
    }
}
