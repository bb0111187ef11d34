using LcdBake;
using LcdBake.Emulator;
using Samples;

return args switch
{
    [] => SampleRunner.RunTour("oven", Oven.Panel, LcdLook.Green, OvenTour.Run),
    ["--simulator"] => await RunAsync("oven.settings"),
    _ => SampleRunner.ExplainArguments("--simulator runs it live in the browser, and keeps its settings in oven.settings."),
};

static async Task<int> RunAsync(string settingsPath)
{
    LcdSettingsFile? settings = null;
    try
    {
        return await SampleRunner.RunInSimulatorAsync(Oven.Panel, LcdLook.Green, bus =>
        {
            var oven = new OvenController(bus);
            settings = new LcdSettingsFile(oven.Lcd, settingsPath);
            oven.ProfileChosen += () => settings.Save();
            return oven;
        });
    }
    finally
    {
        settings?.Dispose();
    }
}
