using System.Text;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Containers;

/// <summary>The tables of one OpenType font by their tags, whatever kind of file they came in.</summary>
internal sealed class SfntFile
{
    public const string Directory = "its table directory";

    /// <summary>Real fonts have a few dozen.</summary>
    private const int MaxTables = 1024;

    /// <summary>The largest collections have a few hundred.</summary>
    private const int MaxFaces = 1024;

    private readonly Dictionary<string, Lazy<ByteReader>> _tables = [];

    public static string ReadTag(ByteReader reader) => Encoding.ASCII.GetString(reader.Bytes(4).ToArray());

    /// <summary>What a message calls a table.</summary>
    public static string Describe(string tag) => $"its {Quote.Word(tag.AsSpan().TrimEnd())} table";

    public static int CheckTableCount(int count) =>
        count <= MaxTables ? count : throw FontFaults.Unreadable($"the font is damaged in {Directory}, which lists {count:N0} tables");

    public static int CheckFaceCount(long count) => count is > 0 and <= MaxFaces
        ? (int)count
        : throw FontFaults.Unreadable($"the collection is damaged: its header lists {count:N0} fonts");

    /// <summary>Adds a table, which is unpacked when it is first used. An empty one counts as absent.</summary>
    public void Add(string tag, long length, Func<ByteReader> unpack)
    {
        if (length > 0)
        {
            _tables[tag] = new Lazy<ByteReader>(unpack);
        }
    }

    public bool Has(string tag) => _tables.ContainsKey(tag);

    public ByteReader Table(string tag) => Find(tag) ?? throw FontFaults.Unreadable($"the font has no '{tag}' table");

    public ByteReader? Find(string tag) => _tables.TryGetValue(tag, out Lazy<ByteReader>? table) ? table.Value.At(0) : null;
}
