using LcdBake.Chip;

namespace LcdBake.Text;

/// <summary>Which character each of a character ROM's 128 codes shows.</summary>
internal static class RomTable
{
    /// <summary>The number of codes in a ROM.</summary>
    public const int CodeCount = CharacterRamLayout.FirstRamCode;

    private const string SpaceToZ = " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const string Latin = SpaceToZ + "[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~ ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ";
    private const string Katakana = SpaceToZ + "[¥]^_千万円→←█ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ";

    // ROM 0201's block is only 5x7, so it cannot stand in for the font's full block, which fills the cell.
    private const ulong RomBlock = 0x001F_1F1F_1F1F_1F1F;

    private const byte NoCode = byte.MaxValue;

    private static byte[]? s_latinCodes;
    private static byte[]? s_katakanaCodes;

    /// <summary>The character that a code from 0x00 to 0x7F shows. The blank 0x5F of ROM 0101 counts as a space.</summary>
    public static int CodePoint(CharacterRom rom, int code) => Characters(rom)[code];

    /// <summary>The dots that a code from 0x00 to 0x7F shows, laid out as <see cref="BuiltInFont"/> describes.</summary>
    public static ulong Cell(CharacterRom rom, int code) =>
        BuiltInFont.TryGetFixedCell(CodePoint(rom, code), out ulong cell) ? cell : RomBlock;

    /// <summary>Finds the code that shows a character, or a look-alike of it such as Latin A for Cyrillic А.</summary>
    public static bool TryGetCode(CharacterRom rom, int codePoint, out byte code)
    {
        // Most text is ASCII in its usual place, which needs no search.
        int usual = codePoint - ' ';
        if ((uint)usual < CodeCount && CodePoint(rom, usual) == codePoint)
        {
            code = (byte)usual;
            return true;
        }

        int index = BuiltInFont.IndexOf(codePoint);
        byte[] codes = rom == CharacterRom.Katakana ? s_katakanaCodes ??= MatchByDots(rom) : s_latinCodes ??= MatchByDots(rom);
        bool found = index >= 0 && codes[index] != NoCode;
        code = found ? codes[index] : default;
        return found;
    }

    private static string Characters(CharacterRom rom) => rom == CharacterRom.Katakana ? Katakana : Latin;

    /// <summary>For each glyph of the built-in font, the first code that has its dots. So a space gets 0x00, not the blank 0x5F.</summary>
    private static byte[] MatchByDots(CharacterRom rom)
    {
        Span<ulong> cells = stackalloc ulong[CodeCount];
        for (int code = 0; code < CodeCount; code++)
        {
            cells[code] = Cell(rom, code);
        }

        byte[] codes = new byte[BuiltInFont.GlyphCount];
        for (int index = 0; index < codes.Length; index++)
        {
            int code = BuiltInFont.TryGetFixedCellAt(index, out ulong cell) ? cells.IndexOf(cell) : -1;
            codes[index] = code < 0 ? NoCode : (byte)code;
        }

        return codes;
    }
}
