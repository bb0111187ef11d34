namespace LcdBake.Input;

/// <summary>Turns the detents of a knob into the steps of an edit, so that a fast turn goes further.</summary>
/// <remarks>
/// The steps for each detent double until they reach a limit, which depends on the speed and on the range. At full speed the limit is a
/// 64th of the range, so 100 detents cross any range of 32 bits: 26 to reach the limit, and 64 at it.
/// </remarks>
internal sealed class Acceleration
{
    /// <summary>Detents that are this many milliseconds apart are single steps.</summary>
    private const int Pause = 200;

    /// <summary>Each time this many more milliseconds lie between two detents, the limit is halved.</summary>
    private const int SpeedBand = 32;

    /// <summary>The bands that count as full speed.</summary>
    private const int FastBands = 2;

    /// <summary>What is halved below full speed, at most. A vast range must not make a leisurely turn jump.</summary>
    private const ulong ModerateLimit = 64;

    private long _lastTurn;
    private int _direction;
    private ulong _factor;

    /// <summary>Makes the next detent a single step.</summary>
    public void Reset() => _direction = 0;

    /// <summary>The steps that a turn is worth.</summary>
    /// <param name="detents">The detents, which are not zero.</param>
    /// <param name="now">The clock, in milliseconds.</param>
    /// <param name="range">The steps from the lowest value to the highest.</param>
    public decimal Steps(int detents, long now, ulong range)
    {
        long elapsed = now - _lastTurn;
        bool continues = Math.Sign(detents) == _direction && elapsed < Pause;
        (_lastTurn, _direction) = (now, Math.Sign(detents));
        if (!continues)
        {
            _factor = 1;
        }

        if (!continues || elapsed == 0)
        {
            return detents;
        }

        long count = Math.Abs((long)detents);
        ulong limit = Limit(range, (int)(elapsed / count / SpeedBand));
        for (long doubled = 0; doubled < count && _factor < limit; doubled++)
        {
            _factor *= 2;
        }

        _factor = Math.Min(_factor, limit);
        return (decimal)detents * _factor;
    }

    private static ulong Limit(ulong range, int band)
    {
        // Beyond 32 bits the doubling takes so many detents that fewer are left for the rest.
        ulong share = range > uint.MaxValue ? range / 32 : range / 64;
        return 1 + (band < FastBands ? share : Math.Min(share, ModerateLimit) >> band);
    }
}
