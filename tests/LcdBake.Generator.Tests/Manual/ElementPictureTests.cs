using System.Text.RegularExpressions;
using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Manual;

/// <summary>A picture named element-*.png under a listing is what that listing's <c>Demo.Run</c> shows.</summary>
public sealed partial class ElementPictureTests
{
    public static IEnumerable<object[]> Pictures =>
        from page in Listing.Pages
        from match in Picture().Matches(Listing.Read(page))
        select new object[] { page, match.Groups[1].Value };

    [Theory]
    [MemberData(nameof(Pictures))]
    public void The_picture_is_what_the_listing_above_it_draws(string page, string picture)
    {
        string text = Listing.Read(page);
        int line = text[..text.IndexOf(picture, StringComparison.Ordinal)].Count('\n');
        using Project project = ListingTests.CreateProject(Listing.All.Last(listing => listing.Page == page && listing.Line < line).Code);
        TestDisplay test = project.Build().Connect("Demo");

        test.Lcd.Run();

        Assert.Empty(test.Glass.Violations);
        ManualPicture.AssertCurrent(picture, test.Glass.Capture().ToPng(LcdLook.Green));
    }

    [GeneratedRegex(@"[(/]images/(element-[\w-]+\.png)\)")]
    private static partial Regex Picture();
}
