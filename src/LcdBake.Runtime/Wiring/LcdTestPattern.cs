using LcdBake.Wiring;
using static System.FormattableString;

namespace LcdBake;

/// <summary>A picture in which a wrong font-select strap or scan mode is plain to see.</summary>
public static class LcdTestPattern
{
    /// <summary>
    /// Resets the chip and shows a frame with its diagonals and a circle, with captions at the top and bottom. It needs no reads.
    /// A module with too little RAM for graphics shows the captions in a frame of characters.
    /// </summary>
    /// <param name="bus">The bus that the module is on.</param>
    /// <param name="panel">The module as declared.</param>
    /// <exception cref="ArgumentException">The panel's RAM does not hold even its text.</exception>
    public static void Show(LcdBus bus, LcdPanel panel)
    {
        var chip = new T6963C(bus, panel);
        int textSize = panel.Columns * panel.HalfRows;
        int graphicSize = panel.Columns * panel.HalfHeight;
        if (textSize > panel.HalfRam)
        {
            throw new ArgumentException(
                Invariant($"The panel's text takes {textSize * panel.Halves} bytes, but Vram is {panel.Vram}."), nameof(panel));
        }

        bool hasGraphics = textSize + graphicSize <= panel.HalfRam;
        var card = new TestCard(panel, hasGraphics);
        chip.Reset();
        chip.SetTextHome(0);
        chip.SetTextArea(panel.Columns);
        chip.SetGraphicHome(hasGraphics ? textSize : 0);
        chip.SetGraphicArea(panel.Columns);
        chip.SetMode(LayerMerge.Or);

        // The lower half goes last: on a single-scan module it then covers the upper, which tells this mistake from the opposite one.
        for (int half = 0; half < panel.Halves; half++)
        {
            int start = half * LcdPanel.LowerHalf;
            chip.WriteBlock(start, card.Text.AsSpan(half * textSize, textSize));
            if (hasGraphics)
            {
                chip.WriteBlock(start + textSize, card.Graphics.AsSpan(half * graphicSize, graphicSize));
            }
        }

        chip.SetDisplayMode(hasGraphics ? DisplayMode.Text | DisplayMode.Graphic : DisplayMode.Text);
    }
}
