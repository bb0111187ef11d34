namespace LcdBake.Generator.Tests.Model;

/// <summary>A run of the model test.</summary>
/// <param name="Seed">The seed of the display.</param>
/// <param name="Without">The widgets that are left out.</param>
/// <param name="Steps">The seeds of the steps.</param>
internal sealed record ModelCase(int Seed, int[] Without, int[] Steps)
{
    public RandomDisplay CreateDisplay() => new(Seed, Without);

    public override string ToString() =>
        $"new ModelCase({Seed}, [{string.Join(", ", Without)}], [{string.Join(", ", Steps)}])\n{CreateDisplay().Source}";
}

/// <summary>
/// Cuts a failing case down by delta debugging. A library that shrinks by generating smaller cases would have to compile each of them;
/// this compiles only when it tries to drop widgets.
/// </summary>
internal static class Shrinker
{
    public static ModelCase Shrink(ModelCase failing, Func<ModelCase, bool> fails)
    {
        failing = WithFewestSteps(failing, fails);
        int[] all = [.. Enumerable.Range(0, failing.CreateDisplay().WidgetCount)];
        int[] kept = Fewest([.. all.Except(failing.Without)], widgets => fails(failing with { Without = [.. all.Except(widgets)] }));
        return WithFewestSteps(failing with { Without = [.. all.Except(kept)] }, fails);
    }

    private static ModelCase WithFewestSteps(ModelCase failing, Func<ModelCase, bool> fails) =>
        failing with { Steps = Fewest(failing.Steps, steps => fails(failing with { Steps = steps })) };

    /// <summary>Drops ever smaller runs of items for as long as the failure stays.</summary>
    private static int[] Fewest(int[] items, Func<int[], bool> fails)
    {
        for (int size = Math.Max(1, items.Length / 2); size > 0; size /= 2)
        {
            for (int end = items.Length; end > 0; end -= size)
            {
                int[] fewer = [.. items[..Math.Max(0, end - size)], .. items[end..]];
                items = fails(fewer) ? fewer : items;
            }
        }

        return items;
    }
}
