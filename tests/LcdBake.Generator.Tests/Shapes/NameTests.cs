using System.Reflection;
using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static LcdBake.Generator.Tests.Shapes.Strict;

namespace LcdBake.Generator.Tests.Shapes;

/// <summary>What users call things, and the ways in which C# lets them say the same.</summary>
public sealed class NameTests
{
    [Fact]
    public async Task A_screen_may_be_named_after_a_method_of_its_display()
    {
        using Project project = Strict.Project(Lcd + """
            public partial class Display
            {
                [Screen, Label("redo")] public partial class RepairScreen;

                public int Correct()
                {
                    Show(Repair);
                    return Repair();
                }
            }
            """);
        TestDisplay test = (await BuildAsync(project)).Connect();

        Assert.Equal(0, test.Lcd.Correct());
        test.AssertShows(test.Blank().Text(0, 0, "redo"));
    }

    [Fact]
    public async Task Keywords_are_names_like_any_other()
    {
        using Project project = Strict.Project(Lcd + """
            public partial class @class
            {
                public enum @enum { @new, @default }

                [Image("dot.pbm")] public static partial BakedImage @static { get; }
                [Font] public static partial BakedFont @var { get; }

                [Screen, Picture(nameof(@static), Y = 24)]
                public partial class MainScreen
                {
                    [Field(Font = nameof(@var))] public partial @enum @event { get; set; }
                    [Field(Row = 1)] public partial int @value { get; set; }
                    [Bar(Row = 2)] public partial int @field { get; set; }
                }

                [Screen] public partial class @void;
                [Screen] public partial class thisScreen;
                [Screen] public partial class busScreen;
                [Screen] public partial class @record;
            }
            """);
        TestDisplay test = (await BuildAsync(project)).Connect("class");

        test.Set("value", 7);
        test.Show();

        test.AssertShows(test.Blank().Text(0, 0, "new\n7").Art(0, 24, "#. ##"));
        Assert.All(["voidScreen", "this", "bus", "recordScreen"], name => Assert.NotNull(test.Screen(name)));
    }

    [Fact]
    public async Task Types_named_like_ours_or_like_the_frameworks_capture_nothing()
    {
        string[] names =
        [
            "System", "LcdBake", "LcdDisplay", "LcdScreen", "LcdBus", "LcdPanel", "Elements", "TextBox", "DisplayPlan", "ScreenPlan",
            "Translation", "LiveElement<T>", "ReadOnlySpan<T>", "Byte", "Layout", "Panel", "LayerMerge", "FlagsAttribute", "@global",
        ];
        using Project project = Strict.Project($"namespace Acme; {string.Concat(names.Select(name => $"class {name}; "))}{Display}");

        AssertWorks(await BuildAsync(project), "Acme.Display");
    }

    [Fact]
    public async Task Attributes_of_the_users_own_are_not_ours_whatever_their_names()
    {
        using Project project = Strict.Project("""
            namespace Acme.LcdBake;
            class LcdAttribute : Attribute;
            class FieldAttribute : Attribute;
            class ScreenAttribute : Attribute;
            [Lcd] class Display { [Screen] class Main { [Field] int Level { get; set; } } }
            """);

        Assert.Empty((await BuildAsync(project)).GeneratedCode);
    }

    [Theory]
    [InlineData("public int CreateDisplayPlan, s_lcdDot; partial class MainScreen { public int _lcdLevel; }")]
    [InlineData("[Screen] public partial class Add;")]
    [InlineData("[Image(\"dot.pbm\")] public static partial BakedImage dot { get; }")]
    [InlineData("public void Show(int page) => Show(Main); public Display(LcdBus bus, int page) : this(bus) => Show(page);")]
    [InlineData("public required string Room { get; init; }")]
    [InlineData("partial class MainScreen { public int Panel, Layout, Elements; public MainScreen() => Level = 1; }")]
    [InlineData("[Screen] private partial class Hidden; [Screen] protected internal partial class Guarded;")]
    [InlineData("[Obsolete, Screen] public partial class Old;")]
    public async Task Members_of_the_users_own_live_beside_the_generated_ones(string members)
    {
        using Project project = Strict.Project(Display, $"partial class Display {{ {members} }}");

        AssertWorks(await BuildAsync(project));
    }

