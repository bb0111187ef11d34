using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static LcdBake.Generator.Tests.Shapes.Strict;

namespace LcdBake.Generator.Tests.Shapes;

/// <summary>Where a display is declared, and in what kind of project.</summary>
public sealed class PlaceTests
{
    private const string Formats = " partial class Display { public object? GetFormat(Type? type) => null; }";
    private const string OwnPanel = "{ public static new LcdPanel Panel => Base.Panel; }";

    [Theory]
    [InlineData("partial struct Outer", "Outer")]
    [InlineData("public readonly ref partial struct Outer", "Outer")]
    [InlineData("partial record Outer(int Unit)", "Outer")]
    [InlineData("partial record struct Outer(int Unit)", "Outer")]
    [InlineData("partial interface Outer<T>", "Outer`1")]
    [InlineData("static partial class Outer", "Outer")]
    [InlineData("[Serializable] public abstract partial class Outer<T>() : Exception where T : class, IComparable", "Outer`1")]
    [InlineData("partial class @class<@int>", "class`1")]
    public async Task A_display_works_inside_any_kind_of_type(string parent, string name)
    {
        using Project project = Strict.Project($"{parent} {{ {Display} }}");

        AssertWorks(await BuildAsync(project), name + "+Display");
    }

    [Theory]
    [InlineData(Display, "Display")]
    [InlineData("namespace Acme.Rig; " + Display, "Acme.Rig.Display")]
    [InlineData("namespace Acme { namespace Rig { " + Display + " } }", "Acme.Rig.Display")]
    [InlineData("namespace Acme.System; " + Display, "Acme.System.Display")]
    [InlineData("namespace Acme.LcdBake.CompilerServices; " + Display, "Acme.LcdBake.CompilerServices.Display")]
    [InlineData("namespace @event.@global; " + Display, "event.global.Display")]
    [InlineData("namespace Größe.表示; " + Display, "Größe.表示.Display")]
    [InlineData(Lcd + "internal sealed partial class Display " + Body, "Display")]
    [InlineData("partial class Outer { " + Lcd + "private partial class Display " + Body + " }", "Outer+Display")]
    [InlineData(Lcd + "partial class Display : LcdDisplay, IFormatProvider " + Body + Formats, "Display")]
    [InlineData(Lcd + "abstract partial class Base " + Body + " sealed class Display(LcdBus bus) : Base(bus) " + OwnPanel, "Display")]
    public async Task A_display_works_in_any_namespace_and_with_any_accessibility(string source, string name)
    {
        using Project project = Strict.Project(source);

        AssertWorks(await BuildAsync(project), name);
    }

    [Fact]
    public async Task Types_of_one_name_or_of_names_that_differ_in_case_get_files_of_their_own()
    {
        string longName = new('N', 300);
        using Project project = Strict.Project(
            "namespace A; " + Display,
            "namespace a; " + Display,
            $"namespace A; {Lcd}partial class DISPLAY {Body} partial class B {{ {Display} }} partial class B<T> {{ {Display} }}",
            $"namespace X.{longName} {{ {Display} }} namespace Y.{longName} {{ {Display} }}");

        Build build = await BuildAsync(project);

        string[] displays = ["A.Display", "a.Display", "A.DISPLAY", "A.B+Display", "A.B`1+Display", $"X.{longName}.Display"];
        Assert.All(displays, name => AssertWorks(build, name));
        Assert.All(build.Driver.GetRunResult().Results[0].GeneratedSources, file => Assert.Matches(@"^[\w.]{1,100}$", file.HintName));
    }

    [Fact]
    public async Task Partial_parts_are_emitted_once_and_painted_in_the_order_of_their_paths()
    {
        using Project project = Strict.Project(
            OnScreen("[Box(0, 0, 16, 8, Fill = true)]", "[Field(Row = 1, Columns = 2)] public partial int Level { get; set; }"),
            """
            [TextArea(0x100)] partial class Display
            {
                [Image("dot.pbm")] static partial BakedImage Dot { get; }
                [Picture(nameof(Dot))] partial class MainScreen { [Field(Row = 2, Columns = 2)] public partial int Other { get; set; } }
                [Screen] public partial class AboutScreen;
            }
            """,
            "partial class Display { partial class MainScreen; }");
        CSharpCompilation forwards = project.CreateCompilation();
        CSharpCompilation backwards = forwards.RemoveAllSyntaxTrees().AddSyntaxTrees(forwards.SyntaxTrees.Reverse());

        Build build = await BuildAsync(project);

        TestDisplay test = build.Connect();
        test.Show();
        test.AssertShows(test.Blank().Fill(0, 0, 16, 8).Art(0, 0, "#. ##").Text(0, 1, "0\n0"));
        Assert.Equal(0x100, test.Layout("TextHome"));
        Assert.Equal(build.GeneratedCode, new Build(project.CreateDriver().RunGenerators(backwards), backwards).GeneratedCode);
    }

