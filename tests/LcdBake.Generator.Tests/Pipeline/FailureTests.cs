using LcdBake.Compiler;
using LcdBake.Compiler.Assets;
using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Screens;
using LcdBake.Compiler.Translations;
using LcdBake.Generator.Assets;
using LcdBake.Generator.Emitting;
using LcdBake.Generator.Pipeline;
using LcdBake.Generator.Reading;
using LcdBake.Generator.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Tests.Pipeline;

/// <summary>Work that ends early: through a bug, or because the user has typed on.</summary>
public sealed class FailureTests
{
    [Theory]
    [InlineData("art/sun.png", "Image(\"ART/SUN.PNG\"")]
    [InlineData("fonts/numerals.bdf", "Font(\"fonts\\\\numerals.bdf\")")]
    [InlineData("Strings.fi.resx", "Strings = \"Strings\"")]
    public async Task An_unexpected_exception_is_one_error_on_the_declaration(string path, string blamed)
    {
        using Project project = Showcase.Create();
        project.Generator = new LcdBakeGenerator(
            file => file.Path == path ? throw new InvalidCastException("Two\nlines.") : AssetReader.Read(file));

        Diagnostic only = Assert.Single(await project.Build().InEditorAsync());

        Assert.Matches(@"error LCD901: LcdBake failed .* InvalidCastException: Two\\nlines, at LcdBake\.", only.ToString());
        Assert.StartsWith(blamed, only.Location.SourceTree!.GetText().ToString(only.Location.SourceSpan), StringComparison.Ordinal);
    }

    [Fact]
    public void Cancellation_is_not_taken_for_a_bug() =>
        Assert.Throws<OperationCanceledException>(() => Guard.Run<int>(default, () => throw new OperationCanceledException(), _ => 0));

    [Theory]
    [InlineData("art/sun.png")]
    [InlineData("fonts/heading.bdf")]
    public void A_run_that_is_cancelled_in_a_decoder_opens_no_other_file_and_leaves_the_next_run_whole(string path)
    {
        using Project project = Showcase.Create();
        using var source = new CancellationTokenSource();
        string expected = project.Build().GeneratedCode;
        List<string> read = [];
        project.Generator = new LcdBakeGenerator(file =>
        {
            read.Add(file.Path);
            if (file.Path == path)
            {
                source.Cancel();
            }

            return AssetReader.Read(file);
        });
        GeneratorDriver driver = project.CreateDriver();
        Compilation compilation = project.CreateCompilation();

        Assert.Throws<OperationCanceledException>(() => driver.RunGenerators(compilation, source.Token));

        Assert.Equal(path, read[^1]);
        Assert.Equal(expected, new Build(driver.RunGenerators(compilation), compilation).GeneratedCode);
    }

    /// <summary>Roslyn looks at the token between steps, which would hide a step that does not. So each is called by itself.</summary>
    [Fact]
    public void Each_long_step_honours_cancellation()
    {
        using var editor = new Editor(Showcase.Create());
        AssetManifest manifest = AssetManifest.Parse(editor.Project.Manifest().GetText()!.ToString());
        (PartialProperty property, LoadedFont font) = First<(PartialProperty, LoadedFont)>(Steps.LoadFont);
        ImageDeclaration image = First<AssetModel<ImageDeclaration>>(Steps.ReadAsset).Sound!.Declaration;
        var display = new DisplayInput(First<DisplayModel>(Steps.ReadDisplay).Declaration!, StringTable.Empty, [], []);

        Func<CancellationToken, object>[] steps =
        [
            token => new LoadedFont(font.Declaration, FontStage.Locate(font.Declaration, manifest)).Open(AssetReader.Read, token),
            token => FontStage.Bake(FontStage.Plan(font, [], [], []), AssetReader.Read, token),
            token => ImageStage.Bake(image, ImageStage.Locate(image, manifest), AssetReader.Read, token),
            token => DisplayCompiler.Compile(display, token),
            token => AssetEmitter.EmitFont(property, First<(PartialProperty, BakedAsset)>(Steps.PackFont).Item2, token),
            token => AssetEmitter.EmitImage(property, First<(PartialProperty, BakedAsset)>(Steps.BakeImage).Item2, token),
        ];

        Assert.All(steps, step => Assert.Throws<OperationCanceledException>(() => step(new CancellationToken(canceled: true))));

        T First<T>(string step) =>
            editor.Result.TrackedSteps[step].SelectMany(run => run.Outputs).Select(each => each.Value).OfType<T>().First();
    }
}
