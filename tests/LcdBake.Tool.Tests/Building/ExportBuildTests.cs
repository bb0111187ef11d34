using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;
using LcdBake.Tool.Building;
using LcdBake.Tool.Tests.Support;

namespace LcdBake.Tool.Tests.Building;

/// <summary>The export of a project as users have it, through the real SDK where that matters.</summary>
public sealed class ExportBuildTests : IDisposable
{
    private const string Meter = """
        using LcdBake;

        [Lcd(128, 64)]
        public partial class Meter
        {
            [Screen, Label(Texts.Title)]
            public partial class HomeScreen
            {
                public HomeScreen() => throw new System.InvalidOperationException("The export has run the program.");

                [Field(Row = 1, Format = "0.0E+0")] public partial double Tiny { get; set; }
        #if WITH_NOTE
                [Field(Row = 2)] public partial string Note { get; set; }
        #endif
            }
        }

        """;

    private const string Texts = """static class Texts { public const string Title = "Zähler"; }""";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_build_exports_to_any_path_warns_once_and_then_has_nothing_to_do()
    {
        const string Folder = "$HOME `id` 100% a;b";
        string project = WriteProject("""
            <LcdBakeExport>$HOME `id` 100% a%3Bb</LcdBakeExport>
            <LcdBakeExportFormat>Sources</LcdBakeExportFormat>
            <LcdBakeExportRanges>30-39,
                41-46</LcdBakeExportRanges>
            """);

        string first = Build();
        Assert.Single(Regex.Matches(first, "LCD501"));
        Assert.Contains("Meter.cs(11,10): warning LCD501: Home.Tiny: ", first, StringComparison.Ordinal);
        Assert.Contains("meter_home_set_note", File.ReadAllText(_scratch[Folder + "/app_screens.h"]), StringComparison.Ordinal);
        Assert.DoesNotContain(Folder, Build(), StringComparison.Ordinal);

        // The command gives the same warning and the same files, and leaves the build's own export alone.
        Directory.Move(_scratch[Folder], _scratch[".built"]);
        File.AppendAllText(_scratch["Meter.cs"], "// Changed.");
        Outcome outcome = Outcome.OfTool("export", project, "--sources", _scratch[".asked"], "--ranges", "30-39,41-46");
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        Assert.Single(Regex.Matches(outcome.Error, @"Meter.cs\(11,10\): warning LCD501: Home.Tiny: "));
        Assert.Equal(File.ReadAllText(_scratch[".built/meter_state.c"]), File.ReadAllText(_scratch[".asked/meter_state.c"]));
        Assert.False(Directory.Exists(_scratch[Folder]));

        string Build()
        {
            BuildReport report = MSBuild.Run("build", project, ["-t:Build", "-getItem:Compile"], TextWriter.Null, default);
            Assert.True(report.Succeeded, string.Join('\n', report.Lines));
            return string.Join('\n', report.Lines);
        }
    }

    [Fact]
    public void The_newest_csharp_and_any_encoding_give_the_same_header()
    {
        const string Modern = """
            static class Texts
            {
                extension(string text)
                {
                    public bool IsBlank => text.Length == 0;
                    public static string Unit { get => "V"; }
                }

                public const string Title = "Zähler";
            }
            """;
        string expected = Export(Texts, new UTF8Encoding(false));

        Assert.Contains("\"Zähler\"", expected, StringComparison.Ordinal);
        Assert.Equal(expected, Export(Modern, new UTF8Encoding(false)));
        Assert.All([Encoding.UTF8, Encoding.Unicode], marked => Assert.Equal(expected, Export(Texts, marked, "\r\n")));

        string Export(string texts, Encoding encoding, string lineEnd = "\n")
        {
            File.WriteAllText(_scratch["Meter.cs"], (Meter + texts).ReplaceLineEndings(lineEnd), encoding);
            return Exported.Of("App", [_scratch["Meter.cs"]], _scratch.Root).Text;
        }
    }

    private string WriteProject(string properties)
    {
        string configuration = typeof(ExportBuildTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        string generator = Repository.File("src/LcdBake.Generator");
        _scratch.Write("Meter.cs", Meter + Texts);
        return _scratch.Write("App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="{generator}/build/LcdBake.props" />
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <DefineConstants>$(DefineConstants);WITH_NOTE</DefineConstants>
                <NuGetAudit>false</NuGetAudit>
                <RunAnalyzers>false</RunAnalyzers>
                {properties}
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="{typeof(LcdDisplay).Assembly.Location}" />
                <Analyzer Include="{generator}/bin/{configuration}/netstandard2.0/*.dll" />
                <_LcdTool Include="{Repository.File($"src/LcdBake.Tool/bin/{configuration}/net10.0/LcdBake.Tool.dll")}" />
              </ItemGroup>
              <Import Project="{generator}/build/LcdBake.targets" />
            </Project>
            """);
    }
}
