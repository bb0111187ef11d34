namespace LcdBake.Generator.Tests.Model;

/// <summary>What a random display should do with its input: its screen, its pop-ups, the focus of each, and their edits.</summary>
internal sealed class InputModel(RandomDisplay display)
{
    private readonly List<RandomLayer> _history = [];
    private readonly Dictionary<RandomLayer, Widget?> _chosen = [];
    private readonly Dictionary<RandomLayer, ValueModel> _edits = [];
    private readonly Dictionary<RandomLayer, long> _openedAt = [];
    private (long Time, int Direction, int Factor) _lastTurn;

    /// <summary>Gets the screen that should be shown; null before the first step.</summary>
    public RandomLayer? Screen { get; private set; }

    public List<RandomLayer> Popups { get; } = [];

    public bool IsEditing => _edits.Count > 0;

    public bool TakesInput => Layer is { } layer && Focused(layer) is not null;

    private RandomLayer? Layer => Popups.LastOrDefault(popup => popup.Timeout is null || Focused(popup)?.Keys!.Item is not null) ?? Screen;

    private ItemModel? Item => Layer is { } layer ? Focused(layer)?.Keys!.Item : null;

    private ValueModel? Edit => Layer is { } layer ? _edits.GetValueOrDefault(layer) : null;

    /// <summary>Tells the widgets of a layer which of them shows the focus.</summary>
    public void ShowFocus(RandomLayer layer) =>
        Targets(layer).ForEach(widget => widget.Keys!.HasFocus = !Moves(layer) || widget == Focused(layer));

    public void Show(RandomLayer screen)
    {
        if (screen != Screen)
        {
            _history.Clear();
            Switch(screen);
        }
    }

    public void Follow(RandomLayer destination)
    {
        bool restarts = display.IsKnob;
        if (destination.Kind == "Popup")
        {
            restarts = !Popups.Remove(destination);
            Popups.Add(destination);
            _openedAt[destination] = display.Now;
        }
        else
        {
            Popups.ToList().ForEach(popup => Close(popup));
            List<RandomLayer> trail = [.. _history.Append(Screen!).TakeWhile(screen => screen != destination)];
            _history.Clear();
            _history.AddRange(trail);
            Switch(destination);
        }

        if (restarts)
        {
            _chosen.Remove(destination);
            Targets(destination).ForEach(widget => (widget.Keys as RowsModel)?.Restart());
        }
    }

    public bool Close(RandomLayer? popup)
    {
        End(popup, confirmed: false);
        return popup is not null && Popups.Remove(popup);
    }

    public void Advance(int milliseconds)
    {
        display.Now += milliseconds;
        Popups.FindAll(popup => display.Now >= _openedAt[popup] + popup.Timeout).ForEach(popup => Close(popup));
    }

    /// <summary>Cancels the edits that have lost the focus, and perhaps those of settings.</summary>
    public void CancelEdits(bool ofSettings = false)
    {
        foreach ((RandomLayer layer, ValueModel edit) in _edits.ToList())
        {
            if (edit != Focused(layer)?.Keys!.Item || (ofSettings && edit.IsSaved))
            {
                End(layer, confirmed: false);
            }
        }
    }

    public bool Press(LcdKey key)
    {
        if (Layer is not { } layer)
        {
            return false;
        }

        if ((Edit is null || key >= LcdKey.F1) && Usable(layer).Find(widget => widget.Shortcut == key) is { } button)
        {
            End(layer, confirmed: false);
            return Run(button.Keys!.Item!);
        }

        return Edit is { } edit ? PressWhileEditing(edit, key) : key switch
        {
            LcdKey.Up or LcdKey.Down => Turn(key == LcdKey.Up ? -1 : 1),
            LcdKey.Left or LcdKey.Right => Skip(layer, key == LcdKey.Left ? -1 : 1),
            LcdKey.Enter when Turn(0) => Run(Item!),
            LcdKey.Enter when !display.IsKnob => false,
            LcdKey.Enter or LcdKey.Back => layer == Screen ? GoBack() : Close(layer),
            _ => false,
        };
    }

    public bool Turn(int detents)
    {
        if (Edit is { } edit)
        {
            edit.Step(detents * (display.IsKnob ? Factor(detents, edit.Steps) : 1));
            return true;
        }

        if (Layer is not { } layer || Item is null)
        {
            return false;
        }

        List<Widget> usable = Moves(layer) ? Usable(layer) : [Focused(layer)!];
        (int at, int direction) = (usable.IndexOf(Focused(layer)!), Math.Sign(detents));
        detents = Move(detents);
        for (; detents != 0 && usable.ElementAtOrDefault(at + direction) is not null; detents = Move(detents - direction))
        {
            at += direction;
            Move(-1000 * direction);
        }

        _chosen[layer] = usable[at];
        return true;

        int Move(int rows) => usable[at].Keys is RowsModel model ? model.Move(rows) : rows;
    }

