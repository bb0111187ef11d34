using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using LcdBake.Compiler.Assets;
using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Translations;

/// <summary>Reads the strings of a .resx file. Its schema, headers, comments and other kinds of resource are passed over.</summary>
internal static class ResxReader
{
    private static readonly Regex WesternDeclaration = new(
        """\A\s*<\?xml[^>]*encoding\s*=\s*["'](iso-8859-1|latin1|windows-1252)["']""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static readonly Regex Position = new(@"\s*Line \d+, position \d+\.\z", RegexOptions.CultureInvariant);

    /// <exception cref="AssetException">LCD102, with the line.</exception>
    public static IReadOnlyDictionary<string, string> Read(byte[] file)
    {
        // Decoded here, because an editor that changes the encoding leaves the declaration as it was.
        string text = TextFile.Decode(file);
        string xml = text.TrimStart();
        if (xml is not ['<', ..])
        {
            throw Error(1, $"the file is {ForeignFiles.Describe(file) ?? "not XML"} (translations must be a .resx file)");
        }

        CheckEncoding(file, text);
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            LineNumberOffset = LineAt(text, text.Length - xml.Length) - 1,
        };

        try
        {
            using var reader = XmlReader.Create(new StringReader(xml), settings);
            return ReadRoot(reader);
        }
        catch (XmlException exception)
        {
            int line = exception.LineNumber > 0 ? exception.LineNumber : LineAt(text, text.Length);
            throw Error(line, $"the XML is broken: {Position.Replace(exception.Message, "").TrimEnd('.')}");
        }
    }

    private static Dictionary<string, string> ReadRoot(XmlReader reader)
    {
        reader.MoveToContent();
        if (reader.LocalName != "root")
        {
            throw Error(LineOf(reader), $"a .resx file starts with <root>, but this one with <{reader.Name}>");
        }

        var strings = new Dictionary<string, string>(StringComparer.Ordinal);
        var lines = new Dictionary<string, int>(StringComparer.Ordinal);
        while (reader.Read())
        {
            if (reader is not { NodeType: XmlNodeType.Element, Depth: 1, LocalName: "data" })
            {
                continue;
            }

            int line = LineOf(reader);
            string key = reader.GetAttribute("name") ?? throw Error(line, $"<data> has no name");
            lines[key] = lines.TryGetValue(key, out int first) ? throw Error(line, $"the key '{key}' is already on line {first}") : line;
            if (reader.GetAttribute("mimetype") is null && reader.GetAttribute("type")?.Split(',')[0].Trim() is null or "" or "System.String")
            {
                strings[key] = ReadValue(reader);
            }
        }

        return strings;
    }

    /// <summary>The text of the &lt;value&gt; in a &lt;data&gt; or, in the short form, of the &lt;data&gt; itself.</summary>
    private static string ReadValue(XmlReader reader)
    {
        StringBuilder? value = null;
        var own = new StringBuilder();
        bool inValue = false;
        for (bool open = !reader.IsEmptyElement; open && reader.Read() && reader.Depth > 1;)
        {
            switch (reader.NodeType)
            {
                case XmlNodeType.Element when reader.Depth == 2:
                    inValue = reader.LocalName == "value";
                    value = !inValue ? value : value is null ? new() : throw Error(LineOf(reader), $"<data> has a second <value>");
                    break;
                case XmlNodeType.Element when inValue:
                    throw Error(LineOf(reader), $"<{reader.Name}> stands inside a value; write &lt; for a '<' that is text");
                case XmlNodeType.Text or XmlNodeType.CDATA when reader.Depth == 2:
                    own.Append(reader.Value);
                    break;
                case XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.SignificantWhitespace or XmlNodeType.Whitespace
                    when inValue && reader.Depth == 3:
                    value?.Append(reader.Value);
                    break;
            }
        }

        return (value ?? own).ToString();
    }

    /// <summary>Latin-1 will do for a font's comments, but in a translation a wrong guess at the code page would show on the panel.</summary>
    private static void CheckEncoding(byte[] file, string text)
    {
        if (TextFile.WideEncoding(file) is not null || Encoding.UTF8.GetString(file).TrimStart('\uFEFF') == text)
        {
            return;
        }

        // Latin-1 and Windows-1252 agree on every byte but 0x80 to 0x9F.
        bool western = WesternDeclaration.IsMatch(text);
        string doubtful = western ? text : Encoding.UTF8.GetString(file);
        int at = doubtful.TakeWhile(character => western ? character is < '\x80' or > '\x9F' : character != '\uFFFD').Count();
        if (at < doubtful.Length)
        {
            throw Error(LineAt(doubtful, at), $"the text is in a legacy code page; save the file as UTF-8");
        }
    }

    private static int LineAt(string text, int index) => 1 + text.Take(index).Count(character => character == '\n');

    private static int LineOf(XmlReader reader) => ((IXmlLineInfo)reader).LineNumber;

    private static AssetException Error(int line, FormattableString cause) =>
        new(FaultCode.FileUnreadable, FormattableString.Invariant($"line {line}: {FormattableString.Invariant(cause)}"));
}
