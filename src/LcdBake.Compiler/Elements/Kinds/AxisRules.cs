using LcdBake.Compiler.Faults;
using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Elements.Charts;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements.Kinds;

/// <summary>Gives a chart's axes their room, and checks their labels like any text.</summary>
internal static class AxisRules
{
    private const int NarrowestPlot = 8;
    private const int MostIntervalsAcross = 12;

    /// <summary>The chart with its axes settled, or null after adding a fault.</summary>
    public static PlacedElement? Layout(ChartDeclaration chart, Rect area, LayoutContext context)
    {
        Site formatSite = chart.Site.At(nameof(AxisOptions.Format));
        if (TextRules.Find(chart, context) is not { } text
            || ScaleRules.Find(chart, text, formatSite, chart.Axes.Format, context) is not { } labels)
        {
            return null;
        }

        var placed = new PlacedElement(chart, area) { Font = text.Font };
        if (chart.Axes.Across is var (min, max) && max - min is not (> 0 and < double.PositiveInfinity))
        {
            return context.Fail(FaultCode.BadFormat, chart.Site.At(nameof(ChartAttribute.XMax)), Invariant(
                $"{chart.Subject} goes across from {min} to {max}; XMax must be a number above XMin"));
        }

        ChartLayout layout = chart.LayoutOf(placed);
        double[] ticks = [.. layout.TicksOf(layout.Scale).Values()];
        int needed = ticks.Max(labels.Width);
        if (chart.Axes.LabelWidth < needed)
        {
            return context.Fail(FaultCode.TextDoesNotFit, chart.Site.At(nameof(AxisOptions.LabelWidth)), Invariant(
                $"{chart.Subject} has no room for the labels of its axis, which need {needed} dots; raise LabelWidth, or leave it out"));
        }

        // Nothing says what an automatic range will come to, so it gets room for a sign and three digits, or for two decimals.
        int likely = chart.AutoRange ? Math.Max(labels.Width(-100), labels.Width(-0.25)) : 0;
        int labelWidth = Math.Min(chart.Axes.LabelWidth ?? Math.Max(needed, likely), short.MaxValue);
        chart = chart with { Axes = chart.Axes with { LabelWidth = labelWidth } };
        Rect plot = chart.LayoutOf(placed).Plot;
        int lowest = labels.Labels.LineHeight + 1;
        if (plot.Width < NarrowestPlot || plot.Height < lowest)
        {
            int width = area.Width + Math.Max(0, NarrowestPlot - plot.Width);
            return context.Fail(FaultCode.TextDoesNotFit, chart.Site.At(nameof(chart.Axis)), Invariant(
                $"{chart.Subject} has {area.Width} x {area.Height} dots, and with its axes in {text.FontName} needs at least ")
                + Invariant($"{width} x {area.Height + Math.Max(0, lowest - plot.Height)}"));
        }

        if (!labels.CanShow(ticks, chart, formatSite, context))
        {
            return null;
        }

        placed = placed with { Declaration = chart };
        if (chart.Axes.Across is not null)
        {
            return LayoutAcross(chart, placed, text, context);
        }

        if (chart.Axes.XFormat != ScaleLabels.DefaultFormat)
        {
            context.Fail(FaultCode.IdleArgument, chart.Site.At(nameof(AxisOptions.XFormat)), "XFormat has no effect without XMin or XMax");
        }

        return placed;
    }

    /// <summary>Takes as many ticks along the bottom as leave a clear gap between their labels.</summary>
    private static PlacedElement? LayoutAcross(ChartDeclaration chart, PlacedElement placed, TextRules text, LayoutContext context)
    {
        Site site = chart.Site.At(nameof(AxisOptions.XFormat));
        if (ScaleRules.Find(chart, text, site, chart.Axes.XFormat, context) is not { } labels)
        {
            return null;
        }

        for (int intervals = MostIntervalsAcross; intervals > 0; intervals--)
        {
            chart = chart with { Axes = chart.Axes with { XIntervals = intervals } };
            ChartLayout layout = chart.LayoutOf(placed);
            var frame = new ChartFrameElement(layout);
            double[] ticks = [.. layout.Across!.Ticks.Values()];
            int margin = intervals > 1 ? labels.Labels.LineHeight / 2 : 0;
            if (!ScaleRules.Collide([.. ticks.Select(tick => frame.LabelBox(tick, labels.Width(tick)).Inflate(margin))]))
            {
                return labels.CanShow(ticks, chart, site, context) ? placed with { Declaration = chart } : null;
            }
        }

        return context.Fail(FaultCode.TextDoesNotFit, site,
            $"{chart.Subject} has no room for two labels on its horizontal axis; widen it, or shorten XFormat");
    }
}
