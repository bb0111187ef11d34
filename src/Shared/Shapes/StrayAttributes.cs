using LcdBake.Compiler.Faults;
using Microsoft.CodeAnalysis;

namespace LcdBake.Symbols;

/// <summary>Finds attributes that would silently do nothing. A forgotten <c>[Lcd]</c> or <c>[Screen]</c> is one fault.</summary>
internal static class StrayAttributes
{
    public static IEnumerable<Fault> Check(INamedTypeSymbol type)
    {
        IEnumerable<AttributeUse> uses = AttributeUse.On(type).Concat(type.OurMembers().SelectMany(AttributeUse.On));
        return Outside(Role.Display, Role.Memory, "[Lcd]")
            .Concat(Outside(Role.Layer, Role.Fixed | Role.Live, "[Screen], [Part] or [Popup]"));

        IEnumerable<Fault> Outside(Role owner, Role roles, string needed) => type.Has(owner)
            ? []
            : uses.Where(use => (Roles.Of(use.Name) & roles) != 0).Take(1).Select(use => new Fault(
                FaultCode.WrongShape,
                use.Site,
                $"{PropertyShape.Written(use)} has no effect in '{type.Name}'; it belongs to a class that has {needed}"));
    }
}
