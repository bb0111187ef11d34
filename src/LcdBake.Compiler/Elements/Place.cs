namespace LcdBake.Compiler.Elements;

/// <summary>Where an element goes, in dots or in cells. What is null was not written.</summary>
internal sealed record Place(
    int? X = null, int? Y = null, int? Width = null, int? Height = null,
    int? Column = null, int? Row = null, int? Columns = null, int? Rows = null)
{
    public bool HasWidth => Width is not null || Columns is not null;

    public bool HasHeight => Height is not null || Rows is not null;

    public static Place Read(IElementSource source) => new(
        source.Int(nameof(X)), source.Int(nameof(Y)), source.Int(nameof(Width)), source.Int(nameof(Height)),
        source.Int(nameof(Column)), source.Int(nameof(Row)), source.Int(nameof(Columns)), source.Int(nameof(Rows)));
}
