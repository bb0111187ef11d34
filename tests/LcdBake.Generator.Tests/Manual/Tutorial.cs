using System.Text.RegularExpressions;

namespace LcdBake.Generator.Tests.Manual;

/// <summary>The listings of the tutorial, each of which builds on those before it.</summary>
internal static partial class Tutorial
{
    public const string Page = "docs/tutorial.md";

    public static Listing Program => Listing.All.Last(listing => listing.Page == Page);

    /// <summary>Gets the files that declare the display.</summary>
    public static string[] Screens => FilesBefore(Program);

    public static string Sketch => SketchBlock().Match(Listing.Read(Page)).Groups[1].Value;

    /// <summary>The files that the reader has saved by then, without the line that a test's project adds to each.</summary>
    public static string[] FilesBefore(Listing step) =>
    [
        .. from listing in Listing.All
           where listing.Page == Page && listing.Line < step.Line
           select listing.Code.Replace("using LcdBake;", "", StringComparison.Ordinal),
    ];

    [GeneratedRegex(@"^```cpp\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex SketchBlock();
}
