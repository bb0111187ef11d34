using LcdBake.Assets.Faults;

namespace LcdBake.Assets.Images.Text;

/// <summary>
/// Notices an array whose bits are in another order than its name says. Read in the wrong order, a picture has far more places where
/// a dot differs from its neighbour.
/// </summary>
internal static class BitOrderCheck
{
    public const string ColumnsAdvice =
        "its bytes seem to run down the picture, as for an SSD1306 or KS0108; export it again with horizontal bytes";

    /// <summary>With fewer edges than this, a difference may be chance.</summary>
    private const int FewestEdges = 12;

    /// <summary>The doubt, or null if there is none.</summary>
    public static string? Run(CArray array, int width, int height)
    {
        bool isXbm = array.IsXbm;
        if (FitsColumns(array, width, height)
            && IsFarFewer(Edges((x, y) => (array.Bytes[(y / 8 * width) + x] >> (y % 8) & 1) != 0), Edges(Rows(isXbm)))
            && Edges(Rows(!isXbm)) * 4 > Edges(Rows(isXbm)) * 3)
        {
            return $"the array {Quote.Of(array.Name)} is read row by row, but {ColumnsAdvice}";
        }

        if (!IsFarFewer(Seams(Rows(!isXbm)), Seams(Rows(isXbm))))
        {
            return null;
        }

        return isXbm
            ? $"the array {Quote.Of(array.Name)} is named as in XBM, where the low bit is the left dot, but seems to have the high "
                + "bit there; if the picture is scrambled, give it a name with no _bits or xbm"
            : $"the array {Quote.Of(array.Name)} is read with the high bit as the left dot, but seems to have the low bit there; "
                + "if the picture is scrambled, end its name with _bits, as XBM does";

        Func<int, int, bool> Rows(bool lowBitFirst) => (x, y) => array.Dot(width, x, y, lowBitFirst);

        int Edges(Func<int, int, bool> dot) => Count(1, (x, y) => dot(x, y) != dot(x - 1, y) || (y > 0 && dot(x, y) != dot(x, y - 1)));

        // Mirroring each value changes the edges only where two values meet.
        int Seams(Func<int, int, bool> dot) => Count(array.UnitBits, (x, y) => dot(x, y) != dot(x - 1, y));

        int Count(int step, Func<int, int, bool> isEdge)
        {
            // The top left of a large picture is sample enough.
            const int Sample = 512;
            int count = 0;
            for (int y = 0; y < Math.Min(height, Sample); y++)
            {
                for (int x = step; x < Math.Min(width, Sample); x += step)
                {
                    if (isEdge(x, y))
                    {
                        count++;
                    }
                }
            }

            return count;
        }
    }

    /// <summary>Whether the array has just the bytes of a picture that is stored in bands, each byte eight dots high.</summary>
    public static bool FitsColumns(CArray array, long width, long height) =>
        array.UnitBits == 8 && (double)width * ((height + 7) / 8) == array.Count;

    private static bool IsFarFewer(int other, int own) => own >= FewestEdges && other * 3 < own;
}
