using System.Reflection;
using System.Text.RegularExpressions;
using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Generator.Tests.Manual;
using LcdBake.Generator.Tests.Model;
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
    public void Every_element_has_an_example_in_the_manual()
    {
        string[] pages = ["docs/elements.md", "docs/menus.md", "docs/input.md", "docs/screens.md", "docs/canvas.md"];

        Assert.Empty(MissingFrom(Listing.All.Where(listing => pages.Contains(listing.Page)).Select(listing => listing.Code)));
    }

    [Fact]
    public void Every_element_has_a_widget_in_the_model_test() =>
        Assert.Empty(
            MissingFrom(RandomDisplays.Seeds.Concat(RandomDisplays.InstrumentSeeds).Select(seed => new RandomDisplay(seed).Source)));

    [Fact]
    public void An_attribute_that_is_no_element_cannot_be_read_as_one() =>
        Assert.Throws<KeyNotFoundException>(() => ElementKinds.Read(nameof(ScreenAttribute), null!));

    [Fact]
    public void Every_attribute_has_an_example_in_IntelliSense() => Assert.All(Attributes, type => Assert.Contains(
        "<example>", Listing.Read($"src/LcdBake.Runtime/Attributes/{type.Name}.cs"), StringComparison.Ordinal));

    /// <summary>The elements whose attribute is in none of some sources.</summary>
    private static IEnumerable<string> MissingFrom(IEnumerable<string> sources)
    {
        string code = string.Concat(sources);
        return ElementKinds.All.Select(kind => kind.Attribute.Name[..^nameof(Attribute).Length])
            .Where(name => !Regex.IsMatch(code, $@"(\[|, ){name}[(\],]"));
    }
}
