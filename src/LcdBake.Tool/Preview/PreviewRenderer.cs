using System.Globalization;
using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Emulator;
using LcdBake.Painting;
using LcdBake.Screens;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Preview;

/// <summary>Runs the generated code of each screen and pop-up on the emulator, captures its picture and counts its bus writes.</summary>
internal sealed class PreviewRenderer
{
    private static readonly TimeSpan BlinkPhase = TimeSpan.FromSeconds(0.5);

    private readonly UniqueNames _files = new();
    private readonly LcdLook _look;

    private PreviewRenderer(LcdLook look) => _look = look;

    public static PreviewContent Render(BakedProject project, LcdLook look) =>
        new([.. project.Displays.Select(new PreviewRenderer(look).View)], [.. AssetSheets.Fonts(project)],
            [.. AssetSheets.Images(project)]);

    private static LiveView[] MeasureLive(DisplayClass display, int index)
    {
        var instance = new EmulatedDisplay(display, CultureInfo.InvariantCulture);
        instance.Show(instance.Layers[index]);
        return
        [
            .. from live in instance.PropertiesOn(instance.Layers[index])
               select new LiveView(live.Name, live.Kind, live.Element.Area, live.Sample, instance.Update(live)),
        ];
    }

    /// <summary>The frame as someone who looks at the mounted panel sees it.</summary>
    private static LcdFrame Upright(LcdFrame frame, Viewport viewport)
    {
        var dots = new Bitmap(viewport.Width, viewport.Height);
        for (int y = 0; y < frame.Height; y++)
        {
            for (int x = 0; x < frame.Width; x++)
            {
                (int column, int row) = viewport.FromPanel(x, y);
                dots[column, row] = frame[x, y];
            }
        }

        return new LcdFrame(dots);
    }

    private DisplayView View(DisplayClass display) => new(
        display.Name,
        display.Viewport,
        RamMap.Of(display),
        new EmulatedDisplay(display, CultureInfo.InvariantCulture).Glass.Writes,
        [.. display.Layers.Index().Where(each => each.Item.Layer.Kind != LayerKind.Part).Select(each => ViewScreen(display, each.Index))]);

    /// <summary>A picture for each language, and one for each other state of its conditions.</summary>
    private ScreenView ViewScreen(DisplayClass display, int index)
    {
        var instance = new EmulatedDisplay(display, CultureInfo.InvariantCulture);
        instance.ShowSamples();
        ScreenObject screen = instance.Layers[index];
        return new ScreenView(
            screen.Name,
            screen.Layer.Kind == LayerKind.Popup,
            [
                .. display.Cultures.Select(culture => Capture(display, index, culture, condition: null)),
                .. EmulatedDisplay.OtherStates(screen)
                    .Select((_, condition) => Capture(display, index, CultureInfo.InvariantCulture, condition)),
            ],
            MeasureLive(display, index));
    }

    private ScreenPicture Capture(DisplayClass display, int index, CultureInfo culture, int? condition)
    {
        var instance = new EmulatedDisplay(display, culture);
        instance.ShowSamples();
        ScreenObject screen = instance.Layers[index];
        (ValueElement? toggled, object? value) = condition is { } which ? EmulatedDisplay.OtherStates(screen)[which] : default;
        toggled?.BoxedValue = value;
        long first = instance.Show(screen);
        if (toggled is not null)
        {
            instance.Reveal(screen, toggled);
        }

        LcdFrame frame = instance.Glass.Capture();
        LcdFrame blink = instance.CaptureOtherBlinkPhase(screen, BlinkPhase);

        // A browser that shrinks the full picture blends the gaps into the dots, and they turn pale.
        LcdLook onPage = _look with { Scale = 1, Margin = ScreenPicture.GlassMargin };
        string? state = toggled is null ? null : $"{toggled.Name} = {(value is bool flag ? (flag ? "true" : "false") : value)}";
        string?[] parts = [display.Name, screen.Name, culture.Name, toggled?.Name, (value as Enum)?.ToString()];
        string name = _files.Take(string.Join('-', parts.Where(part => part?.Length > 0)));
        return new ScreenPicture(
            culture.Name,
            name + ".png",
            frame.ToPng(_look),
            Upright(frame, display.Viewport).ToPng(onPage),
            blink.Equals(frame) ? null : Upright(blink, display.Viewport).ToPng(onPage),
            [.. screen.Labels(culture)],
            first,
            instance.ShowAgain(screen))
        {
            State = state,
        };
    }
}
