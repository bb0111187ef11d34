namespace LcdBake;

/// <summary>A key of an instrument's keypad.</summary>
public enum LcdKey
{
    /// <summary>Selects the previous row, or increases the value being edited.</summary>
    Up,

    /// <summary>Selects the next row, or decreases the value being edited.</summary>
    Down,

    /// <summary>While editing, moves to the digit or letter on the left.</summary>
    Left,

    /// <summary>While editing, moves to the digit or letter on the right.</summary>
    Right,

    /// <summary>Activates the selected row, or confirms an edit.</summary>
    Enter,

    /// <summary>Cancels an edit, closes a pop-up, or returns to the previous screen.</summary>
    Back,
}
