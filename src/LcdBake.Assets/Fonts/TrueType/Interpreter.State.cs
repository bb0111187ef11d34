using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.TrueType;

// The instructions that set the graphics state. Its members have the names that the specification gives them.
internal sealed partial class Interpreter
{
    private GraphicsState _state;
    private Rounding _rounding;
    private Vector _projection;
    private Vector _dualProjection;
    private Vector _freedom;
    private Zone _glyph = program.Twilight;
    private Zone _zp0 = program.Twilight;
    private Zone _zp1 = program.Twilight;
    private Zone _zp2 = program.Twilight;
    private int _rp0;
    private int _rp1;
    private int _rp2;
    private int _loop;

    /// <summary>From the glyph's design coordinates to 64ths of a dot. A composite's are its parts as already hinted.</summary>
    private int _designScale;

    private void Reset(Zone glyph, bool isComposite)
    {
        _state = program.State;
        _rounding = Rounding.ToGrid;
        _projection = _dualProjection = _freedom = Vector.AlongX;
        _glyph = _zp0 = _zp1 = _zp2 = glyph;
        _rp0 = _rp1 = _rp2 = 0;
        _loop = 1;
        _designScale = isComposite ? Fixed.UnitScale : program.Metrics.Scale;
    }

    private bool IsTwilight(Zone zone) => ReferenceEquals(zone, program.Twilight);

    private Zone PopZone() => Pop() switch { 0 => program.Twilight, 1 => _glyph, _ => throw new HintException() };

    private bool TrySetState(Op op, int flags)
    {
        switch (op)
        {
            case Op.SRP0: _rp0 = Pop(); break;
            case Op.SRP1: _rp1 = Pop(); break;
            case Op.SRP2: _rp2 = Pop(); break;
            case Op.SZP0: _zp0 = PopZone(); break;
            case Op.SZP1: _zp1 = PopZone(); break;
            case Op.SZP2: _zp2 = PopZone(); break;
            case Op.SZPS: _zp0 = _zp1 = _zp2 = PopZone(); break;
            case Op.SLOOP: _loop = Pop(); break;
            case Op.RTG: _rounding = Rounding.ToGrid; break;
            case Op.RTHG: _rounding = Rounding.ToHalfGrid; break;
            case Op.RTDG: _rounding = Rounding.ToDoubleGrid; break;
            case Op.RDTG: _rounding = Rounding.Down; break;
            case Op.RUTG: _rounding = Rounding.Up; break;
            case Op.ROFF: _rounding = Rounding.Off; break;
            case Op.SROUND or Op.S45ROUND: _rounding = Rounding.Custom(Pop(), op == Op.S45ROUND); break;
            case Op.SMD: _state.MinimumDistance = Pop(); break;
            case Op.SCVTCI: _state.ControlValueCutIn = Pop(); break;
            case Op.SSWCI: _state.SingleWidthCutIn = Pop(); break;
            case Op.SSW: _state.SingleWidth = Fixed.Scale(Pop(), program.Metrics.Scale); break;
            case Op.FLIPON or Op.FLIPOFF: _state.AutoFlip = op == Op.FLIPON; break;
            case Op.SDB: _state.DeltaBase = Pop(); break;
            case Op.SDS: _state.DeltaShift = Pop() is >= 0 and <= 6 and int shift ? shift : throw new HintException(); break;
            case Op.INSTCTRL: SetInstructionControl(selector: Pop(), isOn: Pop() != 0); break;
            default: return TrySetVectors(op, flags != 0);
        }

        return true;
    }

    private void SetInstructionControl(int selector, bool isOn)
    {
        if (selector == 1)
        {
            _state.InhibitsHinting = isOn;
        }

        if (selector == 2)
        {
            _state.IsDiscarded = isOn;
        }
    }

    private bool TrySetVectors(Op op, bool flag)
    {
        Vector axis = flag ? Vector.AlongX : Vector.AlongY;
        switch (op)
        {
            case Op.SVTCA: _projection = _dualProjection = _freedom = axis; break;
            case Op.SPVTCA: _projection = _dualProjection = axis; break;
            case Op.SFVTCA: _freedom = axis; break;
            case Op.SPVTL: _projection = _dualProjection = PopLine(flag).Current; break;
            case Op.SFVTL: _freedom = PopLine(flag).Current; break;
            case Op.SDPVTL: (_projection, _dualProjection) = PopLine(flag); break;
            case Op.SPVFS: _projection = _dualProjection = PopDirection(); break;
            case Op.SFVFS: _freedom = PopDirection(); break;
            case Op.SFVTPV: _freedom = _projection; break;
            case Op.GPV: _stack.AddRange([_projection.X, _projection.Y]); break;
            case Op.GFV: _stack.AddRange([_freedom.X, _freedom.Y]); break;
            default: return false;
        }

        return true;
    }

    private Vector PopDirection() => new Vector(Y: (short)Pop(), X: (short)Pop()).Direction();

    private (Vector Current, Vector Original) PopLine(bool perpendicular)
    {
        (int from, int to) = (Pop(), Pop());
        return ((_zp1.Current(to) - _zp2.Current(from)).Direction(perpendicular),
            (_zp1.Original(to) - _zp2.Original(from)).Direction(perpendicular));
    }
}
