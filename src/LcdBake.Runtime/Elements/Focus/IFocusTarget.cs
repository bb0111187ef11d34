namespace LcdBake.Elements.Focus;

/// <summary>An element that the focus can rest on: an editable field, a button, a list or a menu.</summary>
/// <remarks>Its members are called under the display's lock.</remarks>
internal interface IFocusTarget
{
    /// <summary>
    /// Gets what <see cref="LcdKey.Enter"/> acts on: the element or its selected row. Null while it has nothing to offer.
    /// </summary>
    IControl? Control { get; }

    /// <summary>Gets or sets whether it shows the focus, from the next commit on.</summary>
    bool HasFocus { get; set; }
}

/// <summary>A list or a menu, in which the focus moves from row to row.</summary>
internal interface IRowsTarget : IFocusTarget
{
    /// <summary>Moves the selection by some rows, and returns those that are left over at an end.</summary>
    long Move(long rows);

    /// <summary>Selects the first row, not counting the one that goes back.</summary>
    void Restart();

    /// <summary>Shows or hides the row that goes back, if it has one.</summary>
    void OfferBack(bool canGoBack);
}
