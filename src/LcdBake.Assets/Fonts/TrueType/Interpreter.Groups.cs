using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.TrueType;

// The instructions that work on many points at once.
internal sealed partial class Interpreter
{
    private bool TryMoveMany(Op op, bool flag)
    {
        switch (op)
        {
            case Op.SHP: ShiftPoints(Displacement(flag).Step); break;
            case Op.SHPIX: ShiftPoints(_freedom.Times(Pop(), Vector.Unit)); break;
            case Op.SHC: ShiftContour(Pop(), flag); break;
            case Op.SHZ: ShiftZone(flag); break;
            case Op.IP: InterpolatePoints(); break;
            case Op.IUP: InterpolateUntouched(flag ? _glyph.X : _glyph.Y); break;
            case Op.ALIGNRP: Loop(point => Move(_zp1, point, (_zp0.Current(_rp0) - _zp1.Current(point)).Along(_projection))); break;
            case Op.FLIPPT: Loop(point => _glyph.IsOnCurve[_glyph.Checked(point)] ^= true); break;
            case Op.FLIPRGON or Op.FLIPRGOFF: FlipRange(_glyph.Checked(Pop()), _glyph.Checked(Pop()), op == Op.FLIPRGON); break;
            case Op.DELTAP1: ApplyDeltas(0, MoveIfPresent); break;
            case Op.DELTAP2 or Op.DELTAP3: ApplyDeltas(op - Op.DELTAP2 + 1, MoveIfPresent); break;
            case >= Op.DELTAC1 and <= Op.DELTAC3: ApplyDeltas(op - Op.DELTAC1, ChangeControlValue); break;
            default: return false;
        }

        return true;
    }

    private void Loop(Action<int> action)
    {
        for (Spend(_loop); _loop > 0; _loop--)
        {
            action(Pop());
        }

        _loop = 1;
    }

    /// <summary>How far a reference point has moved.</summary>
    private (Vector Step, Zone Zone, int Point) Displacement(bool usesFirst)
    {
        (Zone zone, int point) = usesFirst ? (_zp0, _rp1) : (_zp1, _rp2);
        return (Step((zone.Current(point) - zone.Original(point)).Along(_projection)), zone, point);
    }

    private void ShiftPoints(Vector step) => Loop(point => Shift(_zp2, point, step, touches: true));

    private void ShiftContour(int contour, bool usesFirst) => ShiftRange(
        (uint)contour < (uint)_zp2.Contours.Count ? _zp2.Contours[contour] : throw new HintException(), usesFirst, touches: true);

    private void ShiftZone(bool usesFirst)
    {
        // Fonts are tested against rasterisers that shift zp2, whichever zone is named.
        PopZone();
        ShiftRange((0, _zp2.Contours.LastOrDefault().End), usesFirst, touches: false);
    }

    private void ShiftRange((int Start, int End) points, bool usesFirst, bool touches)
    {
        (Vector step, Zone zone, int reference) = Displacement(usesFirst);
        Spend(points.End - points.Start);
        for (int point = points.Start; point < points.End; point++)
        {
            if (point != reference || !ReferenceEquals(zone, _zp2))
            {
                Shift(_zp2, point, step, touches);
            }
        }
    }

    private void InterpolatePoints()
    {
        bool inTwilight = IsTwilight(_zp0) || IsTwilight(_zp1) || IsTwilight(_zp2);
        Vector start = _zp0.Current(_rp1);
        (int before, int after) = (uint)_rp2 < (uint)_zp1.Count
            ? (Original(_zp1, _rp2), (_zp1.Current(_rp2) - start).Along(_projection))
            : default;
        Loop(point =>
        {
            int original = Original(_zp2, point);
            int wanted = before != 0 ? Fixed.MultiplyDivide(original, after, before)
                : inTwilight ? original
                : Fixed.Scale(original, _designScale);
            Move(_zp2, point, wanted - (_zp2.Current(point) - start).Along(_projection));
        });

        int Original(Zone zone, int point) =>
            (inTwilight ? zone.Original(point) - _zp0.Original(_rp1) : zone.Design(point) - _zp0.Design(_rp1)).Along(_dualProjection);
    }

    private void InterpolateUntouched(Coordinates axis)
    {
        Spend(_glyph.Count + _glyph.Contours.Count);
        foreach ((int start, int end) in _glyph.Contours)
        {
            axis.InterpolateUntouched(start, end);
        }
    }

    private void FlipRange(int last, int first, bool isOnCurve)
    {
        for (Spend(last - first); first <= last; first++)
        {
            _glyph.IsOnCurve[first] = isOnCurve;
        }
    }

    /// <summary>Applies the designer's corrections for this very size. Each instruction covers a band of sixteen sizes.</summary>
    private void ApplyDeltas(int band, Action<int, int> apply)
    {
        int count = Math.Min(Pop(), _stack.Count / 2);
        for (Spend(count); count > 0; count--)
        {
            (int target, int delta) = (Pop(), Pop());
            if (_state.DeltaBase + (16 * band) + ((delta >> 4) & 15) == program.Metrics.Size)
            {
                int steps = (delta & 15) - ((delta & 15) < 8 ? 8 : 7);
                apply(target, steps * (Fixed.Dot >> _state.DeltaShift));
            }
        }
    }

    /// <summary>Well-known fonts have deltas for points that no longer exist.</summary>
    private void MoveIfPresent(int point, int distance)
    {
        if ((uint)point < (uint)_zp0.Count)
        {
            Move(_zp0, point, distance);
        }
    }

    private void ChangeControlValue(int index, int change) =>
        Write(program.ControlValues, Read(program.ControlValues, index) + change, index);
}
