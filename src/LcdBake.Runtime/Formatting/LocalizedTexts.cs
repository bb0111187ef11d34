using System.Globalization;

namespace LcdBake.Formatting;

/// <summary>A label's text, or the text for each value of a field, in every language.</summary>
/// <param name="languages">The texts by culture name. The neutral language has an empty name, and comes first.</param>
internal sealed class LocalizedTexts(params (string Culture, string[] Texts)[] languages)
{
    public IEnumerable<string> Cultures => languages.Select(language => language.Culture);

    public IEnumerable<string> All => languages.SelectMany(language => language.Texts);

    /// <summary>The texts of the culture, or of its nearest parent that has any.</summary>
    public string[] For(CultureInfo culture)
    {
        for (; languages.Length > 1 && culture.Name.Length > 0; culture = culture.Parent)
        {
            foreach ((string name, string[] texts) in languages)
            {
                if (string.Equals(name, culture.Name, StringComparison.OrdinalIgnoreCase))
                {
                    return texts;
                }
            }
        }

        return languages[0].Texts;
    }
}
