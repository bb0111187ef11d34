namespace LcdBake;

/// <summary>How far the picture is turned clockwise on the panel.</summary>
public enum LcdRotation
{
    /// <summary>Not at all.</summary>
    None,

    /// <summary>A quarter turn: the top of the picture is at the panel's right edge. Width and height change places.</summary>
    Rotate90,

    /// <summary>A half turn: upside down.</summary>
    Rotate180,

    /// <summary>Three quarters of a turn: the top of the picture is at the panel's left edge. Width and height change places.</summary>
    Rotate270,
}
