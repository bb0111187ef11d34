using LcdBake.Emulator;
using LcdBake.Firmware.Tests.Support;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Firmware.Tests.Api;

/// <summary>The calls for charts, gauges and tables that random values do not make.</summary>
public sealed class PlotTests
{
    private static readonly Lazy<TestProject> s_recorder = new(() =>
    {
        using var project = new Project(File.ReadAllText(Toolchain.Source("Instruments/Recorder.cs"))) { Name = "Recorder" };
        return TestProject.Of(project.WithSampleFiles("art/leaf.png"));
    });

    internal static TestProject Recorder => s_recorder.Value;

    [NeedsProgramFact("gcc")]
    public void Nan_is_nothing_and_infinity_is_at_the_edge() => AssertSame(
        """
        recorder_home_add_plot_float(&lcd, 12.5F, __builtin_nanf(""));
        recorder_home_add_plot_float(&lcd, -__builtin_inff(), __builtin_inff());
        recorder_home_add_trend_float(&lcd, 3);
        recorder_home_add_trend_float(&lcd, __builtin_inff());
        recorder_home_set_load_float(&lcd, __builtin_nanf(""));
        recorder_home_set_error_float(&lcd, 2);
        recorder_home_set_error_float(&lcd, __builtin_nanf(""));
        report(recorder_show(&lcd, RECORDER_SCREEN_HOME));
        """,
        lcd =>
        {
            lcd.Home.Plot.Add(12.5, double.NaN);
            lcd.Home.Plot.Add(double.NegativeInfinity, double.PositiveInfinity);
            lcd.Home.Trend.Add(3.0);
            lcd.Home.Trend.Add(double.PositiveInfinity);
            (lcd.Home.Load, lcd.Home.Error) = (double.NaN, double.NaN);
            lcd.Show(lcd.Home);
        });

    [NeedsProgramFact("gcc")]
    public void A_new_range_moves_the_samples_and_bad_arguments_change_nothing() => AssertSame(
        """
        static const int32_t curve[] = { 50000 };
        recorder_home_add_plot(&lcd, 100000, 0);
        recorder_show(&lcd, RECORDER_SCREEN_HOME);
        recorder_home_set_plot_series(&lcd, 2, curve, 1);
        recorder_home_set_plot_series(&lcd, -1, curve, 1);
        recorder_home_set_trend_series(&lcd, 0, NULL, 1);
        bool is_right = recorder_home_set_plot_range(&lcd, -100000, 300000) && !recorder_home_set_plot_range(&lcd, 5, 5)
            && !recorder_home_set_plot_range(&lcd, INT32_MIN, INT32_MAX);
        report(is_right ? recorder_flush(&lcd) : LCDBAKE_MORE);
        """,
        lcd =>
        {
            lcd.Home.Plot.Add(100.0, 0.0);
            lcd.Home.Plot.SetRange(-100.0, 300.0);
            lcd.Show(lcd.Home);
        });

    [NeedsProgramFact("gcc")]
    public void A_function_can_give_the_pictures_of_a_list() => AssertSame(
        """
        static const char *const files[] = { "One\t1", "Two\t2", "Three", "Four" };
        recorder_files_set_files(&lcd, files, 4);
        recorder_files_set_files_picture_source(&lcd, picture_of, NULL, 3);
        report(recorder_show(&lcd, RECORDER_SCREEN_FILES));
        """,
        lcd =>
        {
            LcdList list = lcd.Files.Files;
            (list.Items, list.Pictures) = (["One\t1", "Two\t2", "Three", "Four"], [-1, 0, 1]);
            lcd.Show(lcd.Files);
        },
        "static int picture_of(const void *context, int index) { (void)context; return index - 1; }");

    [Theory]
    [InlineData("_paint_plot(")]
    [InlineData("_paint_gauge(")]
    [InlineData("_HAS_COLUMNS 1")]
    [InlineData("_HAS_ROW_PICTURES 1")]
    [InlineData("_HAS_ROW_MARQUEES 1")]
    [InlineData("_HAS_BAR_ORIGINS 1")]
    public void A_plain_chart_list_and_bar_have_none_of_it(string code)
    {
        const string Plain = """
            [Lcd(240, 128)]
            public partial class Plain
            {
                [Screen]
                public partial class HomeScreen
                {
                    [Chart(Height = 40)] public partial LcdChart History { get; }
                    [Bar(Y = 42, Height = 4)] public partial int Load { get; set; }
                    [List(Row = 6)] public partial LcdList Files { get; }
                }
            }
            """;

        Assert.Contains(code, Recorder.Export.Text, StringComparison.Ordinal);
        Assert.DoesNotContain(code, Projects.Compile(Plain, "Plain").Export.Text, StringComparison.Ordinal);
    }

    /// <summary>The statements end in the report of a flush.</summary>
    private static void AssertSame(string statements, Action<dynamic> inCSharp, string functions = "")
    {
        var glass = new LcdEmulator(Recorder.Baked.Displays[0].Panel);
        inCSharp(Recorder.Baked.Displays[0].Create(glass));

        var program = new HostProgram(
            Recorder.Export,
            Recorder.Baked.Displays[0].Panel,
            $"static recorder_state lcd;\n{functions}\nint main(void)\n{{\nrecorder_init(&lcd, &bus);\n{statements}\n}}");

        Assert.Equal("0", program.Step());
        program.AssertShows(glass);
    }
}
