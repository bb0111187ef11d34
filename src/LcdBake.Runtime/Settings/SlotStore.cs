namespace LcdBake.Settings;

/// <summary>Keeps settings in two slots of a stream, so that a power cut at any byte leaves the old settings or the new.</summary>
/// <remarks>
/// A slot is whole settings and then a count of the saves. A save goes to the slot that is not in use, and its count last. The slots take
/// turns in blocks of 4 KB, so a disk that tears the block it is writing cannot harm the other slot.
/// </remarks>
/// <param name="stream">The storage.</param>
/// <param name="makeDurable">Returns once all that was written would survive a power cut.</param>
internal sealed class SlotStore(Stream stream, Action makeDurable)
{
    private const int BlockSize = 4096;

    /// <summary>The newest whole settings; null if there are none.</summary>
    public byte[]? Read() => Newest(ReadSlot(0), ReadSlot(1))?.Settings;

    /// <summary>Stores settings, and returns false if they are there already.</summary>
    public bool Write(byte[] settings)
    {
        byte[][] slots = [ReadSlot(0), ReadSlot(1)];
        Slot? newest = Newest(slots[0], slots[1]);
        if (newest is not null && newest.Settings.AsSpan().SequenceEqual(settings))
        {
            return false;
        }

        int target = newest is null ? 0 : 1 - newest.Index;
        byte[] wanted = [.. settings, (byte)((newest?.Count ?? 0) + 1)];
        WriteDifferences(target, slots[target], wanted, 0, settings.Length);
        WriteDifferences(target, slots[target], wanted, settings.Length, wanted.Length);
        return true;
    }

    private static long PositionOf(int slot, int index) => (((index / BlockSize * 2L) + slot) * BlockSize) + (index % BlockSize);

    private static Slot? Newest(byte[] firstBytes, byte[] secondBytes)
    {
        (Slot? first, Slot? second) = (Parse(0, firstBytes), Parse(1, secondBytes));
        return first is null || (second is not null && (sbyte)(second.Count - first.Count) > 0) ? second : first;
    }

    private static Slot? Parse(int index, byte[] bytes) => SettingsFormat.Measure(bytes) is > 0 and var length
        ? new Slot(index, bytes.AsSpan(0, length).ToArray(), length < bytes.Length ? bytes[length] : 0)
        : null;

    private byte[] ReadSlot(int slot)
    {
        using var bytes = new MemoryStream();
        byte[] block = new byte[BlockSize];
        for (int count = 1; count > 0 && bytes.Length <= SettingsFormat.LargestSize;)
        {
            stream.Position = PositionOf(slot, (int)bytes.Length);
            count = stream.Read(block, 0, BlockSize - (int)(bytes.Length % BlockSize));
            bytes.Write(block, 0, count);
        }

        return bytes.ToArray();
    }

    private void WriteDifferences(int slot, byte[] present, byte[] wanted, int start, int end)
    {
        for (int index = start; index < end; index++)
        {
            if (index >= present.Length || present[index] != wanted[index])
            {
                stream.Position = PositionOf(slot, index);
                stream.WriteByte(wanted[index]);
            }
        }

        makeDurable();
    }

    private sealed record Slot(int Index, byte[] Settings, int Count);
}
