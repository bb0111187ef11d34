using System.CommandLine;
using System.Globalization;
using LcdBake.Gpio;

namespace LcdBake.Tool.Check;

/// <summary>The options that name the wiring, and change its pins and its place.</summary>
internal sealed class WiringOptions
{
    private const string PinNames = "d0 to d7, wr, rd, ce, cd, reset, fs, dir and power";

    private readonly Option<string> _wiring = new("--wiring")
    {
        HelpName = string.Join('|', WiringKind.All.Select(kind => kind.Name)),
        Description = "The bus and its preset pins.",
        Required = true,
    };

    private readonly Option<string> _pins =
        new("--pins") { HelpName = "LIST", Description = $"Changes to the preset, such as rd=25,reset=none. The names are {PinNames}." };

    private readonly Option<string> _bus = new("--bus") { HelpName = "N", Description = "The I2C bus (1) or SPI bus (0)." };
    private readonly Option<string> _address =
        new("--address") { HelpName = "N", Description = "The I2C address (0x20) or SPI chip select (0)." };

    public IReadOnlyList<Option> All => [_wiring, _pins, _bus, _address];

    public WiringPlan Read(ParseResult parsed, LcdPanel panel)
    {
        string name = parsed.GetRequiredValue(_wiring);
        WiringKind kind = WiringKind.All.FirstOrDefault(kind => kind.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"--wiring: The wiring is one of {_wiring.HelpName!.Replace("|", ", ")}, not '{name}'.");
        if (kind.IsGpio && (parsed.GetValue(_bus) ?? parsed.GetValue(_address)) is not null)
        {
            throw new InputException("--bus and --address are for I2C and SPI wirings.");
        }

        LcdPins pins = (parsed.GetValue(_pins) ?? "").Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).Aggregate(kind.Pins, Change);
        try
        {
            kind.MapPins(pins);
        }
        catch (ArgumentException fault)
        {
            throw new InputException($"--pins: {fault.Message.Replace($" (Parameter '{fault.ParamName}')", "")}");
        }

        return new WiringPlan(kind, pins, panel);
    }

    public DeviceAddress ReadAddress(ParseResult parsed) => new(Read(parsed, _bus, most: 0xFFFF), Read(parsed, _address, most: 0x7F));

    private static int? Read(ParseResult parsed, Option<string> option, int most) => parsed.GetValue(option) switch
    {
        null => null,
        var text when ToNumber(text) is { } number && number <= most => number,
        var text => throw new InputException($"{option.Name}: The value is a number from 0 to {most}, not '{text}'."),
    };

    private static LcdPins Change(LcdPins pins, string change)
    {
        if (change.ToLowerInvariant().Split('=') is not [var name, var value] || (value != "none" && ToNumber(value) is null))
        {
            throw new InputException($"--pins: A change looks like rd=25 or rd=none, not '{change}'.");
        }

        int? pin = ToNumber(value);
        return name switch
        {
            ['d', >= '0' and <= '7' and var digit] =>
                pins with { Data = [.. pins.Data.Select((old, bit) => bit == digit - '0' ? Required() : old)] },
            "wr" => pins with { Write = Required() },
            "rd" => pins with { Read = pin },
            "ce" => pins with { ChipEnable = Required() },
            "cd" => pins with { CommandData = Required() },
            "reset" => pins with { Reset = pin ?? LcdPins.NotConnected },
            "fs" => pins with { FontSelect = pin },
            "dir" => pins with { Direction = pin },
            "power" => pins with { PanelPower = pin },
            _ => throw new InputException($"--pins: The names are {PinNames}, not '{name}'."),
        };

        int Required() => pin ?? throw new InputException($"--pins: {name} needs a pin.");
    }

    private static int? ToNumber(string text)
    {
        bool hex = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        NumberStyles style = hex ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
        return ushort.TryParse(hex ? text[2..] : text, style, CultureInfo.InvariantCulture, out ushort number) ? number : null;
    }
}
