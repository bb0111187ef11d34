using LcdBake.Emulator;
using LcdBake.Tool.Building;
using LcdBake.Tool.Export;
using LcdBake.Tool.Loading;
using LcdBake.Tool.Preview;

namespace LcdBake.Tool.Tests.Loading;

public sealed partial class DescribedModelTests
{
    [Fact]
    public void Members_of_the_users_own_with_the_generators_names_do_not_get_in_the_way()
    {
        var project = new BakedProject("Clash", [typeof(Clash)]);

        Assert.Equal(["Volts"], project.Displays[0].Screens[0].Live.Select(live => live.Name));
        Assert.Equal(["Small"], project.Fonts.Select(font => font.Name));
        Assert.Contains("CLASH_HOME_VOLTS_X", Header.Of(project).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_project_built_by_the_released_generator_previews_and_exports()
    {
        (PreviewContent content, Header header) = BakedProject.Use(
            new BuildOutput(Repository.File("tests/Released/Released.dll"), []),
            project => (PreviewRenderer.Render(project, LcdLook.Plain), Header.Of(project)));

        Assert.Equal(
            LcdFrame.LoadPbm(Repository.File("tests/Released/pictures/instrument-meter.pbm")).ToPng(LcdLook.Plain),
            content.Pictures.Single(picture => picture.File == "PowerSupply-Meter.png").Png);
        Assert.Equal(["Volts", "Note", "Level"], content.Displays.Single(display => display.Name == "Dual")
            .Screens[0].Live.Select(live => live.Name));
        Assert.All(
            ["DUAL_MAIN_VOLTS_X", "thermostat_font_heading", "power_supply_image_bell", "power_supply_screen_plot"],
            name => Assert.Contains(name, header.Text, StringComparison.Ordinal));
    }

    [Lcd(128, 64)]
    private sealed partial class Clash
    {
        internal static readonly int s_lcdSmall = Environment.ProcessorCount;

        [Font] public static partial BakedFont Small { get; }

        [Screen]
        public sealed partial class HomeScreen
        {
            internal readonly int _lcdVolts = s_lcdSmall;

            [Field] public partial double Volts { get; set; }
        }
    }
}
