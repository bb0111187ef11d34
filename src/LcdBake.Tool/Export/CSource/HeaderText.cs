using System.Text;
using static System.FormattableString;

namespace LcdBake.Tool.Export.CSource;

/// <summary>The two halves of a header as they grow: what every file sees, and the tables that one file holds.</summary>
internal sealed class HeaderText
{
    private const int BytesPerLine = 20;

    private readonly StringBuilder _declarations = new();
    private readonly StringBuilder _definitions = new();
    private readonly UniqueNames _names = new();
    private readonly Dictionary<string, string> _tables = [];

    public string Declarations => _declarations.ToString();

    public string Definitions => _definitions.ToString();

    /// <summary>Gets the size of the byte tables so far.</summary>
    public long TableBytes { get; private set; }

    /// <summary>The definition of a byte table, with the macro that says which memory it is in.</summary>
    public static string FormatTable(string name, string placement, byte[] bytes) =>
        $"\nstatic const uint8_t {name}[] {placement} = {{\n"
        + string.Concat(bytes.Chunk(BytesPerLine).Select(
            line => $"    {string.Join(' ', line.Select(value => Invariant($"0x{value:X2},")))}\n"))
        + "};\n";

    /// <summary>An identifier that nothing else in the header has, made of C# names and a word for its kind.</summary>
    public string Name(params string[] parts) => _names.Take(CText.Identifier(string.Join('_', parts)));

    public void Gap() => _declarations.Append('\n');

    public void Comment(FormattableString text) => _declarations.Append("// ").Append(Invariant(text)).Append('\n');

    public string Constant(FormattableString value, params string[] parts)
    {
        string name = Name(parts).ToUpperInvariant();
        _declarations.Append("#define ").Append(name).Append(' ').Append(Invariant(value)).Append('\n');
        return name;
    }

    /// <summary>Declares a constant object, and defines it with one item of its initializer on each line.</summary>
    public void Object(string declarator, IEnumerable<string> items)
    {
        _declarations.Append("extern const ").Append(declarator).Append(";\n");
        _definitions.Append("\nconst ").Append(declarator).Append(" = {\n");
        _definitions.AppendJoin("", items.Select(item => $"    {item},\n")).Append("};\n");
    }

    /// <summary>Defines a byte table, unless an equal one is there, and returns the expression that points to it.</summary>
    public string Table(byte[] bytes, params string[] parts)
    {
        string key = Convert.ToBase64String(bytes);
        if (bytes.Length > 0 && !_tables.ContainsKey(key))
        {
            _tables[key] = Name(parts);
            TableBytes += bytes.Length;
            _definitions.Append(FormatTable(_tables[key], "LCDBAKE_FLASH", bytes));
        }

        return _tables.GetValueOrDefault(key, "NULL");
    }
}
