using LcdBake.Emulator;
using Samples;

return Desk.Run("terminal", BoilerLog.Panel, LcdLook.Gray, BoilerLogTour.Run);
