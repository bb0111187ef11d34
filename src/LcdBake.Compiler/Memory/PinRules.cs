using LcdBake.Chip;
using LcdBake.Compiler.Faults;
using static System.FormattableString;

namespace LcdBake.Compiler.Memory;

/// <summary>Checks the addresses that the user chose against RAM and against each other, with at most one fault for an area.</summary>
internal sealed class PinRules
{
    private const int AddressSpace = 0x10000;

    private readonly LcdPanel _panel;
    private readonly List<Claim> _claims;

    /// <summary>The pinned areas whose size is not in doubt, in the order of their declaration.</summary>
    private readonly List<Claim> _pins;

    public PinRules(MapDeclaration map, MapDemand demand)
    {
        _panel = map.Panel;
        _claims = Claim.All(map, demand);
        HashSet<Site?> invalid = [.. OptionRules.Check(map).Select(fault => (Site?)fault.Site.At(null))];
        _pins =
            [.. _claims.Where(claim => claim.IsPinned && !invalid.Contains(claim.Site?.At(null))).OrderBy(claim => claim.Site?.Attribute)];
    }

    private Extent Ram => new(0, _panel.HalfRam);

    public IEnumerable<Fault> Check()
    {
        List<Claim> reported = [];
        foreach (Claim pin in _pins)
        {
            if (IsMisplaced(pin))
            {
                (FaultCode code, string cause) = DescribeMisplacement(pin);
                yield return new Fault(code, pin.Site!.Value, cause + "; " + Advice(pin, Nearest(pin)));
            }
            else if (Earlier(pin).FirstOrDefault() is { } earlier)
            {
                // The later declaration is at fault, unless only the earlier one has somewhere to go.
                (Claim moved, Claim other, Claim? place) = (pin, earlier, Nearest(pin));
                if (place is null && Nearest(earlier) is { } instead)
                {
                    (moved, other, place) = (earlier, pin, instead);
                }

                if (!reported.Contains(moved))
                {
                    reported.Add(moved);
                    string message = Overlap(earlier, pin) + "; " + Advice(moved, place);
                    yield return new Fault(FaultCode.AreasOverlap, moved.Site!.Value, message, other.Site);
                }
            }
        }
    }

    /// <summary>The pinned area whose address is given at <paramref name="site"/>.</summary>
    public Claim? Find(Site? site) => _pins.Find(pin => pin.Site == site);

    /// <summary>The area at the nearest address that is free and leaves room for the rest.</summary>
    public Claim? Nearest(Claim pin)
    {
        List<Claim> others = _claims.FindAll(claim => !ReferenceEquals(claim, pin));
        long wanted = SetsBit15(pin) ? pin.Address - LcdPanel.LowerHalf : pin.Address;
        return Relocator.Nearest(pin, wanted, others, MustMove, _panel.HalfRam);

        bool MustMove(Claim other) => !_pins.Contains(other) || IsMisplaced(other) || Earlier(other).Any(earlier => earlier != pin);
    }

    private static string Overlap(Claim first, Claim second)
    {
        (Claim low, Claim high) = first.Start <= second.Start ? (first, second) : (second, first);
        string bytes = Wording.Bytes(low.Extent.Overlap(high.Extent));
        return $"{Wording.Capital(low.Name)} {low.Extent} overlaps {high.Name} {high.Extent} by {bytes}";
    }

    private IEnumerable<Claim> Earlier(Claim pin) =>
        _pins.TakeWhile(other => !ReferenceEquals(other, pin)).Where(other => other.Extent.Overlap(pin.Extent) > 0 && !IsMisplaced(other));

    private bool IsMisplaced(Claim pin) => !pin.IsAligned || !Ram.Contains(pin.Extent);

    private bool SetsBit15(Claim pin) => _panel.Halves == 2 && pin.Address is >= LcdPanel.LowerHalf and < AddressSpace;

    private (FaultCode Code, string Cause) DescribeMisplacement(Claim pin)
    {
        bool block = pin.Kind == AreaKind.Characters;
        bool byOffset = pin.Site?.Argument == nameof(CharacterPin.Offset);
        long offset = pin.Address / CharacterBlock.Size;
        string subject = byOffset ? Invariant($"Offset {offset} puts {pin.Name} at") : $"{Wording.Capital(pin.Name)} starts at";
        FaultCode outside = block ? FaultCode.BadOffset : FaultCode.AreaOutsideRam;
        return pin switch
        {
            { Address: < 0 or >= AddressSpace } when byOffset =>
                (outside, Invariant($"The offset register holds 0 to {OperandLimits.Offset.Max}, not {offset}: it counts blocks of 2 KB")),
            { Address: < 0 or >= AddressSpace } => (outside, $"{subject} {Extent.Hex(pin.Address)}, outside RAM {Ram}"),
            _ when SetsBit15(pin) => (
                FaultCode.DualScanAddress,
                $"{subject} {Extent.Hex(pin.Address)}, which has bit 15 set; "
                    + "in dual scan an address names the upper half, and the chip sets that bit for the lower"),
            { IsAligned: false } => (
                FaultCode.CharacterRamMisaligned,
                $"{subject} {Extent.Hex(pin.Address)}, but the offset register can only select a multiple of 0x0800 "
                    + "(code 0x80 lies 0x0400 into the block)"),
            _ => (
                outside,
                (byOffset ? $"{subject} {pin.Extent}," : $"{Wording.Capital(pin.Name)} {pin.Extent} runs")
                    + " " + Mirror.Describe(pin, _pins, _panel)),
        };
    }

    private string Advice(Claim pin, Claim? place)
    {
        if (place is not null)
        {
            return $"the {pin.Name} fits at {Wording.Place(place)}";
        }

        long total = _claims.Sum(claim => claim.Size);
        return total > Ram.Length
            ? Invariant($"the areas need {total} bytes in all and there are {Ram.Length}, ")
                + "so make one smaller, or set Vram if the module has more"
            : $"the other areas leave no room for its {Wording.Bytes(pin.Size)}, so move or unpin them too";
    }
}
