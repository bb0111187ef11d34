namespace LcdBake.Compiler.Faults;

/// <summary>A mistake in a declaration.</summary>
/// <param name="Code">The rule that it breaks.</param>
/// <param name="Site">The argument at fault.</param>
/// <param name="Message">The numbers involved and what would work, with no closing full stop.</param>
/// <param name="Other">The other party, where two things conflict.</param>
internal sealed record Fault(FaultCode Code, Site Site, string Message, Site? Other = null)
{
    public bool IsError =>
        Code is not (FaultCode.MissingTranslation or FaultCode.NoCultureData or FaultCode.PercentOfInteger or FaultCode.IdleArgument
            or FaultCode.OneColour or FaultCode.NotDrawn or FaultCode.DoubtfulArray or FaultCode.UnusedTranslation
            or FaultCode.NotInC or FaultCode.NameClashInC or FaultCode.TooLargeForAvr
            or FaultCode.InkCutOff or FaultCode.DoubtfulRange or FaultCode.DefaultWeight or FaultCode.BlankGlyph);
}
