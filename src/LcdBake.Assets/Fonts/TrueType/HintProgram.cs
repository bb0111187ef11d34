using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Containers;
using LcdBake.Assets.Fonts.OpenType;
using LcdBake.Assets.Fonts.Outlines;
using LcdBake.Assets.Fonts.Variations;

namespace LcdBake.Assets.Fonts.TrueType;

/// <summary>What a font's instructions share at one size: functions, control values, storage, twilight points and state.</summary>
internal sealed record HintProgram(FaceMetrics Metrics, int[] ControlValues, int[] Storage, Zone Twilight)
{
    /// <summary>Gets the functions by number, and under negative numbers the instructions that the font defines for itself.</summary>
    public Dictionary<int, ArraySegment<byte>> Functions { get; } = [];

    public GraphicsState State { get; private set; } = new();

    /// <summary>Runs the font program and the preparation. Gives null where they fail, or turn hinting off at this size.</summary>
    public static HintProgram? Prepare(SfntFile file, FaceMetrics metrics, Instance? instance)
    {
        if (file.Table("maxp") is not { Length: >= 32 } maxima)
        {
            return null;
        }

        ByteReader? values = file.Find("cvt ");
        int[] controlValues = [.. Enumerable.Range(0, Math.Min((values?.Length ?? 0) / 2, ushort.MaxValue)).Select(_ => values!.Int16())];
        TupleVariations.VaryControlValues(file, instance, controlValues);
        controlValues = Array.ConvertAll(controlValues, value => Fixed.Scale(value * Fixed.Dot, metrics.Scale / Fixed.Dot));

        var twilight = Zone.Blank(Math.Min(maxima.At(16).UInt16(), 4096) + Zone.Phantoms);
        var program = new HintProgram(metrics, controlValues, new int[maxima.At(18).UInt16()], twilight);
        try
        {
            new Interpreter(program).RunPreparation(Code("fpgm"));
            GraphicsState state = new Interpreter(program).RunPreparation(Code("prep"));
            program.State = state.IsDiscarded ? new GraphicsState() : state;
            return state.InhibitsHinting ? null : program;
        }
        catch (HintException)
        {
            return null;
        }

        byte[] Code(string tag) => file.Find(tag) is { } table ? table.Bytes(table.Length).ToArray() : [];
    }

    /// <summary>An interpreter with its own copy of all that a glyph can change, so that no glyph depends on an earlier one.</summary>
    public Interpreter Start() => new(this with { ControlValues = [.. ControlValues], Storage = [.. Storage], Twilight = Twilight.Copy() });
}
