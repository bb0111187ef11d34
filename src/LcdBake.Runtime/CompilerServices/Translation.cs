using System.ComponentModel;
using LcdBake.Formatting;

namespace LcdBake.CompilerServices;

/// <summary>The text of a label, or of each value of a field, in one culture. For generated code.</summary>
/// <param name="culture">The culture's name; empty for the neutral language, which comes first in every list.</param>
/// <param name="texts">The texts.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Translation(string culture, params string[] texts)
{
    private readonly (string Culture, string[] Texts) _language = (culture, texts);

    internal static LocalizedTexts Combine(Translation[] translations) => new(Array.ConvertAll(translations, each => each._language));
}
