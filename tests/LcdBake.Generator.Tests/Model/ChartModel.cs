using System.Globalization;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Model;

/// <summary>A chart with random options. It keeps every sample that it was given, and works out its picture from those.</summary>
internal sealed class ChartModel
{
    private const int LabelCells = 4;

    private readonly Area _area;
    private readonly Area _plot;
    private readonly (bool Sweep, bool Solid, bool Grid, bool Axis, bool Auto) _is;
    private readonly List<decimal?>[] _samples;
    private readonly bool[] _isCurve;
    private (decimal Min, decimal Max) _given = (0, 64);
    private (decimal Min, decimal Max) _range = (0, 64);
    private bool _keepsGiven;
    private int _untilReview;

    public ChartModel(Area area, int cellWidth, Random random)
    {
        bool isPlain = random.Next(3) == 0;
        int left = (LabelCells * cellWidth) + 3;
        _is = (random.Next(2) == 0, random.Next(3) == 0, Option(), Option() && area.Height >= 16 && area.Width >= left + 8, Option());
        (_area, _plot) = (area, _is.Axis ? new Area(area.X + left, area.Y + 3, area.Width - left, area.Height - 7) : area);
        _samples = [.. Enumerable.Range(0, isPlain ? 1 : random.Next(1, 4)).Select(_ => new List<decimal?>())];
        _isCurve = new bool[_samples.Length];
        if (_is.Auto)
        {
            _given = _range = (0, 100);
        }

        bool Option() => !isPlain && random.Next(3) > 0;
    }

    public string Attribute =>
        $"Chart({_area.InDots}, Sweep = {Widgets.Bool(_is.Sweep)}, Style = ChartStyle.{(_is.Solid ? "Area" : "Line")}, "
        + $"Series = {_samples.Length}, Grid = {Widgets.Bool(_is.Grid)}, {(_is.Auto ? "AutoRange = true" : "Max = 64")}"
        + (_is.Axis ? $", Axis = true, Format = \"0\", LabelWidth = {_plot.X - _area.X - 3}" : "");

    private int Intervals => Math.Max(1, (_plot.Height - 1) / 12);

    public Change Change(string name, Random dice)
    {
        switch (dice.Next(12))
        {
            case 0:
                Array.ForEach(_samples, samples => samples.Clear());
                Array.Clear(_isCurve);
                (_range, _untilReview) = (_given, 0);
                return new ClearChart(name);
            case 1:
                int min = dice.Next(-20, 40);
                (_given, _keepsGiven, _untilReview) = (_range = (min, min + dice.Next(1, 90)), true, 0);
                return new SetRange(name, min, (double)_range.Max);
            case 2:
                int series = dice.Next(_samples.Length);
                int[] values = [.. Enumerable.Range(0, dice.Next(2, Math.Min(_plot.Width, 9) + 1)).Select(_ => dice.Next(-5, 70))];
                (_samples[series], _isCurve[series]) = ([.. Enumerable.Range(0, _plot.Width).Select(x => Between(values, x))], true);
                Review();
                return new SetCurve(name, series, [.. values.Select(value => (double)value)]);
            default:
                int highest = dice.Next(-4, 71);
                int count = dice.Next(3) == 0 ? dice.Next(90) : 1;
                return new Series(name, [.. Enumerable.Range(0, count).Select(_ => Add(name, highest, dice))]);
        }
    }

    public void Draw(ExpectedPicture sketch)
    {
        int bottom = _plot.Y + _plot.Height - 1;
        foreach (decimal tick in Ticks())
        {
            int y = bottom - Level(tick);
            sketch.Paint(_plot.X, y, _plot.Width, 1, (x, _) => _is.Grid && x % 4 == 0 ? true : null);
            if (_is.Axis)
            {
                ExpectedPicture label = new ExpectedPicture(new LcdPanel(40, 8) { CellWidth = sketch.Panel.CellWidth })
                    .Text(0, 0, tick.ToString("0", CultureInfo.InvariantCulture).PadLeft(LabelCells));
                sketch.Paint(_area.X, y - 3, _plot.X - _area.X - 3, 8, (i, j) => label[i, j] ? true : null).Fill(_plot.X - 2, y, 2, 1)
                    .Fill(_plot.X, _plot.Y, 1, _plot.Height).Fill(_plot.X, bottom, _plot.Width, 1);
            }
        }

        int?[][] levels =
            [.. _samples.Select((_, series) => Array.ConvertAll(Columns(series), value => value is { } some ? Level(some) : (int?)null))];
        sketch.Paint(_plot.X, _plot.Y, _plot.Width, _plot.Height, (x, y) =>
        {
            int up = _plot.Height - 1 - y;
            bool isFilled = _is.Solid && up <= levels[0][x];
            bool isOnLine = levels.Index().Skip(_is.Solid ? 1 : 0).Any(series => IsOnLine(series.Item, series.Index, x, up));
            return isOnLine ? !isFilled : isFilled ? true : null;
        });
    }

