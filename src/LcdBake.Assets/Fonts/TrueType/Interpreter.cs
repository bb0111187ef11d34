namespace LcdBake.Assets.Fonts.TrueType;

/// <summary>
/// Runs TrueType instructions as a black-and-white rasteriser of version 35 does, in both directions and with no ClearType. A font is
/// an untrusted program, so its steps, calls and stack are all bounded. This part holds the flow of control.
/// </summary>
internal sealed partial class Interpreter(HintProgram program)
{
    private const int MaxSteps = 1_000_000;
    private const int MaxDepth = 64;

    private long _steps;
    private bool _isPreparing;

    public GraphicsState RunPreparation(byte[] code)
    {
        _isPreparing = true;
        RunGlyph(code, Zone.Blank(0), isComposite: false);
        return _state;
    }

    public void RunGlyph(byte[] code, Zone glyph, bool isComposite)
    {
        Reset(glyph, isComposite);
        _stack.Clear();
        Run(new ArraySegment<byte>(code), 0);
    }

    /// <summary>The length of the instruction at the start of <paramref name="code"/>, with the data that it pushes.</summary>
    private static int Length(ReadOnlySpan<byte> code)
    {
        int length = code.IsEmpty ? 1 : Ops.Decode(code[0]) switch
        {
            Op.NPUSHB or Op.NPUSHW when code.Length == 1 => 2,
            Op.NPUSHB => 2 + code[1],
            Op.NPUSHW => 2 + (2 * code[1]),
            Op.PUSHB => 2 + (code[0] & 7),
            Op.PUSHW => 3 + (2 * (code[0] & 7)),
            _ => 1,
        };

        return length <= code.Length ? length : throw new HintException();
    }

    private void Spend(long steps)
    {
        if ((_steps += Math.Max(steps, 0)) > MaxSteps)
        {
            throw new HintException();
        }
    }

    private void Run(ArraySegment<byte> segment, int depth)
    {
        ReadOnlySpan<byte> code = segment.AsSpan();
        for (int at = 0, next; at != code.Length; at = next)
        {
            next = (uint)at < (uint)code.Length ? at + Length(code.Slice(at)) : throw new HintException();
            Spend(next - at);
            Op op = Ops.Decode(code[at]);
            switch (op)
            {
                case Op.PUSHB or Op.PUSHW or Op.NPUSHB or Op.NPUSHW:
                    PushData(code[(at + (op is Op.NPUSHB or Op.NPUSHW ? 2 : 1))..next], areWords: op is Op.PUSHW or Op.NPUSHW);
                    break;
                case Op.IF:
                    if (Pop() == 0)
                    {
                        next = SkipBranch(code, next, stopsAtElse: true);
                    }

                    break;
                case Op.ELSE:
                    next = SkipBranch(code, next, stopsAtElse: false);
                    break;
                case Op.JMPR or Op.JROT or Op.JROF:
                    bool jumps = op == Op.JMPR || (Pop() != 0) == (op == Op.JROT);
                    int distance = Pop();
                    if (jumps)
                    {
                        next = at + distance;
                    }

                    break;
                case Op.FDEF or Op.IDEF:
                    next = Define(op == Op.FDEF ? Pop() : ~Pop(), segment, next);
                    break;
                case Op.ENDF:
                    return;
                case Op.CALL or Op.LOOPCALL:
                    Call(Pop(), op == Op.CALL ? 1 : Pop(), depth);
                    break;
                case not Op.EIF:
                    int flags = code[at] - (int)op;
                    if (!TryCalculate(op) && !TrySetState(op, flags) && !TryMovePoints(op, flags))
                    {
                        Call(~code[at], 1, depth);
                    }

                    break;
            }
        }
    }

    private int SkipBranch(ReadOnlySpan<byte> code, int at, bool stopsAtElse)
    {
        for (int open = 1; open > 0;)
        {
            int length = Length(code.Slice(at));
            Spend(1);
            open += (Op)code[at] switch { Op.IF => 1, Op.EIF => -1, Op.ELSE when stopsAtElse && open == 1 => -1, _ => 0 };
            at += length;
        }

        return at;
    }

    private int Define(int number, ArraySegment<byte> segment, int start)
    {
        ReadOnlySpan<byte> code = segment.AsSpan();
        int end = start;
        for (bool ended = false; !ended;)
        {
            int length = Length(code.Slice(end));
            Spend(1);
            ended = (Op)code[end] == Op.ENDF;
            end += length;
        }

        // Glyphs share the functions, and may be loading on other threads.
        program.Functions[number] = _isPreparing ? new(segment.Array, segment.Offset + start, end - start) : throw new HintException();
        return end;
    }

    private void Call(int number, int times, int depth)
    {
        if (depth >= MaxDepth || !program.Functions.TryGetValue(number, out ArraySegment<byte> function))
        {
            throw new HintException();
        }

        for (; times > 0; times--)
        {
            Run(function, depth + 1);
        }
    }
}
