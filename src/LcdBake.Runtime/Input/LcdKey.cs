namespace LcdBake;

/// <summary>A key of an instrument's keypad.</summary>
public enum LcdKey
{
    /// <summary>Selects the previous row, or increases the value being edited.</summary>
    Up,

    /// <summary>Selects the next row, or decreases the value being edited.</summary>
    Down,

    /// <summary>Moves the focus to the previous element, or while editing to the digit or letter on the left.</summary>
    Left,

    /// <summary>Moves the focus to the next element, or while editing to the digit or letter on the right.</summary>
    Right,

    /// <summary>Activates the selected row, or confirms an edit.</summary>
    Enter,

    /// <summary>Cancels an edit, closes a pop-up, or returns to the previous screen.</summary>
    Back,

    /// <summary>The first soft key, for a button's <c>Shortcut</c>.</summary>
    F1,

    /// <summary>The second soft key, for a button's <c>Shortcut</c>.</summary>
    F2,

    /// <summary>The third soft key, for a button's <c>Shortcut</c>.</summary>
    F3,

    /// <summary>The fourth soft key, for a button's <c>Shortcut</c>.</summary>
    F4,

    /// <summary>The fifth soft key, for a button's <c>Shortcut</c>.</summary>
    F5,

    /// <summary>The sixth soft key, for a button's <c>Shortcut</c>.</summary>
    F6,
}
