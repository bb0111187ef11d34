namespace LcdBake;

/// <summary>An <see cref="LcdBus"/> on which some writes take longer than others. A display uses this to pick the fastest update.</summary>
public interface ILcdBusCost
{
    /// <summary>Gets how long each kind of write takes.</summary>
    LcdBusCost Cost { get; }
}
