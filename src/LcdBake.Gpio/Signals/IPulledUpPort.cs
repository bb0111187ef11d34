namespace LcdBake.Gpio.Signals;

/// <summary>A port that has pull-ups but no pull-downs, so that a missing module reads as 0xFF.</summary>
internal interface IPulledUpPort : IReadablePort
{
    void PullDataUp(bool enabled);
}
