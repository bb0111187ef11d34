using System.Globalization;
using System.Runtime.Loader;
using LcdBake.Emulator;
using LcdBake.Screens;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Simulate;

/// <summary>Runs a display with its samples in a simulator, and stands in for the program that would go from screen to screen.</summary>
internal sealed class SampleDisplay : IDisposable
{
    private static readonly TimeSpan StopTimeout = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource _stop = new();
    private readonly AssemblyLoadContext _context;
    private readonly LcdDisplay _lcd;
    private readonly ScreenObject[] _screens;
    private readonly Task _running;

    /// <param name="display">The display's class.</param>
    /// <param name="page">Where to start its simulator.</param>
    /// <param name="culture">The language.</param>
    /// <param name="screen">The screen to start on, if the display has one of that name.</param>
    /// <param name="context">The project, which this unloads.</param>
    public SampleDisplay(DisplayClass display, PageHost page, CultureInfo culture, string? screen, AssemblyLoadContext context)
    {
        _context = context;
        Simulator = page.Start(display.Name, display.Panel, [.. Views(display.Layers).Select(view => view.Name)]);
        (_lcd, IReadOnlyList<ScreenObject> layers) = Prepare(display, Simulator, culture);
        ScreenObject[] views = Views(layers);
        _screens = Array.FindAll(views, view => view.Layer.Kind == LayerKind.Screen);
        Show(Array.Find(_screens, known => known.Name == screen) ?? _screens[0]);

        Simulator.KeyDown += key => GiveMeaning(key, _lcd.KeyDown(key));
        Simulator.KeyUp += key => GiveMeaning(key, _lcd.KeyUp(key));
        Simulator.Turned += detents => _lcd.Turn(detents);
        Simulator.Typed += character => _lcd.Type(character);
        Simulator.ViewChosen += index => Show(views[index]);
        _running = Task.Run(RunAsync);
    }

    public LcdSimulator Simulator { get; }

    public string? ScreenName => Array.Find(_screens, screen => screen.Layer.Owner == _lcd.Shown)?.Name;

    /// <summary>Creates a display and gives it its samples.</summary>
    public static (LcdDisplay Lcd, IReadOnlyList<ScreenObject> Layers) Prepare(DisplayClass display, LcdBus bus, CultureInfo culture)
    {
        if (display.Screens.Count == 0)
        {
            throw new InputException($"{display.Name} has no screen to show. Declare a [Screen], or give a program after '--'.");
        }

        LcdDisplay lcd = display.Create(bus);
        lcd.Culture = culture;
        IReadOnlyList<ScreenObject> layers = display.LayersOf(lcd);
        foreach (LiveProperty live in layers.SelectMany(layer => layer.Live))
        {
            live.ShowSample();
        }

        return (lcd, layers);
    }

    public void Dispose()
    {
        _stop.Cancel();
        _running.Wait(StopTimeout);
        Simulator.Dispose();
        _stop.Dispose();
        _context.Unload();
    }

    /// <summary>The screens, and then the pop-ups.</summary>
    private static ScreenObject[] Views(IEnumerable<ScreenObject> layers) =>
        [.. layers.Where(layer => layer.Layer.Kind != LayerKind.Part).OrderBy(layer => layer.Layer.Kind == LayerKind.Popup)];

    /// <summary>The clock runs the user's code too, as for a held key. An exception from that does not stop the display.</summary>
    private async Task RunAsync()
    {
        CancellationToken stop = _stop.Token;
        while (!stop.IsCancellationRequested)
        {
            try
            {
                await _lcd.RunAsync(stop).ConfigureAwait(false);
            }
            catch (Exception fault)
            {
                Simulator.ReportError($"The display's own code threw {fault.GetType().Name}: {fault.Message}");
                await Task.Delay(100, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    private void Show(ScreenObject view)
    {
        while (_lcd.TopPopup is not null)
        {
            _lcd.Close();
        }

        if (view.Layer.Owner is LcdPopup popup)
        {
            _lcd.Open(popup);
        }
        else
        {
            _lcd.Show((LcdScreen)view.Layer.Owner);
        }
    }

    /// <summary>An Enter or a Back that the display does not use closes a pop-up, or else goes to the next or the first screen.</summary>
    private void GiveMeaning(LcdKey key, bool isUsed)
    {
        if (isUsed || key is not (LcdKey.Enter or LcdKey.Back))
        {
            return;
        }

        if (_lcd.TopPopup is not null)
        {
            _lcd.Close();
            return;
        }

        int shown = Array.FindIndex(_screens, screen => screen.Layer.Owner == _lcd.Shown);
        Show(_screens[key == LcdKey.Enter ? (shown + 1) % _screens.Length : 0]);
    }
}
