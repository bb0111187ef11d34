using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Generator.Tests.Architecture;

/// <summary>
/// A folder depends on another if its code names a type that is declared there. Namespaces do not tell, as public types share one.
/// </summary>
public sealed class FolderTests
{
    public static IEnumerable<object[]> Projects =>
        from parent in new[] { "src", "analyzers" }
        from folder in Directory.GetDirectories(Repository.File(parent)).Order()
        select new object[] { $"{parent}/{Path.GetFileName(folder)}" };

    [Theory]
    [MemberData(nameof(Projects))]
    public void Folders_depend_one_way(string project)
    {
        Dictionary<(string From, string To), string> uses = Dependencies(Sources(project));

        Assert.Empty(Cycles(uses));
        if (project.EndsWith(".Runtime", StringComparison.Ordinal))
        {
            Assert.Equal(["Display"], uses.Keys.Where(use => use.To == "CompilerServices").Select(use => use.From));
        }
    }

    [Fact]
    public void A_cycle_through_three_folders_is_found() => Assert.Equal(
        ["A -> B (Second)", "B -> C (Third)", "C -> A (First)"],
        Cycles(Dependencies(
        [
            ("A/a.cs", "class First { Second Field; }"),
            ("B/b.cs", "class Second { object Make() => new Third(); }"),
            ("C/c.cs", "class Third : First { int Fourth; int Read() => Fourth; }"),
            ("D/d.cs", "class Fourth : First;"),
        ])));

    private static IEnumerable<(string Path, string Code)> Sources(string project) =>
        from file in Directory.GetFiles(Repository.File(project), "*.cs", SearchOption.AllDirectories)
        let path = Path.GetRelativePath(Repository.File(project), file).Replace('\\', '/')
        where path.Split('/')[0] is not ("bin" or "obj")
        select (path, File.ReadAllText(file));

    /// <summary>Each pair of folders of which the first uses the second, with one of the types that it uses.</summary>
    private static Dictionary<(string From, string To), string> Dependencies(IEnumerable<(string Path, string Code)> sources)
    {
        var options = new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: ["NET"]);
        SyntaxTree[] trees = [.. sources.Select(source => CSharpSyntaxTree.ParseText(source.Code, options, source.Path))];
        string imports = string.Concat(
            new[] { "System", "System.Collections.Generic", "System.IO", "System.Linq" }.Select(name => $"global using {name};"));
        var compilation =
            CSharpCompilation.Create("Folders", [.. trees, CSharpSyntaxTree.ParseText(imports, options)], Net100.References.All);
        ILookup<string, string> homes = compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).ToLookup(type => type.Name, Folder);

        // Binding is slow, so a name is bound only if it could show a dependency that is not yet known.
        Dictionary<(string From, string To), string> uses = [];
        foreach (SyntaxTree tree in trees)
        {
            (string from, SemanticModel model) = (Folder(tree), compilation.GetSemanticModel(tree));
            foreach (SimpleNameSyntax name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            {
                if (homes[name.Identifier.ValueText].Any(to => to != from && !uses.ContainsKey((from, to)))
                    && model.GetSymbolInfo(name).Symbol is INamedTypeSymbol { Locations: [{ IsInSource: true }, ..] } type
                    && Folder(type) != from)
                {
                    uses.TryAdd((from, Folder(type)), type.Name);
                }
            }
        }

        return uses;
    }

    /// <summary>The dependencies that lie on a cycle.</summary>
    private static IEnumerable<string> Cycles(Dictionary<(string From, string To), string> uses)
    {
        return uses.Where(use => Reaches(use.Key.To, use.Key.From, [])).Select(use => $"{use.Key.From} -> {use.Key.To} ({use.Value})")
            .Order();

        bool Reaches(string from, string target, HashSet<string> seen) =>
            from == target || (seen.Add(from) && uses.Keys.Any(use => use.From == from && Reaches(use.To, target, seen)));
    }

    private static string Folder(ISymbol type) => Folder(type.Locations[0].SourceTree!);

    private static string Folder(SyntaxTree tree) => tree.FilePath.LastIndexOf('/') is >= 0 and var end ? tree.FilePath[..end] : "(root)";
}
