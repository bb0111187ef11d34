using LcdBake.Compiler.Faults;
using LcdBake.Painting;
using static System.FormattableString;

namespace LcdBake.Compiler.Elements;

/// <summary>A marquee's speed in dots a second and its pause in seconds. What is null was not written.</summary>
internal readonly record struct ScrollOptions(double? Speed, double? Pause)
{
    private const double FastestSpeed = 500;
    private const double LongestPause = 60;

    /// <summary>About as many as the glass can show without smearing.</summary>
    private const double StepsASecond = 8;

    public static ScrollOptions Read(IElementSource source) =>
        new(source.Double(nameof(TextAttribute.ScrollSpeed)), source.Double(nameof(TextAttribute.ScrollPause)));

    /// <summary>The pace, or null after adding a fault.</summary>
    /// <param name="element">Whose marquee it is.</param>
    /// <param name="scrolls">Whether the element has a marquee at all.</param>
    /// <param name="face">Its font. The built-in font moves by whole cells, which keeps it on ROM codes.</param>
    /// <param name="context">The display.</param>
    public MarqueePace? Resolve(ElementDeclaration element, bool scrolls, Typeface face, LayoutContext context)
    {
        Site speedSite = element.Site.At(nameof(TextAttribute.ScrollSpeed));
        Site pauseSite = element.Site.At(nameof(TextAttribute.ScrollPause));
        if (Speed is not (null or (>= 1 and <= FastestSpeed)))
        {
            context.Fail(FaultCode.BadFormat, speedSite, Invariant($"ScrollSpeed is {Speed}; give from 1 to {FastestSpeed} dots a second"));
            return null;
        }

        if (Pause is not (null or (>= 0 and <= LongestPause)))
        {
            context.Fail(FaultCode.BadFormat, pauseSite, Invariant($"ScrollPause is {Pause}; give from 0 to {LongestPause} seconds"));
            return null;
        }

        if (!scrolls && this != default)
        {
            Site site = Speed is null ? pauseSite : speedSite;
            context.Fail(FaultCode.IdleArgument, site, $"{site.Argument} has no effect without Overflow = TextOverflow.Scroll");
        }

        MarqueePace pace = MarqueePace.Default;
        if (Speed is { } speed)
        {
            int dots = face.Grid * (int)Math.Max(1, Math.Round(speed / StepsASecond / face.Grid));
            pace = pace with { StepDots = dots, StepMilliseconds = (int)Math.Round(1000 * dots / speed) };
        }

        return pace with { RestSteps = Math.Max(0, (int)Math.Round(1000 * (Pause ?? 1) / pace.StepMilliseconds) - 1) };
    }
}
