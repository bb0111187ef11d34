using System.Device.Gpio;
using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.Assets.Tests.Fonts.Files;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Gpio;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Generator.Tests.Manual;

/// <summary>Compiles each block of C# in the manual by itself, with the generator and the analyzers.</summary>
public sealed partial class ListingTests
{
    /// <summary>What a listing may leave out.</summary>
    private static readonly string[] s_usings =
    [
        "System.Globalization", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks",
        "LcdBake.Emulator", "LcdBake.Gpio", "Samples",
    ];

    public static IEnumerable<object[]> Places =>
        Listing.All.Select(listing => new object[] { listing.Page, listing.Line, listing.IsWrong });

    [Theory]
    [MemberData(nameof(Places))]
    public async Task Code_compiles_and_a_wrong_example_gives_its_diagnostic(string page, int line, bool isWrong)
    {
        Listing listing = Listing.All.Single(each => (each.Page, each.Line, each.IsWrong) == (page, line, isWrong));
        using Project project = CreateProject(listing.Code);
        if (page == Tutorial.Page)
        {
            project.Sources.AddRange(Tutorial.FilesBefore(listing));
        }

        if (listing.Heading.StartsWith("LCD5", StringComparison.Ordinal))
        {
            project.Properties["LcdBakeExport"] = "screens.h";
        }

        Diagnostic[] found = await project.Build().DiagnosticsAsync();

        if (!isWrong)
        {
            Build.AssertNone(found);
            return;
        }

        Assert.Equal([listing.Heading], found.Select(diagnostic => diagnostic.Id));
        Assert.StartsWith(listing.Quote, found[0].GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Fact]
    public void Every_diagnostic_has_a_section_with_a_wrong_and_a_right_example() => Assert.All(Enum.GetValues<FaultCode>(), code =>
    {
        string id = $"LCD{(int)code:000}";
        Assert.Contains($"\n## {id}\n", Listing.Read("docs/diagnostics.md"), StringComparison.Ordinal);

        // No code can show a bug of LcdBake's own, or a fault of the build machine.
        if (code is not (FaultCode.InternalError or FaultCode.NoCultureData))
        {
            Assert.Equal([true, false], Listing.All.Where(listing => listing.Heading == id).Select(listing => listing.IsWrong));
        }
    });

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading_and_the_readme_lists_every_page()
    {
        Assert.All(Listing.Pages, page => Assert.All(Link().Matches(Listing.Read(page)), link =>
        {
            (string file, string anchor) = (link.Groups["file"].Value, link.Groups["anchor"].Value);
            string target = file.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, file);
            Assert.True(Path.Exists(Repository.File(target)), $"{page} links to {file}");
            Assert.True(anchor.Length == 0 || AnchorsOf(target).Contains(anchor), $"{page} links to {file}#{anchor}");
        }));
        Assert.All(Listing.Pages.Skip(2), page => Assert.Contains($"({page})", Listing.Read("README.md"), StringComparison.Ordinal));
    }

    private static IEnumerable<string> AnchorsOf(string page) =>
        from line in Listing.Read(page).Split('\n')
        where line.StartsWith('#')
        let words = line.TrimStart('#', ' ').Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-')
        select string.Concat(words).Replace(' ', '-').ToLowerInvariant();

    /// <summary>A project with a listing, and with the files that the manual's examples name.</summary>
    internal static Project CreateProject(string code)
    {
        bool isProgram = CSharpSyntaxTree.ParseText(code).GetCompilationUnitRoot().Members.Any(member => member is GlobalStatementSyntax);
        string implied = string.Concat(s_usings.Select(name => $"using {name};").Where(line => !code.Contains(line)));
        var project = new Project(implied + code.Replace("using LcdBake;", ""))
        {
            Kind = isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
        };
        project.References.AddRange(
            new[] { typeof(GpioBus), typeof(GpioController), typeof(Samples.Thermostat), typeof(Samples.PowerSupply),
                typeof(Samples.Oven), typeof(Assert) }
                .Select(type => MetadataReference.CreateFromFile(type.Assembly.Location)));

        // The manual's examples name the thermostat's files, and others that stand for a user's own.
        string sample = Repository.File("samples/Thermostat");
        IEnumerable<string> files = Directory.GetFiles(sample, "*.resx")
            .Concat(Directory.GetFiles(Path.Combine(sample, "art"))).Concat(Directory.GetFiles(Path.Combine(sample, "fonts")));
        foreach (string file in files)
        {
            project.With(Path.GetRelativePath(sample, file), File.ReadAllBytes(file));
        }

        byte[] house = File.ReadAllBytes(Path.Combine(sample, "art/house.png"));
        project.With("art/logo.png", house).With("art/photo.jpg", house).With("art/logo.webp", "RIFF....WEBP");
        project.With("art/spinner.gif", house).With("art/wifi.svg", Svg("<circle r='4'/>"));
        project.With("art/with-paths.svg", Svg("<circle r='4'/>"));
        project.With("art/white.svg", Svg("<circle r='4' fill='white'/>")).With("art/with-text.svg", Svg("<text>A</text>"));
        project.With("art/bell.h", "// 8x1\nchar bell[] = { 1 };").With("art/all-icons.h", "// 8x1\nchar bell[] = { 1 }, fan[] = { 2 };");
        project.With("fonts/variable.woff2", Woff2File.Untransformed(VariableFile.TrueType()));
        project.With("fonts/icons.woff2", TrueTypeFile.Traced((0xF61C, "#")).With("post", LayoutTables.Post("wifi")).Plain());
        project.With("fonts/tall.bdf", BdfFile.Of(('Ö', "# . # #"), ('k', "#"), ('o', "#")).Replace("ASCENT 4", "ASCENT 2"));
        project.With("fonts/gaps.bdf", BdfFile.Of(('1', "#"), ('2', "#"), ('°', "."), ('ö', "."), (' ', ".")));
        project.WithStrings("Ported.resx", ("Start", "Start")).WithStrings("Ported.pt_BR.resx", ("Start", "Iniciar"));
        project.WithStrings("Menu.resx", ("Start", "Start"), ("Stop", "Stop")).WithStrings("Menu.de.resx", ("Start", "Starten"));
        return project.With("art/disc.gif", File.ReadAllBytes(Repository.File("samples/Player/art/disc.gif")));

        static string Svg(string content) => $"<svg viewBox='0 0 8 8'>{content}</svg>";
    }

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#]*)#?(?<anchor>[^)]*)\)")]
    private static partial Regex Link();
}
