using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;
using LcdBake.Painting;

namespace LcdBake.Export.Elements;

/// <summary>
/// A label that the player draws as text. Its picture would take about 16 bytes a letter, and its glyphs are there anyway.
/// </summary>
internal sealed class TextLabel(Origin origin, Layer layer) : TextElement(origin)
{
    /// <summary>A text is copied to RAM to be drawn.</summary>
    private const int MostBytes = 24;

    private readonly FixedContent _picture = new([origin], layer, isOnBlank: false);

    public override Layer Layer => layer;

    public override FontNeed Font { get; } = NeedOf(origin);

    public override Rect Reach => _picture.Reach;

    public override Rect InkArea => _picture.InkArea;

    public override bool DependsOnLanguage => _picture.DependsOnLanguage;

    protected override Rect TextReach => Reach;

    protected override bool IsOneLine => true;

    protected override bool Scrolls => false;

    /// <summary>Whether a label is one plain line, and a display's live elements have the code and the glyphs to draw it.</summary>
    /// <remarks>On the cell grid a picture is as small, because equal letters share their pattern.</remarks>
    public static bool Suits(Origin origin, IReadOnlyCollection<Element> live)
    {
        if (origin is not { Declaration: LabelDeclaration { Options.Invert: false }, Placed: { Font: { } font, IsOpaque: false } }
            || FixedContent.HasConditions(origin) || !live.Any(element => element is Menu) || !live.Any(element => element is Field))
        {
            return false;
        }

        IEnumerable<int> glyphs =
            live.Where(element => element.Origin.Placed.Font?.Id == font.Id).SelectMany(each => each.Font?.Characters ?? []);
        FontNeed need = NeedOf(origin);
        return need.Texts.All(IsOneShortLine) && !need.Known.Except(glyphs).Any();

        bool IsOneShortLine(string text) => Bytes.SizeOf(text) <= MostBytes && text == text.Trim() && !text.Any(char.IsControl)
            && origin.Face.Measure(text.AsSpan()) <= RegionOf(origin).TextArea.Width;
    }

    protected override IEnumerable<Action<Scene>>? PlainLooks() => _picture.AllLooks(takesLetters: false);

    protected override ElementPlan Plan(PlanContext context)
    {
        if (!Display.CellNumbersOf(Reach).Any(cell => context.Repaints(layer, cell)))
        {
            return new ElementPlan();
        }

        Symbol table = TextTable(context, Property.FixedText(Origin, locale => TextIn(Origin, locale)), null);
        return PlanText(context, table) with { LongestText = Font.Texts.Max(Bytes.SizeOf) };
    }

    private static string TextIn(Origin origin, Locale locale) => locale.Texts(origin.Placed.Renditions)[0];

    private static FontNeed NeedOf(Origin origin) =>
        new(origin, [.. origin.Display.Locales.Select(locale => TextIn(origin, locale))], ShowsAnyText: false);
}
