using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Painting;
using LcdBake.Tool.Export.Live.Tables;
using LcdBake.Tool.Export.Live.Values;

namespace LcdBake.Tool.Export.Live.Elements;

/// <summary>Shows one of some pictures, or none.</summary>
internal abstract class ImageElement(LiveContext context, ValueElement model, Rect clip, IReadOnlyList<BakedImage> images)
    : LiveElement(context, model, clip)
{
    protected StoredProperty Property { get; } = new(context, model);

    /// <summary>Gets the expression for the picture to show, or for -1.</summary>
    protected abstract string Index { get; }

    public override void Declare() => Property.Declare();

    protected override IEnumerable<Action<Scene>> PlainLooks() =>
        images.Distinct().Select<BakedImage, Action<Scene>>(image => scene => PictureElement.Paint(scene, Model.Area, image))
            .Append(_ => { });

    protected override string[] PaintPlain()
    {
        string list = Context.Text.Object("uint8_t *const @[]", images.Select(Bitmap), Context.PartsOf(Model, "bitmaps"));
        return [$"lcdbake_paint_icon(band, {Context.RectTable(Model.Area, Context.PartsOf(Model, "box"))}, {list}, {Index});"];

        string Bitmap(BakedImage image) => Context.Text.Table(
            [.. Bytes.U16(image.Width), .. Bytes.U16(image.Height), .. Bytes.Strips(image.Width, image.Height, (x, y) => image[x, y])],
            Context.PartsOf(Model, "bitmap"));
    }
}
