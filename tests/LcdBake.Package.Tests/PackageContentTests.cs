using System.IO.Compression;
using System.Xml.Linq;
using LcdBake.Package.Tests.Support;

namespace LcdBake.Package.Tests;

[Collection(nameof(Workspace))]
public sealed class PackageContentTests(Workspace workspace)
{
    private static readonly string[] Ids = ["LcdBake", "LcdBake.Emulator", "LcdBake.Gpio", "LcdBake.Runtime", "LcdBake.Tool"];

    public static TheoryData<string> Packages => [.. Ids];

    [Fact]
    public void Packing_at_the_root_makes_the_five_packages_without_a_warning()
    {
        workspace.Pack().Clean();

        Assert.Equal(
            Ids.Select(id => $"{id}.{workspace.Version}.nupkg").Order(),
            Directory.GetFiles(workspace.Feed, "*.nupkg").Select(Path.GetFileName).Order());
    }

    [Fact]
    public void Packing_builds_no_test_and_no_sample()
    {
        string[] built = [.. workspace.Pack().Clean().Output.Split('\n').Where(line => line.Contains(" -> "))];

        Assert.NotEmpty(built);
        Assert.All(built, line => Assert.Matches(@"source[\\/](src|analyzers)[\\/]", line));
    }

    [Theory]
    [MemberData(nameof(Packages))]
    public void A_package_has_a_description_a_readme_and_the_licence(string id)
    {
        ILookup<string, string> metadata = XElement.Parse(Read(id, $"{id}.nuspec")).Descendants()
            .ToLookup(element => element.Name.LocalName, element => element.Value);

        Assert.Contains("T6963C", Assert.Single(metadata["description"]));
        Assert.Equal("MIT", Assert.Single(metadata["license"]));
        Assert.StartsWith("# LcdBake", Read(id, Assert.Single(metadata["readme"])));
        Assert.Equal(File.ReadAllText(Repository.File("LICENSE")), Read(id, "LICENSE"));
    }

    [Theory]
    [InlineData("LcdBake")]
    [InlineData("LcdBake.Emulator")]
    [InlineData("LcdBake.Gpio")]
    public void A_package_needs_the_exact_version_of_our_other_packages(string id)
    {
        XElement[] ours =
        [
            .. XElement.Parse(Read(id, $"{id}.nuspec")).Descendants()
                .Where(element => element.Name.LocalName == "dependency" && Ids.Contains((string?)element.Attribute("id"))),
        ];

        Assert.NotEmpty(ours);
        Assert.All(ours, dependency => Assert.Equal($"[{workspace.Version}]", (string?)dependency.Attribute("version")));
    }

    [Theory]
    [MemberData(nameof(Packages))]
    public void Each_of_our_assemblies_has_symbols_and_XML_docs(string id)
    {
        string[] files = Files(id);
        string[] withSymbols = id == "LcdBake" ? files : Files(id, "snupkg");
        string[] ours = [.. Assemblies(id).Where(IsOurs)];

        Assert.NotEmpty(ours);
        Assert.All(ours, assembly => Assert.Contains(Path.ChangeExtension(assembly, "pdb"), withSymbols));
        Assert.All(ours, assembly => Assert.Contains(Path.ChangeExtension(assembly, "xml"), files));
    }

    [Theory]
    [MemberData(nameof(Packages))]
    public void Each_bundled_library_is_in_the_notices_under_that_package(string id) => Assert.All(
        Assemblies(id).Where(assembly => !IsOurs(assembly)),
        assembly => Assert.Matches($@"(?m)^{Path.GetFileNameWithoutExtension(assembly)} .*\b{id}[, ]", Read(id, "THIRD-PARTY-NOTICES")));

    [Fact]
    public void No_framework_assembly_is_packed_beside_the_generator()
    {
        string[] expected =
        [
            "LcdBake.Analyzers", "LcdBake.Assets", "LcdBake.CodeFixes", "LcdBake.Compiler", "LcdBake.Export", "LcdBake.Generator",
            "LcdBake.Runtime", "StbImageSharp",
        ];

        Assert.Equal(expected.Select(name => $"analyzers/dotnet/cs/{name}.dll"), Assemblies("LcdBake").Order());
    }

    private static bool IsOurs(string assembly) => Path.GetFileName(assembly).StartsWith("LcdBake.", StringComparison.Ordinal);

    private IEnumerable<string> Assemblies(string id) => Files(id).Where(file => file.EndsWith(".dll", StringComparison.Ordinal));

    private string[] Files(string id, string extension = "nupkg")
    {
        using ZipArchive package = Open(id, extension);
        return [.. package.Entries.Select(entry => entry.FullName)];
    }

    private string Read(string id, string name)
    {
        using ZipArchive package = Open(id, "nupkg");
        using var reader = new StreamReader(Assert.Single(package.Entries, entry => entry.FullName == name).Open());
        return reader.ReadToEnd();
    }

    private ZipArchive Open(string id, string extension)
    {
        workspace.Pack().Clean();
        return ZipFile.OpenRead(Path.Combine(workspace.Feed, $"{id}.{workspace.Version}.{extension}"));
    }
}
