using LcdBake.Elements.Rows;

namespace LcdBake.Screens;

/// <summary>Decides which screen and pop-ups are shown, and sends keys to the top one. The caller holds the display's lock.</summary>
/// <param name="findLayer">Finds the layer of a user's screen or pop-up.</param>
internal sealed class Navigator(Func<object, Layer?> findLayer)
{
    /// <summary>The screens that menu links came from, the latest last.</summary>
    private readonly List<Layer> _history = [];

    /// <summary>Gets the layers as the last call left them.</summary>
    public LayerStack Requested { get; } = new();

    /// <summary>Gets the layers that are painted. A key changes them only at the next commit.</summary>
    public LayerStack Committed { get; } = new();

    private IInputTarget? Target => (Requested.TopPopup ?? Requested.Screen)?.FindInputTarget();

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
        Requested.Open(popup);
        Committed.Open(popup);
    }

    public void Close()
    {
        if (CloseTop() is { } popup)
        {
            Committed.Popups.Remove(popup);
        }
    }

    public bool Turn(int detents) => detents != 0 && Target?.Turn(detents) == true;

    public InputResult Press(LcdKey key)
    {
        InputResult result = Target?.Press(key) ?? default;
        if (result.Destination is { } destination)
        {
            Follow(findLayer(destination)!);
        }

        return result.Used || key != LcdKey.Back ? result : new InputResult(CloseTop() is not null || GoBack());
    }

    private void Follow(Layer destination)
    {
        if (destination.Kind == LayerKind.Popup)
        {
            Requested.Open(destination);
            return;
        }

        while (CloseTop() is not null)
        {
        }

        // A link to a screen that is already on the way here goes back to it, so the history cannot grow without bound.
        if (_history.IndexOf(destination) is >= 0 and var index)
        {
            _history.RemoveRange(index, _history.Count - index);
        }
        else if (Requested.Screen is { } origin && origin != destination)
        {
            _history.Add(origin);
        }

        Switch(destination);
    }

    private bool GoBack()
    {
        if (_history.Count == 0)
        {
            return false;
        }

        Switch(_history[^1]);
        _history.RemoveAt(_history.Count - 1);
        return true;
    }

    private void Switch(Layer screen)
    {
        Requested.Screen?.CancelEdits();
        Requested.Screen = screen;
    }

    private Layer? CloseTop()
    {
        Layer? popup = Requested.TopPopup;
        if (popup is not null)
        {
            popup.CancelEdits();
            Requested.Popups.Remove(popup);
        }

        return popup;
    }
}
