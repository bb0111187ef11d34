using LcdBake.Elements.Menus;
using LcdBake.Input;
using LcdBake.Threading;

namespace LcdBake.Screens;

/// <summary>Decides what each key, turn and typed character means. The caller holds the display's lock.</summary>
/// <remarks>Each input returns whether it was used.</remarks>
internal sealed class InputRouter(Navigator navigator, UpdateGate gate)
{
    private readonly HeldKeys _held = new(navigator.IsKnob);
    private readonly Acceleration _acceleration = new();

    /// <summary>Gets the time in milliseconds at which <see cref="RunTimer"/> next has something to do.</summary>
    public long Due => Math.Min(navigator.Due, _held.Due);

    public bool Press(LcdKey key)
    {
        if (navigator.InputLayer is not { } layer)
        {
            return false;
        }

        // An edit needs the other keys, but a soft key such as Stop must work at any time.
        FocusChain focus = layer.Focus;
        if ((focus.Edit is null || key >= LcdKey.F1) && focus.FindShortcut(key) is { } button)
        {
            focus.CancelEdit(navigator);
            button.Activate(navigator);
            return true;
        }

        if (focus.Edit is { } edit)
        {
            return PressWhileEditing(focus, edit, key);
        }

        return key switch
        {
            LcdKey.Up => focus.Move(-1),
            LcdKey.Down => focus.Move(1),
            LcdKey.Left => focus.Skip(-1),
            LcdKey.Right => focus.Skip(1),
            LcdKey.Enter => Activate(focus) || (navigator.IsKnob && Leave(layer)),
            LcdKey.Back => Leave(layer),
            _ => false,
        };
    }

    public bool Turn(int detents)
    {
        if (detents == 0 || navigator.InputLayer?.Focus is not { } focus)
        {
            return false;
        }

        if (focus.Edit is not { } edit)
        {
            return focus.Move(detents);
        }

        edit.Step(navigator.IsKnob ? _acceleration.Steps(detents, gate.Milliseconds, edit.Editor.StepsInRange) : detents, navigator);
        return true;
    }

    public bool Type(char character)
    {
        if (navigator.InputLayer?.Focus is not { Control: ValueControl { IsReadOnly: false } value } focus
            || !value.Editor.Accepts(character))
        {
            return false;
        }

        if (focus.Edit is null)
        {
            Activate(focus);
        }

        value.Editor.TypeCharacter(character);
        return true;
    }

    public bool KeyDown(LcdKey key) => _held.Down(key, gate.Milliseconds) is not { } pressed || Press(pressed);

    public bool KeyUp(LcdKey key) => _held.Up(key) is not { } pressed || Press(pressed);

    public void SetSwitch(bool isClosed) => _held.SetSwitch(isClosed, gate.Milliseconds);

    /// <summary>Does one thing that the clock has made due, pop-ups first, and returns false if there is none.</summary>
    public bool RunTimer(long now)
    {
        if (Due > now)
        {
            return false;
        }

        if (navigator.Due <= now)
        {
            navigator.DismissNext();
        }
        else if (_held.TakeDue(now) is { } key)
        {
            Press(key);
        }

        return true;
    }

    private bool Activate(FocusChain focus)
    {
        _acceleration.Reset();
        return focus.Activate(navigator);
    }

    private bool Leave(Layer layer)
    {
        if (layer.Kind != LayerKind.Popup)
        {
            return navigator.GoBack();
        }

        navigator.Dismiss(layer);
        return true;
    }

    private bool PressWhileEditing(FocusChain focus, ValueControl edit, LcdKey key)
    {
        _acceleration.Reset();
        switch (key)
        {
            case LcdKey.Up or LcdKey.Down:
                edit.Step(key == LcdKey.Up ? 1 : -1, navigator);
                break;
            case LcdKey.Left or LcdKey.Right:
                edit.Editor.Move(key == LcdKey.Right ? 1 : -1);
                break;
            case LcdKey.Enter:
                if (!navigator.IsKnob || edit.Editor.IsTyping || !edit.Editor.MoveToNextPart())
                {
                    focus.ConfirmEdit(navigator);
                }

                break;
            case LcdKey.Back:
                focus.CancelEdit(navigator);
                break;
        }

        return key < LcdKey.F1;
    }
}
