using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using LcdBake.Elements;
using LcdBake.Elements.Charts;
using LcdBake.Elements.Gauges;
using LcdBake.Elements.Menus;
using LcdBake.Elements.Rows;
using LcdBake.Export.Syntax;
using static System.FormattableString;

namespace LcdBake.Firmware.Tests.Differential;

/// <summary>Changes one property at random, in C and in C#. It knows of the C API only what the manual and the header say.</summary>
/// <param name="random">The source of the values.</param>
/// <param name="header">The export.</param>
/// <param name="layer">The start of the names of the property's screen in C.</param>
/// <param name="element">The element behind the property.</param>
internal sealed class RandomValues(Random random, string header, string layer, ValueElement element)
{
    private readonly Type _type = Nullable.GetUnderlyingType(element.ValueType) ?? element.ValueType;
    private long _last;

    private long Scale => Constant("scale") ?? 1;

    public IEnumerable<Step> Change() => element.BoxedValue switch
    {
        _ when _type != element.ValueType && random.Next(5) == 0 =>
            [Step.Do($"{Function("clear")}(&lcd)", () => element.BoxedValue = null)],
        LcdChart chart => new RandomChart(random, chart, ((ChartElement)element).Layout, Function, Scale).Change(),
        LcdBars bars => Enumerable.Range(0, random.Next(1, 5)).Select(_ => ChangeBar(bars)),
        LcdList list => [ChangeList(list)],
        _ when _type == typeof(string) => [ChangeString()],
        _ => [ChangeValue()],
    };

    /// <summary>Compares the value that keys may have changed.</summary>
    public Step? Check()
    {
        string value = $"{Function("get")}(&lcd)";
        return element.BoxedValue is LcdList list
            ? Step.Expect($"report({Function("get", "index")}(&lcd))", () => Invariant($"{list.SelectedIndex}"))
            : element is not IEditable ? null
            : Step.Expect(
                (_type != element.ValueType ? $"if (!{Function("has")}(&lcd)) report_text(\"\"); else " : "")
                    + $"report{(_type == typeof(string) ? "_text" : IsMoment ? "_time" : "")}({value})",
                () => element.BoxedValue switch
                {
                    null or string => (string?)element.BoxedValue ?? "",
                    TimeOnly time => DateOnly.MinValue.ToDateTime(time).ToString("s"),
                    DateOnly date => date.ToDateTime(default).ToString("s"),
                    DateTime moment => moment.ToString("s"),
                    TimeSpan duration => Invariant($"{duration.Ticks * Scale / TimeSpan.TicksPerSecond}"),
                    var number => Invariant($"{Convert.ToDecimal(number, CultureInfo.InvariantCulture) * Scale:0}"),
                });
    }

    private bool IsMoment =>
        _type == typeof(TimeOnly) || _type == typeof(DateOnly) || _type == typeof(DateTime) || _type == typeof(DateTimeOffset);

    private string Function(string verb, string ending = "") => CText.Identifier($"{layer}_{verb}_{element.Name}_{ending}");

    private long? Constant(string ending)
    {
        string name = CText.Identifier($"{layer}_{element.Name}_{ending}").ToUpperInvariant();
        Match match = Regex.Match(header, $@"#define {name} (?:INT32_C\()?(\d+)");
        return match.Success ? long.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : null;
    }

    private Step Set(string arguments, object value) => Step.Do($"{Function("set")}(&lcd, {arguments})", () => element.BoxedValue = value);

    private Step ChangeValue()
    {
        if (IsMoment)
        {
            DateTime moment = new DateTime(random.Next(4) == 0 ? random.Next(1, 9999) : random.Next(1999, 2030), 1, 1)
                .AddSeconds(random.Next(366 * 86400));
            string date = Invariant($"{moment.Year}, {moment.Month}, {moment.Day}");
            string time = Invariant($"{moment.Hour}, {moment.Minute}, {moment.Second}");
            return _type == typeof(TimeOnly) ? Set(time, TimeOnly.FromDateTime(moment))
                : _type == typeof(DateOnly) ? Set(date, DateOnly.FromDateTime(moment))
                : Set($"{date}, {time}", _type == typeof(DateTime) ? moment : (object)new DateTimeOffset(moment, TimeSpan.Zero));
        }

        long number = _last = _type == typeof(bool) ? random.Next(2)
            : _type.IsEnum || element is IIconElement ? WithinType(random.Next(4) == 0 ? random.Next(-3, 22) : random.Next(3))
            : element is IBarElement bar ? WithinType(Near(bar.Scale))
            : element is IGaugeElement gauge ? WithinType(Near(gauge.Scale))
            : WithinType(random.Next(3) == 0 ? _last + random.Next(-1, 2) : AnyLength());
        return Set(
            Code.Of(number),
            _type.IsEnum ? Enum.ToObject(_type, number)
            : _type == typeof(TimeSpan) ? new TimeSpan(number * TimeSpan.TicksPerSecond / Scale)
            : Convert.ChangeType(number / (decimal)Scale, _type, CultureInfo.InvariantCulture));
    }

