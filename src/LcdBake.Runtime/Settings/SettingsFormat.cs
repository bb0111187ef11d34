using System.Buffers.Binary;
using System.Text;
using LcdBake.Tables;

namespace LcdBake.Settings;

/// <summary>How a setting is stored. The letter is part of its key, so a property that changes its kind starts from its default.</summary>
internal enum SettingKind
{
    /// <summary>A number, a bool, a duration in seconds or the index of a choice.</summary>
    Number = 'n',
    Member = 'e',
    Text = 's',
    Moment = 't',
}

/// <summary>The bytes of a display's settings, which docs/settings.md describes. The exported C reads and writes the same.</summary>
/// <remarks>
/// A version, the whole length, a record for each value in the order of the keys, and a CRC-32. Numbers are little-endian.
/// </remarks>
internal static class SettingsFormat
{
    public const byte Version = 1;
    public const int HeaderSize = 3;
    public const int ChecksumSize = 4;

    /// <summary>A record's key, and the size of its value.</summary>
    public const int RecordHeaderSize = 5;
    public const int LargestValue = byte.MaxValue;
    public const int LargestSize = short.MaxValue;

    public static uint KeyOf(SettingKind kind, string name) => HashOf($"{(char)kind}:{name}");

    public static uint HashOf(string name) => Crc32.Of(Encoding.UTF8.GetBytes(name));

    public static byte[] Save(IEnumerable<Setting> settings)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write([Version, 0, 0]);
        foreach (Setting setting in settings.OrderBy(setting => setting.Key))
        {
            if (setting.Save() is { } value)
            {
                writer.Write(setting.Key);
                writer.Write((byte)value.Length);
                writer.Write(value);
            }
        }

        writer.Write(0u);
        byte[] bytes = stream.ToArray();
        BinaryPrimitives.WriteUInt16LittleEndian(bytes.AsSpan(1), (ushort)bytes.Length);
        int end = bytes.Length - ChecksumSize;
        BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(end), Crc32.Of(bytes.AsSpan(0, end)));
        return bytes;
    }

    /// <summary>The length of the settings that some bytes start with; 0 if those are not whole.</summary>
    public static int Measure(ReadOnlySpan<byte> bytes)
    {
        int length = bytes is [Version, _, _, ..] ? BinaryPrimitives.ReadUInt16LittleEndian(bytes[1..]) : 0;
        int end = length - ChecksumSize;
        if (end < HeaderSize || length > bytes.Length || BinaryPrimitives.ReadUInt32LittleEndian(bytes[end..]) != Crc32.Of(bytes[..end]))
        {
            return 0;
        }

        int at = HeaderSize;
        while (at + RecordHeaderSize <= end)
        {
            at += RecordHeaderSize + bytes[at + RecordHeaderSize - 1];
        }

        return at == end ? length : 0;
    }

    /// <summary>Sets each value that has a record in some whole settings.</summary>
    public static void Load(ReadOnlySpan<byte> bytes, IReadOnlyList<Setting> settings)
    {
        for (ReadOnlySpan<byte> rest = bytes[HeaderSize..(Measure(bytes) - ChecksumSize)]; !rest.IsEmpty;)
        {
            uint key = BinaryPrimitives.ReadUInt32LittleEndian(rest);
            int end = RecordHeaderSize + rest[RecordHeaderSize - 1];
            settings.FirstOrDefault(setting => setting.Key == key)?.Load(rest[RecordHeaderSize..end]);
            rest = rest[end..];
        }
    }
}
