using System.Text;

namespace LcdBake.Settings;

/// <summary>Stores a string as UTF-8, cut to its first letters.</summary>
/// <param name="maxLength">The most letters.</param>
internal sealed class TextCodec(int maxLength) : SettingCodec<string?>
{
    public override SettingKind Kind => SettingKind.Text;

    public override byte[]? Encode(string? value) => Cut(Encoding.UTF8.GetBytes(value!));

    public override bool TryDecode(ReadOnlySpan<byte> bytes, out string? value)
    {
        value = Encoding.UTF8.GetString(Cut(bytes));
        return true;
    }

    /// <summary>A NUL ends the text, as it does in C.</summary>
    private byte[] Cut(ReadOnlySpan<byte> text)
    {
        int end = 0;
        for (int letters = 0; letters < maxLength && end < text.Length && text[end] != 0; letters++)
        {
            int next = end + 1;
            while (next < text.Length && (text[next] & 0xC0) == 0x80)
            {
                next++;
            }

            if (next > SettingsFormat.LargestValue)
            {
                break;
            }

            end = next;
        }

        return text[..end].ToArray();
    }
}
