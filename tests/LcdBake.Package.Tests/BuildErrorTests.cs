using LcdBake.Package.Tests.Support;

namespace LcdBake.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class BuildErrorTests(Workspace workspace)
{
    private readonly Outcome _build = workspace.Once(space => new Solution(space)).Build;

    [Fact]
    public void Overlapping_areas_fail_the_build_on_their_line() =>
        Assert.Matches(@"Overlap\.cs\(5,\d+\): error LCD001", Assert.Single(In("Overlap.cs")));

    [Fact]
    public void An_offset_of_32_fails_the_build_on_its_line() =>
        Assert.Matches(@"Offset\.cs\(4,\d+\): error LCD003", Assert.Single(In("Offset.cs")));

    [Fact]
    public void A_bad_map_fails_the_build_with_the_analyzers_off_too() =>
        Assert.Contains("error LCD003", Assert.Single(In("Unwatched.cs")), StringComparison.Ordinal);

    [Fact]
    public void A_language_version_that_the_project_chose_is_kept_and_explained_once() =>
        Assert.Contains("<LangVersion>13</LangVersion>", Assert.Single(In("OldLanguage.csproj"), line => line.Contains("error LCD")));

    [Fact]
    public void A_malformed_translation_is_LCD102_with_its_line() =>
        Assert.Matches(@"LCD102: .Strings\.de\.resx.: line 2", Assert.Single(In("BadStrings.csproj"), line => line.Contains(": error")));

    [Fact]
    public void A_malformed_resx_that_no_display_reads_still_fails_the_build() =>
        Assert.Contains("Menu.resx", Assert.Single(In("BadResource.csproj"), line => line.Contains(": error")), StringComparison.Ordinal);

    [Fact]
    public void A_control_character_that_the_SDK_allows_in_a_resx_is_left_alone() => Assert.Empty(In("Next.resx"));

    [Fact]
    public void A_compiler_without_culture_data_warns_of_month_names_and_not_of_plain_numbers() =>
        Assert.Matches(@"Calendar\.cs\(8,\d+\): warning LCD209.*culture ru", Assert.Single(In("Calendar.cs")));

    [Fact]
    public void A_member_named_like_a_newer_one_of_the_display_gives_no_warning_even_with_the_analyzers_off() =>
        Assert.Empty(In("Door.cs"));

    private string[] In(string file) => [.. _build.Diagnostics.Where(line => line.Contains(file, StringComparison.Ordinal))];

    private sealed class Solution(Workspace workspace)
    {
        public Outcome Build { get; } = workspace.BuildTogether(
            "Faulty",
            workspace.Consumer("BadMaps", "net10.0")
                .Write("Overlap.cs", """
                    using LcdBake;

                    [Lcd(240, 128, CellWidth = 6)]
                    [TextArea(0x0000)]
                    [GraphicArea(0x0200)]
                    public partial class Overlap;
                    """)
                .Write("Offset.cs", """
                    using LcdBake;

                    [Lcd(240, 64)]
                    [CharacterRam(Offset = 32)]
                    public partial class Offset;
                    """),
            workspace.Consumer("NoAnalyzers", "net10.0")
                .With("<PropertyGroup><RunAnalyzers>false</RunAnalyzers></PropertyGroup>")
                .Write("Unwatched.cs", "[LcdBake.Lcd(240, 64), LcdBake.CharacterRam(Offset = 32)] public partial class Unwatched;"),
            workspace.Consumer("BadStrings", "net10.0")
                .Write("Strings.resx", "<root />")
                .Write("Strings.de.resx", "<root>\n</data>")
                .Write("Sign.cs", """[LcdBake.Lcd(240, 64, Strings = "Strings")] public partial class Sign;"""),
            workspace.Consumer("BadResource", "net10.0")
                .Write("Menu.resx", "<root>")
                .Write("Next.resx", """<root><data name="Bell"><value>&#x7;</value></data></root>""")
                .Write("Menu.cs", "public class Menu;"),

            workspace.Consumer("NoCultures", "net10.0")
                .With("""
                    <PropertyGroup>
                      <UseSharedCompilation>false</UseSharedCompilation>
                      <CscEnvironment>DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1</CscEnvironment>
                      <RunAnalyzers>false</RunAnalyzers>
                    </PropertyGroup>
                    """)
                .Write("Strings.resx", "<root />")
                .Write("Strings.ru.resx", "<root />")
                .Write("Door.cs", "[LcdBake.Lcd(240, 64)] public partial class Door { public void Close() { } }")
                .Write("Calendar.cs", """
                    using LcdBake;

                    [Lcd(240, 64, Strings = "Strings")]
                    public partial class Calendar
                    {
                        [Screen] public partial class HomeScreen
                        {
                            [Field(Format = "d MMMM")] public partial System.DateOnly Day { get; set; }
                            [Field(Row = 1, Format = "0.0")] public partial double Volts { get; set; }
                            [Field(Row = 2, Format = "HH:mm")] public partial System.TimeOnly Time { get; set; }
                        }
                    }
                    """),

            // Spelt exactly as the SDK spells this framework's default.
            workspace.Consumer("OldLanguage", "net8.0")
                .With("<PropertyGroup><LangVersion>12.0</LangVersion></PropertyGroup>")
                .DeclaringBadge())
            .Failed();
    }
}
