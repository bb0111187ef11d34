using LcdBake.Emulator;
using Samples;

return args switch
{
    [] => SampleRunner.RunTour("player", MusicPlayer.Panel, LcdLook.Gray, MusicPlayerTour.Run),
    ["--simulator"] => await SampleRunner.RunInSimulatorAsync(MusicPlayer.Panel, LcdLook.Gray, bus => new PlayerController(bus)),
    _ => SampleRunner.ExplainArguments("--simulator runs it live in the browser."),
};
