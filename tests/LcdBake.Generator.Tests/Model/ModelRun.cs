using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>Something that a program does to its display, other than changing a property.</summary>
/// <param name="Method">Show, Open, Close, Press, Turn, Advance or Flush.</param>
/// <param name="Argument">The <see cref="RandomLayer"/>, the key, the detents or the milliseconds.</param>
internal sealed record DisplayCall(string Method, object? Argument = null);

/// <summary>Drives a random display and its model side by side. Each step is a seed, so any steps can be left out of a run.</summary>
internal sealed class ModelRun
{
    private static readonly LcdKey[] s_keys =
        [LcdKey.Up, LcdKey.Up, LcdKey.Down, LcdKey.Down, LcdKey.Left, LcdKey.Right, LcdKey.Enter, LcdKey.Enter, LcdKey.Enter, LcdKey.Back];

    private readonly RandomDisplay _display;
    private readonly TestDisplay _bench;
    private readonly BakedFont _large;
    private readonly List<RandomLayer> _popups = [];
    private readonly List<RandomLayer> _history = [];

    public ModelRun(RandomDisplay display, TestDisplay test)
    {
        (_display, _bench) = (display, test);
        _large = (BakedFont)test.Display.GetType().Assembly.GetType("Fonts")!.GetProperty("Large")!.GetValue(null)!;
    }

    /// <summary>Occurs for each change to a property, so that another implementation can follow the run.</summary>
    public event Action<RandomLayer, Change>? Changed;

    /// <summary>Occurs just before each call of a method of the display.</summary>
    public event Action<DisplayCall>? Calling;

    /// <summary>Gets the screen that should be shown; null before the first step.</summary>
    public RandomLayer? Screen { get; private set; }

    private LcdDisplay Lcd => _bench.Display;

    private IKeyModel? Target =>
        (_popups.LastOrDefault() ?? Screen)?.Stack.LastOrDefault(widget => widget is { Keys: not null, IsVisible: true })?.Keys;

    private bool IsBlinkOff => _display.Now / 500 % 2 == 1;

    public static int[] Steps(int seed, int count) => [.. Enumerable.Range(0, count).Select(index => (1000 * seed) + index)];

    /// <summary>Changes some values, presses some keys, and ends with exactly one call that sends to the panel.</summary>
    public void Step(int seed)
    {
        var dice = new Random(seed);
        for (int changes = dice.Next(1, 4); changes > 0; changes--)
        {
            RandomLayer[] visible = [.. new[] { Screen, Screen, Screen?.Part }.OfType<RandomLayer>(), .. _popups];
            RandomLayer[] choices = visible.Length == 0 || dice.Next(4) == 0 ? _display.Layers : visible;
            ChangeSomething(choices[dice.Next(choices.Length)], dice);
        }

        for (int keys = Target is null ? dice.Next(-6, 2) : dice.Next(5); keys > 0; keys--)
        {
            Input(dice);
        }

        if (dice.Next(3) == 0)
        {
            int elapsed = 50 * dice.Next(1, 16);
            _display.Now += elapsed;
            Call(nameof(Lcd.Advance), elapsed, () => Lcd.Advance(TimeSpan.FromMilliseconds(elapsed)));
        }

        Send(dice);
    }

    /// <summary>Asserts that the panel shows what the model does.</summary>
    public void AssertPicture(string? context = null)
    {
        // Whatever the chip blinks is brought into the phase of the display's own clock.
        TimeSpan shift = TimeSpan.FromMilliseconds(IsBlinkOff ? 500 : 0);
        _bench.Glass.Advance(shift);
        _bench.AssertShows(Expected(), context);
        _bench.Glass.Advance(shift);
        Assert.Same(Owner(Screen!), Lcd.Shown);
    }

    private string Expected()
    {
        ExpectedPicture picture = Draw(Screen!);
        foreach (RandomLayer popup in _popups)
        {
            ExpectedPicture window = Draw(popup);
            picture.Paint(popup.Area.X, popup.Area.Y, popup.Area.Width, popup.Area.Height, (x, y) => window[x, y]);
        }

        return picture.Rotated(_display.Rotation);
    }

