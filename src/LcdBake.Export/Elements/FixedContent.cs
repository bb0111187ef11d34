using System.Globalization;
using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Elements;
using LcdBake.Export.Model;
using LcdBake.Painting;

namespace LcdBake.Export.Elements;

/// <summary>Labels, lines, boxes and pictures that follow each other, or one with conditions. The runtime paints them at export.</summary>
/// <param name="origins">The elements, from the bottom up.</param>
/// <param name="layer">The screen or pop-up that shows them.</param>
/// <param name="isOnBlank">Whether nothing lies beneath them.</param>
internal sealed class FixedContent(Origin[] origins, Layer layer, bool isOnBlank) : PaintedElement(origins[0])
{
    public override Layer Layer => layer;

    public override Rect Reach => ReachOf(origins);

    public override Rect InkArea => ReachOf(HasConditions(Origin) ? origins : origins.Where(IsTranslated));

    public override bool DependsOnLanguage => origins.Any(IsTranslated);

    /// <summary>Gets false, because a label clears only as much as its text takes, which is part of its picture.</summary>
    protected override bool IsOpaque => false;

    protected override bool InvertsItself => true;

    protected override bool HasOtherPictures => CanInvert;

    protected override bool IsOnBlank => isOnBlank;

    public static bool Suits(Origin origin) => origin.Declaration
        is LabelDeclaration or LineDeclaration or BoxDeclaration or PictureDeclaration or WindowDeclaration { Radius: not null };

    /// <summary>The part of a live element that never changes, if it has one. Inverting is left to the part above it.</summary>
    public static Origin? FaceOf(Origin origin)
    {
        PlacedElement placed = origin.Placed;
        return !HasFace(origin) ? null : new Origin(origin.Display, origin.Owner, placed with
        {
            Declaration = placed.Declaration with { Conditions = placed.Declaration.Conditions with { InvertWhen = null } },
            Tests = placed.Tests with { Invert = null },
        });
    }

    public static bool HasConditions(Origin origin) => origin.Declaration.Conditions.Any || origin.Declaration.Blinks;

    public override Rect Footprint(Locale locale) => Model(Origin, locale).Footprint(Display.Paint);

    protected override ElementPlan Plan(PlanContext context) => new()
    {
        Place = InkArea.IsEmpty ? null : (Code)$"&{PlaceTable(context, InkArea)}",
        Paint = PaintPicture(context, context.Conditions.Inverted(this)),
    };

    protected override IEnumerable<Action<Scene>> Pictures(bool isOther) => Looks(isOther);

    protected override IEnumerable<Action<Scene>> Looks(bool inverted) =>
        Display.Locales.Take(DependsOnLanguage ? int.MaxValue : 1).Select<Locale, Action<Scene>>(locale => scene =>
        {
            Display.Paint.Culture = locale.Culture;
            foreach (Origin origin in origins)
            {
                ScreenElement model = Model(origin, locale);
                if (origin.Placed.IsOpaque)
                {
                    scene.Cover(model.Footprint(Display.Paint), ink: false);
                }

                if (!ScrollingLabel.ScrollsIn(origin, locale))
                {
                    (inverted ? model.PaintInverted : (Action<Scene, PaintContext>)model.Paint)(scene, Display.Paint);
                }
            }

            Display.Paint.Culture = CultureInfo.InvariantCulture;
        });

    private static bool HasFace(Origin origin) => origin.Declaration is GaugeDeclaration or ChartDeclaration { Axis: true };

    /// <summary>The labels of a face are numbers, which each language may write in its own way.</summary>
    private static bool IsTranslated(Origin origin) => HasFace(origin)
        ? origin.Display.Locales.Count > 1
        : origin.Placed.Renditions.Select(text => text.Phrases[0].Text).Distinct().Count() > 1;

    private ScreenElement Model(Origin origin, Locale locale) => origin.In(locale).CreateModel(Display.Viewport);

    private Rect ReachOf(IEnumerable<Origin> some) => some
        .Aggregate(default(Rect), (all, each) => all.Union(each.Placed.CreateModel(Display.Viewport).Reach(Display.Paint)))
        .Intersect(layer.Area);
}
