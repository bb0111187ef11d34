using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace LcdBake.Tool.Export.CSource;

/// <summary>The code for one display's live screens as it grows. Tables come before constants, and those before functions.</summary>
/// <param name="header">Hands out the names.</param>
/// <param name="display">The display's name, which starts every identifier.</param>
internal sealed partial class LiveText(HeaderText header, string display)
{
    private readonly StringBuilder _macros = new();
    private readonly StringBuilder _prototypes = new();
    private readonly List<string> _members = [];
    private readonly List<(string Name, string Text, int Size)> _definitions = [];
    private readonly StringBuilder _forwards = new();
    private readonly StringBuilder _functions = new();
    private readonly Dictionary<string, string> _shared = [];
    private readonly Dictionary<string, string> _functionNames = [];

    /// <summary>Gets the name of the state's type.</summary>
    public string State { get; } = header.Name(display, "state");

    /// <summary>Gets the result of each call of <see cref="FunctionName"/>.</summary>
    public IReadOnlyDictionary<string, string> Functions => _functionNames;

    public string Declarations => $$"""
        {{_macros}}
        // All that the player remembers of the display. Its members are private.
        typedef struct {{State}} {{State}};
        struct {{State}} {
            lcdbake_player player;
        {{string.Join('\n', Code.Indent(_members))}}
        };
        {{_prototypes}}
        """;

    public string Definitions => _forwards + string.Concat(Used().Select(definition => definition.Text)) + _functions;

    /// <summary>Gets the size of the byte tables.</summary>
    public long TableBytes => Used().Sum(definition => (long)definition.Size);

    public string Name(params string[] parts) => header.Name([display, .. parts]);

    /// <summary>Names a function of the display as a whole, such as <c>supply_flush</c>.</summary>
    public string FunctionName(string verb) => _functionNames[verb] = Name(verb);

    /// <summary>Defines a macro. The name is taken as it is.</summary>
    public void Define(string name, string value) => _macros.Append("#define ").Append(name).Append(' ').Append(value).Append('\n');

    public string Constant(string value, params string[] parts)
    {
        string name = Name(parts).ToUpperInvariant();
        Define(name, value);
        return name;
    }

    /// <summary>Defines the size of a text buffer, which the program may define first.</summary>
    public string BufferSize(int value, int least, params string[] parts)
    {
        string name = Name(parts).ToUpperInvariant();
        _macros.Append("#ifndef ").Append(name).Append('\n');
        Define(name, Code.Of(value));
        _macros.Append(CultureInfo.InvariantCulture, $"#elif {name} < {Code.Of(least)}\n#error \"{name} must be at least {Code.Of(least)}.\"\n#endif\n");
        return name;
    }

    /// <summary>Adds a member to the state, unless it is there.</summary>
    public void Member(string declaration)
    {
        if (!_members.Contains(declaration + ";"))
        {
            _members.Add(declaration + ";");
        }
    }

    /// <summary>Defines a byte table, unless an equal one is there, and returns its name.</summary>
    public string Table(IEnumerable<byte> content, params string[] parts)
    {
        // C has no empty array.
        byte[] bytes = [.. content.DefaultIfEmpty()];
        return Shared(Convert.ToBase64String(bytes), parts, name => HeaderText.FormatTable(name, "LCDBAKE_TABLE", bytes), bytes.Length);
    }

    /// <summary>Defines a byte table with other content where the macro LCDBAKE_SMALL_FONT is 1, and returns its name.</summary>
    public string Table(byte[] bytes, byte[] small, params string[] parts) => bytes.SequenceEqual(small) ? Table(bytes, parts) : Shared(
        Convert.ToBase64String([.. bytes, .. small]),
        parts,
        name => $"\n#if LCDBAKE_SMALL_FONT{HeaderText.FormatTable(name, "LCDBAKE_TABLE", small)}"
            + $"#else{HeaderText.FormatTable(name, "LCDBAKE_TABLE", bytes)}#endif\n",
        bytes.Length);

