using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.TrueType;

// The instructions that only work on the stack, the storage and the control values.
internal sealed partial class Interpreter
{
    private const int RasteriserVersion = 35;

    private readonly List<int> _stack = [];

    // Fonts in use read and write past their tables, and pop an empty stack. Other rasterisers let them, and read zero.
    private static int Read(int[] table, int index) => (uint)index < (uint)table.Length ? table[index] : 0;

    private static void Write(int[] table, int value, int index)
    {
        if ((uint)index < (uint)table.Length)
        {
            table[index] = value;
        }
    }

    private int Pop() => _stack.Count > 0 ? Take(1, removes: true) : 0;

    private int Take(int place, bool removes)
    {
        int index = place > 0 && place <= _stack.Count ? _stack.Count - place : throw new HintException();
        int value = _stack[index];
        if (removes)
        {
            Spend(place / 16);
            _stack.RemoveAt(index);
        }

        return value;
    }

    private void PushData(ReadOnlySpan<byte> data, bool areWords)
    {
        for (int index = 0; index < data.Length; index += areWords ? 2 : 1)
        {
            _stack.Add(areWords ? (short)((data[index] << 8) | data[index + 1]) : data[index]);
        }
    }

    private bool TryCalculate(Op op)
    {
        switch (op)
        {
            case Op.POP or Op.DEBUG or Op.SANGW or Op.AA or Op.SCANCTRL or Op.SCANTYPE:
                // A font's choice of drop-out control is among these: on a panel, a broken stroke is never wanted.
                Pop();
                return true;
            case Op.CLEAR:
                _stack.Clear();
                return true;
            case Op.WS or Op.WCVTP:
                Write(op == Op.WS ? program.Storage : program.ControlValues, Pop(), Pop());
                return true;
            case Op.WCVTF:
                Write(program.ControlValues, Fixed.Scale(Pop(), program.Metrics.Scale), Pop());
                return true;
        }

        if (Calculate(op) is { } result)
        {
            _stack.Add(result);
            return true;
        }

        return false;
    }

    private int? Calculate(Op op) => op switch
    {
        Op.DUP => Take(1, removes: false),
        Op.SWAP => Take(2, removes: true),
        Op.ROLL => Take(3, removes: true),
        Op.CINDEX or Op.MINDEX => Take(Pop(), removes: op == Op.MINDEX),
        Op.DEPTH => _stack.Count,
        Op.RS => Read(program.Storage, Pop()),
        Op.RCVT => Read(program.ControlValues, Pop()),
        Op.MPPEM or Op.MPS => program.Metrics.Size,
        Op.GETINFO => (Pop() & 1) * RasteriserVersion,
        Op.ABS => (int)Math.Abs((long)Pop()),
        Op.NEG => -Pop(),
        Op.FLOOR => Fixed.Floor(Pop()),
        Op.CEILING => Fixed.Ceiling(Pop()),
        Op.ROUND => _rounding.Apply(Pop()),
        Op.NROUND => Pop(),
        Op.NOT => Pop() == 0 ? 1 : 0,
        Op.ODD or Op.EVEN => (_rounding.Apply(Pop()) & 127) == (op == Op.ODD ? Fixed.Dot : 0) ? 1 : 0,
        (>= Op.LT and <= Op.NEQ) or Op.AND or Op.OR => Compare(op, b: Pop(), a: Pop()) ? 1 : 0,
        (>= Op.ADD and <= Op.MUL) or Op.MAX or Op.MIN => Combine(op, b: Pop(), a: Pop()),
        _ => null,
    };

    private static bool Compare(Op op, int a, int b) => op switch
    {
        Op.LT => a < b,
        Op.LTEQ => a <= b,
        Op.GT => a > b,
        Op.GTEQ => a >= b,
        Op.EQ => a == b,
        Op.NEQ => a != b,
        Op.AND => a != 0 && b != 0,
        _ => a != 0 || b != 0,
    };

    private static int Combine(Op op, int a, int b) => op switch
    {
        Op.ADD => a + b,
        Op.SUB => a - b,
        Op.MUL => Fixed.MultiplyDivide(a, b, Fixed.Dot),
        Op.DIV => b != 0 ? (int)((long)a * Fixed.Dot / b) : throw new HintException(),
        Op.MAX => Math.Max(a, b),
        _ => Math.Min(a, b),
    };
}
