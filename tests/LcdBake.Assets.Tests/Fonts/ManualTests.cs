using LcdBake.Assets.Fonts.Model;
using LcdBake.Emulator;
using static LcdBake.Assets.Tests.Fonts.Baking;

namespace LcdBake.Assets.Tests.Fonts;

public sealed class ManualTests
{
    [Fact]
    public void The_picture_of_the_options_is_current()
    {
        const string Text = "Boiler 61°C";
        FontSource heading = Read(File.ReadAllBytes(Repository.File("samples/Thermostat/fonts/heading.bdf")));
        FontRequest[] requests = [new(Text), new(Text, Advance: 12), new(Text, Scale: 2)];

        IEnumerable<string> lines = requests.Select(heading.Bake).Select(font => font.Picture(Text, 160, font.Ascent + font.Descent, 2));

        ManualPicture.AssertCurrent("font-options.png", LcdFrame.Parse(string.Join('\n', lines)).ToPng(LcdLook.Gray with { Scale = 3 }));
    }
}
