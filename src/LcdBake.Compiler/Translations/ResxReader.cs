using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Charsets;

namespace LcdBake.Compiler.Translations;

/// <summary>Reads the strings of a .resx file. Its schema, headers, comments and other kinds of resource are passed over.</summary>
internal static class ResxReader
{
    private static readonly Regex Declaration = new("""\A\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)""", RegexOptions.CultureInvariant);

    private static readonly Regex Position = new(@"\s*Line \d+, position \d+\.\z", RegexOptions.CultureInvariant);

    /// <exception cref="AssetException">LCD102, with the line.</exception>
    public static IReadOnlyDictionary<string, string> Read(byte[] file)
    {
        // Decoded here, because an editor that changes the encoding leaves the declaration as it was.
        string text = TextFile.Decode(file);
        if (text.TrimStart() is not ['<', ..])
        {
            throw Error(1, $"the file is {ForeignFiles.Describe(file) ?? "not XML"} (translations must be a .resx file)");
        }

        bool isUnicode = TextFile.WideEncoding(file) is not null || Encoding.UTF8.GetString(file).TrimStart('\uFEFF') == text;
        if (!isUnicode)
        {
            text = DecodeLegacy(file);
        }

        string xml = text.TrimStart();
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
            throw Error(line, $"the XML is broken: {Quote.OneLine(Position.Replace(exception.Message, "").TrimEnd('.'))}");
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
            if (lines.TryGetValue(key, out int first))
            {
                throw Error(line, $"the key {Quote.Of(key)} is already on line {first}");
            }

            lines.Add(key, line);
            string? type = reader.GetAttribute("type")?.Split(',')[0].Trim();
            if (type is null or "" or "System.String" && reader.GetAttribute("mimetype") is null)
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
                    if (inValue)
                    {
                        value = value is null ? new() : throw Error(LineOf(reader), $"<data> has a second <value>");
                    }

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

    /// <summary>
    /// Decodes a file that is not Unicode by the code page that it declares. Latin-1 will do for a font's comments, but here a
    /// wrong guess would show on the panel.
    /// </summary>
    private static string DecodeLegacy(byte[] file)
    {
        string utf8 = Encoding.UTF8.GetString(file);
        Match declared = Declaration.Match(utf8);
        string? decoded = declared.Success ? CodePages.Find(declared.Groups[1].Value)?.GetString(file) : null;
        string text = decoded?.StartsWith(declared.Value, StringComparison.Ordinal) == true ? decoded : utf8;

        // Control codes from 0x80 to 0x9F betray a Windows code page that is declared as an ISO one.
        int at = text.TakeWhile(character => character is not ('\uFFFD' or (>= '\x80' and <= '\x9F'))).Count();
        return at == text.Length
            ? text
            : throw Error(LineAt(text, at), $"the text is not in the encoding that the file declares; save the file as UTF-8");
    }

    private static int LineAt(string text, int index) => 1 + text[..index].Replace("\r\n", "\n").Count(end => end is '\n' or '\r');

    private static int LineOf(XmlReader reader) => ((IXmlLineInfo)reader).LineNumber;

    private static AssetException Error(int line, FormattableString cause) =>
        new(FaultCode.FileUnreadable, FormattableString.Invariant($"line {line}: {FormattableString.Invariant(cause)}"));
}
