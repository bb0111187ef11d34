namespace LcdBake.Compiler.Memory;

/// <summary>
/// Describes what happens to bytes past the end of RAM. A module leaves the upper address lines open, so they land lower down.
/// </summary>
internal static class Mirror
{
    /// <summary>Less RAM than this may be wired to the chip's own select lines, which decode every address.</summary>
    private const int SmallestMirroredRam = 0x2000;

    public static string Describe(Claim area, IEnumerable<Claim> pins, LcdPanel panel)
    {
        int ram = panel.HalfRam;
        long first = Math.Max(area.Extent.Start, ram);
        long excess = area.Extent.End - first;
        string past = $"past the end of {(panel.Halves == 1 ? "RAM" : "each half's RAM")} at {Extent.Hex(ram - 1)}; "
            + (excess == area.Size ? "it" : excess == 1 ? "its last byte" : $"its last {Wording.Bytes(excess)}");
        Extent[] images = Images(first % ram, excess, ram);
        string[] overwritten =
        [
            .. pins.Where(pin => pin.Start < ram && images.Any(image => image.Overlap(pin.Extent) > 0))
                .Select(pin => ReferenceEquals(pin, area) ? "its own start" : $"{pin.Name} {pin.Extent}"),
        ];
        string damage = overwritten.Length > 0 ? string.Join(" and ", overwritten) : "whatever is placed there";
        return $"{past} would {Outcome(panel, $"{string.Join(" and ", images)} and overwrite {damage}")}";
    }

    /// <summary>Ends the sentence "it would", given where the bytes land if RAM repeats.</summary>
    public static string Outcome(LcdPanel panel, string image) =>
        (panel.HalfRam & (panel.HalfRam - 1)) != 0 ? "be lost, or land on other data"
        : panel.HalfRam < SmallestMirroredRam ? "be lost, or mirror to " + image
        : "mirror to " + image;

    private static Extent[] Images(long start, long length, int ram) =>
        length >= ram ? [new(0, ram)]
        : start + length <= ram ? [new(start, length)]
        : [new(start, ram - start), new(0, start + length - ram)];
}
