using System.Globalization;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Shapes;

namespace LcdBake.Generator.Tests.Pipeline;

/// <summary>Every machine generates the same bytes. Each project here has a folder of its own.</summary>
public sealed class DeterminismTests
{
    [Theory]
    [InlineData("sv-SE", "\n")]
    [InlineData("tr-TR", "\n")]
    [InlineData("ar-SA", "\n")]
    [InlineData("", "\r\n")]
    public void Neither_folder_nor_culture_nor_line_endings_change_the_output(string culture, string lineEnding)
    {
        Assert.Equal(Generate("", "\n"), Generate(culture, lineEnding));
    }

    [Fact]
    public void The_cultures_are_as_hostile_here_as_they_are_meant_to_be()
    {
        Assert.Equal("\u22121,5", (-1.5).ToString(CultureInfo.GetCultureInfo("sv-SE")));
        Assert.Equal("ı", "I".ToLower(CultureInfo.GetCultureInfo("tr-TR")));
    }

    [Fact]
    public async Task A_path_that_the_user_wrote_in_full_stays_out_of_the_output()
    {
        using Project project = Strict.Project(Strict.Display);
        project.Sources[0] = project.Sources[0].Replace("\"dot.pbm\"", $"@\"{project.Folder}/dot.pbm\"", StringComparison.Ordinal);

        Build build = await Strict.BuildAsync(project);

        Assert.DoesNotContain(Path.GetFileName(project.Folder), build.GeneratedCode, StringComparison.Ordinal);
    }

    private static string Generate(string culture, string lineEnding)
    {
        (CultureInfo, CultureInfo) before = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo(culture);
        try
        {
            using Project project = Showcase.Create(Showcase.Source.ReplaceLineEndings(lineEnding));
            string font = File.ReadAllText(Path.Combine(project.Folder, "fonts/heading.bdf"));
            Build build = project.With("fonts/heading.bdf", font.ReplaceLineEndings(lineEnding)).Build();

            Build.AssertNone(build.GeneratorDiagnostics);
            Assert.DoesNotContain("throw", build.GeneratedCode, StringComparison.Ordinal);
            Assert.DoesNotContain('\r', build.GeneratedCode);
            return string.Concat(build.Driver.GetRunResult().Results[0].GeneratedSources.Select(file => file.HintName + file.SourceText));
        }
        finally
        {
            (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = before;
        }
    }
}
