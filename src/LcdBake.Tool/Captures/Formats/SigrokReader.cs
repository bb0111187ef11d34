using System.Buffers.Binary;

namespace LcdBake.Tool.Captures.Formats;

/// <summary>A sigrok session (.sr), as PulseView and sigrok-cli save it: every sample, packed in a zip.</summary>
internal sealed class SigrokReader : CaptureReader
{
    private const int BlockSize = 1 << 16;

    private readonly SigrokArchive _archive;
    private readonly int _unitSize;

    // A sample is read as eight bytes whatever its size, so the last one needs room after it.
    private readonly byte[] _block = new byte[BlockSize + sizeof(ulong)];

    public SigrokReader(Stream file)
    {
        _archive = new SigrokArchive(file);
        _unitSize = _archive.Metadata.UnitSize;
        SampleRate = _archive.Metadata.SampleRate;
        Channels = [.. _archive.Metadata.Probes.Select(probe => new Channel(probe.Name))];
    }

    public override IReadOnlyList<Channel> Channels { get; }

    public override bool HasTimes => SampleRate is not null;

    public override IEnumerable<Sample> Read(IReadOnlyList<int> selected)
    {
        int[] bits = [.. selected.Select(channel => channel < 0 ? -1 : _archive.Metadata.Probes[channel].Bit)];
        ulong mask = bits.Where(bit => bit >= 0).Aggregate(0UL, (all, bit) => all | (1UL << bit));
        ulong? previous = null;
        long samplesBefore = 0;
        int carried = 0;
        while (_archive.Read(_block.AsSpan(carried, BlockSize - carried)) is > 0 and int read)
        {
            int count = (carried + read) / _unitSize;
            int index = previous is { } last ? FindChange(0, count, mask, last) : 0;
            for (; index < count; index = FindChange(index + 1, count, mask, previous.Value))
            {
                previous = SampleAt(index) & mask;
                yield return new Sample(TimeOfSample(samplesBefore + index), Gather(previous.Value, bits));
            }

            samplesBefore += count;
            carried = (carried + read) % _unitSize;
            _block.AsSpan(count * _unitSize, carried).CopyTo(_block);
        }

        if (carried > 0)
        {
            throw new FormatException($"The session is cut short: it ends inside a sample of {_unitSize} bytes.");
        }
    }

    public override void Dispose()
    {
        _archive.Dispose();
        base.Dispose();
    }

    private static uint Gather(ulong sample, int[] bits)
    {
        uint levels = 0;
        for (int i = 0; i < bits.Length; i++)
        {
            if (bits[i] >= 0)
            {
                levels |= (uint)((sample >> bits[i]) & 1) << i;
            }
        }

        return levels;
    }

    private ulong SampleAt(int index) => BinaryPrimitives.ReadUInt64LittleEndian(_block.AsSpan(index * _unitSize));

    /// <summary>The first sample from <paramref name="index"/> on whose selected bits differ, or <paramref name="count"/>.</summary>
    private int FindChange(int index, int count, ulong mask, ulong previous)
    {
        const int Probed = 16;
        while (index < count)
        {
            // A clock on an unused channel changes every sample, and for short runs a plain loop is the faster way.
            for (int end = Math.Min(index + Probed, count); index < end; index++)
            {
                if ((SampleAt(index) & mask) != previous)
                {
                    return index;
                }
            }

            // Comparing the block with itself one sample later skips a run of equal samples of any size, vectorised.
            ReadOnlySpan<byte> rest = _block.AsSpan((index - 1) * _unitSize, (count - index + 1) * _unitSize);
            index += rest.CommonPrefixLength(rest[_unitSize..]) / _unitSize;
        }

        return count;
    }
}
