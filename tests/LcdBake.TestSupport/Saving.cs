using System.Text;

namespace LcdBake.TestSupport;

/// <summary>A text as editors save it.</summary>
public static class Saving
{
    /// <summary>The text in each Unicode encoding, with and without a byte-order mark, and with each kind of line break.</summary>
    public static IEnumerable<byte[]> EveryWay(string text) =>
        from lineBreak in (string[])["\n", "\r\n", "\r"]
        let lines = text.ReplaceLineEndings(lineBreak)
        from way in (IEnumerable<(Encoding Encoding, string Mark)>)
        [
            (Encoding.UTF8, ""), (Encoding.UTF8, "\uFEFF"), (Encoding.UTF32, "\uFEFF"),
            (Encoding.Unicode, ""), (Encoding.Unicode, "\uFEFF"), (Encoding.BigEndianUnicode, ""), (Encoding.BigEndianUnicode, "\uFEFF"),
        ]
        select way.Encoding.GetBytes(way.Mark + lines);
}
