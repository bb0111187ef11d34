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

    /// <summary>The character that a code from 0x00 to 0x7F shows. The blank 0x5F of ROM 0101 counts as a space.</summary>
    public static int CodePoint(CharacterRom rom, int code) => Characters(rom)[code];

    /// <summary>The dots that a code from 0x00 to 0x7F shows, laid out as <see cref="BuiltInFont"/> describes.</summary>
    public static ulong Cell(CharacterRom rom, int code) =>
        BuiltInFont.TryGetFixedCell(CodePoint(rom, code), out ulong cell) ? cell : RomBlock;

    /// <summary>Finds the code that shows a character, or a look-alike of it such as Latin A for Cyrillic А.</summary>
    public static bool TryGetCode(CharacterRom rom, int codePoint, out byte code)
    {
        // Most text is ASCII in its usual place, which needs neither a search nor the font.
        int usual = codePoint - ' ';
        if ((uint)usual < CodeCount && CodePoint(rom, usual) == codePoint)
        {
            code = (byte)usual;
            return true;
        }

        return (rom == CharacterRom.Katakana ? Codes.OfKatakana : Codes.OfLatin).TryGetValue(codePoint, out code);
    }

    private static string Characters(CharacterRom rom) => rom == CharacterRom.Katakana ? Katakana : Latin;

    // A class of its own, so that the tables are built on first use.
    private static class Codes
    {
        public static readonly Dictionary<int, byte> OfLatin = MatchByDrawing(CharacterRom.Latin);
        public static readonly Dictionary<int, byte> OfKatakana = MatchByDrawing(CharacterRom.Katakana);

        private static Dictionary<int, byte> MatchByDrawing(CharacterRom rom)
        {
            // Downwards, so that a space gets 0x00 and not the blank 0x5F.
            Dictionary<ulong, byte> byDrawing = [];
            for (int code = CodeCount - 1; code >= 0; code--)
            {
                byDrawing[Cell(rom, code)] = (byte)code;
            }

            Dictionary<int, byte> codes = [];
            foreach (int codePoint in BuiltInFont.CodePoints)
            {
                if (BuiltInFont.TryGetFixedCell(codePoint, out ulong cell) && byDrawing.TryGetValue(cell, out byte code))
                {
                    codes.Add(codePoint, code);
                }
            }

            return codes;
        }
    }
}
