using LcdBake.Drawing;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Compiler.Elements;

/// <summary>Paints the fixed part of a screen at build time, with the runtime's own elements.</summary>
internal static class Backdrops
{
    /// <summary>The languages in which the elements differ; at least the neutral one.</summary>
    public static IEnumerable<string> Cultures(IEnumerable<PlacedElement> elements) =>
        elements.SelectMany(element => element.Renditions).Select(text => text.Culture).Prepend("").Distinct();

    /// <summary>Paints elements that are not live, in order.</summary>
    /// <param name="elements">The elements.</param>
    /// <param name="paint">The display's coordinates and typefaces.</param>
    /// <param name="filled">Areas to make dark afterwards.</param>
    /// <param name="inverted">An element to paint as if its <c>InvertWhen</c> held.</param>
    public static Frame Paint(
        IEnumerable<PlacedElement> elements, PaintContext paint, IEnumerable<Rect>? filled = null, PlacedElement? inverted = null)
    {
        var scene = new Scene(paint.Viewport);
        foreach (PlacedElement element in elements)
        {
            LcdBake.Elements.ScreenElement model = element.CreateModel(paint.Viewport);
            if (element.IsOpaque)
            {
                scene.Cover(model.Footprint(paint), ink: false);
            }

            if (ReferenceEquals(element, inverted))
            {
                model.PaintInverted(scene, paint);
            }
            else
            {
                model.Paint(scene, paint);
            }
        }

        foreach (Rect area in filled ?? [])
        {
            scene.Cover(area, ink: true);
        }

        var frame = new Frame(paint.Viewport.Panel);
        scene.CopyTo(frame);
        return frame;
    }
}
