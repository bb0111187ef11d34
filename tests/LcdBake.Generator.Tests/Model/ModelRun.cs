using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>Drives a random display and its model side by side. Each step is a seed, so any steps can be left out of a run.</summary>
internal sealed class ModelRun
{
    private static readonly LcdKey[] s_keys =
        [LcdKey.Up, LcdKey.Up, LcdKey.Down, LcdKey.Down, LcdKey.Left, LcdKey.Right, LcdKey.Enter, LcdKey.Enter, LcdKey.Enter, LcdKey.Back];

    private readonly RandomDisplay _display;
    private readonly TestDisplay _bench;
    private readonly BakedFont _large;
    private readonly InputModel _input;
    private (byte[] Bytes, Action[] Restore)? _saved;

    public ModelRun(RandomDisplay display, TestDisplay test)
    {
        (_display, _bench, _input) = (display, test, new InputModel(display));
        _large = (BakedFont)test.Display.GetType().Assembly.GetType("Fonts")!.GetProperty("Large")!.GetValue(null)!;
    }

    /// <summary>Gets the screen that should be shown; null before the first step.</summary>
    public RandomLayer? Screen => _input.Screen;

    private LcdDisplay Lcd => _bench.Display;

    private bool IsBlinkOff => _display.Now / 500 % 2 == 1;

    public static int[] Steps(int seed, int count) => [.. Enumerable.Range(0, count).Select(index => (1000 * seed) + index)];

