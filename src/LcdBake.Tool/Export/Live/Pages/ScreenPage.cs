using LcdBake.Tool.Export.Live.Elements;
using LcdBake.Tool.Export.Live.Tables;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Export.Live.Pages;

/// <summary>Where a screen is in display RAM, and in which layer.</summary>
/// <param name="Screen">The screen.</param>
/// <param name="Home">Its text or graphic page.</param>
/// <param name="Stride">The bytes from one row of that to the next.</param>
/// <param name="Tiles">Its tiles, or null if it is in the graphic layer.</param>
/// <param name="TileAddress">Where the first tile is.</param>
/// <param name="AttributeHome">Its attributes, if the chip blinks any of it.</param>
internal sealed record ScreenPage(
    LiveLayer Screen, int Home, int Stride, TileLayout? Tiles = null, int TileAddress = 0, int? AttributeHome = null)
{
    public int FirstCode => TileAddress / LcdPanel.CellHeight % TileLayout.Codes;

    /// <summary>Places each screen: as tiles if the codes suffice, since those take far fewer writes, and else as graphics.</summary>
    /// <exception cref="NotExportableException">A screen fits neither way.</exception>
    public static ScreenPage[] Place(LiveContext context, PlannedRam ram, IReadOnlyList<LiveLayer> screens, IReadOnlyList<LiveLayer> popups)
    {
        LcdPanel panel = context.Viewport.Panel;
        var survey = new CellSurvey(context);
        Dictionary<LiveLayer, TileLayout> layouts =
            screens.ToDictionary(screen => screen, screen => new TileLayout(context, survey, screen, popups));

        // One graphic page needs the largest gap. More come last, so that they share with each other rather than with the text pages.
        LiveLayer? largest = screens.FirstOrDefault(screen => !FitsCodes(screen));
        Dictionary<LiveLayer, ScreenPage> pages = screens.OrderBy(screen => screen == largest ? 0 : FitsCodes(screen) ? 1 : 2)
            .ToDictionary(screen => screen, screen => AsTiles(screen) ?? AsGraphics(screen));
        return [.. screens.Select(screen => pages[screen])];

        bool FitsCodes(LiveLayer screen) => layouts[screen].Count <= TileLayout.Codes;

        ScreenPage? AsTiles(LiveLayer screen)
        {
            int size = ((panel.HalfRows - 1) * ram.TextStride) + panel.Columns;
            (RamUse, int)[] needs =
                [(RamUse.Characters, layouts[screen].Count * LcdPanel.CellHeight), (RamUse.Text, size), (RamUse.Attributes, size)];
            return FitsCodes(screen) && ram.Take(screen, needs[..(screen.ChipBlinkers.Any() ? 3 : 2)]) is { } homes
                ? new ScreenPage(screen, homes[1], ram.TextStride, layouts[screen], homes[0], homes.Length > 2 ? homes[2] : null)
                : null;
        }

        ScreenPage AsGraphics(LiveLayer screen)
        {
            if (ram.Take(screen, (RamUse.Graphic, ((panel.HalfHeight - 1) * ram.GraphicStride) + panel.Columns)) is not [var home])
            {
                LiveElement widest =
                    screen.Stack.MaxBy(element => element.Slots == 0 ? 0 : context.CellNumbersOf(element.InkArea).Count())!;
                throw new NotExportableException(
                    $"{screen.Name} needs {layouts[screen].Count} tiles, most of all for {context.Describe(widest.Model)}, "
                    + "and display RAM has room neither for them nor for a graphic page");
            }

            foreach (LiveElement element in screen.ChipBlinkers.DistinctBy(element => element.Model))
            {
                context.Warn(
                    context.Describe(element.Model),
                    $"screen {screen.Name} has too many live cells for the chip to blink it in C, "
                        + "so it blinks only while you call the advance function");
            }

            return new ScreenPage(screen, home, ram.GraphicStride);
        }
    }
}
