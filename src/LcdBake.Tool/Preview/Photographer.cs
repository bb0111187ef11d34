using System.Globalization;
using LcdBake.Emulator;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Preview;

/// <summary>Runs each screen's generated code on the emulator, takes its picture and counts its bus writes.</summary>
internal sealed class Photographer
{
    private static readonly TimeSpan BlinkPhase = TimeSpan.FromSeconds(0.5);

    private readonly UniqueNames _files = new();
    private readonly LcdLook _look;

    private Photographer(LcdLook look) => _look = look;

    public static Album Shoot(BakedProject project, LcdLook look) =>
        new([.. project.Displays.Select(new Photographer(look).View)], [.. AssetSheets.Fonts(project)], [.. AssetSheets.Images(project)]);

    private static LiveView[] MeasureLive(DisplayClass display, int index)
    {
        var stage = new Stage(display, CultureInfo.InvariantCulture);
        ScreenObject screen = stage.Screens[index];
        stage.Show(screen);
        return [.. screen.Live.Select(live => new LiveView(live.Name, live.Kind, live.Element.Area, live.Sample, stage.Update(live)))];
    }

    private DisplayView View(DisplayClass display) => new(
        display.Name,
        display.Panel,
        RamMap.Of(display),
        new Stage(display, CultureInfo.InvariantCulture).Glass.Writes,
        [
            .. display.Screens.Select((screen, index) => new ScreenView(
                screen.Name, [.. display.Cultures.Select(culture => Shoot(display, index, culture))], MeasureLive(display, index))),
        ]);

    private Shot Shoot(DisplayClass display, int index, CultureInfo culture)
    {
        var stage = new Stage(display, culture);
        foreach (LiveProperty live in stage.Screens.SelectMany(screen => screen.Live))
        {
            live.ShowSample();
        }

        ScreenObject screen = stage.Screens[index];
        long first = stage.Show(screen);
        LcdFrame frame = stage.Glass.Capture();
        stage.Glass.Advance(BlinkPhase);
        LcdFrame blink = stage.Glass.Capture();
        foreach (ScreenObject other in stage.Screens.Where(other => other != screen))
        {
            stage.Show(other);
        }

        // A browser that shrinks the full picture blends the gaps into the dots, and they turn pale.
        LcdLook onPage = _look with { Scale = 1, Margin = Shot.GlassMargin };
        string name = _files.Take($"{display.Name}-{screen.Name}{(culture.Name.Length > 0 ? "-" : "")}{culture.Name}");
        return new Shot(
            culture.Name,
            name + ".png",
            frame.ToPng(_look),
            frame.ToPng(onPage),
            blink.Equals(frame) ? null : blink.ToPng(onPage),
            [.. screen.Labels(culture)],
            first,
            stage.Screens.Count > 1 ? stage.Show(screen) : null);
    }

    /// <summary>A new instance of a display, initialised on a new emulator, so that no figure depends on what was shown before.</summary>
    private sealed class Stage
    {
        private readonly LcdDisplay _lcd;

        public Stage(DisplayClass display, CultureInfo culture)
        {
            Glass = new LcdEmulator(display.Panel);
            _lcd = display.Create(Glass);
            _lcd.Culture = culture;
            _lcd.Initialize();
            Screens = display.ScreensOf(_lcd);
        }

        public LcdEmulator Glass { get; }

        public IReadOnlyList<ScreenObject> Screens { get; }

        public long Show(ScreenObject screen) => Count(() => _lcd.Show(screen.Screen));

        public long Update(LiveProperty live)
        {
            live.ShowSample();
            return Count(_lcd.Flush);
        }

        private long Count(Action send)
        {
            long before = Glass.Writes;
            send();
            return Glass.Writes - before;
        }
    }
}
