using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Elements;
using LcdBake.Export.Elements;
using LcdBake.Export.Model;
using LcdBake.Frames;
using LcdBake.Painting;

namespace LcdBake.Export.Drawing;

/// <summary>Paints the fixed content of a screen.</summary>
internal static class Backdrop
{
    public static Frame Of(Display display, Layer screen, Locale locale)
    {
        var scene = new Scene(display.Viewport);
        var frame = new Frame(display.Panel);
        foreach (Origin origin in display.StackOf(screen).Where(origin => origin.Declaration.Conditions.VisibleWhen is null))
        {
            Rect footprint = origin.Area;
            if (FixedContent.Suits(origin))
            {
                ScreenElement model = origin.In(locale).CreateModel(display.Viewport);
                model.Paint(scene, display.Paint);
                footprint = model.Footprint(display.Paint);
            }
            else if (origin.Declaration is not (CanvasDeclaration or FieldDeclaration { Options.Invert: false }))
            {
                // The firmware draws over this part of a character, which it can do only with dots.
                scene.Flatten(origin.Area);
            }

            foreach (int cell in display.CellNumbersOf(origin.Declaration.Blinks ? footprint : default))
            {
                frame.SetBlink(cell, true);
            }
        }

        scene.CopyTo(frame);
        return frame;
    }
}
