namespace LcdBake.Assets.Faults;

/// <summary>Finds what the user probably meant.</summary>
internal static class Spelling
{
    /// <summary>Only this much of a name is compared, which bounds the cost of a suggestion.</summary>
    private const int LongestCompared = 200;

    /// <summary>The candidate that is the fewest edits away, if it is near enough to be a slip.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates) => candidates
        .Where(candidate => Distance(name, candidate) <= 2)
        .OrderBy(candidate => Distance(name, candidate))
        .ThenBy(candidate => candidate, StringComparer.Ordinal)
        .FirstOrDefault();

    /// <summary>The edits between two names, letter case aside.</summary>
    public static int Distance(string left, string right)
    {
        left = left[Math.Max(0, left.Length - LongestCompared)..].ToUpperInvariant();
        right = right[Math.Max(0, right.Length - LongestCompared)..].ToUpperInvariant();
        int[] costs = [.. Enumerable.Range(0, right.Length + 1)];
        foreach (char letter in left)
        {
            int diagonal = costs[0]++;
            for (int index = 1; index < costs.Length; index++)
            {
                int replaced = diagonal + (letter == right[index - 1] ? 0 : 1);
                diagonal = costs[index];
                costs[index] = Math.Min(replaced, Math.Min(costs[index], costs[index - 1]) + 1);
            }
        }

        return costs[^1];
    }
}
