using LcdBake.Emulator;
using Samples;

return SampleRunner.RunTour("terminal", BoilerLog.Panel, LcdLook.Gray, BoilerLogTour.Run);
