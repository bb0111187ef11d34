using LcdBake.Emulator;

namespace LcdBake.Tool.Replay;

/// <summary>One file being played on one emulator.</summary>
internal interface IReplay
{
    LcdEmulator Emulator { get; }

    /// <summary>Plays the whole file, and lists its commands in <paramref name="explanation"/> if that is given.</summary>
    void Run(TextWriter? explanation);

    /// <summary>Lists what was found, and tells whether the file is free of faults.</summary>
    bool Report(TextWriter error);
}
