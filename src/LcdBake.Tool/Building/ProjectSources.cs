using System.Text;
using LcdBake.Compiler.Assets;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace LcdBake.Tool.Building;

/// <summary>What a build gave the C# compiler.</summary>
/// <param name="Name">The name of the assembly.</param>
/// <param name="Values">Its source files, references, additional files and symbols, by the names that MSBuild has for them.</param>
internal sealed record ProjectSources(string Name, ILookup<string, string> Values)
{
    private const string Compile = "Compile", References = "ReferencePath", AdditionalFiles = "AdditionalFiles";
    private const string AssemblyName = "AssemblyName", Symbols = "DefineConstants", NoWarn = "NoWarn";

    /// <summary>Gets the arguments that make MSBuild report what <see cref="Of"/> reads.</summary>
    public static IReadOnlyList<string> Questions { get; } =
        [$"-getItem:{Compile},{References},{AdditionalFiles}", $"-getProperty:{AssemblyName},{Symbols},{NoWarn}"];

    /// <summary>Gets the lines that the build has shown.</summary>
    public IReadOnlyList<string> Shown { get; init; } = [];

    /// <summary>Gets the list of assets, which is the only additional file that the generator reads.</summary>
    public IEnumerable<AdditionalText> Manifests =>
        Values[AdditionalFiles].Where(path => Path.GetFileName(path) == AssetManifest.FileName).Select(path => new FileOnDisk(path));

    public static ProjectSources Of(BuildReport report)
    {
        IEnumerable<(string Key, string Value)> values =
        [
            .. new[] { Compile, References, AdditionalFiles }.SelectMany(type => report.Items(type).Select(path => (type, path))),
            (Symbols, report.Property(Symbols)),
            (NoWarn, report.Property(NoWarn)),
        ];
        return new ProjectSources(report.Property(AssemblyName), values.ToLookup(each => each.Key, each => each.Value))
        {
            Shown = report.Lines,
        };
    }

    /// <summary>Reads the file that LcdBake.Export.targets writes, whose lines are a name, a bar and a value.</summary>
    public static ProjectSources Read(string path)
    {
        ILookup<string, string> values =
            File.ReadLines(path).Select(line => line.Split('|', 2)).ToLookup(parts => parts[0], parts => parts[^1]);
        return new ProjectSources(values[AssemblyName].FirstOrDefault(""), values);
    }

    public CSharpCompilation CreateCompilation()
    {
        var options = new CSharpParseOptions(LanguageVersion.Preview, DocumentationMode.None, preprocessorSymbols: Words(Symbols));
        return CSharpCompilation.Create(
            Name,
            Values[Compile].Distinct().Select(path => CSharpSyntaxTree.ParseText(ReadText(path), options, path)),
            Values[References].Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                specificDiagnosticOptions: Words(NoWarn).Select(id => KeyValuePair.Create(id, ReportDiagnostic.Suppress)),
                nullableContextOptions: NullableContextOptions.Enable));

        IEnumerable<string> Words(string name) => Values[name]
            .SelectMany(list => list.Split([';', ',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)).Distinct();
    }

    /// <summary>As the compiler does, it takes a file that is no UTF-8 to be in the system's code page.</summary>
    private static SourceText ReadText(string path)
    {
        byte[] bytes = File.ReadAllBytes(path);
        try
        {
            return SourceText.From(
                bytes, bytes.Length, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true));
        }
        catch (DecoderFallbackException)
        {
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            return SourceText.From(bytes, bytes.Length, Encoding.GetEncoding(0));
        }
    }

    private sealed class FileOnDisk(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => ReadText(path);
    }
}
