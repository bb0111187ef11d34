using System.Globalization;
using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Painting;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Elements;

/// <summary>A label in the languages in which it is too long for its box, and scrolls. In the others it is a picture.</summary>
internal sealed class ScrollingLabel : TextElement
{
    private readonly string[] _texts;

    public ScrollingLabel(LiveContext context, ScreenElement model, Rect clip)
        : base(context, model, clip)
    {
        _texts = [.. context.Cultures.Select(TextIn)];
        context.Typeface(Region.Font).Require([.. _texts, context.Paint.Face(Region.Font).Ellipsis]);
    }

    public override bool DependsOnLanguage => _texts.Distinct().Count() > 1;

    protected override bool IsOpaque => false;

    protected override bool Scrolls => true;

    protected override string Start => "0";

    protected override string[] Buffer =>
    [
        $"char buffer[{Code.Of(_texts.Max(Bytes.SizeOf) + 1)}];",
        $"lcdbake_load_text(buffer, {Context.InLanguage(culture => Bytes.Text(TextIn(culture)), Context.PartsOf(Model, "text"))});",
    ];

    protected override string CurrentText => "buffer";

    public static bool ScrollsIn(ScreenElement element, PaintContext paint, CultureInfo culture) =>
        element is LabelElement { Region: { Scrolls: true } region }
        && paint.Block(region).Measure(element.Texts.First().For(culture)[0]).Width > region.Area.Width;

    private string TextIn(CultureInfo culture) => ScrollsIn(Model, Context.Paint, culture) ? Model.Texts.First().For(culture)[0] : "";
}
