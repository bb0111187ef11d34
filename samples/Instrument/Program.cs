using LcdBake.Emulator;
using Samples;

return args switch
{
    [] => SampleRunner.RunTour("instrument", PowerSupply.Panel, LcdLook.Blue, PowerSupplyTour.Run),
    ["--simulator"] => await SampleRunner.RunInSimulatorAsync(PowerSupply.Panel, LcdLook.Blue, bus => new SupplyController(bus)),
    _ => SampleRunner.ExplainArguments("--simulator runs it live in the browser."),
};
