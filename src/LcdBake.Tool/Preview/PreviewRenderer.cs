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

    /// <summary>A picture for each language, and one with each condition the other way.</summary>
    private ScreenView ViewScreen(DisplayClass display, int index)
    {
        ScreenObject screen = display.Layers[index];
        return new ScreenView(
            screen.Name,
            screen.Layer.Kind == LayerKind.Popup,
            [
                .. display.Cultures.Select(culture => Capture(display, index, culture, condition: null)),
                .. EmulatedDisplay.Conditions(screen)
                    .Select((_, condition) => Capture(display, index, CultureInfo.InvariantCulture, condition)),
            ],
            MeasureLive(display, index));
    }

    private ScreenPicture Capture(DisplayClass display, int index, CultureInfo culture, int? condition)
    {
        var instance = new EmulatedDisplay(display, culture);
        foreach (LiveProperty live in instance.Layers.SelectMany(layer => layer.Live))
        {
            live.ShowSample();
        }

        ScreenObject screen = instance.Layers[index];
        ValueElement<bool>? toggled = condition is { } which ? EmulatedDisplay.Conditions(screen)[which] : null;
        toggled?.Value = !toggled.Value;
        long first = instance.Show(screen);
        LcdFrame frame = instance.Glass.Capture();
        LcdFrame blink = instance.CaptureOtherBlinkPhase(screen, BlinkPhase);

        // A browser that shrinks the full picture blends the gaps into the dots, and they turn pale.
        LcdLook onPage = _look with { Scale = 1, Margin = ScreenPicture.GlassMargin };
        string? state = toggled is null ? null : $"{toggled.Name} = {(toggled.Value ? "true" : "false")}";
        string name =
            _files.Take(string.Join('-', new[] { display.Name, screen.Name, culture.Name, toggled?.Name }.Where(part => part?.Length > 0)));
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