    /// <summary>A float has only so many exact digits.</summary>
    private long AnyLength() =>
        random.NextInt64((long)Math.Pow(10, random.Next(_type == typeof(float) ? 7 : 11))) * (random.Next(4) == 0 ? -1 : 1);

    private long WithinType(long value) => Type.GetTypeCode(_type) switch
    {
        TypeCode.SByte => (sbyte)value,
        TypeCode.Byte => (byte)value,
        TypeCode.Int16 => (short)value,
        TypeCode.UInt16 => (ushort)value,
        TypeCode.UInt32 => (uint)value,
        _ => Math.Clamp(value, -int.MaxValue, int.MaxValue),
    };

    private long Near(ValueScale scale) => RandomChart.Near(random, scale, Scale);

    private Step ChangeBar(LcdBars bars)
    {
        (int index, long value) = (random.Next(bars.Count), Near(((BarsElement)element).Scale));
        return Step.Do(Invariant($"{Function("set")}(&lcd, {index}, {value})"), () => bars[index] = (double)(value / (decimal)Scale));
    }

    private Step ChangeList(LcdList list)
    {
        if (random.Next(2) == 0)
        {
            int index = random.Next(-2, 30);
            return Step.Do(Invariant($"{Function("set", "index")}(&lcd, {index})"), () => list.SelectedIndex = index);
        }

        ListTable? table = ((ListElement)element).Table;
        if (table?.Pictures.Length > 0 && random.Next(3) == 0)
        {
            int[] pictures = [.. Enumerable.Range(0, random.Next(25)).Select(_ => random.Next(table.Pictures.Length + 1))];
            return Step.Do(
                $"static const uint8_t pictures[] = {{ {string.Join(", ", pictures.Append(0))} }}; "
                    + Invariant($"{Function("set", "pictures")}(&lcd, pictures, {pictures.Length})"),
                () => list.Pictures = pictures);
        }

        byte[][] rows = [.. Enumerable.Range(0, random.Next(3) == 0 ? random.Next(3) : random.Next(25)).Select(_ => Row(table))];
        string array = $"static const char *const rows[] = {{ {string.Join(", ", rows.Select(RandomText.Literal).Append("NULL"))} }}";
        return Step.Do(
            Invariant($"{array}; {Function("set")}(&lcd, rows, {rows.Length})"),
            () => list.Items = Array.ConvertAll(rows, Encoding.UTF8.GetString));
    }

    /// <summary>A row may have fewer cells than there are columns, or one more.</summary>
    private byte[] Row(ListTable? table) =>
    [
        .. Enumerable.Range(0, table is null ? 1 : random.Next(1, table.Columns.Length + 2))
            .SelectMany(_ => RandomText.Next(random).Prepend((byte)'\t')).Skip(1),
    ];

    /// <summary>C keeps a string whole if its buffer has room. Otherwise it keeps the start with an ellipsis, and C# gets that.</summary>
    private Step ChangeString()
    {
        byte[] text = RandomText.Next(random);
        long size = Constant("size")!.Value;
        return new Step($"{Function("set")}(&lcd, {RandomText.Literal(text)}); report_text({Function("get")}(&lcd));", kept =>
        {
            string shown = Encoding.UTF8.GetString(kept);
            if (text.Length < size)
            {
                Assert.Equal(text, kept);
            }
            else
            {
                Assert.InRange(kept.Length, size - 4, size - 1);
                Assert.Matches("(…|\\.\\.\\.|\uFFFD)$", shown);
                Assert.StartsWith(Encoding.UTF8.GetString(kept[..^3]), Encoding.UTF8.GetString(text), StringComparison.Ordinal);
            }

            element.BoxedValue = shown;
        });
    }
}
