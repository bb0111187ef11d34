using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Elements;

internal sealed class LiveAnimation(LiveContext context, AnimationElement model, Rect clip)
    : ImageElement(context, model, clip, [.. Enumerable.Range(0, model.Animation.Count).Select(frame => model.Animation[frame])])
{
    private readonly BakedAnimation _animation = model.Animation;

    public override string[] Advance => Code.If($"{Property.Stored} && {FrameAt("before")} != {FrameAt("lcd->now")}", MarkIfVisible);

    protected override string Index => $"{Property.Stored} ? {FrameAt("lcd->now")} : -1";

    private string Start => $"since_{Property.Member}";

    public override void Declare()
    {
        base.Declare();
        Context.Text.Member($"uint32_t {Start}");
    }

    public override void WriteFunctions() => Property.WriteAccessors([], [$"lcd->{Start} = lcd->now;", MarkIfVisible]);

    private string FrameAt(string time)
    {
        List<byte> ends = [.. Bytes.U16(_animation.Count)];
        for (long frame = 0, end = 0; frame < _animation.Count; frame++)
        {
            ends.AddRange(Bytes.U32(end += (long)_animation.GetDelay((int)frame).TotalMilliseconds));
        }

        return $"lcdbake_frame_at({Context.Text.Table(ends, Context.PartsOf(Model, "ends"))}, {time} - lcd->{Start})";
    }
}
