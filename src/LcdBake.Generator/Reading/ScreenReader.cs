using LcdBake.Compiler.Declarations;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace LcdBake.Generator.Reading;

/// <summary>Reads the <c>[Screen]</c> classes of a display.</summary>
internal sealed class ScreenReader(Compilation compilation, CancellationToken cancellation)
{
    private readonly ElementReader _elements = new(compilation, cancellation);

    /// <summary>Whether a live property is written out with its display.</summary>
    public static bool Implements(IPropertySymbol property) =>
        property.ContainingType is { ContainingType: { TypeKind: TypeKind.Class } display } screen
        && IsScreen(screen) && display.Has(Role.Display) && ShapeRules.CanDerive(screen) && ShapeRules.IsSound(property);

    public IEnumerable<(ScreenModel Model, ScreenDeclaration Declaration)> ReadAll(INamedTypeSymbol display) =>
        InSourceOrder(display, display.GetTypeMembers().Where(IsScreen)).Select(Read);

    private static bool IsScreen(INamedTypeSymbol type) => type is { TypeKind: TypeKind.Class, Name.Length: > 0 } && type.Has(Role.Screen);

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

    private (ScreenModel, ScreenDeclaration) Read(INamedTypeSymbol screen)
    {
        cancellation.ThrowIfCancellationRequested();
        bool canDerive = ShapeRules.CanDerive(screen);
        IPropertySymbol[] live = [.. InSourceOrder(screen, screen.OurProperties().Where(property => property.Has(Role.Live)))];
        IPropertySymbol[] implemented = canDerive ? [.. live.Where(each => ShapeRules.IsSound(each) && Names.IsFirstOfItsName(each))] : [];
        (AttributeUse Use, ElementDeclaration? Element)[] read =
        [
            .. from use in AttributeUse.On(screen)
               where Roles.Of(use.Name) == Role.Fixed
               select (use, _elements.Read(use, null)),
            .. from property in implemented
               let use = AttributeUse.On(property).First(each => Roles.Of(each.Name) == Role.Live)
               select (use, _elements.Read(use, property.Type)),
        ];

        var type = PartialType.Of(screen);
        bool hasProperty = screen is { Arity: 0, IsStatic: false } && MemberNames.HasFreeProperty(screen);
        var model = new ScreenModel(
            Names.Identifier(screen.Name),
            SyntaxFacts.GetText(screen.DeclaredAccessibility),
            hasProperty ? Names.Identifier(MemberNames.ScreenProperty(screen.Name)) : null,
            [.. implemented.Select(property => PartialProperty.Of(property, type))])
        {
            CanDerive = canDerive,
            HasStrayProperties = implemented.Length < live.Length,
            Unread = [.. read.Where(each => each.Element is null).Select(each => UnreadAttributes.Marker(each.Use))],
        };
        IEnumerable<ElementDeclaration> elements = read.Select(each => each.Element).OfType<ElementDeclaration>();
        return (model, new ScreenDeclaration(screen.Name, ShapeRules.NameOf(screen), [.. elements]));
    }
}
