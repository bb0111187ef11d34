using System.Collections.Concurrent;
using LcdBake.Assets.Fonts.Packing;
using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.CompilerServices;
using LcdBake.Symbols;
using LcdBake.Text;
using Microsoft.CodeAnalysis;

namespace LcdBake.Analyzers.Texts;

/// <summary>Finds what a font holds, from the attribute that the generator puts on it. It serves one compilation.</summary>
internal sealed class FontFinder
{
    private readonly ConcurrentDictionary<IPropertySymbol, FontCoverage?> _tables = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<IPropertySymbol, FontCoverage?> _elements = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<IAssemblySymbol, List<IPropertySymbol>> _fonts = new(SymbolEqualityComparer.Default);

    /// <summary>The ranges that a font holds only because it names no characters, or null.</summary>
    public static string? DefaultRanges(IPropertySymbol font) => Baked(font)?.NamedArguments
        .FirstOrDefault(argument => argument.Key == nameof(BakedCharactersAttribute.DefaultRanges)).Value.Value as string;

    /// <summary>A font's table. Null if the property is not a font, or failed to bake.</summary>
    public FontCoverage? Table(IPropertySymbol font) => _tables.GetOrAdd(font.OriginalDefinition, ReadTable);

    /// <summary>The font that a field, list, menu item or terminal shows its text in. Null if that is not known.</summary>
    public FontCoverage? OfElement(IPropertySymbol element) => _elements.GetOrAdd(element.OriginalDefinition, FindFont);

    private static AttributeData? Baked(IPropertySymbol font) =>
        font.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == nameof(BakedCharactersAttribute));

    private static AttributeUse? Use(ISymbol symbol, string name) =>
        AttributeUse.On(symbol).Where(use => use.Name == name).Cast<AttributeUse?>().FirstOrDefault();

    private static FontCoverage? ReadTable(IPropertySymbol font)
    {
        if (Baked(font) is not { ConstructorArguments: [{ Value: string held }] } || Use(font, nameof(FontAttribute)) is not { } use)
        {
            return null;
        }

        try
        {
            List<CodeRange> asked =
                CodeRanges.Parse(use.Text(nameof(FontAttribute.Ranges)) + (DefaultRanges(font) is null ? "" : ",20-7E"));
            bool hasFile = use.Argument("path") is not null || use.Argument(nameof(FontAttribute.Fallback)) is not null;
            return new FontCoverage(
                [.. CodeRanges.Expand(CodeRanges.Parse(held))],
                font,
                code => (hasFile || BuiltInFont.CodePoints.Contains(code))
                    && (CodePoints.IsInvisible(code) || !asked.Exists(range => code >= range.First && code <= range.Last)))
            {
                DefaultRanges = DefaultRanges(font),
                HoldsOnlyKnownTexts = use.Argument("path") is not null && DefaultRanges(font) is null
                    && use.Argument(nameof(FontAttribute.Characters)) is null && use.Argument(nameof(FontAttribute.Ranges)) is null,
            };
        }
        catch (AssetException)
        {
            // The generator reports a bad range.
            return null;
        }
    }

    /// <summary>The built-in font, with the glyphs of the display around an element.</summary>
    private static FontCoverage Cells(IPropertySymbol element)
    {
        IEnumerable<int> own = element.ContainingType.AndParents()
            .SelectMany(type => AttributeUse.On(type))
            .Where(use => use.Name == nameof(GlyphAttribute))
            .SelectMany(glyph => CodePoints.Enumerate(CodePoints.Compose(glyph.String("character") ?? "")));
        return new FontCoverage([.. BuiltInFont.CodePoints, .. own], null, _ => false);
    }

    private static List<IPropertySymbol> ListFonts(IAssemblySymbol assembly)
    {
        List<IPropertySymbol> fonts = [];
        for (Stack<INamespaceOrTypeSymbol> pending = new([assembly.GlobalNamespace]); pending.Count > 0;)
        {
            foreach (ISymbol member in pending.Pop().GetMembers())
            {
                if (member is INamespaceOrTypeSymbol nested)
                {
                    pending.Push(nested);
                }
                else if (member is IPropertySymbol { IsStatic: true, Type.Name: nameof(BakedFont) } font && font.Has(Role.Asset))
                {
                    fonts.Add(font);
                }
            }
        }

        return fonts;
    }

    private FontCoverage? FindFont(IPropertySymbol element)
    {
        const string Argument = nameof(TextAttribute.Font);
        bool isMenuItem = Use(element, nameof(MenuItemAttribute)) is not null;
        if ((isMenuItem ? Use(element.ContainingType, nameof(MenuAttribute)) : AttributeUse.On(element)[0]) is not { } use)
        {
            return null;
        }

        if (use.String(Argument) is not { } name)
        {
            return Cells(element);
        }

        // The generator binds the type in nameof(Type.Font). Its last name tells fonts apart almost as well, and needs no binding.
        string written = use.NameOfTarget(Argument)?.Expression.GetLastToken().ValueText is { } type ? $"{type}.{name}" : name;
        IReadOnlyList<IPropertySymbol> found = AssetLookup.Find(
            new AssetName(written),
            use.Site.Type,
            _fonts.GetOrAdd(element.ContainingAssembly, ListFonts),
            font => new AssetId(AttributeUse.On(font)[0].Site, ""));
        return found is [var only] ? Table(only) : null;
    }
}
