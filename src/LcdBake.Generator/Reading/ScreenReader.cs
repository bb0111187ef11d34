using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Elements;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Compiler.Screens;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdBake.Generator.Reading;

/// <summary>Reads the <c>[Screen]</c>, <c>[Part]</c> and <c>[Popup]</c> classes of a display.</summary>
internal sealed class ScreenReader(Compilation compilation, CancellationToken cancellation)
{
    private SemanticModel? _model;

    /// <summary>Whether a live property is written out with its display.</summary>
    public static bool Implements(IPropertySymbol property) =>
        property.ContainingType is { ContainingType: { TypeKind: TypeKind.Class } display } screen
        && IsLayer(screen) && display.Has(Role.Display) && ShapeRules.CanDerive(screen) && ShapeRules.IsSound(property);

    public IEnumerable<(ScreenModel Model, LayerDeclaration Declaration)> ReadAll(INamedTypeSymbol display) =>
        InSourceOrder(display, display.GetTypeMembers().Where(IsLayer)).Select(Read);

    private static bool IsLayer(INamedTypeSymbol type) => type is { TypeKind: TypeKind.Class, Name.Length: > 0 } && type.Has(Role.Layer);

    /// <summary>Roslyn lists the members of a type in several parts in the order of its files, which differs between systems.</summary>
    private static IEnumerable<T> InSourceOrder<T>(INamedTypeSymbol owner, IEnumerable<T> members)
        where T : ISymbol
    {
        return owner.Locations.Length == 1
            ? members
            : members.OrderBy(member => File(First(member)), StringComparer.Ordinal).ThenBy(member => First(member).SourceSpan.Start);

        static Location First(T member) => member.Locations.OrderBy(File, StringComparer.Ordinal).First();

        static string File(Location location) => AttributeUse.SortKey(location.SourceTree);
    }

    private static bool IsUsable(ISymbol member) => member is IPropertySymbol property
        ? ShapeRules.IsSound(property) && Names.IsFirstOfItsName(property)
        : ActionShape.Check((IMethodSymbol)member) is null;

    private (ScreenModel, LayerDeclaration) Read(INamedTypeSymbol layer)
    {
        cancellation.ThrowIfCancellationRequested();
        bool canDerive = ShapeRules.CanDerive(layer);
        ISymbol[] members = [.. InSourceOrder(
            layer, layer.GetMembers().Where(member => member is IPropertySymbol or IMethodSymbol && member.Has(Role.Live)))];
        ISymbol[] usable = canDerive ? [.. members.Where(IsUsable)] : [];
        IReadOnlyList<AttributeUse> uses = AttributeUse.On(layer);
        (AttributeUse Use, ElementDeclaration? Element)[] read =
        [
            .. from use in uses
               where Roles.Of(use.Name) == Role.Fixed
               select (use, Read(use, null)),
            .. from use in uses.Where(use => Roles.Of(use.Name) == Role.Popup).Take(1)
               select (use, use.IsWellFormed ? WindowDeclaration.Read(new ElementSource(use, null, Bind)) : null),
            .. from member in usable
               let use = AttributeUse.On(member).First(each => Roles.Of(each.Name) == Role.Live)
               select (use, Read(use, (member as IPropertySymbol)?.Type)),
        ];

        var type = PartialType.Of(layer);
        bool hasProperty = layer is { Arity: 0, IsStatic: false } && MemberNames.HasFreeProperty(layer);
        var model = new ScreenModel(
            Roles.KindOf(layer),
            Names.Identifier(layer.Name),
            SyntaxFacts.GetText(layer.DeclaredAccessibility),
            hasProperty ? Names.Identifier(MemberNames.PropertyFor(layer)) : null,
            [.. usable.OfType<IPropertySymbol>().Select(property => PartialProperty.Of(property, type))])
        {
            CanDerive = canDerive,
            LacksPlan = !canDerive && ClassShape.InheritsAbstractPlan(layer) && ShapeRules.CanExtend(layer),
            DisplayType = IsDisplayFree(layer) ? Names.Qualified(layer.ContainingType) : null,
            HasStrayMembers = usable.Length < members.Length,
            Unread = [.. read.Where(each => each.Element is null).Select(each => UnreadAttributes.Marker(each.Use))],
        };
        ElementDeclaration[] elements = [.. read.Select(each => each.Element).OfType<ElementDeclaration>()];
        var declaration = new LayerDeclaration(
            model.Kind, layer.Name, ShapeRules.NameOf(layer),
            LayerDeclaration.Nest([.. elements.Where(each => each is not WindowDeclaration)]))
        {
            Window = model.Kind == LcdBake.Screens.LayerKind.Popup ? elements.OfType<WindowDeclaration>().FirstOrDefault() : null,
            HasBrokenMembers = model.HasStrayMembers || model.Unread.Count > 0,
        };
        return (model, declaration);
    }

    /// <summary>Whether a property named <c>Display</c> would hide nothing that a class uses. It can share its own type's name.</summary>
    private bool IsDisplayFree(INamedTypeSymbol layer) =>
        MemberNames.IsFree(layer, MemberNames.Display)
        && !layer.DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellation)).Any(part =>
            part.DescendantNodes().OfType<SimpleNameSyntax>().Any(name =>
                name.Identifier.ValueText == MemberNames.Display && MeansSomethingElse(name, layer.ContainingType)));

    /// <summary>
    /// dotnet/iot has a namespace <c>Display</c>, so a namespace or a type counts only with one of its own members after it.
    /// </summary>
    private bool MeansSomethingElse(SimpleNameSyntax name, INamedTypeSymbol display)
    {
        var access = name.Parent as MemberAccessExpressionSyntax;
        return access?.Name != name && ModelOf(name).LookupSymbols(name.SpanStart, name: MemberNames.Display).Any(other => other switch
        {
            INamespaceOrTypeSymbol container => !SymbolEqualityComparer.Default.Equals(container, display)
                && access is not null
                && !ModelOf(name).LookupSymbols(name.SpanStart, container, access.Name.Identifier.ValueText).IsEmpty,
            _ => other.IsStatic,
        });
    }

    /// <summary>The declaration, or null while the attribute or the property's type is half typed.</summary>
    private ElementDeclaration? Read(AttributeUse use, ITypeSymbol? propertyType)
    {
        DataType? type = propertyType is null ? null : DataTypeReader.Read(propertyType);
        return use.IsWellFormed && (type is null) == (propertyType is null)
            ? ElementKinds.Read(use.Name, new ElementSource(use, type, Bind))
            : null;
    }

    private (ISymbol? Symbol, ITypeSymbol? Type) Bind(ExpressionSyntax expression) =>
        (ModelOf(expression).GetSymbolInfo(expression, cancellation).Symbol,
            ModelOf(expression).GetTypeInfo(expression, cancellation).Type);

    private SemanticModel ModelOf(SyntaxNode node) =>
        _model = _model?.SyntaxTree == node.SyntaxTree ? _model : compilation.GetSemanticModel(node.SyntaxTree);
}
