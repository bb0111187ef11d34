using LcdBake.Assets.Faults;

namespace LcdBake.Assets.Images.Vectors;

/// <summary>
/// Bounds the time and memory that one drawing takes. Work is paid for before it is done, and is counted instead of timed, so that
/// a file passes or fails alike on every machine.
/// </summary>
internal sealed class WorkBudget(CancellationToken cancellation)
{
    /// <summary>A step is about the cost of painting one pixel.</summary>
    private const double Steps = 200_000_000;

    /// <summary>A point is kept in memory, so it is priced to allow a million of them.</summary>
    private const int StepsPerPoint = 200;

    private double _spent;

    public void Spend(double steps)
    {
        cancellation.ThrowIfCancellationRequested();
        _spent += steps;
        if (!(_spent <= Steps))
        {
            throw new AssetException(
                FaultCode.PastLimit,
                "the drawing is past the limit of complexity; give it a smaller Width or Height, simplify it, or export it as a PNG");
        }
    }

    public void SpendPoints(double count) => Spend(count * StepsPerPoint);
}
