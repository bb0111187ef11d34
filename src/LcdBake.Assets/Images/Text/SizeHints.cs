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
        @"(?<![0-9a-z])(?<w>[1-9][0-9]{0,4}) ?(?:px)? ?[x*?\u0080-\uFFFD]{1,2} ?(?<h>[1-9][0-9]{0,4})(?![0-9])"
            + @"|width\W{1,4}(?<w>[1-9][0-9]{0,4})\D{1,24}height\W{1,4}(?<h>[1-9][0-9]{0,4})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>A word that shows a constant or a comment to be about the screen.</summary>
    private static readonly Regex ScreenWord = new(
        "(?<![a-z])(?:screen|display|panel|g?lcd|oled|tft|ssd1306)(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private readonly List<(string Owner, bool IsWidth, long Value)> _sides = [];
    private readonly List<Hint> _comments = [];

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
            Keep(_comments, new Hint(Number(match.Groups["w"]), Number(match.Groups["h"]), ScreenWord.IsMatch(comment)));
        }

        static long Number(Group digits) => long.Parse(digits.Value, CultureInfo.InvariantCulture);
    }

    /// <summary>The sizes, likeliest first: constants named after the array, other constants, then comments. Later ones win.</summary>
    public List<(long Width, long Height)> For(CArray array)
    {
        List<Hint> hints =
        [
            .. from width in Enumerable.Reverse(_sides)
               from height in Enumerable.Reverse(_sides)
               where width.IsWidth && !height.IsWidth && width.Owner == height.Owner
               orderby array.Name.StartsWith(width.Owner, StringComparison.OrdinalIgnoreCase) ? width.Owner.Length : -1 descending
               select new Hint(width.Value, height.Value, ScreenWord.IsMatch(width.Owner) && !IsNamedAfter(width.Owner, array)),
        ];
        if (Declared is (long across, long down))
        {
            bool isScreen = _sides.Exists(side => side.Value == (side.IsWidth ? across : down) && ScreenWord.IsMatch(side.Owner));
            hints.Add(new Hint(across, down, isScreen));
        }

        int constants = hints.Count;
        hints.AddRange(Enumerable.Reverse(_comments));
        if (FromLoneSide(array) is var (size, isWidth, isNamed))
        {
            // A comment that agrees with the declared side still counts, so that an array which has lost rows is refused.
            hints = [.. hints.Where((hint, index) => hint switch
            {
                _ when (isWidth ? hint.Width == size.Width : hint.Height == size.Height) => !hint.IsScreen,
                _ when array.Fits(hint.Width, hint.Height) => !isNamed,
                _ => index < constants && !hint.IsScreen,
            })];
            if (hints.Count == 0)
            {
                hints.Add(size);
            }
        }

        return [.. hints.Select(hint => (hint.Width, hint.Height))];
    }

    private static bool IsNamedAfter(string owner, CArray array) =>
        array.Name.StartsWith(owner, StringComparison.OrdinalIgnoreCase)
        || owner.StartsWith(array.Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>The size that follows from the array's length, where only the picture's width or only its height is declared.</summary>
    private (Hint Size, bool IsWidth, bool IsNamedAfterArray)? FromLoneSide(CArray array) => (
        from side in Enumerable.Reverse(_sides)
        let isNamed = IsNamedAfter(side.Owner, array)
        where (isNamed || !ScreenWord.IsMatch(side.Owner))
            && !_sides.Exists(other => other.Owner == side.Owner && other.IsWidth != side.IsWidth)
        let size = side.IsWidth
            ? new Hint(side.Value, array.Count / array.UnitsPerRow(side.Value))
            : new Hint(array.Count / side.Value * array.UnitBits, side.Value)
        where array.Fits(size.Width, size.Height)
        orderby isNamed descending
        select ((Hint, bool, bool)?)(size, side.IsWidth, isNamed)).FirstOrDefault();

    private static void Keep<T>(List<T> hints, T hint)
    {
        if (hints.Count == MaxHints)
        {
            hints.RemoveAt(0);
        }

        hints.Add(hint);
    }

    private readonly record struct Hint(long Width, long Height, bool IsScreen = false);
}
