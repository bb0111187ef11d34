namespace LcdBake.Tool.Common;

internal static class Plural
{
    public static string Of(long count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
