using LcdBake.Compiler.Declarations;
using LcdBake.Elements;
using LcdBake.Export.Model;
using LcdBake.Export.Values;

namespace LcdBake.Export.Elements;

/// <summary>The range of a bar, a gauge or a chart in fixed point. A fractional value is in thousandths if that suits.</summary>
internal sealed class Scale
{
    private readonly ValueScale _scale;
    private readonly DataType? _type;
    private readonly int _decimals;
    private readonly long _min;
    private readonly long _range;

    /// <summary>Picks the decimals.</summary>
    /// <param name="origin">The element. Its values are doubles unless it has a property of its own type.</param>
    /// <param name="range">Its range.</param>
    /// <param name="full">The dots for the top of the range.</param>
    /// <param name="faults">The faults so far.</param>
    /// <param name="decimals">The decimals, where more than the range decides them.</param>
    public Scale(Origin origin, ValueScale range, int full, List<Fault> faults, int? decimals = null)
    {
        (_scale, _type, Full) = (range, origin.Declaration.ValueType, full);
        _decimals = decimals ?? (IsInteger ? 0 : range.Decimals);
        double size = Math.Max(range.Max - range.Min, range.Magnitude);
        (double min, double max) = (range.Min * Unit, range.Max * Unit);
        (_min, _range) = ((long)Math.Round(min), (long)(Math.Round(max) - Math.Round(min)));
        if (_decimals > NumberValue.MostDecimals || size * Unit >= int.MaxValue || _range <= 0)
        {
            throw new NotExportableException("its Min and Max do not suit a 32-bit number");
        }

        if (Math.Max(Math.Abs(min - _min), Math.Abs(max - _min - _range)) > 1e-6)
        {
            faults.Add(origin.NotInC(Invariant($"C rounds its Min and Max to {_decimals} decimals")));
        }

        bool[] late = [.. Enumerable.Range(0, full + 1).Select(IsReachedLate)];
        Symbol? ties = !late.Contains(true) ? null : Symbol.Table(
            origin.PrivateName("ties"), late.Select((tie, dots) => (tie, dots)).GroupBy(each => each.dots / 8)
                .Select(eight => (byte)eight.Sum(each => each.tie ? 1 << (each.dots % 8) : 0)));
        Initializer = $"{{ {_min}, {_range}{Code.When(Feature.Ties, ties)}, {full} }}";
        Initializer = _range * (full + 1) > ushort.MaxValue ? Initializer.Using(Feature.WideRanges) : Initializer;
        Initializer = Initializer.Using(
            ties is null ? Feature.Scales : Feature.Ties, _range * (full + 1) > uint.MaxValue ? Feature.LargeRanges : Feature.Scales);
        Constants = IsInteger ? [] : [Symbol.Macro(origin.ConstantName("scale"), Code.Of(Unit))];
    }

    public Scale(Origin origin, (double Min, double Max) range, int full, List<Fault> faults)
        : this(origin, new ValueScale(range.Min, range.Max), full, faults)
    {
    }

    public int Full { get; }

    /// <summary>Gets its <c>lb_scale</c>.</summary>
    public Code Initializer { get; }

    public IReadOnlyList<Symbol> Constants { get; }

    public string Description => NumberValue.Describe(_decimals);

    public bool IsInteger => _type?.Kind == DataKind.Integer;

    /// <summary>Gets the number for 1.</summary>
    public long Unit => NumberValue.Scale(_decimals);

    public int DotsFor(double value) => _scale.ToDots(value, Full);

    public string Literal(double value) => NumberValue.Literal(value, _decimals);

    /// <summary>Whether the runtime gives fewer dots for the first value that exact arithmetic rounds up to some.</summary>
    private bool IsReachedLate(int dots)
    {
        if (dots == 0)
        {
            return false;
        }

        double value = (double)((_min + Math.Ceiling(((2m * dots) - 1) * _range / (2m * Full))) / Unit);
        return DotsFor(_type?.Name == "float" ? (float)value : value) < dots;
    }
}
