using LcdBake.Emulator;
using LcdBake.Tool.Building;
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
    }

    [Fact]
    public void A_project_built_by_the_released_generator_previews()
    {
        PreviewContent content = BakedProject.Use(
            new BuildOutput(Repository.File("tests/Released/0.1/Released.dll"), []),
            project => PreviewRenderer.Render(project, LcdLook.Plain));

        Assert.Equal(
            LcdFrame.LoadPbm(Repository.File("tests/Released/0.1/pictures/instrument-meter.pbm")).ToPng(LcdLook.Plain),
            content.Pictures.Single(picture => picture.File == "PowerSupply-Meter.png").Png);
        Assert.Equal(["Volts", "Note", "Level"], content.Displays.Single(display => display.Name == "Dual")
            .Screens[0].Live.Select(live => live.Name));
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
