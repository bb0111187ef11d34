using Xunit;

namespace LcdBake.TestSupport;

/// <summary>A fact that reads the outside data, and is skipped where that is absent.</summary>
public sealed class SharedDataFactAttribute : FactAttribute
{
    public SharedDataFactAttribute() => Skip = SkipReason;

    internal static string? SkipReason => Repository.HasSharedData ? null : "The outside data in ../shared is not here.";
}

/// <summary>A theory that reads the outside data, and is skipped where that is absent.</summary>
public sealed class SharedDataTheoryAttribute : TheoryAttribute
{
    public SharedDataTheoryAttribute() => Skip = SharedDataFactAttribute.SkipReason;
}
