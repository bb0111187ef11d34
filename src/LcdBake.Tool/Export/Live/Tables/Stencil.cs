using LcdBake.Drawing;
using LcdBake.Painting;

namespace LcdBake.Tool.Export.Live.Tables;

/// <summary>What some painting does to any background. The runtime paints it on a light scene and on a dark one.</summary>
internal sealed class Stencil
{
    private readonly Viewport _viewport;
    private readonly Bitmap _onLight;
    private readonly Bitmap _onDark;

    /// <summary>Paints.</summary>
    /// <param name="viewport">The drawing coordinates.</param>
    /// <param name="clip">The area that painting is limited to.</param>
    /// <param name="paint">Does the painting.</param>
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

    /// <summary>Whether a dot of the picture ends up dark on a light background, and on a dark one.</summary>
    public (bool OnLight, bool OnDark) this[int x, int y] => Area.Contains(x, y) ? (_onLight[x, y], _onDark[x, y]) : (false, true);

    /// <summary>The effect on one of the chip's cells. Dots that are not on the panel are always light.</summary>
    public CellEffect EffectOn(int cell)
    {
        LcdPanel panel = _viewport.Panel;
        (int row, int column) = Math.DivRem(cell, panel.Columns);
        (ulong keep, ulong flip) = (0, 0);
        for (int down = 0; down < LcdPanel.CellHeight; down++)
        {
            for (int across = 0; across < panel.CellWidth; across++)
            {
                (int x, int y) = _viewport.FromPanel((column * panel.CellWidth) + across, (row * LcdPanel.CellHeight) + down);
                (bool onLight, bool onDark) = _viewport.Bounds.Contains(x, y) ? this[x, y] : default;
                ulong bit = 1UL << ((8 * (LcdPanel.CellHeight - 1 - down)) + panel.CellWidth - 1 - across);
                (keep, flip) = (keep | (onLight != onDark ? bit : 0), flip | (onLight ? bit : 0));
            }
        }

        return new CellEffect(keep, flip);
    }
}
