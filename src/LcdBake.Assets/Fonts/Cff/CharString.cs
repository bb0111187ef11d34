using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Model;
using LcdBake.Assets.Fonts.Variations;

namespace LcdBake.Assets.Fonts.Cff;

/// <summary>Runs a Type 2 charstring, the program that draws a PostScript glyph.</summary>
internal sealed class CharString(
    CffIndex globalSubroutines, CffIndex? localSubroutines, CffPath path, ItemVariationStore? variations, int variationIndex)
{
    private const int MaxDepth = 16;
    private const int MaxOperands = 514;
    private const int MaxSteps = 500_000;

    private readonly List<double> _stack = [];
    private int _taken;
    private int _stems;
    private int _steps;
    private double[]? _factors;

    private enum Operator
    {
        HStem = 1,
        VStem = 3,
        VMoveTo = 4,
        RLineTo = 5,
        HLineTo = 6,
        VLineTo = 7,
        RRCurveTo = 8,
        CallSubr = 10,
        Return = 11,
        EndChar = 14,
        VsIndex = 15,
        Blend = 16,
        HStemHM = 18,
        HintMask = 19,
        CntrMask = 20,
        RMoveTo = 21,
        HMoveTo = 22,
        VStemHM = 23,
        RCurveLine = 24,
        RLineCurve = 25,
        VVCurveTo = 26,
        HHCurveTo = 27,
        CallGSubr = 29,
        VHCurveTo = 30,
        HVCurveTo = 31,
        DotSection = CffDictionary.Escape << 8,
        Div = DotSection | 12,
        HFlex = DotSection | 34,
        Flex = DotSection | 35,
        HFlex1 = DotSection | 36,
        Flex1 = DotSection | 37,
    }

    private int Left => _stack.Count - _taken;

    /// <summary>Draws the glyph, and returns the operands of its <c>endchar</c>.</summary>
    public double[] Run(ByteReader code)
    {
        Run(code, 0);
        path.Close();
        return [.. _stack];
    }

    private static AssetException Damaged() => FontFaults.Unreadable($"its CFF outline is damaged");

    /// <returns>Whether the glyph has ended.</returns>
    private bool Run(ByteReader code, int depth)
    {
        while (code.Remaining > 0)
        {
            if (++_steps > MaxSteps || depth > MaxDepth || _stack.Count > MaxOperands)
            {
                throw Damaged();
            }

            int first = code.Byte();
            if (first is 28 or >= 32)
            {
                _stack.Add(first == 255 ? code.Int32() / 65536.0 : CffDictionary.ReadInteger(first, code));
                continue;
            }

            var op = (Operator)(first == CffDictionary.Escape ? (first << 8) | code.Byte() : first);
            switch (op)
            {
                case Operator.Return or Operator.EndChar:
                    return op == Operator.EndChar;
                case Operator.CallSubr or Operator.CallGSubr:
                    CffIndex subroutines = op == Operator.CallGSubr ? globalSubroutines : localSubroutines ?? throw Damaged();
                    if (Run(subroutines.Subroutine((int)Pop()), depth + 1))
                    {
                        return true;
                    }

                    continue;
                case Operator.VsIndex when variations is not null:
                    _factors = _factors is null ? variations.Factors((int)Pop()) : throw Damaged();
                    break;
                case Operator.Blend when variations is not null:
                    Blend(_factors ??= variations.Factors(variationIndex));
                    continue;
                case Operator.Div:
                    double divisor = Pop();
                    _stack.Add(divisor == 0 ? throw Damaged() : Pop() / divisor);
                    continue;
                case Operator.HStem or Operator.VStem or Operator.HStemHM or Operator.VStemHM or Operator.HintMask or Operator.CntrMask:
                    // Stems are counted only to know the length of a mask.
                    _stems += _stack.Count / 2;
                    if (op is Operator.HintMask or Operator.CntrMask)
                    {
                        code.Skip((_stems + 7) / 8);
                    }

                    break;
                default:
                    Draw(op);
                    break;
            }

            _stack.Clear();
            _taken = 0;
        }

        return false;
    }

    /// <summary>The stack ends with some values, then the deltas of each, then their number. Leaves the varied values.</summary>
    private void Blend(double[] factors)
    {
        int count = Pop() is >= 0 and <= MaxOperands and double number ? (int)number : throw Damaged();
        int first = _stack.Count - (count * (factors.Length + 1)) is >= 0 and int start ? start : throw Damaged();
        for (int delta = 0; delta < count * factors.Length; delta++)
        {
            _stack[first + (delta / factors.Length)] += factors[delta % factors.Length] * _stack[first + count + delta];
        }

        _stack.RemoveRange(first + count, count * factors.Length);
    }

    private void Draw(Operator op)
    {
        switch (op)
        {
            // Moves take from the top, because the glyph's width may lie under their operands.
            case Operator.RMoveTo:
                path.Move(dy: Pop(), dx: Pop());
                break;
            case Operator.HMoveTo:
                path.Move(Pop(), 0);
                break;
            case Operator.VMoveTo:
                path.Move(0, Pop());
                break;
            case Operator.RLineTo or Operator.RLineCurve:
                Lines(leaving: op == Operator.RLineCurve ? 6 : 0);
                Curves();
                break;
            case Operator.RRCurveTo or Operator.RCurveLine:
                Curves();
                Lines(leaving: 0);
                break;
            case Operator.HLineTo or Operator.VLineTo:
                for (bool across = op == Operator.HLineTo; Left > 0; across = !across)
                {
                    path.Line(across ? Next() : 0, across ? 0 : Next());
                }

                break;
            case Operator.HHCurveTo or Operator.VVCurveTo:
                StraightCurves(across: op == Operator.HHCurveTo);
                break;
            case Operator.HVCurveTo or Operator.VHCurveTo:
                TurningCurves(across: op == Operator.HVCurveTo);
                break;
            case Operator.Flex or Operator.HFlex or Operator.HFlex1 or Operator.Flex1:
                Flex(op);
                break;
            case not Operator.DotSection:
                throw FontFaults.Unreadable($"its CFF outline has the operator {(int)op:X}, which is reserved or obsolete");
        }
    }

    private void Lines(int leaving)
    {
        while (Left > leaving)
        {
            path.Line(Next(), Next());
        }
    }

    private void Curves()
    {
        while (Left >= 6)
        {
            path.Curve(Next(), Next(), Next(), Next(), Next(), Next());
        }
    }

    private void StraightCurves(bool across)
    {
        for (double aside = Left % 2 == 1 ? Next() : 0; Left > 0; aside = 0)
        {
            if (across)
            {
                path.Curve(Next(), aside, Next(), Next(), Next(), 0);
            }
            else
            {
                path.Curve(aside, Next(), Next(), Next(), 0, Next());
            }
        }
    }

    private void TurningCurves(bool across)
    {
        for (; Left > 0; across = !across)
        {
            (double start, double dx, double dy, double end) = (Next(), Next(), Next(), Next());
            double aside = Left == 1 ? Next() : 0;
            if (across)
            {
                path.Curve(start, 0, dx, dy, aside, end);
            }
            else
            {
                path.Curve(0, start, dx, dy, end, aside);
            }
        }
    }

    /// <summary>Two curves that are nearly flat. The short forms leave out what brings the pen back to its level.</summary>
    private void Flex(Operator op)
    {
        double[] d = (op, _stack.ToArray()) switch
        {
            (Operator.Flex, { Length: 13 } s) => s,
            (Operator.HFlex, { Length: 7 } s) => [s[0], 0, s[1], s[2], s[3], 0, s[4], 0, s[5], -s[2], s[6], 0],
            (Operator.HFlex1, { Length: 9 } s) => [s[0], s[1], s[2], s[3], s[4], 0, s[5], 0, s[6], s[7], s[8], -(s[1] + s[3] + s[7])],
            (Operator.Flex1, { Length: 11 } s) => CompleteFlex(s),
            _ => throw Damaged(),
        };

        path.Curve(d[0], d[1], d[2], d[3], d[4], d[5]);
        path.Curve(d[6], d[7], d[8], d[9], d[10], d[11]);

        static double[] CompleteFlex(double[] s)
        {
            (double dx, double dy) = (s[0] + s[2] + s[4] + s[6] + s[8], s[1] + s[3] + s[5] + s[7] + s[9]);
            return Math.Abs(dx) > Math.Abs(dy) ? [.. s, -dy] : [.. s.Take(10), -dx, s[10]];
        }
    }

    private double Next() => Left > 0 ? _stack[_taken++] : throw Damaged();

    private double Pop()
    {
        double top = _stack.Count > 0 ? _stack[_stack.Count - 1] : throw Damaged();
        _stack.RemoveAt(_stack.Count - 1);
        return top;
    }
}
