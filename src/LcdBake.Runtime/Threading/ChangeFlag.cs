namespace LcdBake.Threading;

/// <summary>Records that one element has changed, and gives the lock that guards it.</summary>
internal sealed class ChangeFlag
{
    private bool _isSet = true;

    /// <summary>Gets or sets the gate of the element's display. It is null until the display's constructor has run.</summary>
    public UpdateGate? Display { get; set; }

    /// <summary>Gets the object to lock.</summary>
    public object Gate => Display ?? (object)this;

    public long Now => Display?.Now ?? 0;

    public void Set()
    {
        _isSet = true;
        Display?.Signal();
    }

    /// <summary>Clears the flag, and returns whether it was set.</summary>
    public bool Take()
    {
        (bool wasSet, _isSet) = (_isSet, false);
        return wasSet;
    }
}
