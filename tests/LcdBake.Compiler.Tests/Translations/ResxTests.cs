using System.Text;
using LcdBake.Assets.Tests;
using LcdBake.Compiler.Translations;
using static LcdBake.Assets.Tests.FaultAssert;

namespace LcdBake.Compiler.Tests.Translations;

public sealed class ResxTests
{
    /// <summary>The parts that Visual Studio writes: a comment with examples, a schema, headers, and other kinds of resource.</summary>
    private const string Full = """
        <?xml version="1.0" encoding="utf-8"?>
        <root>
          <!--
            <data name="Name1"><value>an example in a comment</value></data>
          -->
          <xsd:schema id="root" xmlns="" xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns:msdata="urn:schemas-microsoft-com:xml-msdata">
            <xsd:element name="root" msdata:IsDataSet="true">
              <xsd:element name="data"><xsd:attribute ref="xml:space" /></xsd:element>
            </xsd:element>
          </xsd:schema>
          <resheader name="resmimetype">
            <value>text/microsoft-resx</value>
          </resheader>
          <assembly alias="System.Windows.Forms" name="System.Windows.Forms, Version=4.0.0.0" />
          <metadata name="Title" xml:space="preserve"><value>for the designer</value></metadata>
          <data name="Title" xml:space="preserve">
            <value>Größe · Дом 𝄞</value>
            <comment>For the translator</comment>
          </data>
          <data name="Logo" type="System.Resources.ResXFileRef, System.Windows.Forms">
            <value>logo.png;System.Drawing.Bitmap</value>
          </data>
          <data name="Blob" mimetype="application/x-microsoft.net.object.binary.base64"><value>AAAA</value></data>
          <data name="Empty" xml:space="preserve">
            <value />
          </data>
          <data name="Lines" type="System.String, mscorlib" xml:space="preserve">
            <comment />
            <value> a &lt; b
        <![CDATA[& c]]> </value>
          </data>
        </root>

        """;

    private const string Minimal =
        "<root><data name='Title'>Größe · Дом 𝄞</data><data name='Empty'/>"
        + "<data name='Lines'><value> a &lt; b\n&amp; c </value></data></root>";

    [Theory]
    [InlineData(Minimal)]
    [InlineData(Full)]
    [InlineData("\n\n" + Full)]
    public void A_file_reads_the_same_however_it_is_saved(string text) => Assert.All(Saving.EveryWay(text), file => Assert.Equal(
        new Dictionary<string, string> { ["Title"] = "Größe · Дом 𝄞", ["Empty"] = "", ["Lines"] = " a < b\n& c " },
        ResxReader.Read(file)));

    [Theory]
    [InlineData("<root>\n<data name='A'>\n<value>a & b</value></data></root>", "line 3: the XML is broken")]
    [InlineData("\n\n<root>\n<data name='A'></date></root>", "line 4: the XML is broken")]
    [InlineData("<root>\n<data name='A'><value>cut", "line 2: the XML is broken")]
    [InlineData("<root>\n\n<<<<<<< HEAD\n</root>", "line 3: the XML is broken")]
    [InlineData("<root/>\n<root/>", "line 2: the XML is broken")]
    [InlineData("<!DOCTYPE root [<!ENTITY e 'x'>]>\n<root><data name='A'>&e;</data></root>", "line 2: the XML is broken")]
    [InlineData("<root>\n<data><value/></data></root>", "line 2: <data> has no name")]
    [InlineData("<root>\n<data name='A'/>\n<data name='A'/></root>", "line 3: the key \"A\" is already on line 2")]
    [InlineData("<root><data name='A'><value/>\n<value/></data></root>", "line 2: <data> has a second <value>")]
    [InlineData("<root><data name='A'>\n<value>a <b>b</b></value></data></root>", "line 2: <b> stands inside a value")]
    [InlineData("<?xml version='1.0'?>\n<resources/>", "line 2: a .resx file starts with <root>, but this one with <resources>")]
    [InlineData("version https://git-lfs.github.com/spec/v1\n", "line 1: the file is a Git LFS pointer")]
    [InlineData("Title=Home\n", "line 1: the file is not XML")]
    public void A_broken_file_is_reported_with_its_line(string text, string message) =>
        Assert.All(Saving.EveryWay(text), file => AssertFault(FaultCode.FileUnreadable, message, () => ResxReader.Read(file)));

    [Fact]
    public void An_empty_file_is_reported_as_such() => AssertFault(FaultCode.FileUnreadable, "an empty file", () => ResxReader.Read([]));

    [Theory]
    [InlineData("ISO-8859-1", "Größe", "Größe")]
    [InlineData("windows-1252", "5 \u0080", "5 €")]
    [InlineData("windows-1251", "\u00C4\u00EE\u00EC", "Дом")]
    [InlineData("shift_jis", "\u0089\u00C6", "家")]
    public void A_code_page_is_read_where_it_is_declared(string encoding, string bytes, string text) =>
        Assert.Equal(text, ResxReader.Read(Legacy(encoding, bytes))["A"]);

    [Theory]
    [InlineData("utf-8", "Größe")]
    [InlineData("utf-16", "Größe")]
    [InlineData("no-such-page", "Größe")]
    [InlineData("ISO-8859-1", "5 \u0080")]
    public void A_code_page_is_never_guessed(string encoding, string bytes) =>
        AssertFault(FaultCode.FileUnreadable, "line 3: the text is not in the encoding", () => ResxReader.Read(Legacy(encoding, bytes)));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_mutated_file_is_read_or_refused(string encoding)
    {
        byte[] good = Encoding.GetEncoding(encoding).GetBytes(Full);

        Fuzzer.Run(encoding, 400, budget: 1 << 20, random => Fuzzer.Mutate(good, random), file => ResxReader.Read(file));
    }

    private static byte[] Legacy(string encoding, string text) =>
        Encoding.Latin1.GetBytes($"<?xml version='1.0' encoding='{encoding}'?>\n<root>\n<data name='A'>{text}</data></root>");
}
