using LcdBake.Assets.Images.Model;

namespace LcdBake.Assets.Images;

/// <summary>How many pixels have each grey level.</summary>
internal sealed class Histogram
{
    private readonly long[] _counts = new long[256];

    public bool IsUniform => _counts.Count(count => count > 0) < 2;

    public void Add(GreyImage picture)
    {
        foreach (byte level in picture.Pixels)
        {
            _counts[level]++;
        }
    }

    /// <summary>Whether a threshold leaves some pixels on each side.</summary>
    public bool IsSplitBy(int threshold) => _counts.Take(threshold).Sum() > 0 && _counts.Skip(threshold).Sum() > 0;

    /// <summary>The threshold that best separates dark from light, by Otsu's method; of several equally good, the middle one.</summary>
    public int BestThreshold()
    {
        (double all, double allSum) = (_counts.Sum(), _counts.Select((count, level) => count * level).Sum());
        (double dark, double darkSum, double best, int first, int last) = (0, 0, 0, 0, 0);
        for (int threshold = 1; threshold < _counts.Length; threshold++)
        {
            dark += _counts[threshold - 1];
            darkSum += _counts[threshold - 1] * (threshold - 1);
            double gap = (darkSum / dark) - ((allSum - darkSum) / (all - dark));
            double variance = dark * (all - dark) * gap * gap;
            if (variance > best)
            {
                (best, first) = (variance, threshold);
            }

            if (variance == best && (first == threshold || _counts[threshold - 1] == 0))
            {
                last = threshold;
            }
        }

        return (first + last) / 2;
    }
}
