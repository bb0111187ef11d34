using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;

namespace LcdBake.Analyzers.Tests;

public class ShapeTests
{
    private const string Lcd = "[Lcd(240, 128)] ";

    [Theory]
    [InlineData(Lcd + "class «Meter»;", "'Meter' must be partial")]
    [InlineData("struct «Rig» { " + Lcd + "partial class A; " + Lcd + "partial class B; }", "'Rig' must be partial")]
    [InlineData(Lcd + "partial class Meter { [Screen] class «Home»; }", "'Home' must be partial")]
    [InlineData(Lcd + "file partial class «Meter»;", "file-local")]
    [InlineData(Lcd + "static partial class «Meter»;", "cannot be static")]
    [InlineData(Lcd + "partial class Meter { [Screen] abstract partial class «Home»; }", "cannot be abstract")]
    [InlineData(Lcd + "partial class «Meter»<T>;", "cannot be generic")]
    [InlineData(Lcd + "partial record «Meter»;", "cannot be a record")]
    [InlineData(Lcd + "partial class «Meter» : Exception;", "cannot derive from 'Exception'")]
    [InlineData(Lcd + "partial class «Meter»(int unit);", "primary constructor")]
    [InlineData(Lcd + "partial class «Meter» { public Meter(LcdBus bus) { } }", "generated constructor")]
    [InlineData(Lcd + "[Screen] partial class «Meter»;", "cannot also be a screen")]
    [InlineData("[Screen] partial class «Home»;", "nested directly")]
    [InlineData(Lcd + "partial class Meter { partial class Pages { [Screen] partial class «Home»; } }", "nested directly")]
    [InlineData(Lcd + "partial class Meter { [Screen] partial class «Home» : Exception; }", "derives from LcdScreen")]
    [InlineData(Lcd + "partial class Meter { [Screen] partial class «Home» { Home() { } } }", "constructor without parameters")]
    [InlineData(Lcd + "partial class Meter { [Screen] partial class «Home» { public required int Unit; } }", "required members")]
    [InlineData("[«TextArea(0)», GraphicArea(0), Glyph(\"x\", \"#\")] partial class Meter;", "[TextArea] has no effect in 'Meter'")]
    [InlineData(Lcd + "[«Label(\"x\")», Box(0, 0, 9, 9)] partial class Meter;", "a class that has [Screen]")]
    [InlineData("partial class Home { [«Field»] partial int A { get; set; } [Bar] partial int B { get; set; } }", "[Field] has no effect")]
    [InlineData(Lcd + "partial class Meter { int «Layout»; }", "member named 'Layout'")]
    [InlineData(Lcd + "partial class Meter { void «Flush»() { } }", "member named 'Flush'")]
    [InlineData(Lcd + "partial class Meter { void «Show»(LcdScreen screen) { } }", "member named 'Show'")]
    [InlineData(Lcd + "partial class Meter { [Screen] partial class «Home» { int CreateScreenPlan; } }", "'CreateScreenPlan'")]
    [InlineData(Lcd + "partial class «Panel»;", "cannot have that name itself")]
    [InlineData(Lcd + "partial class Meter { int Home; [Screen] partial class «HomeScreen»; }", "property 'Home'")]
    [InlineData(Lcd + "partial class Meter { [Screen] partial class «ShownScreen»; }", "a member of every display")]
    [InlineData(Lcd + "partial class Meter { [Screen] partial class «MeterScreen»; }", "the display's own name")]
    [InlineData(Lcd + "partial class Meter { [Screen] partial class Home; [Screen] partial class «HomeScreenScreen»; }", "taken by 'Home'")]
    public async Task A_class_of_the_wrong_shape_is_one_error(string source, string message) => await ExpectOneAsync(source, message);

    [Theory]
    [InlineData("[Font] static BakedFont «Big» { get; }", "must be partial: static partial BakedFont Big { get; }")]
    [InlineData("[Font] partial BakedFont «Big» { get; }", "must be static")]
    [InlineData("[Image(\"a.png\")] static partial BakedFont «Logo» { get; set; }", "be of type BakedImage and be get-only")]
    [InlineData("[Field] partial double «Volts» { get; }", "must have get and set: partial double Volts { get; set; }")]
    [InlineData("[Bar] partial int «Level» { get; init; }", "must have get and set")]
    [InlineData("[Icon(\"A\")] static partial bool «On» { get; set; }", "must not be static")]
    [InlineData("[Terminal] partial System.IO.TextWriter «Log» { get; }", "be of type LcdTerminal")]
    [InlineData("[Canvas] partial LcdCanvas «Plot» { get; set; }", "be get-only")]
    [InlineData("[Field] partial int «A» { get; set; } partial int A { get => 0; set { } }", "leave its implementation")]
    [InlineData("[Field, «Bar»] partial int Level { get; set; }", "both [Field] and [Bar]")]
    [InlineData("[«Field»] int this[int i] => i;", "not on an indexer")]
    public async Task A_property_of_the_wrong_shape_is_one_error(string property, string message) =>
        await ExpectOneAsync(OnScreen(property), message);

