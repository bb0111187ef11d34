using LcdBake.Elements.Focus;

namespace LcdBake.Elements.Menus;

/// <summary>An element with a value that input can edit: a row of a menu, or a field.</summary>
internal interface IEditable
{
    ValueControl Control { get; }
}

/// <summary>Connects an editor to a property: begins, applies, confirms and cancels its edits.</summary>
internal abstract class ValueControl : IControl
{
    public abstract ValueEditor Editor { get; }

    /// <summary>Gets the element with the property.</summary>
    public abstract ValueElement Owner { get; }

    /// <summary>Gets or sets whether the property follows each step of an edit.</summary>
    public bool IsImmediate { get; set; }

    public bool IsReadOnly { get; set; }

    public bool IsEditing { get; protected set; }

    /// <summary>Begins an edit, or toggles a bool.</summary>
    public abstract void Activate(IInputHost host);

    public abstract void Step(decimal count, IInputHost host);

    public abstract void Confirm(IInputHost host);

    public abstract void Cancel(IInputHost host);
}

/// <inheritdoc/>
/// <param name="owner">The element with the property.</param>
/// <param name="editor">The editor.</param>
/// <param name="read">Reads the property.</param>
/// <param name="write">Sets the property.</param>
internal sealed class ValueControl<T>(ValueElement owner, ValueEditor<T> editor, Func<T> read, Action<T> write)
    : ValueControl, IInputCallback
{
    private T _beforeEdit = default!;
    private T _reported = default!;
    private bool _hasStepped;

    public ValueControl(ValueElement<T> owner, ValueEditor<T> editor)
        : this(owner, editor, () => owner.Value, value => owner.Value = value)
    {
    }

    public override ValueEditor Editor => editor;

    public override ValueElement Owner => owner;

    /// <summary>Gets or sets the user's code for a change that input has made.</summary>
    public Action<T>? Changed { get; set; }

    public override void Activate(IInputHost host)
    {
        if (IsReadOnly || !editor.CanBegin)
        {
            return;
        }

        (_beforeEdit, _hasStepped, IsEditing) = (read(), false, true);
        editor.Begin(_beforeEdit, host.Culture, host.IsKnob);
        if (editor.ConfirmsAtOnce)
        {
            Confirm(host);
        }
    }

    public override void Step(decimal count, IInputHost host)
    {
        editor.Step(count);
        if (IsImmediate)
        {
            _hasStepped = true;
            Apply(editor.Result, host);
        }
    }

    public override void Confirm(IInputHost host)
    {
        // An edit rounds, so a value that the user only looked at is confirmed as it was.
        IsEditing = false;
        Apply(editor.IsModified ? editor.Result : _beforeEdit, host);
        if (owner.Setting is not null)
        {
            host.ReportSettingsChanged();
        }
    }

    public override void Cancel(IInputHost host)
    {
        IsEditing = false;
        if (_hasStepped)
        {
            Apply(_beforeEdit, host);
        }
    }

    public void Invoke(int argument)
    {
        T value;
        lock (owner.Changes.Gate)
        {
            value = _reported;
        }

        Changed?.Invoke(value);
    }

    /// <summary>An immediate edit reports each change, and any other edit its confirmation.</summary>
    private void Apply(T value, IInputHost host)
    {
        if (!IsImmediate || !EqualityComparer<T>.Default.Equals(value, read()))
        {
            write(_reported = value);
            host.Call(this);
        }
    }
}
