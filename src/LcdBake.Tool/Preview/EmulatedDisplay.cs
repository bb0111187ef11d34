using System.Globalization;
using LcdBake.Elements;
using LcdBake.Elements.Menus;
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

    /// <summary>Each value that changes how the conditions of a screen or pop-up come out, and the element to give it to.</summary>
    public static (ValueElement Source, object Value)[] OtherStates(ScreenObject screen) =>
    [
        .. from element in screen.Layer.Stack.SelectMany(element => element.Children.Prepend(element))
           from condition in ConditionsOf(element)
           group condition.Operand by condition.Source into operands
           from value in ValuesToTry(operands.Key, [.. operands.OfType<object>().Distinct()])
           select (operands.Key, value),
    ];

    public void ShowSamples()
    {
        foreach (LiveProperty live in Layers.SelectMany(layer => layer.Live))
        {
            live.ShowSample();
        }
    }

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

    /// <summary>Scrolls a long menu until the last row that depends on an element is in view, unless that row is hidden.</summary>
    public void Reveal(ScreenObject screen, ValueElement source)
    {
        foreach (MenuElement menu in screen.Layer.Stack.OfType<MenuElement>())
        {
            int row = menu.Children.ToList().FindLastIndex(
                each => each.VisibleWhen?.Value != false && ConditionsOf(each).Any(condition => condition.Source == source));
            for (int turns = menu.Children.Count; row >= 0 && turns > 0 && menu.AreaOfChild(row).IsEmpty; turns--)
            {
                _lcd.Turn(1);
                _lcd.Flush();
            }
        }
    }

    public long Update(LiveProperty live)
    {
        live.ShowSample();
        return Count(_lcd.Flush);
    }

    private static IEnumerable<ElementCondition> ConditionsOf(ScreenElement element) =>
        new[] { element.VisibleWhen, element.InvertWhen, element.BlinkWhen, element.EnabledWhen }.OfType<ElementCondition>();

    /// <summary>The values that no condition names all look alike, so one of them is enough.</summary>
    private static IEnumerable<object> ValuesToTry(ValueElement source, object[] named)
    {
        Type type = named[0].GetType();
        IEnumerable<object> all = type.IsEnum ? Enum.GetValues(type).Cast<object>() : [false, true];
        return named.Contains(source.BoxedValue)
            ? named.Where(value => !value.Equals(source.BoxedValue)).Concat(all.Except(named).Take(1))
            : named;
    }

    private long Count(Action send)
    {
        long before = Glass.Writes;
        send();
        return Glass.Writes - before;
    }
}
