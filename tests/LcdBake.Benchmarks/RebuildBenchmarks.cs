using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using System.Security;
using BenchmarkDotNet.Attributes;
using LcdBake.TestSupport;

namespace LcdBake.Benchmarks;

/// <summary>A real <c>dotnet build</c> after an edit that has nothing to do with the font, on a warm compiler server.</summary>
/// <remarks>The projects use the built generator and analyzers as the package would, so nothing else is built or checked.</remarks>
[WarmupCount(3)]
[IterationCount(9)]
[MedianColumn]
public class RebuildBenchmarks
{
    private DirectoryInfo? _root;
    private int _edits;

    [GlobalSetup(Target = nameof(Glyphs96))]
    public void PrepareSmall() => Prepare(96);

    [GlobalSetup(Target = nameof(Glyphs30000))]
    public void PrepareLarge() => Prepare(30_000);

    [GlobalCleanup]
    public void Remove() => _root?.Delete(recursive: true);

    [Benchmark(Baseline = true)]
    public void Glyphs96() => EditAndBuild("--no-restore");

    [Benchmark]
    public void Glyphs30000() => EditAndBuild("--no-restore");

    private static string Built(string project, string framework, string assembly)
    {
        string configuration = typeof(RebuildBenchmarks).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        return Source($"{project}/bin/{configuration}/{framework}/{assembly}.dll");
    }

    private static string Source(string path) => SecurityElement.Escape(Repository.File(path));

    private void Prepare(int glyphs)
    {
        _root = Directory.CreateTempSubdirectory("lcdbake-rebuild-");
        File.WriteAllBytes(Path.Combine(_root.FullName, "font.bdf"), FontBenchmarks.MakeFont(glyphs));
        Write("Display.cs", """
            [LcdBake.Lcd(240, 128)]
            public partial class Display
            {
                [LcdBake.Font("font.bdf", Ranges = "20000-2FFFF")] public static partial LcdBake.BakedFont Text { get; }

                [LcdBake.Screen]
                public partial class HomeScreen
                {
                    [LcdBake.Field(X = 0, Y = 0, Font = nameof(Text))] public partial string Message { get; set; }
                }
            }
            """);
        Write("App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="{Source("src/LcdBake.Generator/build/LcdBake.props")}" />
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><_LcdInUse>true</_LcdInUse></PropertyGroup>
              <ItemGroup>
                <Reference Include="{Built("src/LcdBake.Runtime", "net8.0", "LcdBake.Runtime")}" />
                <Analyzer Include="{Built("src/LcdBake.Generator", "netstandard2.0", "LcdBake.*")}" />
                <Analyzer Include="{Built("src/LcdBake.Generator", "netstandard2.0", "StbImageSharp")}" />
                <Analyzer Include="{Built("analyzers/LcdBake.Analyzers", "netstandard2.0", "LcdBake.Analyzers")}" />
              </ItemGroup>
              <Import Project="{Source("src/LcdBake.Generator/build/LcdBake.targets")}" />
            </Project>
            """);
        EditAndBuild();
    }

    private void Write(string name, string text) => File.WriteAllText(Path.Combine(_root!.FullName, name), text);

    private void EditAndBuild(params string[] arguments)
    {
        Write("Other.cs", string.Create(CultureInfo.InvariantCulture, $"static class Other {{ public static int Edits => {++_edits}; }}"));
        using Process build = Process.Start(new ProcessStartInfo("dotnet", ["build", "-v", "q", .. arguments])
        {
            WorkingDirectory = _root!.FullName,
            RedirectStandardOutput = true,
        })!;
        string output = build.StandardOutput.ReadToEnd();
        build.WaitForExit();
        if (build.ExitCode != 0)
        {
            throw new InvalidOperationException(output);
        }
    }
}
