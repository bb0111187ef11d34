using System.Xml.Linq;
using LcdBake.Compiler.Assets;
using static LcdBake.Assets.Tests.FaultAssert;

namespace LcdBake.Compiler.Tests.Assets;

public sealed class ManifestTests
{
    private static readonly AssetManifest s_project = Listing("art/Logo.png", "art/lamp.png", "fonts/digits.ttf", "art/cafe\u0301.png");

    [Theory]
    [InlineData("art/Logo.png")]
    [InlineData("ART/logo.PNG")]
    [InlineData(@"art\Logo.png")]
    [InlineData("./fonts/..//art/Logo.png")]
    [InlineData("../app/art/Logo.png")]
    [InlineData("/src/app/art/Logo.png")]
    public void A_file_is_found_however_its_path_is_spelled(string path) => Assert.Equal("art/Logo.png", s_project.Find(path).Path);

    [Fact]
    public void An_accent_matches_whether_it_is_composed_or_not() =>
        Assert.Equal("art/cafe\u0301.png", s_project.Find("art/CAFÉ.png").Path);

    [Fact]
    public void A_list_written_on_Windows_gives_the_same_names()
    {
        var manifest = AssetManifest.Parse("\uFEFFproject|C:\\app\r\n1||C:\\app\\art\\a.png\r\n2||C:\\b.png\r\n3||D:\\c.png\r\n");

        Assert.Equal(new AssetFile("art/a.png", @"C:\app\art\a.png", "1"), manifest.Find("Art/A.png"));
        Assert.Equal(("2", "3"), (manifest.Find("../b.png").Hash, manifest.Find("D:/c.png").Hash));
    }

    [Fact]
    public void Names_that_differ_only_in_case_must_be_spelled_exactly()
    {
        AssetManifest manifest = Listing("a.png", "A.png");

        Assert.Equal(("a.png", "A.png"), (manifest.Find("a.png").Path, manifest.Find("A.png").Path));
        AssertFault(FaultCode.FileNotFound, "fits \"A.png\" and \"a.png\"; match the letter case", () => manifest.Find("a.PNG"));
    }

    [Fact]
    public void A_link_names_a_file_outside_the_project() =>
        Assert.Equal("/brand/x.png", AssetManifest.Parse("project|/app\n1|art\\logo.png|/brand/x.png").Find("art/logo.png").FullPath);

    [Theory]
    [InlineData("art/lgoo.png", "art/Logo.png")]
    [InlineData("art/lamp.jpg", "art/lamp.png")]
    [InlineData("art/lamp", "art/lamp.png")]
    [InlineData("logo.png", "art/Logo.png")]
    [InlineData("art/digits.ttf", "fonts/digits.ttf")]
    public void A_missing_file_is_reported_with_the_nearest_name(string path, string nearest) =>
        AssertFault(FaultCode.FileNotFound, $"the nearest name is \"{nearest}\"", () => s_project.Find(path));

    [Theory]
    [InlineData(@"..\brand\logo.png", "outside the project's folder; add <LcdAsset Include=\"../brand/logo.png\" />")]
    [InlineData("/usr/share/a.png", "outside the project's folder; add <LcdAsset Include=\"/usr/share/a.png\" />")]
    [InlineData("../R&D;1/a.png", "<LcdAsset Include=\"../R%26D%3B1/a.png\" />")]
    [InlineData("obj/a.png", "the folder \"obj\" is not searched; add <LcdAsset Include=\"obj/a.png\" />")]
    [InlineData("art/logo.dat", "or a .resx file's; add <LcdAsset Include=\"art/logo.dat\" />")]
    [InlineData("", "the path names no file")]
    public void A_file_that_the_build_does_not_collect_says_how_to_add_it(string path, string message) =>
        AssertFault(FaultCode.FileNotFound, message, () => s_project.Find(path));

    [Fact]
    public void A_build_without_the_targets_says_so() =>
        AssertFault(FaultCode.FileNotFound, "has not listed the project's assets", () => AssetManifest.Empty.Find("a.png"));

    [Fact]
    public void The_messages_know_the_extensions_that_the_build_collects() => Assert.Equal(
        XDocument.Load(Repository.File("src/LcdBake.Generator/build/LcdBake.props"))
            .Descendants("_LcdExtension")
            .SelectMany(item => item.Attribute("Include")!.Value.Split(';')),
        MissingAsset.CollectedExtensions);

    [Fact]
    public void Two_lists_are_equal_in_any_order_until_a_file_changes()
    {
        Assert.Equal(Listing("a.png", "b.png"), Listing("b.png", "a.png", "a.png"));
        Assert.NotEqual(Listing("a.png"), AssetManifest.Parse("project|/src/app\nedited||/src/app/a.png"));
    }

    [Theory]
    [InlineData("text/Strings")]
    [InlineData(@"Text\strings.resx")]
    public void Translations_are_the_files_beside_the_stem_that_end_in_a_culture(string stem)
    {
        string[] endings = ["", ".ru", ".DE-at", ".sr-latn-rs", ".es-419", ".Designer", ".bak", ".de - Copy", "2.fr"];
        AssetManifest manifest = Listing([.. endings.Select(ending => $"text/Strings{ending}.resx"), "Strings.it.resx"]);

        Assert.Equal(["", "de-AT", "es-419", "ru", "sr-Latn-RS"], manifest.FindTranslations(stem).Select(file => file.Culture));
    }

    [Theory]
    [InlineData(".sr-SP-Latn", "sr-Latn-RS")]
    [InlineData(".zh-CN-Hans", "zh-Hans-CN")]
    [InlineData(".pt_BR", "pt-BR")]
    [InlineData(".pt-rBR", "pt-BR")]
    [InlineData(".de.AT", "de-AT")]
    [InlineData(".sr@latin", "sr-Latn")]
    [InlineData(".de ", "de")]
    [InlineData(".de.resx", "de")]
    [InlineData(".German", "de")]
    [InlineData("_de", "de")]
    [InlineData("-de-CH", "de-CH")]
    [InlineData(".fr_", null)]
    [InlineData(".de", null)]
    [InlineData(".de - Copy", null)]
    [InlineData(".bak", null)]
    [InlineData(".Designer", null)]
    [InlineData(".Errors.de", null)]
    [InlineData(".App.de", null)]
    [InlineData("_UI", null)]
    [InlineData("2", null)]
    public void A_translation_that_its_name_hides_gets_one_that_works(string ending, string? culture)
    {
        string path = $"text/Strings{ending}.resx";

        Assert.Equal(
            culture is null ? [] : [(path, $"text/Strings.{culture}.resx")],
            Listing("text/Strings.resx", "text/Strings.fr.resx", path).FindMisnamedTranslations("text/Strings"));
    }

    private static AssetManifest Listing(params string[] paths) =>
        AssetManifest.Parse(string.Join('\n', paths.Select(path => $"0||/src/app/{path}").Prepend("project|/src/app")));
}
