using LcdBake.Gpio;
using LcdBake.Gpio.Signals;
using static System.FormattableString;

namespace LcdBake.Tool.Check;

/// <summary>One of the module's pins, and where it goes.</summary>
/// <param name="Signal">The module's pin.</param>
/// <param name="Target">The host's pin, or what it is tied to.</param>
/// <param name="Line">The line that the bus drives, or none for a strap.</param>
internal sealed record Connection(string Signal, string Target, Lines Line = Lines.None);

/// <summary>What to connect for one module. It is read from the same <see cref="PinMap"/> as the buses use.</summary>
internal sealed record WiringPlan(WiringKind Kind, LcdPins Pins, LcdPanel Panel)
{
    public string Title => Invariant($"{Kind.Host} to a {Panel.Width}x{Panel.Height} module with {Panel.CellWidth}-dot cells");

    public IEnumerable<Connection> Connections()
    {
        PinMap map = Kind.MapPins(Pins);
        foreach (Lines line in map.Each(map.Wired))
        {
            yield return new Connection(PinMap.NameOf(line), Kind.PinName(map[line]), line);
        }

        if (!map.CanRead)
        {
            yield return new Connection("/RD", "VDD");
        }

        if (Pins.Reset == LcdPins.NotConnected)
        {
            yield return new Connection("/RESET", "10 kΩ to VDD, 1 µF to ground");
        }

        if (Pins.FontSelect is null)
        {
            yield return Strap("font select", high: Panel.CellWidth <= 6);
        }

        if (Panel.CellWidth is 5 or 7)
        {
            yield return Strap("FS0", high: true);
        }

        yield return Strap("MD2, if present", high: Panel.HardwareColumns is 32 or 64);
        if (Panel.HardwareColumns > 40)
        {
            yield return Strap("MD3, if present", high: false);
        }

        static Connection Strap(string signal, bool high) => new(signal, high ? "VDD" : "ground");
    }

    public IEnumerable<string> Notes()
    {
        if (Kind.IsGpio && Pins.Read is not null)
        {
            yield return "A 5 V module destroys 3.3 V pins when it is read: D0 to D7 need a level shifter.";
        }

        if (Kind.StartsLow(Pins.Reset))
        {
            yield return Invariant($"GPIO {Pins.Reset} starts low and holds the chip in reset: fit 2.2 kΩ from it to 3.3 V.");
        }

        foreach (string note in Kind.Notes)
        {
            yield return note;
        }

        yield return "Connect VDD, ground and contrast as the module's datasheet shows. Keep VEE off every logic pin.";
    }
}
