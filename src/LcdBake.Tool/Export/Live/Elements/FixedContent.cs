using System.Globalization;
using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Painting;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Elements;

/// <summary>Labels, lines, boxes and pictures that follow each other, or one with conditions. The runtime paints them at export.</summary>
internal sealed class FixedContent : LiveElement
{
    private readonly ScreenElement[] _elements;
    private readonly bool _isOnBlank;

    /// <summary>Creates it.</summary>
    /// <param name="context">The display.</param>
    /// <param name="elements">The elements, from the bottom up.</param>
    /// <param name="clip">The area of the screen or pop-up.</param>
    /// <param name="isOnBlank">Whether nothing lies beneath them.</param>
    public FixedContent(LiveContext context, ScreenElement[] elements, Rect clip, bool isOnBlank)
        : base(context, elements[0], clip)
    {
        (_elements, _isOnBlank) = (elements, isOnBlank);
        InkArea = ReachOf(Model.HasConditions ? elements : elements.Where(IsTranslated));
        DependsOnLanguage = elements.Any(IsTranslated);

        bool IsTranslated(ScreenElement element) => element.Texts.Any(texts => texts.All.Distinct().Count() > 1);
    }

    public override int Slots => Model.HasConditions || DependsOnLanguage ? 1 : 0;

    public override Rect Reach => ReachOf(_elements);

    public override Rect InkArea { get; }

    public override bool DependsOnLanguage { get; }

    /// <summary>Gets false, because a label clears only as much as its text takes, which is part of its picture.</summary>
    protected override bool IsOpaque => false;

    public static bool Suits(ScreenElement element) => element is LabelElement or LineElement or BoxElement or PictureElement;

    public override string[] Paint(bool blinksByChip, Func<Rect, bool> isRepainted)
    {
        string? normal = Picture(inverted: false);
        string? inverted = Model.InvertWhen is null ? normal : Picture(inverted: true);
        if (normal is null && inverted is null)
        {
            return [];
        }

        string blank = Context.Text.Table([0], "no_picture");
        string picture = normal == inverted ? normal! : $"{Context.ValueOf(Model.InvertWhen)} ? {inverted ?? blank} : {normal ?? blank}";
        return Code.If(
            IsShown(blinksByChip), $"lcdbake_paint_picture(band, {Context.Patterns}, {Code.Of(Context.Viewport.CellWidth)}, {picture});");

        string? Picture(bool inverted)
        {
            Dictionary<CultureInfo, byte[]> maps = Context.Cultures.ToDictionary(
                culture => culture,
                culture => Context.Pictures.Add(new Stencil(Context.Viewport, Reach, Look(culture, inverted)), _isOnBlank, isRepainted));
            return maps.Values.All(map => map.Length == 1)
                ? null
                : Context.InLanguage(culture => maps[culture], Context.OwnerOf(Model).Name, "picture");
        }
    }

    protected override IEnumerable<Action<Scene>> Looks(bool inverted) =>
        Context.Cultures.Take(DependsOnLanguage ? int.MaxValue : 1).Select(culture => Look(culture, inverted));

    private Rect ReachOf(IEnumerable<ScreenElement> elements) =>
        elements.Aggregate(default(Rect), (all, element) => all.Union(element.Reach(Context.Paint))).Intersect(Clip);

    private Action<Scene> Look(CultureInfo culture, bool inverted) => scene =>
    {
        PaintContext paint = Context.Paint;
        paint.Culture = culture;
        foreach (ScreenElement element in _elements)
        {
            scene.Cover(element.IsOpaque ? element.Footprint(paint) : default, ink: false);
            if (!ScrollingLabel.ScrollsIn(element, paint, culture))
            {
                (inverted ? element.PaintInverted : (Action<Scene, PaintContext>)element.Paint)(scene, paint);
            }
        }
    };
}
