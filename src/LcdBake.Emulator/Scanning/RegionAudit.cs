using LcdBake.Emulator.Findings;
using LcdBake.Emulator.State;

namespace LcdBake.Emulator.Scanning;

/// <summary>Checks the bytes of each visible region: inside RAM, written, and taken by no other region.</summary>
internal sealed class RegionAudit(ChipState chip, FindingLog log)
{
    private readonly DisplayRam _ram = chip.Ram;

    // A RamUse for each byte of RAM. Going by bytes lets one area sit in the gaps of another, and sees through mirrors.
    private readonly byte[] _uses = new byte[chip.Ram.Bytes.Length];
    private readonly Moment[] _shownAt = new Moment[(int)RamUse.Glyphs + 1];

    public static Moment Later(Moment first, Moment second) => first.Cycle > second.Cycle ? first : second;

    public void StartFrame() => Array.Clear(_uses);

    /// <summary>Checks one half of a region that has been visible since <paramref name="moment"/>, and claims its bytes.</summary>
    public void Check(Region region, int half, Moment moment)
    {
        _shownAt[(int)region.Use] = moment;
        (int First, int Last, byte With)? overlap = null;
        (int First, int Last)? unwritten = null;
        int? outside = null;
        for (int row = 0; row < region.Rows; row++)
        {
            int start = region.RowStart(row);
            int first = _ram.InHalf(half, start);
            int last = _ram.InHalf(half, start + region.Columns - 1);
            if (last - first == region.Columns - 1 && _ram.Contains(last) && IsClean(first, region.Columns))
            {
                _uses.AsSpan(first, region.Columns).Fill((byte)region.Use);
                continue;
            }

            for (int column = 0; column < region.Columns; column++)
            {
                int address = _ram.InHalf(half, start + column);
                int index = _ram.Index(address);
                int bits = column == region.Columns - 1 ? region.LastBits : region.Bits;
                outside ??= _ram.Contains(address) ? null : address;
                if ((_ram.Written[index] & bits) != bits)
                {
                    unwritten = (unwritten?.First ?? address, address);
                }

                if (_uses[index] == (byte)RamUse.None)
                {
                    _uses[index] = (byte)region.Use;
                }
                else if (_uses[index] != (byte)region.Use)
                {
                    overlap = (overlap?.First ?? index, index, overlap?.With ?? _uses[index]);
                }
            }
        }

        if (outside is not null || unwritten is not null || overlap is not null)
        {
            Report(region, half, outside, unwritten, overlap);
        }
    }

    private bool IsClean(int index, int count) =>
        !_ram.Written.AsSpan(index, count).ContainsAnyExcept((byte)0xFF)
        && !_uses.AsSpan(index, count).ContainsAnyExcept((byte)RamUse.None);

    private void Report(Region region, int half, int? outside, (int First, int Last)? unwritten, (int First, int Last, byte With)? overlap)
    {
        // A block of character RAM is one subject, however many of its glyphs share the fault.
        bool glyph = region.Use == RamUse.Glyphs;
        int start = _ram.InHalf(half, region.Start);
        string subject = $"{region.Use} {(glyph ? _ram.InHalf(half, chip.GlyphAddress(0)) : start)}";
        string name = glyph
            ? $"The glyph of code 0x{(region.Start - chip.GlyphAddress(0)) / LcdPanel.CellHeight:X2} in character RAM"
            : $"The {Region.Name(region.Use)}";
        name += $" (0x{start:X4}-0x{_ram.InHalf(half, region.End):X4})";
        Moment moment = _shownAt[(int)region.Use];
        if (outside is { } address)
        {
            log.AddOnce(LcdFindingKind.OutsideRam, subject, moment, $"{name} is visible and includes {_ram.ExplainOutside(address)}");
        }

        if (unwritten is var (first, last))
        {
            log.AddOnce(
                LcdFindingKind.NeverWritten,
                subject,
                moment,
                $"{name} shows bytes that were never written, from 0x{first:X4} to 0x{last:X4}, so it differs at each power-on.");
        }

        if (overlap is var (from, to, with))
        {
            log.AddOnce(
                LcdFindingKind.AreasOverlap,
                $"{subject} {with}",
                Later(moment, _shownAt[with]),
                $"{name} overlaps the {Region.Name((RamUse)with)} at 0x{from:X4}-0x{to:X4}, and both are visible.");
        }
    }
}
