using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Declarations;

/// <summary>An attribute that puts something on a screen. A live element's site has the name of its property.</summary>
internal abstract record ElementDeclaration(Site Site)
{
    public bool IsLive => Site.Member is not null;

    /// <summary>Gets the font that the element names.</summary>
    public virtual AssetName? Font => null;

    /// <summary>Gets the pictures that the element names.</summary>
    public virtual IEnumerable<AssetName> Images => [];

    /// <summary>Gets how a message begins a sentence about the element.</summary>
    public virtual string Subject => $"'{Site.Member}'";
}

/// <summary>Where an element goes, in dots or in cells. What is null was not written.</summary>
internal sealed record Place(
    int? X = null, int? Y = null, int? Width = null, int? Height = null,
    int? Column = null, int? Row = null, int? Columns = null, int? Rows = null)
{
    public bool HasWidth => Width is not null || Columns is not null;

    public bool HasHeight => Height is not null || Rows is not null;
}

internal sealed record TextStyle(AssetName? Font = null, TextAlign Align = TextAlign.Left, bool Invert = false, bool Blink = false);

/// <summary>An element that shows text: a label, a field or a terminal.</summary>
internal abstract record TextDeclaration(Site Site, Place Place, TextStyle Style) : ElementDeclaration(Site)
{
    public override AssetName? Font => Style.Font;
}

internal sealed record LabelDeclaration(Site Site, Place Place, TextStyle Style, string? Text, string? Key = null)
    : TextDeclaration(Site, Place, Style)
{
    public override string Subject => "The label";
}

internal sealed record FieldDeclaration(Site Site, Place Place, TextStyle Style, DataType Type, string? Format = null, string? Key = null)
    : TextDeclaration(Site, Place, Style);

internal sealed record TerminalDeclaration(Site Site, Place Place, TextStyle Style, bool Cursor) : TextDeclaration(Site, Place, Style);

internal sealed record PictureDeclaration(Site Site, Place Place, AssetName Image) : ElementDeclaration(Site)
{
    public override IEnumerable<AssetName> Images => [Image];

    public override string Subject => $"Picture '{Image.Name}'";
}

internal sealed record LineDeclaration(Site Site, int X1, int Y1, int X2, int Y2) : ElementDeclaration(Site)
{
    public override string Subject => "The line";
}

internal sealed record BoxDeclaration(Site Site, int X, int Y, int Width, int Height, int Radius, bool Fill) : ElementDeclaration(Site)
{
    public override string Subject => "The box";
}

internal sealed record BarDeclaration(Site Site, Place Place, DataType Type, double Min, double Max, bool Vertical)
    : ElementDeclaration(Site);

internal sealed record IconDeclaration(Site Site, Place Place, DataType Type, EquatableArray<AssetName> Choices) : ElementDeclaration(Site)
{
    public override IEnumerable<AssetName> Images => Choices;
}

internal sealed record CanvasDeclaration(Site Site, Place Place) : ElementDeclaration(Site);
