using LcdBake.Emulator;
using LcdBake.Tool.Building;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Preview;

/// <summary>Builds a project and publishes its preview: once, or after every change.</summary>
internal sealed class Previewer(ProjectBuilder builder, PreviewFolder folder, LcdLook look, TextWriter output, TextWriter error)
{
    private Page _page = new(builder.Name, PreviewContent.Empty);

    public void Once() => Draw(watching: false, CancellationToken.None);

    /// <summary>Draws again whenever an input changes, until it is cancelled. No fault of the project ends it.</summary>
    public void Watch(CancellationToken cancellation)
    {
        var changes = new ChangeWatcher(() => builder.Inputs, folder.Owns);
        try
        {
            while (true)
            {
                string changed = changes.RunThenWait(() => DrawOrExplain(cancellation), cancellation);
                error.WriteLine($"{Path.GetFileName(changed)} changed.");
            }
        }
        catch (OperationCanceledException)
        {
            // The page that stays behind has nothing to follow.
            if (_page.Fault is not null || _page.Content != PreviewContent.Empty)
            {
                folder.Publish(_page, watching: false);
            }
        }
    }

    private void Draw(bool watching, CancellationToken cancellation)
    {
        PreviewContent content = BakedProject.Use(builder.Build(cancellation), project => PreviewRenderer.Render(project, look));
        Page page = _page with { Content = content, Fault = null };
        folder.Publish(page, watching);
        _page = page;
        output.WriteLine($"Drew {Plural.Of(content.Pictures.Count(), "picture")}. Open {folder.PagePath}");
        output.Flush();
    }

    private void DrawOrExplain(CancellationToken cancellation)
    {
        try
        {
            folder.Announce("Building...");
            Draw(watching: true, cancellation);
        }
        catch (Exception fault) when (fault is InputException or IOException or UnauthorizedAccessException)
        {
            error.WriteLine($"lcdbake: {fault.Message}");
            _page = _page with { Fault = fault as InputException ?? new InputException(fault.Message) };
            folder.Publish(_page, watching: true);
        }

        error.WriteLine("Watching for changes. Press Ctrl+C to stop.");
    }
}
