using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Elements.Rows;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;
using LcdBake.Painting;

namespace LcdBake.Export.Elements;

/// <summary>A list or a menu.</summary>
internal abstract class RowsElement(Origin origin, RowsDeclaration rows) : Element(origin)
{
    public RowLayout Layout { get; } = new(rows.Options.ToRegion(origin.Placed), rows.RowHeight!.Value, origin.Display.Panel.CellWidth);

    public abstract override FontNeed Font { get; }

    /// <summary>Gets the fewest and the most rows that it can have.</summary>
    public abstract (int Fewest, int Most) Counts { get; }

    public bool Scrolls => Counts.Most > Layout.VisibleRows;

    public override Rect Reach => base.Reach with { Height = Math.Min(Counts.Most, Layout.VisibleRows) * Layout.RowHeight };

    public override Rect InkArea => IsOpaque || CanInvert || CanBlink ? base.Reach : Reach;

    /// <summary>Gets whether a highlighted row is exactly the inverse of a plain one, which it is not where ink is cut off or redrawn.</summary>
    public bool HighlightInverts =>
        !IsCompact && !rows.Conditions.Any && !rows.Options.Scrolls
        && (Layout.RowHeight == Origin.Face.LineHeight || (Font.Ink is var ink && ink.Y >= 0 && ink.Bottom <= Origin.Face.LineHeight));

    public override int RowsBeyondLetters => Font.Characters.Except(Font.Known).All(code => code <= '~') ? 1 : Layout.VisibleRows;

    /// <summary>Gets each letter, of which strings have ASCII, a blank part of the highlight, and each piece of the scroll bar.</summary>
    public override IEnumerable<Action<Scene>>? Letters => !IsCompact || CanInvert || !CellGrid.Holds(Origin) || Display.Viewport.IsSideways ? null :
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

    /// <summary>The initializer of its <c>lb_rows</c>.</summary>
    protected Code Rows(PlanContext context, Symbol selection)
    {
        Code xorBar = Code.When(Feature.XorBars, context.XorBars.TryGetValue(this, out XorBar? bar) ? (Code)$"&{bar.Table}, {bar.Right}" : "NULL, 0");
        Code members = Code.Braces(
            Place(context, InkArea),
            $"&{context.FontOf(this)}, {State.OffsetOf(selection)}{xorBar}",
            $"{Layout.RowHeight}, {Layout.VisibleRows}, {Layout.TextBox(default).X}, {(IsCompact ? "LB_COMPACT" : "0")}");
        return Scrolls ? members.Using(Feature.Scrolling) : members;
    }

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
