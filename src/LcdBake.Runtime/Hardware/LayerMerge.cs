namespace LcdBake;

/// <summary>How the chip combines the text layer with the graphic layer. The values are the low bits of the mode set command.</summary>
public enum LayerMerge
{
    /// <summary>A dot is dark where either layer has it.</summary>
    Or = 0,

    /// <summary>A dot is dark where exactly one layer has it.</summary>
    Xor = 1,

    /// <summary>A dot is dark where both layers have it.</summary>
    And = 3,

    /// <summary>The graphic area holds one attribute byte for each text cell, and shows no graphics.</summary>
    Attribute = 4,
}
