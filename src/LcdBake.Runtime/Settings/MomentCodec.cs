using System.Buffers.Binary;

namespace LcdBake.Settings;

/// <summary>Stores a date or a time of day as its year, month, day, hour, minute and second.</summary>
/// <remarks>The ticks within the second and the offset from UTC in minutes follow if there are any. C has neither.</remarks>
internal sealed class MomentCodec<T>(Func<T, DateTimeOffset> toMoment, Func<DateTimeOffset, T> fromMoment) : SettingCodec<T>
{
    private const int ShortSize = 7;
    private const int LongSize = 13;
    private const int LargestOffset = 14 * 60;

    public override SettingKind Kind => SettingKind.Moment;

    public override byte[]? Encode(T value)
    {
        DateTimeOffset moment = toMoment(value);
        (int fraction, short offset) = ((int)(moment.Ticks % TimeSpan.TicksPerSecond), (short)moment.Offset.TotalMinutes);
        Span<byte> bytes = stackalloc byte[LongSize];
        BinaryPrimitives.WriteUInt16LittleEndian(bytes, (ushort)moment.Year);
        (bytes[2], bytes[3]) = ((byte)moment.Month, (byte)moment.Day);
        (bytes[4], bytes[5], bytes[6]) = ((byte)moment.Hour, (byte)moment.Minute, (byte)moment.Second);
        BinaryPrimitives.WriteInt32LittleEndian(bytes[ShortSize..], fraction);
        BinaryPrimitives.WriteInt16LittleEndian(bytes[(ShortSize + 4)..], offset);
        return bytes[..(fraction == 0 && offset == 0 ? ShortSize : LongSize)].ToArray();
    }

    public override bool TryDecode(ReadOnlySpan<byte> bytes, out T value)
    {
        value = default!;
        if (bytes.Length < ShortSize)
        {
            return false;
        }

        int year = Within(BinaryPrimitives.ReadUInt16LittleEndian(bytes), 1, 9999);
        int month = Within(bytes[2], 1, 12);
        long ticks = new DateTime(year, month, Within(bytes[3], 1, DateTime.DaysInMonth(year, month))).Ticks
            + new TimeSpan(Within(bytes[4], 0, 23), Within(bytes[5], 0, 59), Within(bytes[6], 0, 59)).Ticks;
        TimeSpan offset = TimeSpan.Zero;
        if (bytes.Length >= LongSize)
        {
            ticks += Within(BinaryPrimitives.ReadInt32LittleEndian(bytes[ShortSize..]), 0, (int)TimeSpan.TicksPerSecond - 1);
            int minutes = BinaryPrimitives.ReadInt16LittleEndian(bytes[(ShortSize + 4)..]);
            offset = new TimeSpan(0, Within(minutes, -LargestOffset, LargestOffset), 0);
        }

        // The time must exist in UTC too.
        value = fromMoment(new DateTimeOffset(Math.Max(offset.Ticks, Math.Min(ticks, DateTime.MaxValue.Ticks + offset.Ticks)), offset));
        return true;
    }

    private static int Within(int value, int lowest, int highest) => Math.Max(lowest, Math.Min(value, highest));
}