    /// <summary>Defines a table whose name is in use already. It may be referred to only from functions.</summary>
    public void NamedTable(string name, byte[] bytes, string placement = "LCDBAKE_TABLE") =>
        _definitions.Add((name, HeaderText.FormatTable(name, placement, bytes), bytes.Length));

    /// <summary>Defines a constant in flash, unless an equal one is there, and returns its name.</summary>
    /// <param name="declarator">Its type, with <c>@</c> for its name.</param>
    /// <param name="items">Its initializer.</param>
    /// <param name="parts">What to name it after.</param>
    public string Object(string declarator, IEnumerable<string> items, params string[] parts) =>
        Define(declarator + " LCDBAKE_TABLE", [.. items], parts);

    /// <summary>Defines a constant that ordinary code can read, which on an AVR puts it in RAM.</summary>
    public string PlainObject(string declarator, IEnumerable<string> items, params string[] parts) => Define(declarator, [.. items], parts);

    /// <summary>Defines a function that only this file sees.</summary>
    public void Private(string signature, params IEnumerable<string> body) => Function("LCDBAKE_PRIVATE " + signature, body);

    /// <summary>Defines a function that only this file sees, and declares it where constants can point to it.</summary>
    public void PrivateForTables(string signature, params IEnumerable<string> body)
    {
        _forwards.Append("static ").Append(signature).Append(";\n");
        Private(signature, body);
    }

    /// <summary>Declares and defines a function of the API. Without a comment it belongs with the one before.</summary>
    public void Public(string? comment, string signature, params IEnumerable<string> body)
    {
        _prototypes.Append(comment is null ? "" : $"\n// {comment}\n").Append(signature).Append(";\n");
        Function(signature, body);
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    private static IEnumerable<string> Words(string code) => Word().Matches(code).Select(match => match.Value);

    private string Define(string declarator, string[] items, string[] parts)
    {
        const int OneLine = 60;
        string body = items.Sum(item => item.Length + 2) <= OneLine
            ? $"{{ {string.Join(", ", items)} }}"
            : $"{{\n{string.Concat(items.Select(item => $"    {item},\n"))}}}";
        return Shared(declarator + body, parts, name => $"\nstatic const {declarator.Replace("@", name)} = {body};\n", 0);
    }

    private string Shared(string key, string[] parts, Func<string, string> format, int size)
    {
        if (!_shared.TryGetValue(key, out string? name))
        {
            name = _shared[key] = Name(parts);
            _definitions.Add((name, format(name), size));
        }

        return name;
    }

    /// <summary>A compiler warns of a constant that nothing uses, so only those that the functions lead to are written.</summary>
    private (string Name, string Text, int Size)[] Used()
    {
        HashSet<string> used = [.. Words(_functions.ToString())];
        foreach ((string name, string text, int size) in Enumerable.Reverse(_definitions))
        {
            used.UnionWith(size == 0 && used.Contains(name) ? Words(text) : []);
        }

        return [.. _definitions.Where(definition => used.Contains(definition.Name))];
    }

    /// <summary>A parameter that the body does not name is cast to void, since a compiler would warn of it.</summary>
    private void Function(string signature, IEnumerable<string> body)
    {
        string[] lines = [.. body];
        HashSet<string> named = [.. lines.SelectMany(Words)];
        IEnumerable<string> unused = Parameter().Matches(signature).Select(match => match.Value).Where(name => !named.Contains(name));
        _functions.Append('\n').Append(signature).Append("\n{\n");
        _functions.AppendJoin("", Code.Indent([.. unused.Select(name => $"(void){name};"), .. lines]).Select(line => line + "\n"));
        _functions.Append("}\n");
    }

    /// <summary>The name of a parameter in the outermost parentheses.</summary>
    [GeneratedRegex(@"(?<=^[^(]*\([^(]*)\w+(?=[,)])")]
    private static partial Regex Parameter();
}
