namespace LcdBake.Emulator;

/// <summary>The kinds of violation, and from <see cref="NoStatusCheck"/> on, the kinds of note.</summary>
public enum LcdFindingKind
{
    /// <summary>A command other than auto reset came in auto mode.</summary>
    CommandInAutoMode = 0,

    /// <summary>A command came after too few data bytes.</summary>
    MissingOperands = 1,

    /// <summary>A byte was written or read while the chip was busy.</summary>
    Busy = 2,

    /// <summary>A command code, or a visible attribute, has no meaning on this controller.</summary>
    UndefinedCode = 3,

    /// <summary>An address past the end of RAM was written, read or shown.</summary>
    OutsideRam = 4,

    /// <summary>Data was read that no command had fetched, or written during an auto read.</summary>
    UnexpectedData = 5,

    /// <summary>A command or an address was used that this scan or mode does not have.</summary>
    Unsupported = 6,

    /// <summary>A register was relied on that still holds its random power-on value.</summary>
    RegisterNeverSet = 7,

    /// <summary>The visible frame takes the same bytes as two things: text, graphics, attributes or glyphs.</summary>
    AreasOverlap = 8,

    /// <summary>A visible area, or the strapped column count, is narrower than the panel.</summary>
    AreaTooNarrow = 9,

    /// <summary>The visible frame has bytes that still hold their random power-on values.</summary>
    NeverWritten = 10,

    /// <summary>A byte was written with no status read since the one before.</summary>
    NoStatusCheck = 64,

    /// <summary>The driver waited for STA0 and STA1 in auto mode. Only the busy model can tell.</summary>
    WrongStatusBits = 65,

    /// <summary>A command came after more data bytes than it takes.</summary>
    SurplusOperands = 66,

    /// <summary>An operand had bits that its register lacks.</summary>
    IgnoredBits = 67,

    /// <summary>The result is one that no datasheet promises, so a real chip may differ.</summary>
    Unspecified = 68,

    /// <summary>Something read or shown depends on the power-on state, in a way that may well be harmless.</summary>
    PowerOnValue = 69,
}
