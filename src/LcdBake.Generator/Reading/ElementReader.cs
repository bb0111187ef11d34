using LcdBake.Compiler.Declarations;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Generator.Reading;

/// <summary>Reads the attribute of one element.</summary>
internal sealed class ElementReader(Compilation compilation, CancellationToken cancellation)
{
    /// <summary>The declaration, or null while the attribute or the property's type is half typed.</summary>
    public ElementDeclaration? Read(AttributeUse use, ITypeSymbol? propertyType)
    {
        DataType? type = propertyType is null ? null : DataTypeReader.Read(propertyType);
        return (use.IsWellFormed ? use.Name : null, type) switch
        {
            (nameof(LabelAttribute), _) => new LabelDeclaration(
                use.Site, Place(use), Style(use), use.String("text")?.Replace("\r\n", "\n"), use.String(nameof(LabelAttribute.Key))),
            (nameof(PictureAttribute), _) => new PictureDeclaration(use.Site, Place(use), Asset(use, "image") ?? new AssetName("")),
            (nameof(LineAttribute), _) => new LineDeclaration(use.Site, Int("x1"), Int("y1"), Int("x2"), Int("y2")),
            (nameof(BoxAttribute), _) => new BoxDeclaration(
                use.Site, Int("x"), Int("y"), Int("width"), Int("height"), Int(nameof(BoxAttribute.Radius)), use.Flag(nameof(BoxAttribute.Fill))),
            (nameof(FieldAttribute), not null) => new FieldDeclaration(
                use.Site, Place(use), Style(use), type, use.String(nameof(FieldAttribute.Format))?.Replace("\r\n", "\n"), use.String(nameof(FieldAttribute.Key))),
            (nameof(BarAttribute), not null) => new BarDeclaration(
                use.Site,
                Place(use),
                type,
                use.Double(nameof(BarAttribute.Min)) ?? 0,
                use.Double(nameof(BarAttribute.Max)) ?? 100,
                use.Flag(nameof(BarAttribute.Vertical))),
            (nameof(IconAttribute), not null) => new IconDeclaration(use.Site, Place(use), type, [.. Assets(use, "images")]),
            (nameof(TerminalAttribute), not null) => new TerminalDeclaration(use.Site, Place(use), Style(use), use.Flag(nameof(TerminalAttribute.Cursor))),
            (nameof(CanvasAttribute), not null) => new CanvasDeclaration(use.Site, Place(use)),
            _ => null,
        };

        int Int(string name) => use.Int(name) ?? 0;
    }

    private static Place Place(AttributeUse use) => new(
        use.Int(nameof(PlacedAttribute.X)),
        use.Int(nameof(PlacedAttribute.Y)),
        use.Int(nameof(PlacedAttribute.Width)),
        use.Int(nameof(PlacedAttribute.Height)),
        use.Int(nameof(PlacedAttribute.Column)),
        use.Int(nameof(PlacedAttribute.Row)),
        use.Int(nameof(PlacedAttribute.Columns)),
        use.Int(nameof(PlacedAttribute.Rows)));

    private TextStyle Style(AttributeUse use) => new(
        Asset(use, nameof(TextAttribute.Font)),
        use.Int(nameof(TextAttribute.Align)) is (int)TextAlign.Center or (int)TextAlign.Right ? (TextAlign)use.Int(nameof(TextAttribute.Align))! : default,
        use.Flag(nameof(TextAttribute.Invert)),
        use.Flag(nameof(TextAttribute.Blink)));

    private AssetName? Asset(AttributeUse use, string argument) =>
        use.String(argument) is { } name && use.Data.ApplicationSyntaxReference?.GetSyntax(cancellation) is AttributeSyntax syntax
            ? new AssetName(name, OwnerOf(SiteLocator.FindArgument(use.Data, syntax, argument)?.Expression))
            : null;

    private IEnumerable<AssetName> Assets(AttributeUse use, string argument)
    {
        ExpressionSyntax[] written = use.Data.ApplicationSyntaxReference?.GetSyntax(cancellation) is AttributeSyntax { ArgumentList: { } list }
            ? [.. list.Arguments.Where(each => each.NameEquals is null).Select(each => each.Expression)]
            : [];
        return use.Argument(argument) is { Kind: TypedConstantKind.Array, IsNull: false } array
            ? array.Values.Select((name, index) => new AssetName(name.Value as string ?? "", OwnerOf(written.ElementAtOrDefault(index))))
            : [];
    }

    /// <summary><c>nameof(Fonts.Big)</c> is only "Big" once it is compiled, so the type is taken from the source.</summary>
    private string? OwnerOf(ExpressionSyntax? expression) =>
        expression is InvocationExpressionSyntax { ArgumentList.Arguments: [{ Expression: MemberAccessExpressionSyntax access }] }
        && compilation.GetSemanticModel(access.SyntaxTree).GetSymbolInfo(access, cancellation).Symbol is { ContainingType: { } owner }
            ? AttributeUse.MetadataName(owner)
            : null;
}
