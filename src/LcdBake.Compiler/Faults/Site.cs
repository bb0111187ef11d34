namespace LcdBake.Compiler.Faults;

/// <summary>
/// Names an attribute, or one of its arguments, without a position in a file. Typing above a declaration moves its
/// positions but not its sites, so nothing is baked again; a site becomes a location only when a fault is reported.
/// </summary>
/// <param name="Type">The metadata name of the type that has the attribute, or whose member has it.</param>
/// <param name="Member">The property that has the attribute, or null for the type itself.</param>
/// <param name="Attribute">The position among the symbol's attributes.</param>
/// <param name="Argument">A constructor parameter or named argument, or null for the whole attribute.</param>
internal readonly record struct Site(string Type, string? Member, int Attribute, string? Argument = null)
{
    /// <summary>The site of an argument. Where the user did not write it, the fault lands on the attribute.</summary>
    public Site At(string? argument) => this with { Argument = argument };
}
