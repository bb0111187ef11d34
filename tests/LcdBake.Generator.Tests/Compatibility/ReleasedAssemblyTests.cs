using System.Reflection;
using System.Runtime.Loader;
using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Compatibility;

/// <summary>
/// Programs of earlier releases keep their pictures. tests/Released/make.sh says how the assemblies and the pictures were made.
/// </summary>
public sealed class ReleasedAssemblyTests
{
    [Theory]
    [InlineData("0.1")]
    [InlineData("0.2")]
    public void An_assembly_built_by_a_released_generator_draws_the_same_pictures_on_this_runtime(string release)
    {
        string folder = Repository.File("tests/Released/" + release);
        Assembly released = new AssemblyLoadContext(null).LoadFromAssemblyPath(Path.Combine(folder, "Released.dll"));
        Assert.Equal(release, released.GetReferencedAssemblies().Single(name => name.Name == "LcdBake.Runtime").Version!.ToString(2));
        List<string> drawn = [];

        released.GetType("Tours")!.GetMethod("Run")!.Invoke(null, [(string name, LcdFrame frame) =>
        {
            drawn.Add(name + ".pbm");
            AssertReleased(release, name, frame);
        }]);

        Assert.Equal(Directory.GetFiles(Path.Combine(folder, "pictures")).Select(Path.GetFileName).Order(), drawn.Order());
    }

    [Fact]
    public void The_thermostat_and_the_terminal_draw_the_same_pictures_when_built_today()
    {
        Tour("thermostat", Samples.Thermostat.Panel, Samples.ThermostatTour.Run);
        Tour("terminal", Samples.BoilerLog.Panel, Samples.BoilerLogTour.Run);

        static void Tour(string sample, LcdPanel panel, Action<LcdBus, Action<string>> tour)
        {
            var glass = new LcdEmulator(panel);
            tour(glass, stop => AssertReleased("0.1", $"{sample}-{stop}", glass.Capture()));
        }
    }

    [Fact]
    public async Task A_program_keeps_its_own_members_whose_names_the_display_has_gained()
    {
        using Project project = Shapes.Strict.Project("""
            [Lcd(80, 32)]
            public partial class Display
            {
                [Font] public static partial BakedFont Turn { get; }
                [Screen, Label("open", Font = nameof(Turn))] public partial class OpenScreen;
                [Screen] public partial class TopPopupScreen;

                public int Advance { get; set; }
                public bool Press(int button) => button == 1;
                public void Close() => Advance = 7;
                public void RunAsync() => Show(Open);
                public enum BeginUpdate { Now }
            }

            public sealed class Derived(LcdBus bus) : Display(bus)
            {
                public string TurnOff() => "mine";
            }
            """);
        Build build = await Shapes.Strict.BuildAsync(project);
        var test = new TestDisplay(build.Load(allow: "CS0108").GetType("Display")!, new LcdEmulatorOptions());

        test.Lcd.RunAsync();
        test.Lcd.Close();

        Assert.Equal(7, test.Lcd.Advance);
        Assert.True(test.Lcd.Press(1));
        test.AssertShows(test.Blank().Text(0, 0, "open"));
    }

    [Fact]
    public async Task Hiding_a_member_of_the_users_own_base_class_is_still_reported()
    {
        using var project = new Project("""
            [Lcd(80, 32)] public partial class Display { public void Close() { } }
            public sealed class Derived(LcdBus bus) : Display(bus) { public void Close() { } }
            """);

        Assert.Equal([1], (await project.Build().InEditorAsync()).Select(found => found.Location.GetLineSpan().StartLinePosition.Line));
    }

    private static void AssertReleased(string release, string name, LcdFrame frame) => Dots.AssertEqual(
        Dots.ReadPbm(Repository.File($"tests/Released/{release}/pictures/{name}.pbm")), frame.ToString().TrimEnd('\n'), name);
}
