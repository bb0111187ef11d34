using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using LcdBake.Emulator;
using LcdBake.Tool.Loading;
using LcdBake.Tool.Simulate;
using LcdBake.Tool.Tests.Support;
using Samples;

namespace LcdBake.Tool.Tests.Simulate;

/// <summary>Both forms of <c>lcdbake simulate</c> on a copy of the oven sample, from a real browser.</summary>
public sealed class OvenWalkTests : IClassFixture<Browser>, IDisposable
{
    private static readonly string s_source = File.ReadAllText(Repository.File("samples/Oven/Oven.cs"));

    private readonly Scratch _scratch = new();
    private readonly Browser _browser;

    // It gets the same input directly, and gives the dots to expect.
    private readonly LcdEmulator _glass = new(Oven.Panel);
    private Oven _twin;

    public OvenWalkTests(Browser browser)
    {
        _browser = browser;
        _twin = new Oven(_glass);
        string configuration = typeof(OvenWalkTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        string generator = Repository.File("src/LcdBake.Generator");
        _scratch.Write("Oven/Oven.cs", s_source);
        _scratch.Write("Oven/Oven.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="{generator}/build/LcdBake.props" />
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>true</ImplicitUsings>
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
    }

    public void Dispose() => _scratch.Dispose();

    [NeedsProgramFact(Browser.Program)]
    public async Task With_no_program_the_menu_works_and_a_save_reloads_it()
    {
        using var tool = new RunningTool(_scratch["Oven"]);
        DisplayClass display = new BakedProject("Oven", [typeof(Oven)]).Displays[0];
        _twin = (Oven)SampleDisplay.Prepare(display, _glass, CultureInfo.InvariantCulture).Lcd;
        await _browser.OpenSimulator(await tool.ReadUrl());
        await Walk();

        await Choose("Reset");
        _twin.Open(_twin.Reset);
        await AssertSame();
        await Choose("Setup");

        // The last good display goes on working beside the error.
        _scratch.Write("Oven/Oven.cs", s_source + "class Unfinished {");
        await _browser.Until("document.getElementById('error').innerText.includes('CS1513')");
        await _browser.Until("document.getElementById('status').innerText == 'Running'");

        // The new one starts on the screen that was showing.
        _scratch.Write("Oven/Oven.cs", s_source.Replace("Sample = \"RF-0042\"", "Sample = \"Saved\"", StringComparison.Ordinal)
            .Replace("Default = 4.5", "Default = 7.5", StringComparison.Ordinal));
        _twin = (Oven)SampleDisplay.Prepare(display, _glass, CultureInfo.InvariantCulture).Lcd;
        (_twin.Setup.Serial, _twin.Setup.Gain) = ("Saved", 7.5);
        _twin.Show(_twin.Setup);
        await AssertSame();
        Assert.True(await _browser.Evaluate<bool>("document.getElementById('error').hidden"));

        await tool.Terminate();
        await _browser.Until("document.getElementById('status').innerText == 'The program has stopped'");
    }

    [NeedsProgramFact("cmake and chromium")]
    public async Task The_manuals_program_builds_with_the_exported_cmake_file_and_its_menu_works()
    {
        Outcome export = Outcome.OfTool("export", _scratch["Oven"], "--sources", _scratch["screens"]);
        Assert.True(export.ExitCode == 0, export.Error);
        _scratch.Write("main.c", Listing("c"));
        _scratch.Write("CMakeLists.txt", "cmake_minimum_required(VERSION 3.13)\nproject(oven C)\n" + Listing("cmake"));
        Outcome.Require("cmake", _scratch.Root, "-B", "build", "-DCMAKE_C_FLAGS=-Wall -Wextra");
        Outcome.Require("cmake", _scratch.Root, "--build", "build");

        using var tool = new RunningTool(_scratch["Oven"], "--", _scratch["build/oven"]);
        await _browser.OpenSimulator(await tool.ReadUrl());
        await Walk();

        // The keypad replaces the focused value.
        await _browser.Click("[data-turn='-1']");
        await _browser.Click("[data-turn='-1']");
        _twin.Turn(-2);
        foreach (char digit in "250")
        {
            await _browser.Click($"[data-type='{digit}']");
            Assert.True(_twin.Type(digit));
        }

        await AssertSame();
        await tool.Terminate();

        static string Listing(string language) => Regex.Match(
            File.ReadAllText(Repository.File("docs/simulator.md")), $"```{language}\r?\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;
    }

    /// <summary>Goes to the menu, changes the mode, which hides a row, and holds the knob down to go back.</summary>
    private async Task Walk()
    {
        _twin.Show(_twin.Home);
        await AssertSame();
        foreach (string move in "+ + push push + push + +".Split(' '))
        {
            // A scripted click goes down and up at once, so that a busy machine cannot make a long push of it.
            await _browser.Evaluate<bool>($"(document.querySelector(\"{(move == "+" ? "[data-turn='1']" : "#knob")}\").click(), true)");
            Assert.True(move == "+" ? _twin.Turn(1) : _twin.Press(LcdKey.Enter));
            await AssertSame();
        }

        Assert.Equal((_twin.Setup, Regulator.OnOff), (_twin.Shown, _twin.Setup.Mode));
        await _browser.KeyDown("Enter");
        _twin.Press(LcdKey.Back);
        await AssertSame();
        await _browser.KeyUp("Enter");
        Assert.Equal(_twin.Home, _twin.Shown);
        Assert.False(await _browser.Evaluate<bool>("document.getElementById('clean').hidden"));
    }

    private Task AssertSame()
    {
        _twin.Flush();
        return _browser.AssertDots(_glass.Capture().ToString());
    }

    private Task<bool> Choose(string view) => _browser.Evaluate<bool>(
        $"(list => (list.value = '{view}', list.dispatchEvent(new Event('change'))))(document.getElementById('views'))");
}
