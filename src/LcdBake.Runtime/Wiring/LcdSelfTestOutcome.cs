namespace LcdBake;

/// <summary>What <see cref="LcdSelfTest"/> found.</summary>
public enum LcdSelfTestOutcome
{
    /// <summary>The chip answers, all eight data lines work, and the declared RAM is there.</summary>
    Passed,

    /// <summary>The bus cannot read, so nothing was tested.</summary>
    WriteOnly,

    /// <summary>The data lines float, or the chip never becomes ready.</summary>
    NoAnswer,

    /// <summary>The lines in <see cref="LcdSelfTestResult.DataLines"/> never change.</summary>
    StuckDataLine,

    /// <summary>The two lines in <see cref="LcdSelfTestResult.DataLines"/> always agree.</summary>
    ShortedDataLines,

    /// <summary>The chip answers, but bytes do not read back as written, and no one line explains it.</summary>
    WrongData,

    /// <summary>The module has less RAM than declared: <see cref="LcdSelfTestResult.Vram"/> bytes.</summary>
    LessRam,

    /// <summary>The wiring is sound, but the controller fails one of a display's shortcuts. Set <c>LcdDisplay.Conservative</c>.</summary>
    NeedsConservative,
}
