using LcdBake.Compiler;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Screens;
using LcdBake.Symbols;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Reading;

/// <summary>Reads an <c>[Lcd]</c> class. This runs on every keystroke, so it only copies.</summary>
internal static class DisplayReader
{
    public static DisplayModel Read(INamedTypeSymbol display, Compilation compilation, CancellationToken cancellation)
    {
        IReadOnlyList<AttributeUse> uses = AttributeUse.On(display);
        EquatableArray<string> unread = [.. uses.Where(use => !use.IsWellFormed).Select(UnreadAttributes.Marker)];
        (ScreenModel Model, LayerDeclaration Declaration)[] screens = [.. new ScreenReader(compilation, cancellation).ReadAll(display)];
        AttributeUse lcd = uses.First(use => use.Name == nameof(LcdAttribute));
        var rotation = (LcdRotation)(lcd.Int(nameof(LcdAttribute.Rotation)) ?? 0);
        DisplayDeclaration? declaration = unread.Count == 0 && MapReader.Read(display) is { } map
            ? new(map, lcd.String(nameof(LcdAttribute.Strings)), Glyphs(uses), [.. screens.Select(screen => screen.Declaration)], rotation)
            : null;
        declaration = declaration?.OperatedWith((LcdInput)(lcd.Int(nameof(LcdAttribute.Input)) ?? 0));
        return new(PartialType.Of(display), Names.Identifier(display.Name), declaration, [.. screens.Select(each => each.Model)])
        {
            PlanMethod = Names.Private(display, "CreateDisplayPlan"),
            GetsPart = ShapeRules.GetsPart(display, compilation, cancellation),
            CanDerive = ShapeRules.CanDerive(display),
            IsStatic = display.IsStatic,
            HasBusConstructor = ClassShape.HasBusConstructor(display),
            TakenNames = [.. MemberNames.Reserved.Concat(MemberNames.Hideable).Where(name => !MemberNames.IsFree(display, name))],
            Unread = unread,
        };
    }

    public static EquatableArray<GlyphDeclaration> Glyphs(IEnumerable<AttributeUse> uses) =>
    [
        .. from use in uses
           where use.Name == nameof(GlyphAttribute) && use.IsWellFormed
           select new GlyphDeclaration(use.Site, use.String("character") ?? "", use.String("art") ?? ""),
    ];
}
