using LcdBake.Drawing;

namespace LcdBake.Assets.Fonts.Bitmaps;

/// <summary>Gives a baseline to the formats that store only cells.</summary>
internal static class Baseline
{
    /// <summary>The rows above the baseline, which is put under the first of some characters that stand flat on it.</summary>
    public static int Find(Func<int, Bitmap?> cellOf, int height, string flatCharacters)
    {
        foreach (char character in flatCharacters)
        {
            if (cellOf(character) is { } dots && Array.FindLastIndex(dots.Bits, bits => bits != 0) is >= 0 and int last)
            {
                return (last / dots.Stride) + 1;
            }
        }

        return height - (height / 4);
    }
}
