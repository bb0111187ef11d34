using System.Globalization;
using LcdBake.Elements;
using LcdBake.Frames;
using LcdBake.Painting;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Export;

/// <summary>Paints the fixed content of a screen.</summary>
internal static class Backdrop
{
    public static Frame Of(DisplayClass display, ScreenObject screen, CultureInfo culture)
    {
        var context = new PaintContext(display.Viewport, display.Plan.CustomGlyphs) { Culture = culture };
        var scene = new Scene(display.Viewport);
        var frame = new Frame(display.Panel);
        foreach (ScreenElement element in screen.Layer.Stack.Where(element => element.VisibleWhen is null))
        {
            if (element is not ValueElement && element.Children.Count == 0)
            {
                element.Paint(scene, context);
            }
            else if (element is { Kind: not ("Canvas" or "Field") } or { Region.Invert: true })
            {
                // The firmware draws over this part of a character, which it can do only with dots.
                scene.Flatten(element.Area);
            }

            foreach (int cell in frame.CellsOf(display.Viewport.ToPanel(element.AlwaysBlinks ? element.Footprint(context) : default)))
            {
                frame.SetBlink(cell, true);
            }
        }

        scene.CopyTo(frame);
        return frame;
    }
}