    [Theory]
    [InlineData("partial record Rig<T> { partial interface IPart { " + Lcd + "sealed partial class Meter : IDisposable; } }")]
    [InlineData(Lcd + "partial class Meter { Meter(LcdBus bus, int unit) { } void Show(int page) { } [Screen] partial class Screen; }")]
    [InlineData(Lcd + "partial class Meter { [Screen] partial class Home { internal Home() { } Home(int unit) { } } class Helper; }")]
    [InlineData("static partial class Assets { [Font] public static partial BakedFont? Small { get; } }")]
    [InlineData("partial class Assets { [Font] static partial BakedFnot Small { get; } }")]
    [InlineData("class Unrelated { int Layout { get; } class Inner; }")]
    public async Task Near_misses_are_not_flagged(string source) => Assert.Empty(await Consumer.Of(source).AnalyzeAsync());

    [Fact]
    public async Task What_the_generator_adds_is_not_taken_for_a_collision()
    {
        Consumer consumer = await Consumer.Of(OnScreen("[Field(Columns = 5)] public partial int Level { get; private set; }"))
            .CompilesAsync();

        Assert.Empty(await consumer.AnalyzeAsync());
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp13, "class", "[Field] partial int A { get; set; }", "'Meter' must be partial")]
    [InlineData(LanguageVersion.CSharp12, "partial class", "[Field] partial int A { get; set; }", "needs C# 13")]
    [InlineData(LanguageVersion.CSharp8, "partial class", "", "needs C# 9, and the project uses C# 8.0")]
    [InlineData(LanguageVersion.CSharp9, "partial class", "", null)]
    public async Task The_generator_reports_what_hides_the_analyzers(LanguageVersion version, string kind, string member, string? message)
    {
        Project project = Consumer.Of($"using LcdBake; {Lcd}{kind} Meter {{ [Screen] partial class Home {{ {member} }} }}").Project;
        var consumer = new Consumer(project.WithParseOptions(new CSharpParseOptions(version)), []);

        ImmutableArray<Diagnostic> fatal = await consumer.GeneratorDiagnosticsAsync();

        Assert.Empty(await consumer.AnalyzeAsync());
        Assert.Equal(message is null ? 0 : 1, fatal.Length);
        Assert.All(fatal, fault => Assert.Contains(message!, Consumer.Message(fault), StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(Lcd + "public sealed ‸class Meter;")]
    [InlineData("readonly ref ‸struct Rig {\n    " + Lcd + "\n    partial class Meter;\n}")]
    [InlineData("‸record struct Rig { " + Lcd + "‸class Meter; }")]
    [InlineData("static ‸class Assets { [Font] public static ‸BakedFont Small { get; } int Other { get; } }")]
    [InlineData(
        Lcd + "‸class Meter { [Screen] ‸class Home { [Field] ‸int A { get; set; } [Bar] public ‸int B { get; set; } } class Other; }")]
    public async Task Partial_is_added_wherever_it_is_missing(string source)
    {
        Consumer corrected = await Consumer.Of(source.Replace("‸", "", StringComparison.Ordinal)).FixAllAsync(0, FixAllScope.Project);

        Assert.Equal(source.Replace("‸", "partial ", StringComparison.Ordinal), (await corrected.SourcesAsync())[0]);
        Assert.Empty(await corrected.AnalyzeAsync());
    }

    [Fact]
    public async Task Partial_is_offered_for_the_error_that_the_generator_reports()
    {
        const string Source = Lcd + "class Meter { void Start() => Initialize(); }";
        Consumer consumer = Consumer.Of(Source);
        Assert.Empty(await consumer.AnalyzeAsync());

        List<CodeAction> fixes = await consumer.FixesAsync(Assert.Single(await consumer.GeneratorDiagnosticsAsync()));

        Consumer corrected = await (await consumer.ApplyAsync(Assert.Single(fixes))).CompilesAsync();
        Assert.Equal(Source.Replace("class", "partial class", StringComparison.Ordinal), (await corrected.SourcesAsync())[0]);
    }

    [Fact]
    public async Task One_property_is_made_partial()
    {
        Consumer consumer = Consumer.Of(OnScreen("[Field] int A { get; set; }"));

        Consumer corrected = await consumer.ApplyAsync(Assert.Single(await consumer.FixesAsync()));

        Assert.Equal(OnScreen("[Field] partial int A { get; set; }"), (await corrected.SourcesAsync())[0]);
    }

    [Theory]
    [InlineData("[Field] int A { get; set; } = 5;")]
    [InlineData("[Field] int A { get => 0; set { } }")]
    [InlineData("[Field] int A { get; }")]
    [InlineData("[Font] static BakedFont A => null;")]
    public async Task Partial_is_not_offered_where_it_is_not_enough(string property) =>
        Assert.Empty(await Consumer.Of(OnScreen(property)).FixesAsync());

    private static string OnScreen(string member) => $"{Lcd}partial class Meter {{ [Screen] partial class HomeScreen {{ {member} }} }}";

    /// <summary>The error is the same whether or not the generator ran, and neither it nor C# adds another.</summary>
    private static async Task ExpectOneAsync(string source, string message)
    {
        Consumer consumer = await Consumer.Of(source).CompilesAsync();

        Assert.Contains(message, Consumer.Message(Assert.Single(await consumer.ExpectAsync("LCD301"))), StringComparison.Ordinal);
        Assert.Empty(await consumer.GeneratorDiagnosticsAsync());
        await consumer.WithoutGenerator().ExpectAsync("LCD301");
    }
}
