namespace LcdBake.Compiler.Elements;

/// <summary>The names of the bools that an element depends on. What is null was not written.</summary>
internal readonly record struct Conditions(string? VisibleWhen, string? InvertWhen, string? BlinkWhen)
{
    public bool Any => this != default;

    /// <summary>Gets each argument that is written, and its value.</summary>
    public IEnumerable<(string Argument, string Name)> Written =>
        from each in new[] { (nameof(VisibleWhen), VisibleWhen), (nameof(InvertWhen), InvertWhen), (nameof(BlinkWhen), BlinkWhen) }
        where each.Item2 is not null
        select (each.Item1, each.Item2!);

    public static Conditions Read(IElementSource source) =>
        new(source.String(nameof(VisibleWhen)), source.String(nameof(InvertWhen)), source.String(nameof(BlinkWhen)));
}
