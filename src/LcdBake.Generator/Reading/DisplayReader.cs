using LcdBake.Compiler;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace LcdBake.Generator.Reading;

/// <summary>Reads an <c>[Lcd]</c> class and its screens. This runs on every keystroke, so it only copies.</summary>
internal static class DisplayReader
{
    private static readonly string[] s_generatedNames = ["Panel", "Layout", "InitSequence"];

    public static DisplayModel Read(INamedTypeSymbol display, Compilation compilation, CancellationToken cancellation)
    {
        IReadOnlyList<AttributeUse> uses = AttributeUse.On(display);
        EquatableArray<Fault> fatal = [.. ShapeRules.Fatal(display)];
        bool canDerive = CanHostScreens(display);
        bool isWhole = canDerive && uses.All(use => use.IsWellFormed);

        var elements = new ElementReader(compilation, cancellation);
        List<ScreenModel> models = [];
        List<ScreenDeclaration> screens = [];
        foreach (INamedTypeSymbol screen in InSourceOrder(display, display.GetTypeMembers().Where(type => type.Has(Role.Screen))))
        {
            cancellation.ThrowIfCancellationRequested();
            IReadOnlyList<AttributeUse> own = AttributeUse.On(screen);
            IPropertySymbol[] properties = [.. InSourceOrder(screen, screen.GetMembers().OfType<IPropertySymbol>().Where(each => each.Has(Role.Live)))];
            bool screenCanDerive = canDerive && ShapeRules.CanDerive(screen);
            IPropertySymbol[] implemented = screenCanDerive ? [.. properties.Where(IsSound)] : [];
            ElementDeclaration?[] declared =
            [
                .. own.Where(use => Roles.Of(use.Name) == Role.Fixed).Select(use => elements.Read(use, null)),
                .. implemented.Select(each => elements.Read(AttributeUse.On(each).First(use => Roles.Of(use.Name) == Role.Live), each.Type)),
            ];

            string? property = MemberNames.HasFreeProperty(screen) && screen.Arity == 0 && !screen.IsStatic ? MemberNames.ScreenProperty(screen.Name) : null;
            var type = PartialType.Of(screen);
            isWhole &= screenCanDerive && property is not null && implemented.Length == properties.Length && !declared.Contains(null);
            screens.Add(new ScreenDeclaration(screen.Name, ShapeRules.NameOf(screen), [.. declared.OfType<ElementDeclaration>()]));
            models.Add(new ScreenModel(
                Names.Identifier(screen.Name),
                SyntaxFacts.GetText(screen.DeclaredAccessibility),
                property is null ? null : Names.Identifier(property),
                screenCanDerive,
                [.. implemented.Select(each => PartialProperty.Of(each, type))]));
        }

        string? strings = uses.First(use => use.Name == nameof(LcdAttribute)).String(nameof(LcdAttribute.Strings));
        DisplayDeclaration? declaration = MapReader.Read(display) is MapDeclaration map ? new(map, strings, Glyphs(uses), [.. screens]) : null;
        EquatableArray<string> taken = [.. s_generatedNames.Where(name => !MemberNames.IsFree(display, name))];
        return new DisplayModel(PartialType.Of(display), Names.Identifier(display.Name), declaration, [.. models])
        {
            CanExtend = fatal.Count == 0 && ShapeRules.CanExtend(display),
            CanDerive = canDerive,
            IsWhole = isWhole && taken.Count == 0,
            TakenNames = taken,
            FatalFaults = fatal,
        };
    }

    public static EquatableArray<GlyphDeclaration> Glyphs(IEnumerable<AttributeUse> uses) =>
    [
        .. from use in uses
           where use.Name == nameof(GlyphAttribute) && use.IsWellFormed
           select new GlyphDeclaration(use.Site, use.String("character") ?? "", use.String("art") ?? ""),
    ];

    /// <summary>Whether a live property is written out with its display.</summary>
    public static bool Implements(IPropertySymbol property) =>
        property.ContainingType is { ContainingType: { } display } screen
        && screen.Has(Role.Screen) && display.Has(Role.Display) && CanHostScreens(display) && ShapeRules.CanDerive(screen) && IsSound(property);

    private static bool CanHostScreens(INamedTypeSymbol display) => ShapeRules.CanDerive(display) && !ShapeRules.Fatal(display).Any();

    private static bool IsSound(IPropertySymbol property) => ShapeRules.CanImplement(property) && ShapeRules.IsWellShaped(property);

    /// <summary>Roslyn lists the members of a type in several parts in the order of its files, which differs between systems.</summary>
    private static IEnumerable<T> InSourceOrder<T>(INamedTypeSymbol owner, IEnumerable<T> members)
        where T : ISymbol =>
        owner.Locations.Length == 1
            ? members
            : members
                .Select(member => (Member: member, First: member.Locations.OrderBy(at => AttributeUse.SortKey(at.SourceTree), StringComparer.Ordinal).First()))
                .OrderBy(each => AttributeUse.SortKey(each.First.SourceTree), StringComparer.Ordinal)
                .ThenBy(each => each.First.SourceSpan.Start)
                .Select(each => each.Member);
}
