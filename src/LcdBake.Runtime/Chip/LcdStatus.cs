namespace LcdBake;

/// <summary>The bits of the status byte.</summary>
[Flags]
public enum LcdStatus
{
    /// <summary>No bit is set.</summary>
    None = 0,

    /// <summary>STA0: the chip can take a command. Not valid in auto mode.</summary>
    CommandReady = 0x01,

    /// <summary>STA1: the chip can take or give a data byte. Not valid in auto mode.</summary>
    DataReady = 0x02,

    /// <summary>STA0 and STA1, which must be tested together.</summary>
    Ready = CommandReady | DataReady,

    /// <summary>STA2: the next byte of an auto read is there.</summary>
    AutoReadReady = 0x04,

    /// <summary>STA3: the chip can take the next byte of an auto write.</summary>
    AutoWriteReady = 0x08,

    /// <summary>STA5: the controller is running.</summary>
    Running = 0x20,

    /// <summary>STA6: a screen peek or copy was ignored, because the address pointer was outside the graphic area.</summary>
    PeekCopyError = 0x40,

    /// <summary>STA7: whatever blinks is visible.</summary>
    BlinkShown = 0x80,
}
