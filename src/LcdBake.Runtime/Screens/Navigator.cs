using System.Globalization;
using LcdBake.Elements;
using LcdBake.Elements.Focus;
using LcdBake.Threading;

namespace LcdBake.Screens;

/// <summary>Decides which screen and pop-ups are shown. The caller holds the display's lock.</summary>
/// <param name="findLayer">Finds the layer of a user's screen or pop-up.</param>
/// <param name="gate">The display's clock and culture.</param>
/// <param name="input">What the display is operated with.</param>
/// <param name="settingsChanged">Raises the display's event.</param>
internal sealed class Navigator(Func<object, Layer?> findLayer, UpdateGate gate, LcdInput input, IInputCallback settingsChanged)
    : IInputHost
{
    /// <summary>The screens that links came from, the latest last.</summary>
    private readonly List<Layer> _history = [];

    /// <summary>Gets the layers as the last call left them.</summary>
    public LayerStack Requested { get; } = new();

    /// <summary>Gets the layers that are painted. A key changes them only at the next commit.</summary>
    public LayerStack Committed { get; } = new();

    public CallbackQueue Callbacks { get; } = new();

    public CultureInfo Culture => gate.Culture;

    public bool IsKnob => input == LcdInput.Knob;

    /// <summary>Gets the topmost layer that does not let input through, as a pop-up with a timeout and nothing to focus does.</summary>
    public Layer? InputLayer =>
        Requested.Popups.FindLast(static popup => popup.Timeout is null || popup.Focus.Control is not null) ?? Requested.Screen;

    /// <summary>Gets the time in milliseconds at which the next pop-up closes by itself.</summary>
    public long Due => NextToClose?.ClosesAt ?? ScreenElement.Never;

    private Layer? NextToClose
    {
        get
        {
            Layer? first = null;
            foreach (Layer popup in Requested.Popups)
            {
                if (popup.ClosesAt < (first?.ClosesAt ?? ScreenElement.Never))
                {
                    first = popup;
                }
            }

            return first;
        }
    }

    public void Commit() => Committed.CopyFrom(Requested);

    public void Show(Layer screen)
    {
        if (screen != Requested.Screen)
        {
            _history.Clear();
            Switch(screen);
        }

        Committed.Screen = screen;
    }

    public void Open(Layer popup)
    {
        Raise(popup);
        Committed.Open(popup);
    }

    public void Close(Layer popup)
    {
        Dismiss(popup);
        Committed.Popups.Remove(popup);
    }

    /// <summary>Closes a pop-up at the next commit.</summary>
    public void Dismiss(Layer popup)
    {
        popup.Focus.CancelEdit(this);
        Requested.Popups.Remove(popup);
    }

    /// <summary>Closes the pop-up that is <see cref="Due"/>.</summary>
    public void DismissNext() => Dismiss(NextToClose!);

    public void Call(IInputCallback callback, int argument = 0) => Callbacks.Add(callback, argument);

    public void ReportSettingsChanged() => Call(settingsChanged);

    public void Follow(object destination)
    {
        Layer layer = findLayer(destination)!;
        if (layer.Kind == LayerKind.Popup)
        {
            Raise(layer);
            return;
        }

        while (Requested.TopPopup is { } popup)
        {
            Dismiss(popup);
        }

        // A link to a screen that is already on the way here goes back to it, so the history cannot grow without bound.
        if (_history.IndexOf(layer) is >= 0 and var index)
        {
            _history.RemoveRange(index, _history.Count - index);
        }
        else if (Requested.Screen is { } origin && origin != layer)
        {
            _history.Add(origin);
        }

        Switch(layer);
        if (IsKnob)
        {
            layer.Focus.Restart();
        }
    }

    public bool GoBack()
    {
        if (_history is not [.., var previous])
        {
            return false;
        }

        _history.RemoveAt(_history.Count - 1);
        Switch(previous);
        return true;
    }

    /// <summary>Opens a pop-up on its first row, or brings it to the top as it is. Its timeout starts again.</summary>
    private void Raise(Layer popup)
    {
        if (!Requested.Popups.Contains(popup))
        {
            popup.Focus.Restart();
        }

        popup.ClosesAt = gate.Milliseconds + popup.Timeout ?? ScreenElement.Never;
        Requested.Open(popup);
    }

    private void Switch(Layer screen)
    {
        Requested.Screen?.Focus.CancelEdit(this);
        Requested.Screen = screen;
        screen.Focus.OfferBack(_history.Count > 0);
    }
}
