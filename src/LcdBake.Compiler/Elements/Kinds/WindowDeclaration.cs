using LcdBake.Compiler.Code;
using LcdBake.Compiler.Faults;
using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>The place and the background of a <c>[Popup]</c>.</summary>
/// <param name="Site">The attribute.</param>
/// <param name="Place">Its place.</param>
/// <param name="Radius">The radius of its frame's corners; null for no frame.</param>
/// <param name="Timeout">The seconds after which it closes; null if it stays.</param>
internal sealed record WindowDeclaration(Site Site, Place Place, int? Radius = null, double? Timeout = null) : ElementDeclaration(Site)
{
    private const double ShortestTimeout = 0.001;
    private const double LongestTimeout = 24 * 60 * 60;

    public override string Subject => "The pop-up";

    public override bool IsShape => true;

    public int? TimeoutMilliseconds => Timeout is { } seconds ? (int)Math.Round(seconds * 1000) : null;

    public static WindowDeclaration Read(IElementSource source) =>
        new(source.Site, Place.Read(source), source.Int(nameof(Radius)), source.Double(nameof(Timeout)));

    /// <summary>The squares in which what is beneath can show.</summary>
    public IEnumerable<Rect> Corners(Rect area)
    {
        int size = Math.Min(Radius ?? 0, (Math.Min(area.Width, area.Height) - 1) / 2);
        return
            from x in new[] { area.X, area.Right - size }
            from y in new[] { area.Y, area.Bottom - size }
            where size > 0
            select new Rect(x, y, size, size);
    }

    public override PlacedElement? Layout(LayoutContext context)
    {
        if (Radius < 0)
        {
            string message = Invariant($"{Subject} has a radius of {Radius}; it cannot be negative");
            return context.Fail(FaultCode.BadPlace, Site.At(nameof(Radius)), message);
        }

        if (Timeout is not (null or (>= ShortestTimeout and <= LongestTimeout)))
        {
            return context.Fail(FaultCode.BadFormat, Site.At(nameof(Timeout)), Invariant(
                $"{Subject} has a Timeout of {Timeout} seconds; it goes from {ShortestTimeout} to {LongestTimeout}, or leave it out"));
        }

        return context.Places.Resolve(this, Place, null, null) is { } area ? new PlacedElement(this, area) : null;
    }

    public override ScreenElement CreateModel(PlacedElement placed, Viewport viewport) =>
        new WindowElement(placed.Area, Radius, TimeoutMilliseconds);

    public override ElementCall Emit(PlacedElement placed, Viewport viewport) => new("Elements.Window", Radius is null && Timeout is null
        ? [Syntax.Box(placed.Area)]
        : [Syntax.Box(placed.Area), $"radius: {Literal.OrNull(Radius)}, timeout: {Literal.OrNull(TimeoutMilliseconds)}"]);
}
