using System.Text.RegularExpressions;

namespace LcdBake.Generator.Tests.Manual;

/// <summary>A block of C# in a page of the manual.</summary>
/// <param name="Page">The page's path in the repository.</param>
/// <param name="Line">The line of the block's fence.</param>
/// <param name="Code">The code.</param>
/// <param name="Heading">The heading that it stands under.</param>
/// <param name="IsWrong">Whether it is a diff before its change, which must give the diagnostic of its heading.</param>
/// <param name="Quote">The quotation after it, or nothing.</param>
internal sealed partial record Listing(string Page, int Line, string Code, string Heading, bool IsWrong, string Quote)
{
    public static IReadOnlyList<string> Pages { get; } =
    [
        "README.md",
        "src/PackageReadme.md",
        "CONTRIBUTING.md",
        .. Directory.GetFiles(Repository.File("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)).Order(),
    ];

    public static IReadOnlyList<Listing> All { get; } = [.. Pages.SelectMany(In)];

    public static string Read(string path) => File.ReadAllText(Repository.File(path)).ReplaceLineEndings("\n");

    private static IEnumerable<Listing> In(string page)
    {
        string text = Read(page);
        foreach (Match block in Block().Matches(text))
        {
            string[] before = text[..block.Index].Split('\n');
            string heading = before.Last(line => line.StartsWith('#')).TrimStart('#', ' ');
            string code = block.Groups["code"].Value;
            var listing = new Listing(page, before.Length, code, heading, IsWrong: false, block.Groups["quote"].Value);
            if (block.Groups["language"].Value == "diff")
            {
                yield return listing with { Code = Excerpt.Complete(Without('+', code)), IsWrong = true };
                yield return listing with { Code = Excerpt.Complete(Without('-', code)) };
            }
            else
            {
                yield return listing;
            }
        }
    }

    private static string Without(char mark, string diff) =>
        string.Join('\n', diff.Split('\n').Where(line => line.Length > 0 && line[0] != mark).Select(line => line[1..]));

    [GeneratedRegex(@"^```(?<language>csharp|diff)\n(?<code>(?s:.*?))^```$(\n\n> (?<quote>.*))?", RegexOptions.Multiline)]
    private static partial Regex Block();
}
