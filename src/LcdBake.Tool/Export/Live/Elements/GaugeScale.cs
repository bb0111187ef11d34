using LcdBake.Elements;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;
using LcdBake.Tool.Export.Live.Values;

namespace LcdBake.Tool.Export.Live.Elements;

/// <summary>
/// The range of a bar or a chart in fixed point. It has no format, so a fractional value is in thousandths if that suits.
/// </summary>
internal sealed class GaugeScale
{
    private const int MostDecimals = 9;

    /// <summary>The steps that a range must have, so that every dot of a bar can be reached.</summary>
    private const int FewestSteps = 1000;

    private readonly LiveContext _context;
    private readonly ScreenElement _element;
    private readonly ValueScale _scale;
    private readonly Type _type;
    private readonly int _full;
    private readonly int _decimals;
    private readonly long _min;
    private readonly long _range;

    /// <summary>Picks the decimals.</summary>
    /// <param name="context">The display.</param>
    /// <param name="element">The bar or chart.</param>
    /// <param name="scale">Its range.</param>
    /// <param name="type">The type of its values.</param>
    /// <param name="full">The dots for the top of the range.</param>
    public GaugeScale(LiveContext context, ScreenElement element, ValueScale scale, Type type, int full)
    {
        (_context, _element, _scale, _type, _full) = (context, element, scale, type, full);
        double size = Math.Max(scale.Max - scale.Min, Math.Max(Math.Abs(scale.Min), Math.Abs(scale.Max)));
        int[] choices =
            [.. Enumerable.Range(0, IsInteger ? 1 : MostDecimals + 1).Where(decimals => size * NumberValue.Scale(decimals) < int.MaxValue)];
        _decimals = choices.FirstOrDefault(
            decimals => decimals >= NumberValue.DefaultDecimals && (scale.Max - scale.Min) * NumberValue.Scale(decimals) >= FewestSteps,
            choices.LastOrDefault());
        (double min, double max) = (scale.Min * Unit, scale.Max * Unit);
        (_min, _range) = ((long)Math.Round(min), (long)(Math.Round(max) - Math.Round(min)));
        if (choices.Length == 0 || _range <= 0)
        {
            throw new NotExportableException("its Min and Max do not suit a 32-bit number");
        }

        if (Math.Max(Math.Abs(min - _min), Math.Abs(max - _min - _range)) > 1e-6)
        {
            context.Warn(context.Describe(element), FormattableString.Invariant($"C rounds its Min and Max to {_decimals} decimals"));
        }
    }

    public string Description => _decimals == 0 ? "a whole number" : NumberValue.DescribeScale(_decimals);

    private bool IsInteger => NumberValue.IsInteger(_type);

    private long Unit => NumberValue.Scale(_decimals);

    public string Literal(object value) => NumberValue.Literal(value, _decimals);

    /// <summary>Writes its constant and its <c>lcdbake_gauge</c>, and returns the address of that.</summary>
    public string Write(int pitch, int gap, string style)
    {
        if (!IsInteger)
        {
            _context.Text.Constant(Code.Of(Unit), _context.PartsOf(_element, "scale"));
        }

        bool[] ties = [.. Enumerable.Range(0, _full + 1).Select(IsReachedLate)];
        string[] members =
        [
            $"{{ {LiveContext.Edges(_element.Area)} }}",
            $"{Code.Of(_min)}, {Code.Of(_range)}",
            ties.Contains(true) ? _context.Text.Table(Bytes.Flags(ties), _context.PartsOf(_element, "ties")) : "NULL",
            $"{Code.Of(_full)}, {Code.Of(pitch)}, {Code.Of(gap)}, {style}",
        ];
        return "&" + _context.Text.Object("lcdbake_gauge @", members, _context.PartsOf(_element, "gauge"));
    }

    /// <summary>Whether the runtime gives fewer dots for the first value that exact arithmetic rounds up to some.</summary>
    private bool IsReachedLate(int dots)
    {
        if (dots == 0)
        {
            return false;
        }

        double value = (double)((_min + Math.Ceiling(((2m * dots) - 1) * _range / (2m * _full))) / Unit);
        return _scale.ToDots(_type == typeof(float) ? (float)value : value, _full) < dots;
    }
}
