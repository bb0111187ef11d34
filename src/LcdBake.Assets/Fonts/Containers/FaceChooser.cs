using System.Globalization;
using System.Text;
using LcdBake.Assets.Faults;
using LcdBake.Assets.Files;
using LcdBake.Assets.Fonts.Model;

namespace LcdBake.Assets.Fonts.Containers;

/// <summary>Applies the <c>Face</c> option: an index from 0, or a full, PostScript or family name.</summary>
internal static class FaceChooser
{
    private const string Argument = nameof(FontOptions.Face);
    private const int MostListed = 12;

    // The IDs of the name table.
    private const int Family = 1;
    private const int Style = 2;
    private const int FullName = 4;
    private const int PostScriptName = 6;
    private const int TypographicFamily = 16;

    public static SfntFile Choose(IReadOnlyList<Func<SfntFile>> faces, string? wanted)
    {
        bool isIndex = int.TryParse(wanted ?? "0", NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int index);
        if (isIndex && index >= 0 && index < faces.Count)
        {
            return faces[index]();
        }

        List<ILookup<int, string>> names = [.. faces.Select(face => ReadNames(face()))];
        index = Enumerable.Range(0, faces.Count)
            .Select(face => (Face: face, Rank: Rank(names[face], Simplify(wanted!))))
            .Where(match => match.Rank >= 0)
            .OrderBy(match => match.Rank)
            .Select(match => match.Face)
            .DefaultIfEmpty(-1)
            .First();
        if (index >= 0)
        {
            return faces[index]();
        }

        IEnumerable<string> listed = names.Take(MostListed).Select((face, number) =>
            FormattableString.Invariant($"{number} {Quote.Of(face[FullName].Concat(face[Family]).FirstOrDefault() ?? "")}"));
        string more = faces.Count > MostListed ? FormattableString.Invariant($" and {faces.Count - MostListed} more") : "";
        throw FontFaults.BadOption(
            Argument, $"the file has no face {(isIndex ? wanted : Quote.Of(wanted!))}; it has {string.Join(", ", listed)}{more}");
    }

    /// <summary>How well a face matches, from 0 for the best, or -1. A family's name means its regular face.</summary>
    private static int Rank(ILookup<int, string> names, string wanted)
    {
        IEnumerable<string> styled = names[Family].Take(8).SelectMany(family => names[Style].Take(8).Select(style => family + style));
        if (Has(names[FullName]) || Has(names[PostScriptName]) || Has(styled))
        {
            return 0;
        }

        if (Has(names[Family]) && names[Style].Contains("Regular"))
        {
            return 1;
        }

        return Has(names[Family]) || Has(names[TypographicFamily]) ? 2 : -1;

        bool Has(IEnumerable<string> candidates) => candidates.Any(name => Simplify(name) == wanted);
    }

    private static string Simplify(string name) => name.Replace(" ", "").Replace("-", "").ToUpperInvariant();

    /// <summary>The names in every language, English first.</summary>
    private static ILookup<int, string> ReadNames(SfntFile face)
    {
        const int Macintosh = 1, UsEnglish = 0x409, MostRecords = 1024, LongestName = 256;
        List<(int Id, string Name, bool IsEnglish)> names = [];
        if (face.Find("name") is { } table)
        {
            table.Skip(2);
            (int count, ByteReader strings) = (table.UInt16(), table.At(table.UInt16()));
            for (count = Math.Min(count, MostRecords); count > 0; count--)
            {
                (int platform, _, int language) = (table.UInt16(), table.UInt16(), table.UInt16());
                (int id, int length, int offset) = (table.UInt16(), table.UInt16(), table.UInt16());
                if (id is Family or Style or FullName or PostScriptName or TypographicFamily && length <= LongestName)
                {
                    Encoding encoding = platform == Macintosh ? Encoding.ASCII : Encoding.BigEndianUnicode;
                    names.Add((id, encoding.GetString(strings.At(offset).Bytes(length).ToArray()), language is 0 or UsEnglish));
                }
            }
        }

        return names.OrderByDescending(name => name.IsEnglish).ToLookup(name => name.Id, name => name.Name);
    }
}
