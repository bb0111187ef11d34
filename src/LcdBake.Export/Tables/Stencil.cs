using LcdBake.Painting;

namespace LcdBake.Export.Tables;

/// <summary>What painting does to a cell: it keeps some dots and clears the others, and then flips some.</summary>
/// <remarks>The top row is the highest byte, so that cells sort as their bytes do in display RAM.</remarks>
internal readonly record struct CellEffect(ulong Keep, ulong Flip)
{
    public static CellEffect None { get; } = new(ulong.MaxValue, 0);

    public ulong Apply(ulong dots) => (dots & Keep) ^ Flip;

    public CellEffect Then(CellEffect next) => new(Keep & next.Keep, next.Apply(Flip));
}

/// <summary>What some painting does to any background. The runtime paints it on a light scene and on a dark one.</summary>
internal sealed class Stencil
{
    private readonly Viewport _viewport;
    private readonly Bitmap _onLight;
    private readonly Bitmap _onDark;

    public Stencil(Viewport viewport, Rect clip, Action<Scene> paint)
    {
        (_viewport, Area) = (viewport, clip);
        (_onLight, _onDark) = (PaintOn(ink: false), PaintOn(ink: true));

        Bitmap PaintOn(bool ink)
        {
            var scene = new Scene(viewport) { Clip = clip };
            scene.Ink.Fill(clip, ink);
            paint(scene);
            scene.Flatten(clip);
            return scene.Ink;
        }
    }

    public Rect Area { get; }

    /// <summary>Whether it can change any dot of an area.</summary>
    public bool Touches(Rect area)
    {
        area = area.Intersect(Area);
        return Enumerable.Range(area.Y, area.Height)
            .Any(y => Enumerable.Range(area.X, area.Width).Any(x => _onLight[x, y] || !_onDark[x, y]));
    }

    /// <summary>The effect on one of the chip's cells. It keeps the dots that are not on the panel, which are always light.</summary>
    public CellEffect EffectOn(int cell)
    {
        LcdPanel panel = _viewport.Panel;
        (int row, int column) = (cell / panel.Columns, cell % panel.Columns);
        (ulong cleared, ulong flip) = (0, 0);
        for (int down = 0; down < LcdPanel.CellHeight; down++)
        {
            for (int across = 0; across < panel.CellWidth; across++)
            {
                (int x, int y) = _viewport.FromPanel((column * panel.CellWidth) + across, (row * LcdPanel.CellHeight) + down);
                if (Area.Contains(x, y))
                {
                    ulong bit = 1UL << ((8 * (LcdPanel.CellHeight - 1 - down)) + panel.CellWidth - 1 - across);
                    cleared |= _onLight[x, y] == _onDark[x, y] ? bit : 0;
                    flip |= _onLight[x, y] ? bit : 0;
                }
            }
        }

        return new CellEffect(~cleared, flip);
    }
}
