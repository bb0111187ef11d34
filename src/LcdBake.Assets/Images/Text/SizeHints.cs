using System.Globalization;
using System.Text.RegularExpressions;

namespace LcdBake.Assets.Images.Text;

/// <summary>The sizes that C source mentions. A sketch may also give its screen's size, so each is only a candidate.</summary>
internal sealed class SizeHints
{
    /// <summary>Only the latest hints are kept, which bounds the work of choosing.</summary>
    private const int MaxHints = 64;

    private static readonly Regex SideName = new(
        @"\A(?<owner>.*?)(?:(?<width>width|(?<=_)w)|height|(?<=_)h)\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static readonly Regex SizeInComment = new(
        @"(?<![0-9a-z])(?<w>[1-9][0-9]{0,4}) ?(?:px)? ?[x*?]{1,2} ?(?<h>[1-9][0-9]{0,4})(?![0-9])"
            + @"|width\W{1,4}(?<w>[1-9][0-9]{0,4})\D{1,24}height\W{1,4}(?<h>[1-9][0-9]{0,4})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private readonly List<(string Owner, bool IsWidth, long Value)> _sides = [];
    private readonly List<(long Width, long Height)> _comments = [];

    /// <summary>Gets the last width and height that a macro or constant gave.</summary>
    public (long? Width, long? Height) Declared { get; private set; }

    public static bool IsSide(string name) => name is [.., 'h' or 'H' or 't' or 'T' or 'w' or 'W'] && SideName.IsMatch(name);

    public void AddSide(string name, long value)
    {
        Match match = SideName.Match(name);
        bool isWidth = match.Groups["width"].Success;
        Keep(_sides, (match.Groups["owner"].Value.TrimEnd('_'), isWidth, value));
        Declared = isWidth ? (value, Declared.Height) : (Declared.Width, value);
    }

    public void AddComment(string comment)
    {
        foreach (Match match in SizeInComment.Matches(comment))
        {
            Keep(_comments, (Number(match.Groups["w"]), Number(match.Groups["h"])));
        }

        static long Number(Group digits) => long.Parse(digits.Value, CultureInfo.InvariantCulture);
    }

    /// <summary>The sizes, likeliest first: constants named after the array, other constants, then comments. Later ones win.</summary>
    public List<(long Width, long Height)> For(string array)
    {
        IEnumerable<(long, long)> pairs =
            from width in Enumerable.Reverse(_sides)
            from height in Enumerable.Reverse(_sides)
            where width.IsWidth && !height.IsWidth && width.Owner == height.Owner
            orderby array.StartsWith(width.Owner, StringComparison.OrdinalIgnoreCase) ? width.Owner.Length : -1 descending
            select (width.Value, height.Value);
        pairs = Declared is (long across, long down) ? pairs.Append((across, down)) : pairs;
        return [.. pairs, .. Enumerable.Reverse(_comments)];
    }

    private static void Keep<T>(List<T> hints, T hint)
    {
        hints.RemoveRange(0, hints.Count < MaxHints ? 0 : 1);
        hints.Add(hint);
    }
}
