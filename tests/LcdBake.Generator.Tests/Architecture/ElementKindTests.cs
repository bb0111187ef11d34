using System.Reflection;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Generator.Tests.Manual;
using LcdBake.Symbols;

namespace LcdBake.Generator.Tests.Architecture;

public sealed class ElementKindTests
{
    /// <summary>The attributes that users write. Those in <c>LcdBake.CompilerServices</c> are the generator's.</summary>
    private static IEnumerable<Type> Attributes => typeof(LcdAttribute).Assembly.GetExportedTypes()
        .Where(type => type.IsSubclassOf(typeof(Attribute)) && type.Namespace == nameof(LcdBake));

    [Fact]
    public void Every_attribute_has_a_role_and_every_element_a_kind()
    {
        Type[] usable = [.. Attributes.Where(type => !type.IsAbstract)];

        Assert.All(usable, type => Assert.NotEqual(Role.None, Roles.Of(type.Name)));
        Assert.All(usable.Where(type => type.IsSubclassOf(typeof(ElementAttribute))), type => Assert.Equal(
            type.GetCustomAttribute<AttributeUsageAttribute>()!.ValidOn != AttributeTargets.Class,
            ElementKinds.Find(type.Name)!.IsOnMember));
    }

    [Fact]
    public void An_attribute_that_is_no_element_cannot_be_read_as_one() =>
        Assert.Throws<KeyNotFoundException>(() => ElementKinds.Read(nameof(ScreenAttribute), null!));

    [Fact]
    public void Every_attribute_has_an_example_in_IntelliSense() => Assert.All(Attributes, type => Assert.Contains(
        "<example>", Listing.Read($"src/LcdBake.Runtime/Attributes/{type.Name}.cs"), StringComparison.Ordinal));
}
