namespace LcdBake.Gpio.Signals;

/// <summary>A port whose data pins can be inputs.</summary>
internal interface IReadablePort : IPort
{
    /// <summary>Makes the data pins outputs or inputs.</summary>
    void TurnData(bool output);

    byte Sample();
}
