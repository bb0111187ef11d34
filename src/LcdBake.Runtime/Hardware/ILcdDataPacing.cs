namespace LcdBake;

/// <summary>A readable <see cref="LcdBus"/> on which a status read costs much more than waiting for a data byte to finish.</summary>
public interface ILcdDataPacing
{
    /// <summary>
    /// Gets whether the bus leaves 32 oscillator clocks between a data write and the next write. If so, the driver passes whole runs
    /// to <see cref="LcdBus.WriteBlock"/>, and reads the status only after a command and at the end of a run.
    /// </summary>
    bool PacesData { get; }
}
