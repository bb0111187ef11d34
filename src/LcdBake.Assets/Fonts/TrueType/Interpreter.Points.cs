using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.TrueType;

// The instructions that measure points and move them one at a time.
internal sealed partial class Interpreter
{
    // The flags of MDRP and MIRP.
    private const int Rounds = 0x04;
    private const int KeepsMinimum = 0x08;
    private const int SetsReference = 0x10;

    private bool TryMovePoints(Op op, int flags)
    {
        bool flag = flags != 0;
        switch (op)
        {
            case Op.GC: _stack.Add(flag ? _zp2.Original(Pop()).Along(_dualProjection) : _zp2.Current(Pop()).Along(_projection)); break;
            case Op.MD: _stack.Add(Measure(from: Pop(), to: Pop(), original: flag)); break;
            case Op.SCFS: SetCoordinate(place: Pop(), point: Pop()); break;
            case Op.MDAP: MoveDirectAbsolute(Pop(), flag); break;
            case Op.MIAP: MoveIndirectAbsolute(Read(program.ControlValues, Pop()), Pop(), flag); break;
            case Op.MDRP: MoveDirectRelative(Pop(), flags); break;
            case Op.MIRP: MoveIndirectRelative(Read(program.ControlValues, Pop()), Pop(), flags); break;
            case Op.MSIRP: MoveStackRelative(Pop(), Pop(), flag); break;
            case Op.ALIGNPTS: AlignPoints(Pop(), Pop()); break;
            case Op.ISECT: Intersect(_zp0.Current(Pop()), _zp0.Current(Pop()), _zp1.Current(Pop()), _zp1.Current(Pop()), Pop()); break;
            case Op.UTP: Touch(_zp0, Pop(), false); break;
            default: return TryMoveMany(op, flag);
        }

        return true;
    }

    /// <summary>The step along the freedom vector that changes a point's projection by <paramref name="distance"/>.</summary>
    private Vector Step(int distance)
    {
        // Vectors that are nearly perpendicular would throw the point far away.
        int cosine = ((_freedom.X * _projection.X) + (_freedom.Y * _projection.Y)) >> 14;
        return _freedom.Times(distance, Math.Abs(cosine) < Vector.Unit / 16 ? Vector.Unit : cosine);
    }

    private void Move(Zone zone, int point, int distance) => Shift(zone, point, Step(distance), touches: true);

    private void Shift(Zone zone, int point, Vector step, bool touches)
    {
        zone.X.Current[zone.Checked(point)] += step.X;
        zone.Y.Current[point] += step.Y;
        if (touches)
        {
            Touch(zone, point, true);
        }
    }

    private void Touch(Zone zone, int point, bool isTouched)
    {
        zone.X.Touched[zone.Checked(point)] = _freedom.X != 0 ? isTouched : zone.X.Touched[point];
        if (_freedom.Y != 0)
        {
            zone.Y.Touched[point] = isTouched;
        }
    }

    private int Measure(int from, int to, bool original) =>
        original ? DesignDistance(_zp1, from, _zp0, to) : (_zp0.Current(to) - _zp1.Current(from)).Along(_projection);

    private int DesignDistance(Zone fromZone, int from, Zone toZone, int to) => IsTwilight(fromZone) || IsTwilight(toZone)
        ? (toZone.Original(to) - fromZone.Original(from)).Along(_dualProjection)
        : Fixed.Scale((toZone.Design(to) - fromZone.Design(from)).Along(_dualProjection), _designScale);

    private void SetCoordinate(int place, int point)
    {
        Move(_zp2, point, place - _zp2.Current(point).Along(_projection));
        if (IsTwilight(_zp2))
        {
            _zp2.Put(point, _zp2.Current(point));
        }
    }

    private void MoveDirectAbsolute(int point, bool rounds)
    {
        int place = _zp0.Current(point).Along(_projection);
        Move(_zp0, point, rounds ? _rounding.Apply(place) - place : 0);
        _rp0 = _rp1 = point;
    }

