using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Elements.Rows;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;
using LcdBake.Painting;
using LcdBake.Screens;

namespace LcdBake.Export.Elements;

/// <summary>A list or a menu.</summary>
internal abstract class RowsElement(Origin origin, RowsDeclaration rows) : Element(origin)
{
    public RowLayout Layout { get; } = new(rows.Options.ToRegion(origin.Placed), rows.RowHeight!.Value, origin.Display.Panel.CellWidth);

    public abstract override FontNeed Font { get; }

    /// <summary>Gets the fewest and the most rows that it can have.</summary>
    public abstract (int Fewest, int Most) Counts { get; }

    public bool Scrolls => Counts.Most > Layout.VisibleRows;

    public override bool DependsOnLanguage => BackCaptions.Distinct().Count() > 1;

    public override Rect Reach => base.Reach with { Height = Math.Min(Counts.Most, Layout.VisibleRows) * Layout.RowHeight };

    public override Rect InkArea => IsOpaque || CanInvert || CanBlink ? base.Reach : Reach;

    /// <summary>
    /// Gets whether a highlighted row is exactly the inverse of a plain one, which it is not where ink is cut off or redrawn.
    /// </summary>
    public bool HighlightInverts =>
        !IsCompact && !rows.Conditions.Any && !rows.Options.Scrolls
        && (Layout.RowHeight == Origin.Face.LineHeight || (Font.Ink is var ink && ink.Y >= 0 && ink.Bottom <= Origin.Face.LineHeight));

    public override int RowsBeyondLetters => Font.Characters.Except(Font.Known).All(code => code <= '~') ? 1 : Layout.VisibleRows;

    /// <summary>Gets each letter, of which strings have ASCII, a blank part of the highlight, and each piece of the scroll bar.</summary>
    public override IEnumerable<Action<Scene>>? Letters =>
        !IsCompact || CanInvert || !CellGrid.Holds(Origin) || Display.Viewport.IsSideways ? null :
    [
        .. Font.Characters.Where(code => code <= '~').Union(Font.Known).Select(code => CellGrid.Filled(Origin, Reach, code)),
        CellGrid.Filled(Origin, Reach, ' ', isLight: true),
        .. from top in Enumerable.Range(0, Scrolls ? LcdPanel.CellHeight : 0)
           from height in Enumerable.Range(top == 0 ? 0 : 1, LcdPanel.CellHeight - top + (top == 0 ? 1 : 0))
           where top == 0 || top + height == LcdPanel.CellHeight || height >= 4
           select ScrollBar(top, height),
    ];

    /// <summary>Gets whether its highlight is one cell high, and has the built-in font in its compact form.</summary>
    protected bool IsCompact => Layout.HighlightFace(Display.Paint) == Display.Paint.CompactCellFace;

    protected int BackRows => rows.HasBackRow ? 1 : 0;

    /// <summary>Gets the caption of its row that goes back, in each language.</summary>
    protected IEnumerable<string> BackCaptions => Display.Locales.SelectMany(locale => locale.Texts(rows.BackCaptions));

    /// <summary>A plan with what restarts it and offers its row that goes back, from the statement for a request of config.h.</summary>
    protected ElementPlan WithRequests(ElementPlan plan, Func<string, Code> request) => plan with
    {
        // A part can be edited on the screen beneath.
        Restart = Code.Lines(Layer.Kind == LayerKind.Part ? plan.CancelEdit : null, Feature.RowRestarts.In(request("LB_RESTART"))),
        OfferBack = rows.HasBackRow ? request("LB_OFFER_BACK") : Code.Empty,
        LongestText = BackCaptions.Select(Bytes.SizeOf).Append(plan.LongestText).Max(),
    };

    /// <summary>The initializer of its <c>lb_rows</c>.</summary>
    protected Code Rows(PlanContext context, Symbol selection)
    {
        Code xorBar =
            Code.When(Feature.XorBars, context.XorBars.TryGetValue(this, out XorBar? bar) ? (Code)$"&{bar.Table}, {bar.Right}" : "NULL, 0");
        Code back = rows.HasBackRow ? Feature.BackRows.In($", {BackTable()}") : Code.When(Feature.BackRows, Code.Null);
        Code blurred = Code.When(Feature.FocusRows, $"{context.Conditions.BlurredNumber(this)}");
        Code members = Code.Braces(
            Place(context, InkArea),
            $"&{context.FontOf(this)}, {State.OffsetOf(selection)}{xorBar}{back}{blurred}",
            $"{Layout.RowHeight}, {Layout.VisibleRows}, {Layout.TextBox(default).X}, {(IsCompact ? "LB_COMPACT" : "0")}");
        return Scrolls ? members.Using(Feature.Scrolling) : members;
    }

    private Symbol BackTable() => Symbol.Table("back", Display.InEachLanguage(locale => Bytes.Text(locale.Texts(rows.BackCaptions)[0])));

    /// <summary>Paints the track, with the same lines of the thumb in each cell.</summary>
    private Action<Scene> ScrollBar(int top, int height) => scene =>
    {
        Pen pen = scene.Pen(Reach);
        pen.Fill(Reach with { X = Reach.Right - 2, Width = 1 });
        for (int y = Reach.Y; y < Reach.Bottom; y += LcdPanel.CellHeight)
        {
            pen.Fill(new Rect(Reach.Right - 3, y + top, 3, height));
        }
    };
}