    [Fact]
    public async Task A_screen_named_after_any_inherited_member_either_works_or_is_one_error()
    {
        IEnumerable<string> names = typeof(LcdDisplay)
            .GetMembers(~BindingFlags.DeclaredOnly)
            .Where(member => member is PropertyInfo or MethodInfo { IsSpecialName: false })
            .Select(member => member.Name)
            .Where(SyntaxFacts.IsValidIdentifier)
            .Distinct();
        using var project = new Project(
            $"{Lcd}partial class Display {{ {string.Concat(names.Select(name => $"[Screen] partial class {name}Screen; "))} }}");

        Diagnostic[] found = await project.Build().InEditorAsync();

        Assert.NotEmpty(found);
        Assert.All(found, each => Assert.Contains("which is a member of every display", each.ToString(), StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("public virtual partial int Level { get; set; }")]
    [InlineData("public partial int Level { get; internal set; }")]
    [InlineData("public partial System.Int32 Level { set; get; }")]
    [InlineData("public int Level { set => ToString = value; } new partial int ToString { get; set; }")]
    [InlineData("public int Level { set => Own = (Secret)value; } enum Secret { No, Yes } partial Secret Own { get; set; }", "Yes")]
    public async Task A_property_keeps_its_modifiers(string members, string shown = "1")
    {
        int start = members.LastIndexOf("} ", StringComparison.Ordinal) is > 0 and var end ? end + 2 : 0;
        TestDisplay test = await ConnectAsync(OnScreen("", members.Insert(start, "[Field] ")));

        test.Set("Level", 1);
        test.Show();

        test.AssertShows(test.Blank().Text(0, 0, shown));
    }

    [Theory]
    [InlineData("{ Off, [Obsolete] Old }", 1, "Old")]
    [InlineData(": long { Off, [Obsolete(\"Gone\", true)] Gone = -3 }", -3, "Gone")]
    [InlineData("{ Off, [Obsolete(DiagnosticId = \"ACME1\")] Old }", 1, "Old")]
    [InlineData("{ Off, [System.Diagnostics.CodeAnalysis.Experimental(\"ACME2\")] Next }", 1, "Next")]
    [InlineData("{ [Obsolete] Was = 1, Is = 1, Also = 1 }", 1, "Is")]
    [InlineData(": ulong { Off, Most = ulong.MaxValue }", -1, "Most")]
    [InlineData("{ }", 5, "5")]
    public async Task An_enum_shows_whatever_its_members_are_like(string declaration, long value, string shown)
    {
        TestDisplay test = await ConnectAsync(
            $"public enum Mode {declaration} " + OnScreen("", "[Field(Columns = 6)] public partial Mode? Mode { get; set; }"));

        test.Set("Mode", Enum.ToObject(test.Display.GetType().Assembly.GetType("Mode")!, value));
        test.Show();

        test.AssertShows(test.Blank().Text(0, 0, shown));
    }

    [Fact]
    public async Task Attributes_may_be_aliased_or_qualified_and_their_arguments_any_constants()
    {
        using Project project = Strict.Project(
            """
            using Baked = LcdBake;
            using Count = int;
            using Glass = LcdBake.LcdAttribute;
            using static Sizes;
            static class Sizes { public const short Cell = 8; public const string Name = "dot"; }

            [Glass(height: 4 * Cell, width: 'P')]
            public partial class Display
            {
                [Baked.Image($"{Name}.pbm")] public static partial BakedImage Dot { get; }

                [global::LcdBake.ScreenAttribute()]
                [type: Baked::Label(nameof(Hi)), Picture(image: "Dot", Y = 2 * Cell)]
                public partial class MainScreen
                {
                    public const int Hi = 1;

                    [property: FieldAttribute(Row = Hi, Columns = sizeof(int), Format = null, Align = default)]
                    public partial Count Level { get; set; }
                }
            }
            """);

        AssertWorks(await BuildAsync(project));
    }

    [Theory]
    [InlineData("nameof(Hidden.Dot)", "##")]
    [InlineData("nameof(Shared.Dot)", "#. ##")]
    [InlineData("new[] { nameof(Hidden.Dot) }", "##")]
    [InlineData("[nameof(Hidden.Dot)]", "##")]
    public async Task A_screen_sees_the_assets_that_its_code_can(string argument, string art)
    {
        using Project project = Strict.Project(
            "partial struct Shared { [Image(\"dot.pbm\")] internal static partial BakedImage Dot { get; } }",
            OnScreen(
                "",
                $"[Icon({argument})] public partial bool On {{ get; set; }}",
                "private static partial class Hidden { [Image(\"dash.pbm\")] public static partial BakedImage Dot { get; } }"));
        TestDisplay test = (await BuildAsync(project.WithPicture("dash.pbm", "##"))).Connect();

        test.Set("On", true);
        test.Show();

        test.AssertShows(test.Blank().Art(0, 0, art));
    }
}
