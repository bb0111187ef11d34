using System.Text;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Containers;

namespace LcdBake.Assets.Fonts.OpenType;

/// <summary>Reads the glyph names of a TrueType font.</summary>
internal static class PostTable
{
    private const int HeaderLength = 32;

    /// <summary>The names in the order of the glyphs. Many fonts have none.</summary>
    public static IReadOnlyList<string> ReadNames(SfntFile file)
    {
        ByteReader? table = file.Find("post");
        return table?.Int32() switch
        {
            0x0001_0000 => StandardNames.Macintosh,
            0x0002_0000 => ReadIndexed(table.At(HeaderLength)),
            _ => [],
        };
    }

    private static string[] ReadIndexed(ByteReader table)
    {
        ByteReader indexes = table.Take(2 * table.UInt16());
        List<string> names = [.. StandardNames.Macintosh];
        while (table.Remaining > 0 && names.Count <= ushort.MaxValue)
        {
            names.Add(Encoding.UTF8.GetString(table.Bytes(Math.Min(table.Byte(), table.Remaining)).ToArray()));
        }

        return [.. Enumerable.Range(0, indexes.Length / 2).Select(_ => names.ElementAtOrDefault(indexes.UInt16()) ?? "")];
    }
}
