using System.Globalization;
using LcdBake.Emulator;
using LcdBake.Tool.Loading;
using LcdBake.Tool.Preview;
using LcdBake.Tool.Tests.Fixtures.Abstract;
using LcdBake.Tool.Tests.Fixtures.Values;
using LcdBake.Tool.Tests.Support;
using Samples;

namespace LcdBake.Tool.Tests.Preview;

public sealed class PreviewContentTests
{
    [Theory]
    [InlineData("", "Thermostat-Home.png")]
    [InlineData("de", "Thermostat-Home-de.png")]
    [InlineData("ru", "Thermostat-Home-ru.png")]
    public void A_picture_and_its_cost_are_what_the_program_itself_gets(string culture, string file)
    {
        var glass = new LcdEmulator(Thermostat.Panel);
        var lcd = new Thermostat(glass) { Culture = new CultureInfo(culture) };
        lcd.Initialize();
        long initialize = glass.Writes;
        (lcd.Home.Time, lcd.Home.Temperature, lcd.Home.Target, lcd.Home.Humidity) = (new TimeOnly(18, 42), 21.5, 22, 46);
        lcd.Home.Mode = lcd.Home.Symbol = Mode.Heating;
        lcd.Show(lcd.Home);

        PreviewContent content = ContentOf("Thermostat");
        ScreenPicture picture = content.Pictures.Single(picture => picture.File == file);

        Assert.Equal(glass.Capture().ToPng(LcdLook.Plain), picture.Png);
        Assert.Equal((initialize, glass.Writes - initialize), (content.Displays[0].InitWrites, picture.FirstWrites));
    }

    [Fact]
    public void Only_a_screen_that_blinks_has_a_second_phase() => Assert.Equal(
        ["PowerSupply-Meter-Overload.png", "PowerSupply-Alarm.png"],
        ContentOf("Instrument").Pictures.Where(picture => picture.BlinkGlass is not null).Select(picture => picture.File));

    [Fact]
    public void Popups_menus_and_both_states_of_each_condition_are_shown()
    {
        var glass = new LcdEmulator(PowerSupply.Panel);
        var lcd = new PowerSupply(glass);
        (lcd.Status.Name, lcd.Status.Mode, lcd.Status.Time) = ("PSU-1", Regulation.CV, new TimeOnly(18, 42));
        (lcd.Settings.Name, lcd.Settings.Clock) = ("PSU-1", new TimeOnly(18, 42));
        (lcd.Settings.Volts, lcd.Settings.Amperes, lcd.Settings.Output) = (12, 2, true);
        PreviewContent content = ContentOf("Instrument");

        lcd.Show(lcd.Settings);
        Assert.Equal(glass.Capture().ToPng(LcdLook.Plain), Find("Settings").Png);
        lcd.Status.Locked = true;
        lcd.Flush();
        Assert.Equal(glass.Capture().ToPng(LcdLook.Plain), Find("Settings-Locked").Png);
        Assert.Equal("Locked = true", Find("Settings-Locked").State);
        Assert.Equal(["Reset"], content.Displays[0].Screens.Where(screen => screen.IsPopup).Select(screen => screen.Name));
        Assert.Equal(["Reset all settings?"], Find("Reset").Labels);
        Assert.NotEqual(Find("Meter").Png, Find("Reset").Png);

        ScreenPicture Find(string name) => content.Pictures.Single(picture => picture.File == $"PowerSupply-{name}.png");
    }

    [Fact]
    public void Each_state_of_a_row_condition_is_shown()
    {
        ScreenPicture[] setup = [.. ContentOf("Oven").Pictures.Where(each => each.File.StartsWith("Oven-Setup", StringComparison.Ordinal))];

        Assert.Contains(setup, picture => picture.State == "Mode = OnOff");
        Assert.Contains(setup, picture => picture.State == "Locked = true");
        Assert.Distinct(setup.Select(picture => Convert.ToBase64String(picture.Png)));
    }

