using LcdBake.Emulator;
using Samples;

return Desk.Run("instrument", PowerSupply.Panel, LcdLook.Blue, PowerSupplyTour.Run);
