using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.Elements;

/// <summary>Plays an animation in a loop while its value is true, from the first frame on. It shows nothing while false.</summary>
internal sealed class AnimationElement : ValueElement<bool>
{
    private readonly BakedAnimation _animation;

    /// <summary>The time at which each frame ends, from the start of the loop.</summary>
    private readonly long[] _ends;

    public AnimationElement(Rect area, BakedAnimation animation)
        : base(area, false)
    {
        _animation = animation;
        _ends = new long[animation.Count];
        for (int frame = 0; frame < _ends.Length; frame++)
        {
            _ends[frame] = (frame == 0 ? 0 : _ends[frame - 1]) + Math.Max(1, animation.GetDelay(frame).Ticks);
        }
    }

    public override string Kind => "Animation";

    public BakedAnimation Animation => _animation;

    public override void Paint(Scene scene, PaintContext context)
    {
        Due = Never;
        if (Shown)
        {
            long time = (context.Now - ShownSince) % _ends[^1];
            int frame = Array.BinarySearch(_ends, time) is var found && found >= 0 ? found + 1 : ~found;
            PictureElement.Paint(scene, Area, _animation[frame]);
            Due = _ends.Length > 1 ? context.Now - time + _ends[frame] : Never;
        }
    }
}
