namespace LcdBake.Tool.Captures.Formats;

/// <summary>Enumerates the fields of a CSV line without their quotes and padding.</summary>
internal ref struct CsvFields(ReadOnlySpan<char> line, char delimiter)
{
    private ReadOnlySpan<char> _rest = line;
    private bool _ended;

    public ReadOnlySpan<char> Current { get; private set; }

    public static string[] Split(ReadOnlySpan<char> line, char delimiter)
    {
        List<string> fields = [];
        foreach (ReadOnlySpan<char> field in new CsvFields(line, delimiter))
        {
            fields.Add(field.ToString().Replace("\"\"", "\""));
        }

        return [.. fields];
    }

    /// <summary>Reads a level: high, low, or null for X. Spreadsheets may have turned it into 1.0 or TRUE.</summary>
    public static bool TryParseLevel(ReadOnlySpan<char> field, out bool? level)
    {
        if (field is ['0' or '1', '.' or ',', .. var zeros] && !zeros.ContainsAnyExcept('0'))
        {
            field = field[..1];
        }

        level = field switch
        {
            "0" or "FALSE" or "False" or "false" => false,
            "1" or "TRUE" or "True" or "true" => true,
            _ => null,
        };
        return level is not null || field is ['X' or 'x' or 'Z' or 'z'];
    }

    public readonly CsvFields GetEnumerator() => this;

    public bool MoveNext()
    {
        if (_ended)
        {
            return false;
        }

        int end = 0;
        for (bool quoted = false; end < _rest.Length && (quoted || _rest[end] != delimiter); end++)
        {
            quoted ^= _rest[end] == '"';
        }

        ReadOnlySpan<char> field = _rest[..end].Trim();
        Current = field is ['"', .. var inner, '"'] ? inner.Trim() : field;
        _ended = end == _rest.Length;
        _rest = _ended ? [] : _rest[(end + 1)..];
        return true;
    }
}
