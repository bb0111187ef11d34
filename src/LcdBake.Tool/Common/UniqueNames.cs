using static System.FormattableString;

namespace LcdBake.Tool.Common;

/// <summary>Hands out names that differ in more than their letter case.</summary>
internal sealed class UniqueNames
{
    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The wanted name, or if that is taken, the same with a number.</summary>
    public string Take(string wanted)
    {
        string name = wanted;
        for (int number = 2; !_taken.Add(name); number++)
        {
            name = Invariant($"{wanted}_{number}");
        }

        return name;
    }
}
