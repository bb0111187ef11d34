using System.Reflection;
using System.Text;
using System.Threading.Channels;
using LcdBake.Tool.Building;
using LcdBake.Tool.Preview;
using LcdBake.Tool.Tests.Support;

namespace LcdBake.Tool.Tests.Building;

/// <summary>Runs the SDK on a project outside the repository, which uses the generator that was built with the tests.</summary>
public sealed class RealBuildTests : IDisposable
{
    private const string Source = """
        using LcdBake;

        System.IO.File.WriteAllText(@"MAIN", "");

        [Lcd(128, 64)]
        partial class Meter
        {
            [Image("art/logo.pbm")] public static partial BakedImage Logo { get; }

            [Screen, Picture(nameof(Logo))]
            public partial class HomeScreen;
        }
        """;

    private readonly Scratch _scratch = new();

    public RealBuildTests()
    {
        string configuration = typeof(RealBuildTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        string generator = Repository.File("src/LcdBake.Generator");
        _scratch.Write("Zähler App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="{generator}/build/LcdBake.props" />
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFrameworks>net10.0-windows;net10.0</TargetFrameworks>
                <UseAppHost>false</UseAppHost>
                <NuGetAudit>false</NuGetAudit>
                <RunAnalyzers>false</RunAnalyzers>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="{typeof(LcdDisplay).Assembly.Location}" />
                <Analyzer Include="{generator}/bin/{configuration}/netstandard2.0/*.dll" />
              </ItemGroup>
              <Import Project="{generator}/build/LcdBake.targets" />
            </Project>
            """);
        _scratch.Write("art/logo.pbm", "P1 2 2 1 0 0 1");
        WriteSource("");
    }

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task The_watch_follows_an_asset_and_outlives_a_broken_source()
    {
        // The pictures land inside the project, where they are assets too, and must not set the watch off.
        var folder = new PreviewFolder(_scratch["screens"]);
        using var log = new RoundLog();
        using var stop = new CancellationTokenSource();
        var previewer = new Previewer(new ProjectBuilder(_scratch["Zähler App.csproj"], log), folder, Emulator.LcdLook.Plain, log, log);
        Task watch = Task.Factory.StartNew(() => previewer.Watch(stop.Token), TaskCreationOptions.LongRunning);
        try
        {
            Assert.Contains("Drew 1 picture", await log.NextRound());
            byte[] first = Picture();

            _scratch.Write("art/logo.pbm", "P1 2 2 1 1 1 1");
            Assert.StartsWith("logo.pbm changed.", await log.NextRound());
            Assert.NotEqual(first, Picture());

            WriteSource("class Unfinished {");
            Assert.Contains("error CS1513", await log.NextRound());
            Assert.Contains("error CS1513", File.ReadAllText(folder.PagePath));

            WriteSource("");
            Assert.Contains("Drew 1 picture", await log.NextRound());
            Assert.DoesNotContain("CS1513", File.ReadAllText(folder.PagePath));
        }
        finally
        {
            await stop.CancelAsync();
            await watch;
        }

        Assert.Equal(["Meter-Home.png", "index.html"], _scratch.List("screens"));
        Assert.False(File.Exists(_scratch["main ran"]));

        byte[] Picture() => File.ReadAllBytes(_scratch["screens/Meter-Home.png"]);
    }

    [Fact]
    public void Export_builds_the_project_in_a_folder_and_shows_progress()
    {
        Outcome outcome = Outcome.OfTool("export", _scratch.Root, "--out", _scratch["firmware/lcd.h"]);

        Assert.True(outcome.ExitCode == 0, outcome.Error);
        Assert.StartsWith("Building Zähler App...", outcome.Error);
        Assert.Contains("Zähler App.dll", outcome.Error);
        Assert.Contains("extern const lcdbake_image meter_image_logo;", File.ReadAllText(_scratch["firmware/lcd.h"]));
        Assert.False(File.Exists(_scratch["main ran"]));
    }

    [Theory]
    [InlineData("arm64")]
    [InlineData("x86")]
    public void A_project_for_another_processor_is_drawn(string processor)
    {
        _scratch.Write(
            "Directory.Build.props", $"<Project><PropertyGroup><PlatformTarget>{processor}</PlatformTarget></PropertyGroup></Project>");

        Outcome outcome = Outcome.OfTool("preview", _scratch.Root, "--out", _scratch["screens"]);

        Assert.True(outcome.ExitCode == 0, outcome.Error);
        Assert.Equal(["Meter-Home.png", "index.html"], _scratch.List("screens"));
    }

    private void WriteSource(string more) => _scratch.Write("Program.cs", Source.Replace("MAIN", _scratch["main ran"]) + more);

    /// <summary>The terminal, cut into what the watch says from one wait to the next.</summary>
    private sealed class RoundLog : TextWriter
    {
        private readonly Channel<string> _rounds = Channel.CreateUnbounded<string>();
        private readonly StringBuilder _round = new();

        public override Encoding Encoding => Encoding.Unicode;

        public Task<string> NextRound() => _rounds.Reader.ReadAsync().AsTask().WaitAsync(Wait.Limit);

        public override void WriteLine(string? value)
        {
            _round.AppendLine(value);
            if (value?.StartsWith("Watching", StringComparison.Ordinal) == true)
            {
                _rounds.Writer.TryWrite(_round.ToString());
                _round.Clear();
            }
        }
    }
}
