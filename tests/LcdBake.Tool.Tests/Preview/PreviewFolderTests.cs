using LcdBake.Assets.Images;
using LcdBake.Emulator;
using LcdBake.Tool.Preview;
using LcdBake.Tool.Tests.Support;

namespace LcdBake.Tool.Tests.Preview;

public sealed class PreviewFolderTests : IDisposable
{
    private const string Picture = "BoilerLog-Console.png";

    private readonly Scratch _scratch = new();
    private readonly Page _page = new("Terminal", Projects.Use("Terminal", project => PreviewRenderer.Render(project, LcdLook.Plain)));

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_picture_of_a_screen_that_is_gone_is_removed_and_nothing_else()
    {
        new PreviewFolder(_scratch.Root).Publish(_page, watching: true);
        File.Copy(_scratch[Picture], _scratch["before.png"]);
        _scratch.Write("notes.txt", "mine");
        _scratch.Write("photo.png", "mine");

        new PreviewFolder(_scratch.Root).Publish(_page with { Content = PreviewContent.Empty }, watching: false);

        Assert.Equal(["before.png", "index.html", "notes.txt", "photo.png"], _scratch.List());
    }

    [Fact]
    public void A_failed_build_keeps_the_pictures()
    {
        new PreviewFolder(_scratch.Root).Publish(_page, watching: false);
        new PreviewFolder(_scratch.Root)
            .Publish(new Page("Terminal", PreviewContent.Empty) { Fault = new InputException("No.") }, watching: false);

        Assert.Equal([Picture, "index.html"], _scratch.List());
    }

    [Theory]
    [InlineData("index.html")]
    [InlineData(Picture)]
    [InlineData(PreviewFolder.NewsFile)]
    public void A_file_of_the_users_in_the_way_stops_the_preview_before_it_writes(string name)
    {
        _scratch.Write(name, "mine");

        var fault = Assert.Throws<InputException>(() => new PreviewFolder(_scratch.Root).Publish(_page, watching: true));

        Assert.Contains($"{name} is in the way", fault.Message);
        Assert.Equal("mine", File.ReadAllText(_scratch[Assert.Single(_scratch.List())]));
    }

    [Fact]
    public void A_marked_picture_is_still_a_sound_png()
    {
        new PreviewFolder(_scratch["new/folder"]).Publish(_page, watching: false);

        byte[] marked = File.ReadAllBytes(_scratch[$"new/folder/{Picture}"]);
        Assert.Equal(ImageReader.Read(_page.Content.Pictures.Single().Png, default).Pixels, ImageReader.Read(marked, default).Pixels);
    }
}