    private static bool IsOnLine(int?[] levels, int series, int x, int up)
    {
        (int? level, int? before) = (levels[x], x > 0 ? levels[x - 1] : null);
        bool isOn = up == level || (up > before && up < level) || (up < before && up > level);
        int along = level - before is > 1 or < -1 ? up : x;
        return isOn && (before is null || series == 0 || (series == 1 ? along % 2 == 0 : along % 8 < 5));
    }

    /// <summary>The least of 1, 2, 5, 10 and so on that is large enough. Labels have no decimals, and values have three.</summary>
    private decimal Step(decimal span, int intervals) => (
        from power in Enumerable.Range(_is.Axis ? 0 : -3, 9)
        from digit in new[] { 1, 2, 5 }
        select digit * (decimal)Math.Pow(10, power)).First(step => step * intervals >= span);

    private decimal[] Ticks()
    {
        decimal step = Step(_range.Max - _range.Min, Intervals);
        decimal[] round = [.. Enumerable.Range(0, Intervals + 1).Select(index => (Math.Ceiling(_range.Min / step) + index) * step)
            .Where(tick => tick <= _range.Max)];
        return round.Length >= 2 ? round : [_range.Min, _range.Max];
    }

    private int Level(decimal value) =>
        (int)Math.Floor(((Math.Clamp(value, _range.Min, _range.Max) - _range.Min) * (_plot.Height - 1) / (_range.Max - _range.Min)) + 0.5m);

    private decimal? Between(int[] values, int x)
    {
        int index = Math.DivRem(x * (values.Length - 1), _plot.Width - 1, out int part);
        return values[index] + (part == 0 ? 0 : 1000 * (values[index + 1] - values[index]) * part / (_plot.Width - 1) / 1000m);
    }

    private decimal?[] Columns(int series)
    {
        List<decimal?> samples = _samples[series];
        decimal?[] columns = new decimal?[_plot.Width];
        for (int index = Math.Max(0, samples.Count - _plot.Width); index < samples.Count; index++)
        {
            columns[_is.Sweep ? index % _plot.Width : _plot.Width - samples.Count + index] = samples[index];
        }

        return columns;
    }

    private AddSample Add(string name, int highest, Random dice)
    {
        int?[] values =
            [.. Enumerable.Range(0, dice.Next(_samples.Length) + 1).Select(_ => dice.Next(15) == 0 ? (int?)null : dice.Next(-5, highest))];
        foreach ((int series, List<decimal?> samples) in _samples.Index())
        {
            int? value = values.ElementAtOrDefault(series);
            if (value is not null || !_isCurve[series])
            {
                // A sweep keeps up to four blank columns ahead of its newest sample.
                int ahead = samples.Count + Math.Min(4, _plot.Width / 8) - _plot.Width;
                if (_is.Sweep && ahead >= 0)
                {
                    samples[ahead] = null;
                }

                samples.Add(value);
                _isCurve[series] = false;
            }
        }

        if (values.Any(value => value < _range.Min || value > _range.Max) || --_untilReview <= 0)
        {
            Review();
        }

        return new AddSample(name, [.. values.Select(value => value ?? double.NaN)]);
    }

    private void Review()
    {
        decimal[] values = [.. _samples.SelectMany((_, series) => Columns(series)).OfType<decimal>()];
        _untilReview = values.Length > 0 ? 16 : 0;
        if (!_is.Auto || values.Length == 0)
        {
            return;
        }

        values = _keepsGiven ? [.. values, _given.Min, _given.Max] : values;
        (decimal least, decimal most) = (values.Min(), values.Max());
        (bool keepsMin, bool keepsMax) = (_keepsGiven && least == _given.Min, _keepsGiven && most == _given.Max);
        decimal margin = least < most ? Cut((most - least) / 8) : least == 0 ? 1 : Cut(Math.Abs(least) / 16) + 0.001m;
        decimal low = keepsMin ? least : least >= 0 ? Math.Max(0, least - margin) : least - margin;
        decimal high = keepsMax ? most : least < 0 && most <= 0 ? Math.Min(0, most + margin) : most + margin;
        decimal step = Step(high - low, Math.Max(4, Intervals));
        (low, high) = (keepsMin ? low : Math.Floor(low / step) * step, keepsMax ? high : Math.Ceiling(high / step) * step);
        if (least < _range.Min || most > _range.Max || 2 * (high - low) <= _range.Max - _range.Min)
        {
            _range = (low, high);
        }

        static decimal Cut(decimal value) => Math.Round(value, 3, MidpointRounding.ToZero);
    }
}
