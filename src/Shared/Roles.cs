using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Screens;
using Microsoft.CodeAnalysis;

namespace LcdBake.Symbols;

/// <summary>The part that an attribute plays in a declaration.</summary>
[Flags]
internal enum Role
{
    None = 0,
    Display = 1,
    Memory = 2,
    Screen = 4,

    /// <summary>An element on a class.</summary>
    Fixed = 8,

    /// <summary>An element on a property or a method.</summary>
    Live = 16,
    Asset = 32,
    Part = 64,
    Popup = 128,

    /// <summary>A class that holds elements.</summary>
    Layer = Screen | Part | Popup,
}

/// <summary>Sorts LcdBake's attributes. This is asked of every type in a compilation, so it allocates nothing.</summary>
internal static class Roles
{
    public static Role Of(string attribute) => attribute switch
    {
        nameof(LcdAttribute) => Role.Display,
        nameof(TextAreaAttribute) or nameof(GraphicAreaAttribute) or nameof(CharacterRamAttribute) => Role.Memory,
        nameof(ReservedAreaAttribute) or nameof(GlyphAttribute) => Role.Memory,
        nameof(ScreenAttribute) => Role.Screen,
        nameof(PartAttribute) => Role.Part,
        nameof(PopupAttribute) => Role.Popup,
        nameof(FontAttribute) or nameof(ImageAttribute) => Role.Asset,
        _ => ElementKinds.Find(attribute) is { } kind ? (kind.IsOnMember ? Role.Live : Role.Fixed) : Role.None,
    };

    /// <summary>What a class with a <see cref="Role.Layer"/> attribute is.</summary>
    public static LayerKind KindOf(INamedTypeSymbol layer) =>
        layer.Has(Role.Screen) ? LayerKind.Screen : layer.Has(Role.Part) ? LayerKind.Part : LayerKind.Popup;

    /// <summary>Whether the attribute is one of ours, in any of the roles.</summary>
    public static bool Plays(this AttributeData attribute, Role roles) =>
        attribute.AttributeClass is { TypeKind: TypeKind.Class } type && (Of(type.Name) & roles) != 0 && AttributeUse.IsOurs(type);

    /// <summary>Whether the symbol has an attribute in any of the roles.</summary>
    public static bool Has(this ISymbol symbol, Role roles)
    {
        foreach (AttributeData attribute in symbol.GetAttributes())
        {
            if (attribute.Plays(roles))
            {
                return true;
            }
        }

        return false;
    }
}
