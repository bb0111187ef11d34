namespace LcdBake.Assets.Fonts.Charsets;

/// <summary>The characters that .NET's code pages lack, or map for text where a font has pictures.</summary>
internal static class CharsetTables
{
    /// <summary>What a PC's code pages show for the control codes 1 to 31.</summary>
    public const string PcPictures = "☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

    // Codes A1 to FF of ISO 8859-10, -14 and -16.
    public const string Nordic = "ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00ADŪŊ°ąēģīĩķ·ļđšŧž―ūŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞßāáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ";
    public const string Celtic = "Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00AD®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏŴÑÒÓÔÕÖṪØÙÚÛÜÝŶßàáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ";
    public const string SouthEastern =
        "ĄąŁ€„Š§š©Ș«Ź\u00ADźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ";

    /// <summary>Codes 80 to FF of ParaType's PT154, for Kazakh.</summary>
    public const string AsianCyrillic = "ҖҒӮғ„…ҶҮҲүҠӢҢҚҺҸҗ‘’“”•–—ҳҷҡӣңқһҹ\u00A0ЎўЈӨҘҰ§Ё©Ә«¬ӯ®Ҝ°ұІіҙө¶·ё№ә»јҪҫҝ"
        + "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя";

    /// <summary>
    /// The standard's reading of a code, where Microsoft's code page has another character or an older edition's. A glyph answers to both.
    /// </summary>
    public static int StandardReading(int codePage, int code) => (codePage, code) switch
    {
        (28597, 0xA1) => '‘',
        (28597, 0xA2) => '’',
        (28597, 0xA4) => '€',
        (28597, 0xA5) => '₯',
        (28597, 0xAA) => 'ͺ',
        (28598, 0xAF) => '¯',
        (20932, 0xA1C1) => '〜',
        (20932, 0xA1C2) => '‖',
        (20932, 0xA1DD) => '−',
        (20932, 0xA1F1) => '¢',
        (20932, 0xA1F2) => '£',
        (20932, 0xA2CC) => '¬',
        (936, 0xA1A4) => '・',
        (936, 0xA1AA) => '―',
        _ => -1,
    };
}
