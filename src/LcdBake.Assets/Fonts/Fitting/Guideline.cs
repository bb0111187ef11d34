using LcdBake.Assets.Fonts.Outlines;

namespace LcdBake.Assets.Fonts.Fitting;

/// <summary>A height that many letters share. Round letters overshoot it a little, which must not cost a whole dot.</summary>
/// <param name="Flat">Where flat letters end.</param>
/// <param name="Round">Where round ones do.</param>
/// <param name="IsTop">Whether letters end here going up.</param>
/// <param name="Fitted">The grid line for it.</param>
internal sealed record Guideline(int Flat, int Round, bool IsTop, int Fitted)
{
    /// <summary>Flat and round letters for each line, in Latin, Cyrillic and Greek, and what to add to it before rounding.</summary>
    private static readonly (string Flat, string Round, bool IsTop, int Lift)[] Samples =
    [
        ("HEzНпΠ12", "oOоο0", false, 0),

        // Small letters read better a little too tall than a little too short.
        ("xzпκ", "oоο", true, Fixed.Dot / 8),
        ("HEНΠ", "OОΟ", true, 0),
        ("75", "08", true, 0),
        ("hdl", "f", true, 0),
        ("pqр", "g", false, 0),
    ];

    public static List<Guideline> Measure(Func<char, Outline?> sample)
    {
        List<Guideline> lines = [];
        foreach ((string flats, string rounds, bool isTop, int lift) in Samples)
        {
            int? round = End(rounds);
            if ((End(flats) ?? round) is { } flat)
            {
                // Anything but a slight overshoot is a feature of the letter, such as the hook of an f.
                int overshoot = round is { } end && Math.Abs(end - flat) <= Math.Abs(flat / 16) + Fixed.Half ? end : flat;
                lines.Add(new Guideline(flat, overshoot, isTop, Fixed.Round(flat + lift)));
            }

            int? End(string letters) => letters.Select(sample).FirstOrDefault(outline => outline is not null)?.Points is { } points
                ? isTop ? points.Max(point => point.Y) : points.Min(point => point.Y)
                : null;
        }

        return lines;
    }

    /// <summary>The grid line for a top or a bottom at <paramref name="place"/>, if it belongs to one of the lines.</summary>
    public static int? Align(List<Guideline> lines, int place, bool isTop, int em)
    {
        Guideline? line = lines
            .Where(line => line.IsTop == isTop && line.Distance(place) <= Math.Min(em / 50, Fixed.Half))
            .OrderBy(line => line.Distance(place))
            .FirstOrDefault();

        // An overshoot shows only once it is most of a dot.
        int overshoot = place - line?.Flat ?? 0;
        return line?.Fitted + (Math.Sign(overshoot) * Fixed.Floor(Math.Abs(overshoot) + (Fixed.Dot / 4)));
    }

    private int Distance(int place) => Math.Max(Math.Max(Math.Min(Flat, Round) - place, place - Math.Max(Flat, Round)), 0);
}
