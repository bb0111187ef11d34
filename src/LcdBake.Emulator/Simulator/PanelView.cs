namespace LcdBake.Emulator.Simulator;

/// <summary>What a page shows at one moment.</summary>
/// <param name="Dots">One bit for each dot, in rows padded to whole bytes.</param>
/// <param name="Rotation">How far the display turns its picture, which the page undoes.</param>
/// <param name="Updates">The latest updates, the oldest first.</param>
/// <param name="Violations">The emulator's violations.</param>
/// <param name="Error">The last exception from an event handler.</param>
/// <param name="WriteTime">The time that each write is slowed to.</param>
internal sealed record PanelView(
    byte[] Dots, LcdRotation Rotation, UpdateCost[] Updates, LcdFinding[] Violations, string? Error, TimeSpan WriteTime);

/// <summary>The bus cycles of one update, which is a burst of cycles with no pause in it.</summary>
/// <param name="Number">Its place among all updates, from 1.</param>
/// <param name="Writes">The command and data writes.</param>
/// <param name="Reads">The status and data reads.</param>
internal readonly record struct UpdateCost(long Number, long Writes, long Reads);
