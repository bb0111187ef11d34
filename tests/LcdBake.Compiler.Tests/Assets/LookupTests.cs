using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;

namespace LcdBake.Compiler.Tests.Assets;

/// <summary>Which <c>[Image]</c> or <c>[Font]</c> property a name in a screen means.</summary>
public sealed class LookupTests
{
    private static readonly AssetId[] s_assets =
    [
        Asset("App.Meter", "Logo"), Asset("App.Meter+About", "Logo"), Asset("App.Art", "Logo"), Asset("App.PopArt", "Logo"),
        Asset("App.Art", "Bell"), Asset("App.Meter", "Own", scope: "App.Meter"),
    ];

    [Theory]
    [InlineData("Logo", "App.Meter+Home", "App.Meter")]
    [InlineData("Logo", "App.Meter+About", "App.Meter+About")]
    [InlineData("Bell", "App.Meter+Home", "App.Art")]
    [InlineData("Art.Logo", "App.Meter+Home", "App.Art")]
    [InlineData("Own", "App.Meter+Home", "App.Meter")]
    [InlineData("Own", "App.Meter2+Home")]
    [InlineData("logo", "App.Meter+Home")]
    [InlineData("Logo", "App.Clock+Home", "App.Meter", "App.Meter+About", "App.Art", "App.PopArt")]
    public void The_nearest_enclosing_type_wins(string name, string screen, params string[] owners) =>
        Assert.Equal(owners, AssetLookup.Find(new AssetName(name), screen, s_assets, id => id).Select(id => id.Site.Type));

    [Fact]
    public void The_type_that_nameof_gave_beats_a_nearer_one() =>
        Assert.Equal([s_assets[2]], AssetLookup.Find(new AssetName("Logo", "App.Art"), "App.Meter+Home", s_assets, id => id));

    [Fact]
    public void A_display_depends_only_on_the_assets_that_it_names() => Assert.Equal<AssetId>(
        [s_assets[0], s_assets[4]],
        AssetLookup.Used([(new("Art.Bell"), "App.Meter+Home"), (new("Logo"), "App.Meter+Home")], s_assets, id => id).ToArray());

    private static AssetId Asset(string type, string name, string? scope = null) => new(new Site(type, name, 0), name, scope);
}