    [Fact]
    public async Task Two_projects_that_share_their_internals_do_not_clash()
    {
        const string Friend = "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Consumer\")] ";
        using Project library = new Project(Friend + "namespace Library; " + Display) { Name = "Library" }.WithPicture("dot.pbm", "#");
        using Project app = Strict.Project(Display + " class Uses { internal int Home = Library.Display.Layout.TextHome; }");
        using var image = new MemoryStream();
        Assert.True(library.Build().Output.Emit(image).Success);
        app.References.Add(MetadataReference.CreateFromImage(image.ToArray()));

        Build build = await BuildAsync(app);

        AssertWorks(build);
        Assert.Equal(["Display", "Layout", "MainScreen", "Uses"], build.Output.Assembly.TypeNames.Distinct().Order());
    }

    [Fact]
    public async Task A_project_that_declares_nothing_gets_nothing()
    {
        using var project = new Project("class Screen { [Obsolete] public int Field { get; set; } }");

        Assert.Empty((await BuildAsync(project)).GeneratedCode);
    }

    [Theory]
    [InlineData(NullableContextOptions.Disable, "string")]
    [InlineData(NullableContextOptions.Enable, "string")]
    [InlineData(NullableContextOptions.Enable, "string?")]
    public async Task A_string_works_whatever_its_nullability(NullableContextOptions nullable, string type)
    {
        using Project project = Strict.Project(OnScreen(
            "[Label(\"x\", Row = 2, Font = nameof(Small))]",
            $"[Field] public partial {type} Name {{ get; set; }} [Canvas(Y = 24)] public partial LcdCanvas Plot {{ get; }}",
            "[Font] public static partial BakedFont Small { get; }"));
        Func<CSharpCompilationOptions, CSharpCompilationOptions> strict = project.Configure;
        project.Configure = options => strict(options).WithNullableContextOptions(nullable);
        TestDisplay test = (await BuildAsync(project)).Connect();

        test.Set("Name", "Ann");
        test.Show();

        test.AssertShows(test.Blank().Text(0, 0, "Ann\n\nx"));
    }

    [Fact]
    public async Task A_map_needs_only_the_ninth_version_of_the_language()
    {
        using Project project = Documented(
            LanguageVersion.CSharp9,
            Lcd + """[Glyph("x", "#")] partial class Display { [Screen, Label("x")] public partial class MainScreen { } }""");
        TestDisplay test = (await BuildAsync(project)).Connect();

        test.Show();

        test.AssertShows(test.Blank().Fill(7, 0, 1, 1));
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, "7.3")]
    [InlineData(LanguageVersion.CSharp8, "8.0")]
    public async Task An_older_language_gets_one_message_that_says_what_to_do(LanguageVersion version, string name)
    {
        using Project project = Documented(
            version, Lcd + "partial class Display { [Screen] partial class MainScreen { } void Start() { Initialize(); Show(Main); } }");

        Diagnostic only = Assert.Single(await project.Build().InEditorAsync());

        Assert.Matches($"LCD301: 'Display' needs C# 9, and the project uses C# {name}; put <LangVersion>13<", only.ToString());
    }

    [Fact]
    public async Task Where_the_language_rejects_partial_properties_one_message_says_what_to_do()
    {
        using Project project = Documented(LanguageVersion.CSharp12, Display);

        ILookup<bool, Diagnostic> found = (await project.Build().DiagnosticsAsync()).ToLookup(each => each.Id == "LCD301");

        Assert.Matches("needs C# 13 for its partial properties, and the project uses C# 12.0", Assert.Single(found[true]).ToString());
        Assert.All(found[false], each => Assert.Matches(@"File0\.cs.*: error CS(8703|9248)", each.ToString()));
    }
}
