namespace LcdBake.Tool.Common;

/// <summary>What every subcommand returns.</summary>
internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>The work was done, and it found something wrong.</summary>
    public const int FaultsFound = 1;

    /// <summary>The arguments or a file could not be used.</summary>
    public const int BadInput = 2;
}