    [Fact]
    public void A_sample_is_converted_to_the_type_of_its_property()
    {
        var display = new DisplayClass("EveryType", typeof(EveryType), []);
        var glass = new LcdEmulator(display.Panel);
        LcdDisplay lcd = display.Create(glass);
        ScreenObject screen = display.LayersOf(lcd)[0];
        Assert.All(screen.Live, live => live.ShowSample());
        lcd.Show((LcdScreen)screen.Layer.Owner);

        Assert.Equal(
            ["1.50", "-7", "22", "Friday", "Tuesday", "2027-03-01T18:42:00", "01:30:00", "42", "0"],
            glass.CaptureText().Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }

    [Theory]
    [InlineData("21.5", typeof(int))]
    [InlineData("256", typeof(byte))]
    [InlineData("Someday", typeof(DayOfWeek))]
    [InlineData("yes", typeof(bool))]
    [InlineData("2027-02-30", typeof(DateOnly))]
    public void A_sample_that_the_type_cannot_hold_is_refused(string text, Type type) => Assert.Null(SampleValue.Parse(text, type));

    [Theory]
    [InlineData(typeof(BadSample), "MainScreen.Volts: The Sample '1,5' is no value of Double. Write a number")]
    [InlineData(typeof(NeedsHardware), "PlatformNotSupportedException: There is no GPIO here.")]
    [InlineData(typeof(Unfinished), "Unfinished is abstract, so it cannot be created. Add a class that derives from it")]
    public void A_display_that_cannot_be_drawn_is_explained(Type display, string message) => Assert.Contains(
        message, Assert.Throws<InputException>(() => PreviewRenderer.Render(new BakedProject("P", [display]), LcdLook.Plain)).Message);

    [Fact]
    public void An_abstract_display_is_drawn_through_a_class_that_derives_from_it() =>
        Assert.Equal(["Unfinished-Main.png"], ContentOf("Abstract").Pictures.Select(picture => picture.File));

    [Fact]
    public void A_project_without_a_display_is_explained() =>
        Assert.StartsWith("LcdBake.Gpio has no display.", Assert.Throws<InputException>(() => ContentOf("LcdBake.Gpio")).Message);

    [Fact]
    public void Private_nested_and_generic_displays_are_found_and_no_two_files_share_a_name()
    {
        const string Space = "LcdBake.Tool.Tests.Fixtures.Names";
        PreviewContent content = ContentOf("Names");

        Assert.Equal(
            [
                "Lcdbake-HomePage.png", "Lcdbake-Homepage_2.png", "Lcdbake-Home_Page.png", "Lcdbake-Главная.png",
                $"{Space}.Marks-Main.png", $"{Space}.Outer2.Marks-Main.png",
            ],
            content.Pictures.Select(picture => picture.File));
        Assert.Empty(content.Displays.Single(display => display.Name == "_1").Screens);
        Assert.Equal("Outer.House", Assert.Single(content.Images).Name);
    }

    [Fact]
    public void An_animation_is_listed_with_all_its_frames()
    {
        BakedAnimation disc = MusicPlayer.Disc;

        ImageView view = ContentOf("Player").Images.Single(image => image.Name == "MusicPlayer.Disc");

        Assert.Equal((disc.Width, disc.Height, disc.Count), (view.Width, view.Height, view.Frames));
        Assert.InRange(view.Picture.Width, disc.Count * disc.Width, 2 * disc.Count * disc.Width);
    }

    [Fact]
    public void The_memory_map_accounts_for_every_byte()
    {
        PreviewContent content = ContentOf("Panels");

        Assert.All(content.Displays, display => Assert.Equal(
            [.. display.Ram.Select(block => block.Extent.Start), display.Viewport.Panel.HalfRam],
            [0, .. display.Ram.Select(block => block.Extent.End)]));
        Assert.Equal(
            ["0x0000-0x08FF", "0x1000-0x11FF"],
            from block in content.Displays.Single(display => display.Name == "Reserving").Ram
            where block.Use == RamUse.Reserved
            select block.Extent.ToString());
    }

    [Fact]
    public void Fonts_of_other_types_and_own_glyphs_are_listed()
    {
        IReadOnlyList<FontView> fonts = ContentOf("Panels").Fonts;

        Assert.Equal(["Art.Heading", "Art.Huge", "Art.Tripled", "Five [Glyph]"], fonts.Select(font => font.Name));
        string[] art = ["..#..", "..#..", "#####", ".....", ".###.", ".....", "..#..", "....."];
        string sheet = Dots.Art(11, 14, (x, y) => art.ElementAtOrDefault(y - 3)?.ElementAtOrDefault(x - 3) == '#');
        Assert.Equal(LcdFrame.Parse(sheet).ToPng(LcdLook.Plain), fonts[^1].Glyphs.Png);
    }

    private static PreviewContent ContentOf(string name) => Projects.Use(name, project => PreviewRenderer.Render(project, LcdLook.Plain));
}
