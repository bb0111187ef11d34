using LcdBake.Export.Displays;

namespace LcdBake.Export.Linking;

/// <summary>The live screens of a display, linked.</summary>
/// <param name="Plan">What was planned.</param>
/// <param name="Unit">All that this depends on.</param>
/// <param name="AvrProblem">Why they cannot run on an AVR, or null.</param>
internal sealed record LinkedDisplay(LiveUnit Plan, Unit Unit, string? AvrProblem);