    /// <summary>Changes some values, presses some keys, and ends with exactly one call that sends to the panel.</summary>
    public void Step(int seed)
    {
        var dice = new Random(seed);
        for (int changes = dice.Next(1, 4); changes > 0; changes--)
        {
            RandomLayer[] visible = [.. new[] { Screen, Screen, Screen?.Part }.OfType<RandomLayer>(), .. _input.Popups];
            RandomLayer[] choices = visible.Length == 0 || dice.Next(4) == 0 ? _display.Layers : visible;
            ChangeSomething(choices[dice.Next(choices.Length)], dice);
        }

        for (int keys = _input.TakesInput ? dice.Next(5) : dice.Next(-6, 2); keys > 0; keys--)
        {
            Input(dice);
        }

        if (dice.Next(3) == 0)
        {
            Advance(50 * dice.Next(1, 16));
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
        Assert.Equal(_input.IsEditing, Lcd.IsEditing);
    }

    private string Expected()
    {
        ExpectedPicture picture = Draw(Screen!, beneath: null);
        foreach (RandomLayer popup in _input.Popups)
        {
            ExpectedPicture window = Draw(popup, picture);
            picture.Paint(popup.Area.X, popup.Area.Y, popup.Area.Width, popup.Area.Height, (x, y) => window[x, y]);
        }

        return picture.Rotated(_display.Rotation);
    }

    private ExpectedPicture Draw(RandomLayer layer, ExpectedPicture? beneath)
    {
        Area area = layer.Area;
        var sketch = new ExpectedPicture(new LcdPanel(area.Width, area.Height) { CellWidth = _display.Panel.CellWidth });
        if (layer.Radius is { } radius)
        {
            (LcdCanvas frame, LcdCanvas inside) = (new(area.Width, area.Height), new(area.Width, area.Height));
            frame.DrawBox(0, 0, area.Width, area.Height, radius: radius);
            inside.FillBox(0, 0, area.Width, area.Height, radius);
            sketch.Paint(0, 0, area.Width, area.Height, (x, y) => inside[x, y] ? frame[x, y] : beneath![area.X + x, area.Y + y]);
        }

        _input.ShowFocus(layer);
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
            ? flag.Toggle()
            : live.ElementAtOrDefault(dice.Next(live.Length))?.Change!(dice, _display.Now);
        change?.ApplyTo(Owner(layer));
        _input.CancelEdits();
    }

    private void Advance(int milliseconds)
    {
        _input.Advance(milliseconds);
        Lcd.Advance(TimeSpan.FromMilliseconds(milliseconds));
    }

    private void Input(Random dice)
    {
        switch (dice.Next(_display.IsInstrument ? 30 : 20))
        {
            case < 4:
                Turn(dice.Next(1, 8) * (dice.Next(2) == 0 ? 1 : -1));
                break;
            case < 20:
                Press(s_keys[dice.Next(s_keys.Length)]);
                break;
            case 20:
                Press(dice.Next(2) == 0 ? LcdKey.F1 : LcdKey.F6);
                break;
            case 21 or 22:
                Hold(dice.Next(2) == 0 ? LcdKey.Enter : LcdKey.Down, 100 * dice.Next(8));
                break;
            case 23 or 24:
                for (int detents = dice.Next(3, 9), direction = dice.Next(2) == 0 ? 1 : -1; detents > 0; detents--)
                {
                    Advance(20 * dice.Next(6));
                    Turn(direction);
                }

                break;
            case < 29:
                char[] typed = dice.GetItems<char>("0123459.-AЖ", dice.Next(1, 5));
                Array.ForEach(typed, each => Assert.Equal(_input.Type(each), Lcd.Type(each)));
                break;
            default:
                UseSettings(dice.Next(3));
                break;
        }
    }

    private void Press(LcdKey key) => Assert.Equal(_input.Press(key), Lcd.Press(key));

    private void Turn(int detents) => Assert.Equal(_input.Turn(detents), Lcd.Turn(detents));

    /// <summary>Within 700 ms an arrow repeats at 400 and at 600.</summary>
    private void Hold(LcdKey key, int milliseconds)
    {
        bool isEnter = key == LcdKey.Enter;
        Assert.Equal(isEnter || _input.Press(key), Lcd.KeyDown(key));
        for (int time = 100; time <= milliseconds; time += 100)
        {
            Advance(100);
            if (isEnter ? time == 600 && _display.IsKnob : time is 400 or 600)
            {
                _input.Press(isEnter ? LcdKey.Back : key);
            }
        }

        Assert.Equal(!isEnter || (milliseconds >= 600 && _display.IsKnob) || _input.Press(key), Lcd.KeyUp(key));
    }

    /// <summary>Saves, resets, or loads what was saved.</summary>
    private void UseSettings(int choice)
    {
        Action[] restore =
        [
            .. _display.Layers.SelectMany(layer => layer.Widgets).SelectMany(widget => widget.Keys?.Items ?? []).OfType<ValueModel>()
                .Where(value => value.IsSaved).Select(value => value.Remember(asDefault: choice == 0)),
        ];
        if (choice == 0)
        {
            Lcd.ResetSettings();
        }
        else if (choice == 1 && _saved is var (bytes, saved))
        {
            restore = saved;
            Assert.True(Lcd.LoadSettings(bytes));
        }
        else
        {
            _saved = (Lcd.SaveSettings(), restore);
            return;
        }

        _input.CancelEdits(ofSettings: true);
        Array.ForEach(restore, each => each());
    }

    private void Send(Random dice)
    {
        int choice = dice.Next(_display.IsInstrument ? 30 : 18);
        if (Screen is null || choice < 3)
        {
            RandomLayer screen = _display.Screens[dice.Next(_display.Screens.Length)];
            _input.Show(screen);
            Lcd.Show((LcdScreen)Owner(screen));
        }
        else if (choice is 3 or 18 && _display.Popups.Length > 0)
        {
            RandomLayer popup = _display.Popups[dice.Next(_display.Popups.Length)];
            _input.Follow(popup);
            Lcd.Open((LcdPopup)Owner(popup));
        }
        else if (choice is 4 or 5 && _input.Close(_input.Popups.LastOrDefault()))
        {
            Lcd.Close();
        }
        else if (choice == 19)
        {
            _input.Close(_display.Popups[0]);
            Lcd.Close((LcdPopup)Owner(_display.Popups[0]));
        }
        else
        {
            Lcd.Flush();
        }
    }

    private object Owner(RandomLayer layer) => Lcd.GetType().GetProperty(layer.Property)!.GetValue(Lcd)!;
}
