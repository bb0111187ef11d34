using LcdBake.Compiler.Declarations;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Generator.Reading;

/// <summary>Reads the attribute of one element.</summary>
internal sealed class ElementReader(Compilation compilation, CancellationToken cancellation)
{
    private SemanticModel? _model;

    /// <summary>The declaration, or null while the attribute or the property's type is half typed.</summary>
    public ElementDeclaration? Read(AttributeUse use, ITypeSymbol? propertyType) =>
        !use.IsWellFormed ? null
        : propertyType is null ? Fixed(use)
        : DataTypeReader.Read(propertyType) is { } type ? Live(use, type)
        : null;

    private static Place Place(AttributeUse use) => new(
        use.Int(nameof(PlacedAttribute.X)),
        use.Int(nameof(PlacedAttribute.Y)),
        use.Int(nameof(PlacedAttribute.Width)),
        use.Int(nameof(PlacedAttribute.Height)),
        use.Int(nameof(PlacedAttribute.Column)),
        use.Int(nameof(PlacedAttribute.Row)),
        use.Int(nameof(PlacedAttribute.Columns)),
        use.Int(nameof(PlacedAttribute.Rows)));

    private ElementDeclaration Fixed(AttributeUse use)
    {
        return use.Name switch
        {
            nameof(LabelAttribute) =>
                new LabelDeclaration(use.Site, Place(use), Style(use), use.Text("text"), use.String(nameof(LabelAttribute.Key))),
            nameof(PictureAttribute) => new PictureDeclaration(use.Site, Place(use), Asset(use, "image") ?? new AssetName("")),
            nameof(LineAttribute) => new LineDeclaration(use.Site, Int("x1"), Int("y1"), Int("x2"), Int("y2")),
            _ => new BoxDeclaration(
                use.Site,
                Int("x"),
                Int("y"),
                Int("width"),
                Int("height"),
                Int(nameof(BoxAttribute.Radius)),
                use.Flag(nameof(BoxAttribute.Fill))),
        };

        int Int(string name) => use.Int(name) ?? 0;
    }

    private ElementDeclaration Live(AttributeUse use, DataType type) => use.Name switch
    {
        nameof(FieldAttribute) => new FieldDeclaration(
            use.Site, Place(use), Style(use), type, use.Text(nameof(FieldAttribute.Format)), use.String(nameof(FieldAttribute.Key))),
        nameof(BarAttribute) => new BarDeclaration(
            use.Site,
            Place(use),
            type,
            use.Double(nameof(BarAttribute.Min)) ?? 0,
            use.Double(nameof(BarAttribute.Max)) ?? 100,
            use.Flag(nameof(BarAttribute.Vertical))),
        nameof(IconAttribute) => new IconDeclaration(use.Site, Place(use), type, [.. Assets(use, "images")]),
        nameof(TerminalAttribute) => new TerminalDeclaration(use.Site, Place(use), Style(use), use.Flag(nameof(TerminalAttribute.Cursor))),
        _ => new CanvasDeclaration(use.Site, Place(use)),
    };

    private TextStyle Style(AttributeUse use) => new(
        Asset(use, nameof(TextAttribute.Font)),
        (TextAlign?)use.Int(nameof(TextAttribute.Align)) is (TextAlign.Center or TextAlign.Right) and { } align ? align : TextAlign.Left,
        use.Flag(nameof(TextAttribute.Invert)),
        use.Flag(nameof(TextAttribute.Blink)));

    private AssetName? Asset(AttributeUse use, string argument) => use.String(argument) is { } name && use.Syntax is { } syntax
        ? new AssetName(name, OwnerOf(SiteLocator.FindArgument(use.Data, syntax, argument)?.Expression))
        : null;

    private IEnumerable<AssetName> Assets(AttributeUse use, string argument)
    {
        ExpressionSyntax[] written = [.. (use.Syntax?.ArgumentList?.Arguments ?? default).Where(IsPositional).SelectMany(Items)];
        return use.Argument(argument) is { Kind: TypedConstantKind.Array, IsNull: false } array
            ? array.Values.Select((name, index) => new AssetName(name.Value as string ?? "", OwnerOf(written.ElementAtOrDefault(index))))
            : [];

        static bool IsPositional(AttributeArgumentSyntax each) => each.NameEquals is null;

        static IEnumerable<ExpressionSyntax> Items(AttributeArgumentSyntax each) => each.Expression switch
        {
            CollectionExpressionSyntax list => list.Elements.OfType<ExpressionElementSyntax>().Select(item => item.Expression),
            ImplicitArrayCreationExpressionSyntax list => list.Initializer.Expressions,
            ArrayCreationExpressionSyntax { Initializer: { } list } => list.Expressions,
            var only => [only],
        };
    }

    /// <summary><c>nameof(Fonts.Big)</c> is only "Big" once it is compiled, so the type is taken from the source.</summary>
    private string? OwnerOf(ExpressionSyntax? expression)
    {
        if (expression is not InvocationExpressionSyntax { ArgumentList.Arguments: [{ Expression: MemberAccessExpressionSyntax access }] })
        {
            return null;
        }

        _model = _model?.SyntaxTree == access.SyntaxTree ? _model : compilation.GetSemanticModel(access.SyntaxTree);
        return _model.GetSymbolInfo(access, cancellation).Symbol is { ContainingType: { } owner } ? AttributeUse.MetadataName(owner) : null;
    }
}
