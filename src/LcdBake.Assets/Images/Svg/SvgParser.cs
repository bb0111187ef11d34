using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Images.Vectors;
using static System.FormattableString;

namespace LcdBake.Assets.Images.Svg;

/// <summary>Reads the XML of an SVG file. It has no resolver, so no outside DTD, entity or style sheet can be fetched.</summary>
internal static class SvgParser
{
    private const string SvgNamespace = "http://www.w3.org/2000/svg";
    private const string LinkNamespace = "http://www.w3.org/1999/xlink";

    private static readonly Regex OutsideEntity = new(@"<!ENTITY\s+(%\s+)?[^\s<]+\s+(SYSTEM|PUBLIC)\b", RegexOptions.CultureInvariant);

    private static readonly Regex Position = new(@"\s*Line \d+, position \d+\.\z", RegexOptions.CultureInvariant);

    public static SvgDocument Parse(string text, WorkBudget budget)
    {
        string xml = text.TrimStart();
        var settings = new XmlReaderSettings
        {
            // Illustrator declares its namespaces and styles as entities.
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = null,
            MaxCharactersFromEntities = SvgLimits.EntityCharacters,
            CheckCharacters = false,
            IgnoreComments = true,
            LineNumberOffset = text.Take(text.Length - xml.Length).Count(character => character == '\n'),
        };

        // Markup copied out of a web page declares no namespaces.
        var namespaces = new XmlNamespaceManager(new NameTable());
        namespaces.AddNamespace("xlink", LinkNamespace);
        try
        {
            using var reader = XmlReader.Create(new StringReader(xml), settings, new XmlParserContext(null, namespaces, null, default));
            var omissions = new Omissions();
            return new SvgDocument(ReadTree(reader, omissions, budget), omissions, budget);
        }
        catch (XmlException exception) when (exception.Message.Contains(nameof(settings.MaxCharactersFromEntities)))
        {
            throw SvgLimits.EntitiesTooLong();
        }
        catch (XmlException exception)
        {
            string cause = Quote.OneLine(Position.Replace(exception.Message, "").TrimEnd('.'));
            throw Error(Math.Max(exception.LineNumber, 1), $"the SVG drawing's XML is broken: {cause}");
        }
    }

    private static SvgElement ReadTree(XmlReader reader, Omissions omissions, WorkBudget budget)
    {
        SvgElement? root = null;
        SvgElement? open = null;
        for (int count = 0; (root is null || open is not null) && reader.Read();)
        {
            int line = ((IXmlLineInfo)reader).LineNumber;
            switch (reader.NodeType)
            {
                case XmlNodeType.DocumentType when OutsideEntity.IsMatch(reader.Value):
                    throw Error(line, "the SVG drawing declares an entity in another file, which is never fetched; save it as plain SVG");
                case XmlNodeType.ProcessingInstruction when reader.Name == "xml-stylesheet":
                    omissions.Add(line, reader.Name, "an outside style sheet is never fetched; copy its rules into a <style> element");
                    break;
                case XmlNodeType.Element when reader.Depth > SvgLimits.Depth:
                    throw SvgLimits.TooDeep(line);
                case XmlNodeType.Element when ++count > SvgLimits.Elements:
                    throw SvgLimits.TooManyElements();
                case XmlNodeType.Element:
                    // An editor's own elements keep their namespace in their name, so that none is taken for SVG's.
                    string name = reader.NamespaceURI is "" or SvgNamespace ? reader.LocalName : $"{reader.Prefix}:{reader.LocalName}";
                    var element = new SvgElement(name, line, open);
                    open?.Children.Add(element);
                    root ??= name == "svg" ? element : throw Error(line, $"the outermost element is {Quote.Of(name)}, not SVG's <svg>");
                    if (!reader.IsEmptyElement)
                    {
                        open = element;
                    }

                    ReadAttributes(reader, element, budget);
                    break;
                case XmlNodeType.EndElement:
                    open = open!.Parent;
                    break;
                case XmlNodeType.Text or XmlNodeType.CDATA when open is not null:
                    (open.Text ??= new StringBuilder()).Append(reader.Value);
                    break;
            }
        }

        return root!;
    }

    private static void ReadAttributes(XmlReader reader, SvgElement element, WorkBudget budget)
    {
        while (reader.MoveToNextAttribute())
        {
            budget.SpendPoints(1);
            budget.Spend(reader.Value.Length);
            bool isLink = reader is { NamespaceURI: LinkNamespace, LocalName: "href" } && element["href"] is null;
            if ((isLink || reader.NamespaceURI.Length == 0) && reader.Value.Trim() is { Length: > 0 } value)
            {
                element.Attributes[reader.LocalName] = value;
            }
        }
    }

    private static AssetException Error(int line, string cause) => new(FaultCode.FileUnreadable, Invariant($"line {line}: {cause}"));
}
