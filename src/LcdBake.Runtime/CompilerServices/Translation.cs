using System.ComponentModel;
using System.Globalization;

namespace LcdBake.CompilerServices;

/// <summary>The text of a label, or of each value of a field, in one culture. For generated code.</summary>
/// <param name="culture">The culture's name; empty for the neutral language, which comes first in every list.</param>
/// <param name="texts">The texts.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Translation(string culture, params string[] texts)
{
    private readonly string[] _texts = texts;

    internal string Culture => culture;

    /// <summary>The texts of the culture, or of its nearest parent that has any.</summary>
    internal static string[] Pick(Translation[] translations, CultureInfo culture)
    {
        for (; translations.Length > 1 && culture.Name.Length > 0; culture = culture.Parent)
        {
            foreach (Translation translation in translations)
            {
                if (string.Equals(translation.Culture, culture.Name, StringComparison.OrdinalIgnoreCase))
                {
                    return translation._texts;
                }
            }
        }

        return translations[0]._texts;
    }
}
