namespace LcdBake.Compiler.Baking;

/// <summary>What a font holds for text that is not known until run time, unless its attribute names characters.</summary>
internal static class DefaultCharacters
{
    private const string Russian = "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюя";
    private const string SouthSlavic = "ЂђЃѓЅѕЈјЉљЊњЋћЌќЏџЀѐЍѝ";
    private const string CentralAsian = "ӘәҒғҖҗҘҙІіҚқҠҡҢңӨөҪҫҮүҰұҲҳҶҷҺһӢӣӮӯЎўЈјҜҝҸҹ";

    public static string Ascii { get; } = Span(' ', '~');

    /// <summary>Latin-1, and the letters of some languages.</summary>
    /// <param name="cultures">Their culture names, such as <c>pl</c> or <c>sr-Latn-RS</c>.</param>
    public static string For(IEnumerable<string> cultures) =>
        CharacterSet.Of(cultures.Select(Letters).Append(Ascii).Append(Span('\u00A0', 'ÿ')));

    /// <summary>The rest of the alphabet that a text is written in, where its script tells that.</summary>
    public static string AlphabetOf(string text) =>
        string.Concat(((string[])["ru", "el", "hy", "ka", "ja"]).Select(Letters).Where(letters => text.Any(letters.Contains)));

    /// <summary>A language's letters outside Latin-1. Ideographs and Hangul are too many, and come only from the translations.</summary>
    private static string Letters(string culture)
    {
        string[] parts = culture.ToLowerInvariant().Split('-', '_');
        return parts[0] switch
        {
            "az" or "bs" or "uz" when parts.Contains("cyrl") => Russian + SouthSlavic + CentralAsian,
            "sr" when parts.Contains("latn") => "ĆćČčĐđŠšŽž",
            "af" => "ŉ",
            "az" => "ĞğİıŞşƏə",
            "bs" or "hr" or "sl" => "ĆćČčĐđŠšŽž",
            "ca" => "Ŀŀ",
            "cs" => "ČčĎďĚěŇňŘřŠšŤťŮůŽž",
            "cy" => "ŴŵŶŷŸẀẁẂẃẄẅỲỳ",
            "de" => "ẞ",
            "eo" => "ĈĉĜĝĤĥĴĵŜŝŬŭ",
            "et" or "fi" => "ŠšŽž",
            "fr" => "ŒœŸ",
            "hu" => "ŐőŰű",
            "lt" => "ĄąČčĖėĘęĮįŠšŪūŲųŽž",
            "lv" => "ĀāČčĒēĢģĪīĶķĻļŅņŠšŪūŽž",
            "mi" => "ĀāĒēĪīŌōŪū",
            "mt" => "ĊċĠġĦħŻż",
            "nl" => "Ĳĳ",
            "pl" => "ĄąĆćĘęŁłŃńŚśŹźŻż",
            "ro" => "ĂăȘșȚțŞşŢţ",
            "se" => "ČčĐđŊŋŠšŦŧŽž",
            "sk" => "ČčĎďĹĺĽľŇňŔŕŠšŤťŽž",
            "tk" => "ŇňŞşŽž",
            "tr" => "ĞğİıŞş",
            "vi" => "ĂăĐđĨĩŨũƠơƯư" + Span('Ạ', 'ỹ'),
            "el" => Span('Ά', 'ώ'),
            "ru" or "bg" => Russian,
            "be" or "uk" => Russian + "ЄєІіЇїЎўҐґ",
            "mk" or "sr" => Russian + SouthSlavic,
            "ba" or "kk" or "ky" or "mn" or "tg" or "tt" => Russian + CentralAsian,
            "hy" => Span('Ա', 'Ֆ') + Span('ա', 'և'),
            "ka" => Span('ა', 'ჰ'),
            "ja" => Span('ぁ', 'ゖ') + Span('ァ', 'ー') + "、。「」",
            _ => "",
        };
    }

    private static string Span(char first, char last) =>
        string.Concat(Enumerable.Range(first, last - first + 1).Select(code => (char)code));
}
