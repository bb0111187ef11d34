namespace LcdBake.Emulator;

/// <summary>Whether data bytes go straight to or from RAM.</summary>
public enum LcdAutoMode
{
    /// <summary>The chip takes commands.</summary>
    Off,

    /// <summary>Auto write.</summary>
    Write,

    /// <summary>Auto read.</summary>
    Read,
}
