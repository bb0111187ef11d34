using LcdBake.Elements;
using LcdBake.Elements.Controls;
using LcdBake.Elements.Focus;
using LcdBake.Elements.Menus;

namespace LcdBake.Screens;

/// <summary>
/// The editable fields, buttons, lists and menus of a screen or a pop-up: which one has the focus, and what is being edited.
/// </summary>
/// <remarks>
/// As in a menu, only input changes the stored place. While the element there is hidden or disabled, the next one that is not has the
/// focus, or else the last. With only lists and menus the focus does not move: each shows its selection, and the topmost takes the input.
/// </remarks>
internal sealed class FocusChain
{
    /// <summary>More rows than a list can have.</summary>
    private const long AllRows = uint.MaxValue;

    private readonly ScreenElement[] _elements;
    private readonly bool _hasOnlyRows;
    private int _place;

    public FocusChain(ScreenElement[] stack)
    {
        _elements = Array.FindAll(stack, element => element is IFocusTarget);
        _hasOnlyRows = Array.TrueForAll(_elements, element => element is IRowsTarget);
    }

    /// <summary>Gets what <see cref="LcdKey.Enter"/> acts on; null if there is nothing to focus.</summary>
    public IControl? Control => Current is { } place ? TargetAt(place).Control : null;

    /// <summary>Gets the open edit.</summary>
    public ValueControl? Edit { get; private set; }

    private int? Current
    {
        get
        {
            if (!_hasOnlyRows)
            {
                // A Start that takes the place of a Stop keeps the focus there.
                int? before = Find(_place, -1);
                return before == _place - 1 && _elements[_place - 1].Area.Overlaps(_elements[_place].Area)
                    ? before
                    : Find(_place, 1) ?? before;
            }

            return Array.FindLastIndex(_elements, static element => element.IsAvailable) is >= 0 and var place ? place : null;
        }
    }

    /// <summary>Moves by some rows and elements, stopping at the ends. Returns false if there is nothing to focus.</summary>
    public bool Move(long count)
    {
        if (Control is null)
        {
            return false;
        }

        int direction = Math.Sign(count);
        _place = Current!.Value;
        count = MoveWithin(count);
        while (count != 0 && !_hasOnlyRows && Find(_place + direction, direction) is { } next)
        {
            _place = next;
            MoveWithin(-direction * AllRows);
            count = MoveWithin(count - direction);
        }

        return true;
    }

    /// <summary>Moves to the next or the previous element, and leaves each selection as it is.</summary>
    public bool Skip(int direction)
    {
        if (_hasOnlyRows || Current is not { } place)
        {
            return false;
        }

        _place = Find(place + direction, direction) ?? place;
        return true;
    }

    /// <summary>Does what <see cref="LcdKey.Enter"/> does outside an edit. Returns false if there is nothing to focus.</summary>
    public bool Activate(IInputHost host)
    {
        if (!Move(0))
        {
            return false;
        }

        IControl control = Control!;
        control.Activate(host);
        Edit = control is ValueControl { IsEditing: true } value ? value : null;
        return true;
    }

    /// <summary>The action or link of the button that a key pushes now.</summary>
    public IControl? FindShortcut(LcdKey key)
    {
        foreach (ScreenElement element in _elements)
        {
            if (element is ButtonElement { IsAvailable: true } button && button.Shortcut == key)
            {
                return button.Control;
            }
        }

        return null;
    }

    public void ConfirmEdit(IInputHost host)
    {
        Edit?.Confirm(host);
        Edit = null;
    }

    public void CancelEdit(IInputHost host)
    {
        Edit?.Cancel(host);
        Edit = null;
    }

    /// <summary>Cancels an edit whose element has been hidden or disabled.</summary>
    public void CheckEdit(IInputHost host)
    {
        if (Edit is not null && Edit != Control)
        {
            CancelEdit(host);
        }
    }

    /// <summary>Puts the focus on the first element, and each selection on its first row.</summary>
    public void Restart()
    {
        _place = 0;
        foreach (ScreenElement element in _elements)
        {
            (element as IRowsTarget)?.Restart();
        }
    }

    public void OfferBack(bool canGoBack)
    {
        foreach (ScreenElement element in _elements)
        {
            (element as IRowsTarget)?.OfferBack(canGoBack);
        }
    }

    /// <summary>Tells each element whether to show the focus.</summary>
    public void Publish()
    {
        int? current = _hasOnlyRows ? null : Current;
        for (int place = 0; place < _elements.Length; place++)
        {
            TargetAt(place).HasFocus = _hasOnlyRows || place == current;
        }
    }

    private IFocusTarget TargetAt(int place) => (IFocusTarget)_elements[place];

    private long MoveWithin(long count) => _elements[_place] is IRowsTarget rows ? rows.Move(count) : count;

    private int? Find(int place, int direction)
    {
        for (; place >= 0 && place < _elements.Length; place += direction)
        {
            if (_elements[place].IsAvailable && TargetAt(place).Control is not null)
            {
                return place;
            }
        }

        return null;
    }
}