    private ExpectedPicture Draw(RandomLayer layer)
    {
        var sketch = new ExpectedPicture(new LcdPanel(layer.Area.Width, layer.Area.Height) { CellWidth = _display.Panel.CellWidth });
        foreach (Widget widget in layer.Stack)
        {
            if (!widget.IsVisible || (IsBlinkOff && (widget.Blinks || widget.BlinkWhen?.Value == true)))
            {
                continue;
            }

            (int x, int y, int width, int height) = widget.Area;
            bool inverted = widget.InvertWhen?.Value == true;
            bool covers =
                widget.IsOverlay && layer.Stack.Any(other => other != widget && !other.IsShape && other.Area.Overlaps(widget.Area));
            widget.Draw(sketch.Fill(x, y, covers ? width : 0, height, ink: false), new DrawContext(_display.Now, inverted, _large));
            sketch.Paint(x, y, inverted && !widget.IsText ? width : 0, height, (i, j) => !sketch[x + i, y + j]);
        }

        return sketch;
    }

    private void ChangeSomething(RandomLayer layer, Random dice)
    {
        Widget[] live = [.. layer.Widgets.Where(widget => widget.Change is not null)];
        Change? change = layer.Flags.Count > 0 && dice.Next(4) == 0 && layer.Flags[dice.Next(layer.Flags.Count)] is var flag
            ? new SetValue(flag.Name, flag.Value = !flag.Value)
            : live.ElementAtOrDefault(dice.Next(live.Length))?.Change!(dice, _display.Now);
        if (change is not null)
        {
            change.ApplyTo(Owner(layer));
            Changed?.Invoke(layer, change);
        }
    }

    private void Input(Random dice)
    {
        if (dice.Next(5) == 0)
        {
            int detents = dice.Next(1, 8) * (dice.Next(2) == 0 ? 1 : -1);
            Call(nameof(Lcd.Turn), detents, () => Assert.Equal(Target?.Turn(detents) == true, Lcd.Turn(detents)));
            return;
        }

        LcdKey key = s_keys[dice.Next(s_keys.Length)];
        (bool used, string? destination) = Target?.Press(key) ?? default;
        if (destination is not null)
        {
            Follow(_display.Layers.Single(layer => layer.Class == destination));
        }
        else if (!used && key == LcdKey.Back)
        {
            used = ClosePopup() || GoBack();
        }

        Call(nameof(Lcd.Press), key, () => Assert.Equal(used, Lcd.Press(key)));
    }

    private void Send(Random dice)
    {
        int choice = dice.Next(18);
        if (Screen is null || choice < 3)
        {
            RandomLayer screen = _display.Screens[dice.Next(_display.Screens.Length)];
            if (screen != Screen)
            {
                _history.Clear();
                Switch(screen);
            }

            Call(nameof(Lcd.Show), screen, () => Lcd.Show((LcdScreen)Owner(screen)));
        }
        else if (choice == 3 && _display.Popups.Length > 0)
        {
            RandomLayer popup = _display.Popups[dice.Next(_display.Popups.Length)];
            Follow(popup);
            Call(nameof(Lcd.Open), popup, () => Lcd.Open((LcdPopup)Owner(popup)));
        }
        else if (choice is 4 or 5 && ClosePopup())
        {
            Call(nameof(Lcd.Close), null, Lcd.Close);
        }
        else
        {
            Call(nameof(Lcd.Flush), null, Lcd.Flush);
        }
    }

    private void Follow(RandomLayer destination)
    {
        if (destination.Kind == "Popup")
        {
            if (!_popups.Remove(destination))
            {
                destination.Widgets.ForEach(widget => widget.Keys?.Restart());
            }

            _popups.Add(destination);
            return;
        }

        while (ClosePopup())
        {
        }

        List<RandomLayer> trail = [.. _history.Append(Screen!).TakeWhile(screen => screen != destination)];
        _history.Clear();
        _history.AddRange(trail);
        Switch(destination);
    }

    private bool GoBack()
    {
        if (_history is not [.., var previous])
        {
            return false;
        }

        _history.Remove(previous);
        Switch(previous);
        return true;
    }

    private bool ClosePopup()
    {
        RandomLayer? top = _popups.LastOrDefault();
        top?.Widgets.ForEach(widget => widget.Keys?.CancelEdit());
        return top is not null && _popups.Remove(top);
    }

    private void Switch(RandomLayer screen)
    {
        Screen?.Widgets.ForEach(widget => widget.Keys?.CancelEdit());
        Screen = screen;
    }

    private void Call(string method, object? argument, Action call)
    {
        Calling?.Invoke(new DisplayCall(method, argument));
        call();
    }

    private object Owner(RandomLayer layer) => Lcd.GetType().GetProperty(layer.Property)!.GetValue(Lcd)!;
}