    public bool Type(char character)
    {
        if (Item is not ValueModel { IsReadOnly: false } value || !value.Accepts(character))
        {
            return false;
        }

        _ = value.IsEditing || (Turn(0) && Run(value));
        value.Type(character);
        return true;
    }

    private static List<Widget> Targets(RandomLayer layer) => [.. layer.Stack.Where(widget => widget.Keys is not null)];

    private static bool Moves(RandomLayer layer) => Targets(layer).Exists(widget => widget.Keys is not RowsModel);

    private static List<Widget> Usable(RandomLayer layer) =>
        Targets(layer).FindAll(widget => widget.IsVisible && widget.EnabledWhen?.Value != false && widget.Keys!.Item is not null);

    private Widget? Focused(RandomLayer layer)
    {
        (List<Widget> all, List<Widget> usable) = (Targets(layer), Usable(layer));
        if (!Moves(layer))
        {
            return all.LastOrDefault(widget => widget.IsVisible);
        }

        int at = Math.Max(0, all.IndexOf(_chosen.GetValueOrDefault(layer)!));
        bool isReplaced = at > 0 && !usable.Contains(all[at]) && usable.Contains(all[at - 1]) && all[at - 1].Area.Overlaps(all[at].Area);
        return all.Skip(isReplaced ? at - 1 : at).FirstOrDefault(usable.Contains) ?? usable.LastOrDefault();
    }

    private bool Skip(RandomLayer layer, int direction)
    {
        if (!Moves(layer) || Focused(layer) is not { } focused)
        {
            return false;
        }

        _chosen[layer] = Usable(layer).ElementAtOrDefault(Usable(layer).IndexOf(focused) + direction) ?? focused;
        return true;
    }

    private bool Run(ItemModel item)
    {
        _lastTurn = default;
        if (item == ItemModel.Back)
        {
            GoBack();
        }
        else if (item.Destination is { } destination)
        {
            Follow(display.Layers.Single(layer => layer.Class == destination));
        }
        else if (item is ValueModel { IsReadOnly: false } value)
        {
            value.Begin();
            if (value.IsEditing)
            {
                _edits[Layer!] = value;
            }
        }

        return true;
    }

    private bool PressWhileEditing(ValueModel edit, LcdKey key)
    {
        _lastTurn = default;
        if (key is LcdKey.Up or LcdKey.Down)
        {
            edit.Step(key == LcdKey.Up ? 1 : -1);
        }
        else if (key is LcdKey.Left or LcdKey.Right)
        {
            edit.Move(key == LcdKey.Left ? -1 : 1);
        }
        else if (key == LcdKey.Back || (key == LcdKey.Enter && !(display.IsKnob && !edit.IsTyping && edit.MoveOn())))
        {
            End(Layer, confirmed: key == LcdKey.Enter);
        }

        return key < LcdKey.F1;
    }

    /// <summary>It doubles with each detent, up to a 64th of the range, which is halved for every 32 ms from 64 on.</summary>
    private int Factor(int detents, int steps)
    {
        int elapsed = (int)(display.Now - _lastTurn.Time);
        bool isFresh = Math.Sign(detents) != _lastTurn.Direction || elapsed >= 200;
        int band = isFresh ? 0 : elapsed / Math.Abs(detents) / 32;
        int limit = 1 + (steps / 64 / (band < 2 ? 1 : 1 << band));
        int factor = isFresh ? 1 : elapsed == 0 ? _lastTurn.Factor : Math.Min(limit, _lastTurn.Factor << Math.Abs(detents));
        _lastTurn = (display.Now, Math.Sign(detents), factor);
        return elapsed == 0 ? 1 : factor;
    }

    private void End(RandomLayer? layer, bool confirmed)
    {
        if (layer is not null && _edits.Remove(layer, out ValueModel? edit))
        {
            edit.End(confirmed);
        }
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

    private void Switch(RandomLayer screen)
    {
        End(Screen, confirmed: false);
        Screen = screen;
        Targets(screen).ForEach(widget => (widget.Keys as RowsModel)?.CanGoBack = display.IsKnob && _history.Count > 0);
    }
}
