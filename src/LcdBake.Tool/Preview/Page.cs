using System.Text;
using static System.FormattableString;

namespace LcdBake.Tool.Preview;

/// <summary>The preview's index.html, which needs no other file.</summary>
/// <param name="Project">The name of the project.</param>
/// <param name="Content">The pictures of the last good build.</param>
internal sealed record Page(string Project, PreviewContent Content)
{
    private const int SheetZoom = 2;

    /// <summary>Gets why the pictures are out of date, if they are.</summary>
    public InputException? Fault { get; init; }

    /// <summary>Writes the page. With an <paramref name="edition"/>, it reloads when the watch announces another.</summary>
    public string Write(string? edition)
    {
        var html = new Html();
        html.Add($"<!DOCTYPE html>");
        html.Nest($"<html lang=\"en\" data-edition=\"{edition}\" data-news=\"{(edition is null ? "" : PreviewFolder.NewsFile)}\">", () =>
        {
            html.Nest($"<head>", () =>
            {
                html.Add($"<meta charset=\"utf-8\">\n<meta name=\"generator\" content=\"{PreviewFolder.MarkOf(PreviewFolder.PageFile)}\">");
                html.Add($"<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
                html.Add($"<link rel=\"icon\" href=\"data:,\">\n<title>{Project} · LcdBake preview</title>");
                html.Embed("style", "page.css");
            });
            html.Nest($"<body>", () =>
            {
                WriteBody(html, edition is not null);
                if (edition is not null)
                {
                    html.Embed("script", "page.js");
                }
            });
        });
        return html.ToString();
    }

    private static void WriteFont(Html html, FontView font) => html.Nest($"<article class=\"card font\">", () =>
    {
        string count = Plural.Of(font.CodePoints.Count, "glyph");
        html.Add($"<h3>{font.Name} <small>{count} · {font.LineHeight} dots a line · {font.Bytes:N0} bytes</small></h3>");
        html.Nest($"<div class=\"glyphs\">", () => WriteSheet(html, font.Glyphs, $"The glyphs of {font.Name}"));
        html.Add($"<details><summary>Characters</summary><p>{string.Join(' ', font.CodePoints.Select(Character))}</p></details>");
    });

    private static string Character(int codePoint) =>
        Rune.TryCreate(codePoint, out Rune rune) && !Rune.IsControl(rune) ? rune.ToString() : Invariant($"U+{codePoint:X4}");

    private static void WriteImage(Html html, ImageView image) => html.Nest($"<figure>", () =>
    {
        WriteSheet(html, image.Picture, image.Name);
        string frames = image.Frames > 1 ? FormattableString.Invariant($" · {image.Frames:N0} frames") : "";
        html.Add($"<figcaption><b>{image.Name}</b><br>{image.Width} × {image.Height}{frames} · {image.Bytes:N0} bytes</figcaption>");
    });

    private static void WriteSheet(Html html, Sheet sheet, string description) =>
        html.Add($"<img class=\"sheet\" width=\"{sheet.Width * SheetZoom}\" alt=\"{description}\" src=\"{Html.DataUrl(sheet.Png)}\">");

    private void WriteBody(Html html, bool watching)
    {
        html.Nest($"<header>", () =>
        {
            html.Add($"<h1>{Project} <small>LcdBake preview, drawn on the emulator</small></h1>");
            html.Add($"<span id=\"status\" role=\"status\">{(watching ? "Watching" : "")}</span>");
            html.Add($"<label><input type=\"checkbox\" id=\"outline\"> Outline live elements</label>");
        });
        if (Fault is not null)
        {
            string details = string.Join('\n', Fault.Details);
            html.Add($"<section id=\"fault\" role=\"alert\"><h2>{Fault.Message}</h2><pre>{details}</pre></section>");
        }

        html.Nest($"<main>", () =>
        {
            foreach (DisplayView display in Content.Displays)
            {
                new DisplaySection(html, display).Write();
            }

            if (Content.Fonts.Count > 0)
            {
                html.Each($"<section><h2>Fonts</h2>", Content.Fonts, font => WriteFont(html, font));
            }

            if (Content.Images.Count > 0)
            {
                html.Nest($"<section><h2>Images</h2>", () =>
                    html.Each($"<div class=\"card images\">", Content.Images, image => WriteImage(html, image)));
            }
        });
    }
}