    private void MoveIndirectAbsolute(int wanted, int point, bool rounds)
    {
        if (IsTwilight(_zp0))
        {
            _zp0.Put(point, _freedom.Times(wanted, Vector.Unit));
        }

        int place = _zp0.Current(point).Along(_projection);
        Move(_zp0, point, (rounds ? _rounding.Apply(CutIn(wanted, place)) : wanted) - place);
        _rp0 = _rp1 = point;
    }

    private void MoveDirectRelative(int point, int flags)
    {
        int original = SingleWidth(DesignDistance(_zp0, _rp0, _zp1, point));
        int distance = (flags & Rounds) != 0 ? _rounding.Apply(original) : original;
        MoveRelative(point, (flags & KeepsMinimum) != 0 ? AtLeastMinimum(distance, original) : distance, (flags & SetsReference) != 0);
    }

    private void MoveIndirectRelative(int wanted, int point, int flags)
    {
        wanted = SingleWidth(wanted);
        if (IsTwilight(_zp1))
        {
            _zp1.Put(point, _zp0.Original(_rp0) + _freedom.Times(wanted, Vector.Unit));
        }

        int original = (_zp1.Original(point) - _zp0.Original(_rp0)).Along(_dualProjection);
        if (_state.AutoFlip && (original ^ wanted) < 0)
        {
            wanted = -wanted;
        }

        int distance = (flags & Rounds) != 0 ? _rounding.Apply(ReferenceEquals(_zp0, _zp1) ? CutIn(wanted, original) : wanted) : wanted;
        MoveRelative(point, (flags & KeepsMinimum) != 0 ? AtLeastMinimum(distance, original) : distance, (flags & SetsReference) != 0);
    }

    private void MoveStackRelative(int distance, int point, bool setsReference)
    {
        if (IsTwilight(_zp1))
        {
            _zp1.Put(point, _zp0.Original(_rp0) + Step(distance));
        }

        MoveRelative(point, distance, setsReference);
    }

    private void MoveRelative(int point, int distance, bool setsReference)
    {
        Move(_zp1, point, distance - (_zp1.Current(point) - _zp0.Current(_rp0)).Along(_projection));
        (_rp0, _rp1, _rp2) = (setsReference ? point : _rp0, _rp0, point);
    }

    private void AlignPoints(int second, int first)
    {
        int half = (_zp0.Current(second) - _zp1.Current(first)).Along(_projection) / 2;
        Move(_zp1, first, half);
        Move(_zp0, second, -half);
    }

    private void Intersect(Vector b1, Vector b0, Vector a1, Vector a0, int point)
    {
        (Vector a, Vector b, Vector gap) = (a1 - a0, b1 - b0, b0 - a0);
        long cross = Product(a.Y, b.X) - Product(a.X, b.Y);

        // Lines within three degrees of each other count as parallel.
        Vector place = 19 * Math.Abs(cross) > Math.Abs(Product(a.X, b.X) + Product(a.Y, b.Y))
            ? a0 + a.Times(Product(gap.Y, b.X) - Product(gap.X, b.Y), cross)
            : new Vector((a0.X + a1.X + b0.X + b1.X) / 4, (a0.Y + a1.Y + b0.Y + b1.Y) / 4);
        Shift(_zp2, point, place - _zp2.Current(point), touches: false);
        _zp2.X.Touched[point] = _zp2.Y.Touched[point] = true;

        static long Product(int first, int second) => Fixed.MultiplyDivide(first, second, Fixed.Dot);
    }

    /// <summary>A control value gives way to the outline's own distance when the two are far apart.</summary>
    private int CutIn(int wanted, int own) => Math.Abs((long)wanted - own) > _state.ControlValueCutIn ? own : wanted;

    private int SingleWidth(int distance) =>
        Math.Abs((long)distance - _state.SingleWidth) < _state.SingleWidthCutIn ? (distance < 0 ? -1 : 1) * _state.SingleWidth : distance;

    private int AtLeastMinimum(int distance, int original) =>
        original >= 0 ? Math.Max(distance, _state.MinimumDistance) : Math.Min(distance, -_state.MinimumDistance);
}
