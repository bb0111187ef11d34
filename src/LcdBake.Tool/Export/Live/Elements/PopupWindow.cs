using LcdBake.Elements;
using LcdBake.Painting;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Elements;

/// <summary>The blank background of a pop-up.</summary>
internal sealed class PopupWindow(LiveContext context, WindowElement model) : LiveElement(context, model, model.Area)
{
    public override int Slots => 0;

    protected override bool IsOpaque => true;

    protected override IEnumerable<Action<Scene>> PlainLooks() => [_ => { }];
}
