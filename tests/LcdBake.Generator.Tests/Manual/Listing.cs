using System.Text.RegularExpressions;

namespace LcdBake.Generator.Tests.Manual;

/// <summary>A block of C# in a page of the manual.</summary>
/// <param name="Page">The page's path in the repository.</param>
/// <param name="Line">The line of the block's fence.</param>
/// <param name="Code">The code.</param>
/// <param name="Heading">The heading that it stands under.</param>
/// <param name="Lead">The line of text before it.</param>
internal sealed partial record Listing(string Page, int Line, string Code, string Heading, string Lead)
{
    public static IReadOnlyList<string> Pages { get; } =
    [
        "README.md",
        "src/PackageReadme.md",
        .. Directory.GetFiles(Repository.File("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)).Order(),
    ];

    public static IReadOnlyList<Listing> All { get; } = [.. Pages.SelectMany(In)];

    public static string Read(string path) => File.ReadAllText(Repository.File(path)).ReplaceLineEndings("\n");

    private static IEnumerable<Listing> In(string page)
    {
        string text = Read(page);
        return
            from block in Block().Matches(text)
            let before = text[..block.Index].Split('\n')
            select new Listing(
                page,
                before.Length,
                block.Groups[1].Value,
                before.Last(line => line.StartsWith('#')).TrimStart('#', ' '),
                before.Last(line => line.Length > 0));
    }

    [GeneratedRegex(@"^```csharp\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();
}
