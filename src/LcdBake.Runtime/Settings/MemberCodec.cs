using System.Buffers.Binary;
using System.Globalization;

namespace LcdBake.Settings;

/// <summary>Stores an enum as the hash of its member's name, and a combination of flags as the hash of each.</summary>
/// <param name="values">The members.</param>
/// <param name="names">Their names.</param>
/// <param name="isFlags">Whether they can be combined.</param>
internal sealed class MemberCodec<T>(T[] values, string[] names, bool isFlags) : SettingCodec<T>
{
    private const int HashSize = 4;

    private readonly uint[] _hashes = Array.ConvertAll(names, SettingsFormat.HashOf);

    public override SettingKind Kind => SettingKind.Member;

    public override byte[]? Encode(T value)
    {
        if (!isFlags)
        {
            return Array.IndexOf(values, value) is >= 0 and var index ? ToBytes([_hashes[index]]) : null;
        }

        // No bytes would mean null, so no flags are a hash of zero.
        ulong bits = BitsOf(value);
        var held = _hashes.Where((_, index) => BitsOf(values[index]) is > 0 and var flag && (bits & flag) == flag);
        return ToBytes([.. held.DefaultIfEmpty()]);
    }

    public override bool TryDecode(ReadOnlySpan<byte> bytes, out T value)
    {
        bool isKnown = isFlags && !bytes.IsEmpty;
        ulong bits = 0;
        for (; bytes.Length >= HashSize; bytes = bytes[HashSize..])
        {
            if (Array.IndexOf(_hashes, BinaryPrimitives.ReadUInt32LittleEndian(bytes)) is >= 0 and var index)
            {
                (bits, isKnown) = (BitsOf(values[index]) | (isFlags ? bits : 0), true);
            }
        }

        value = (T)Enum.ToObject(values[0]!.GetType(), bits);
        return isKnown;
    }

    private static ulong BitsOf(T value) =>
        Convert.ToDecimal(value, CultureInfo.InvariantCulture) is var number && number < 0 ? (ulong)(long)number : (ulong)number;

    private static byte[] ToBytes(uint[] hashes)
    {
        byte[] bytes = new byte[HashSize * hashes.Length];
        for (int index = 0; index < hashes.Length; index++)
        {
            BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(HashSize * index), hashes[index]);
        }

        return bytes;
    }
}
