using System.Globalization;
using LcdBake.Elements;
using LcdBake.Emulator;
using LcdBake.Screens;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Preview;

/// <summary>A new instance of a display, initialised on a new emulator, so that no figure depends on what was shown before.</summary>
internal sealed class EmulatedDisplay
{
    private readonly LcdDisplay _lcd;

    public EmulatedDisplay(DisplayClass display, CultureInfo culture)
    {
        Glass = new LcdEmulator(display.Panel);
        _lcd = display.Create(Glass);
        _lcd.Culture = culture;
        _lcd.Initialize();
        Layers = display.LayersOf(_lcd);
    }

    public LcdEmulator Glass { get; }

    public IReadOnlyList<ScreenObject> Layers { get; }

    private IEnumerable<ScreenObject> Screens => Layers.Where(layer => layer.Layer.Kind == LayerKind.Screen);

    /// <summary>The bools that the elements of a screen or pop-up depend on.</summary>
    public static ValueElement<bool>[] Conditions(ScreenObject screen) =>
    [
        .. screen.Layer.Stack.SelectMany(element => new[] { element.VisibleWhen, element.InvertWhen, element.BlinkWhen })
            .OfType<ValueElement<bool>>().Distinct(),
    ];

    /// <summary>The properties that a screen or pop-up shows, those of its parts included.</summary>
    public IEnumerable<LiveProperty> PropertiesOn(ScreenObject screen) =>
        from element in screen.Layer.Stack.SelectMany(element => element.Children.Prepend(element))
        join live in Layers.SelectMany(layer => layer.Live) on element equals live.Element
        select live;

    /// <summary>Shows a screen, or opens a pop-up over the first screen. Returns the bus writes of that step.</summary>
    public long Show(ScreenObject screen)
    {
        if (screen.Layer.Owner is not LcdPopup popup)
        {
            return Count(() => _lcd.Show((LcdScreen)screen.Layer.Owner));
        }

        Show(Screens.First());
        return Count(() => _lcd.Open(popup));
    }

    /// <summary>The bus writes to come back after every other screen, or to open a pop-up again. Null if there is nowhere to go.</summary>
    public long? ShowAgain(ScreenObject screen)
    {
        bool isPopup = screen.Layer.Kind == LayerKind.Popup;
        _lcd.Close();
        foreach (ScreenObject other in Screens.Where(other => !isPopup && other != screen))
        {
            Show(other);
        }

        return isPopup || Screens.Count() > 1 ? Show(screen) : null;
    }

    /// <summary>The picture in the dark phase of blinking, by the chip or by the display's clock.</summary>
    public LcdFrame CaptureOtherBlinkPhase(ScreenObject screen, TimeSpan phase)
    {
        if (screen.Layer.Stack.Any(element => element.AlwaysBlinks || element.BlinkWhen?.Value == true))
        {
            _lcd.Advance(phase);
            _lcd.Flush();
        }

        Glass.Advance(phase);
        return Glass.Capture();
    }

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
