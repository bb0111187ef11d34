using System.Text.RegularExpressions;

namespace LcdBake.Compiler.Assets;

/// <summary>Tells a translation that is named in another system's way from a backup, or from another table that starts alike.</summary>
internal static class MisnamedTranslation
{
    private static readonly Regex Separators = new(@"[-_.@+ ]+", RegexOptions.CultureInvariant);

    /// <summary>Android marks a region with an r.</summary>
    private static readonly Regex Region = new(@"\A(?:r?(?<code>[a-z]{2})|(?<code>[0-9]{3}))\z", RegexOptions.CultureInvariant);

    private static readonly Dictionary<string, string> Scripts =
        Table("latn:latn latin:latn cyrl:cyrl cyrillic:cyrl hans:hans simplified:hans hant:hant traditional:hant");

    /// <summary>Our own list, because the cultures that .NET knows depend on the machine.</summary>
    private static readonly Dictionary<string, string> Languages = Table(
        "bulgarian:bg chinese:zh croatian:hr czech:cs danish:da dutch:nl english:en finnish:fi french:fr francais:fr français:fr "
        + "german:de deutsch:de greek:el hungarian:hu italian:it italiano:it japanese:ja korean:ko norwegian:nb polish:pl polski:pl "
        + "portuguese:pt romanian:ro russian:ru serbian:sr slovak:sk spanish:es espanol:es español:es swedish:sv turkish:tr "
        + "ukrainian:uk vietnamese:vi");

    /// <summary>The culture that was probably meant, or null.</summary>
    /// <param name="ending">What the file's name has between the stem and .resx, such as <c>.pt_BR</c> or <c>-de</c>.</param>
    public static string? IntendedCulture(string ending)
    {
        string[] parts = Separators.Split(ending);

        // Strings_UI is another table, and Strings_de a translation.
        if (parts is not ["", var first, ..] || (ending[0] != '.' && !IsLanguageAlone(first)))
        {
            return null;
        }

        string language = Languages.TryGetValue(first.ToLowerInvariant(), out string? code) ? code : first.ToLowerInvariant();
        (string? script, string? region) = (null, null);
        foreach (string part in parts.Skip(2).Select(part => part.ToLowerInvariant()).Where(part => part is not ("" or "resx")))
        {
            if (script is null && Scripts.TryGetValue(part, out script))
            {
                continue;
            }

            // Strings.App.de is a translation of another table.
            if (region is not null || language.Length != 2 || Region.Match(part) is not { Success: true } match)
            {
                return null;
            }

            region = match.Groups["code"].Value;
        }

        // Windows once had other codes for Serbia.
        if (language == "sr" && region is "sp" or "cs" or "yu")
        {
            region = "rs";
        }

        return CultureName.Canonical(string.Join("-", new[] { language, script, region }.OfType<string>()));
    }

    private static bool IsLanguageAlone(string word) =>
        word is [>= 'a' and <= 'z', >= 'a' and <= 'z'] || Languages.ContainsKey(word.ToLowerInvariant());

    private static Dictionary<string, string> Table(string pairs) =>
        pairs.Split(' ').Select(pair => pair.Split(':')).ToDictionary(pair => pair[0], pair => pair[1]);
}
