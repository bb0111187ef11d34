using LcdBake.Drawing;
using LcdBake.Tool.Loading;
using static System.FormattableString;

namespace LcdBake.Tool.Preview;

/// <summary>Writes one display's part of the page: its screens, its memory map and its bus costs.</summary>
internal sealed class DisplaySection(Html html, DisplayView display)
{
    /// <summary>The CSS pixels for each dot.</summary>
    private const int Zoom = 2;

    /// <summary>A block that has a smaller share of the RAM has no room for its name.</summary>
    private const double NamedShare = 0.07;

    private LcdPanel Panel => display.Viewport.Panel;

    public void Write() => html.Nest($"<section class=\"display\">", () =>
    {
        string scan = Panel.Scan == LcdScan.Dual ? "dual scan" : "single scan";
        string facts = Invariant($"{Panel.Width} × {Panel.Height} · {Panel.CellWidth}-dot cells · {scan} · {Panel.Controller}")
            + (display.Viewport.IsUpright ? "" : $" · {display.Viewport.Rotation}, shown as mounted");
        html.Add($"<h2>{display.Name} <small>{facts}</small></h2>");
        if (display.Screens.Count == 0)
        {
            html.Add($"<p class=\"card\">This display has a memory map and no screens.</p>");
        }

        html.Each($"<div class=\"screens\">", display.Screens, WriteScreen);
        html.Nest($"<div class=\"pair\">", () =>
        {
            html.Nest($"<article class=\"card memory\">", WriteMemory);
            html.Nest($"<article class=\"card cost\">", WriteCosts);
        });
    });

    private static string Percent(long part, long whole) => Invariant($"{100.0 * part / whole:0.####}%");

    private static string Language(ScreenPicture picture) => picture.Culture.Length > 0 ? picture.Culture : "neutral";

    private void WriteScreen(ScreenView screen) => html.Nest($"<article class=\"card screen\">", () =>
    {
        html.Add($"<h3>{screen.Name}{(screen.IsPopup ? " (pop-up)" : "")}</h3>");
        html.Each($"<div class=\"pictures\">", screen.Pictures, picture => WritePicture(screen, picture));
        html.Nest($"<details><summary>Labels and live elements</summary>", () =>
        {
            foreach (ScreenPicture picture in screen.Pictures.Where(picture => picture is { Labels.Count: > 0, State: null }))
            {
                html.Each(
                    $"<ul class=\"labels\" data-language=\"{Language(picture)}\">", picture.Labels, label => html.Add($"<li>{label}</li>"));
            }

            if (screen.Live.Count > 0)
            {
                html.Each($"<table><tr><th>Property<th>Kind<th>Place<th>Sample<th class=\"n\">Writes to show it", screen.Live, WriteLive);
            }
        });
    });

    private void WriteLive(LiveView live)
    {
        string place = live.Area.IsEmpty ? "" : Invariant($"{live.Area.Width} × {live.Area.Height} at {live.Area.X}, {live.Area.Y}");
        html.Add($"<tr><td>{live.Name}<td>{live.Kind}<td>{place}<td>{live.Sample}");
        html.Add($"<td class=\"n\">{(live.Sample is null ? "" : live.Writes):N0}");
    }

    private void WritePicture(ScreenView screen, ScreenPicture picture) => html.Nest($"<figure>", () =>
    {
        (int width, int height) =
            (display.Viewport.Width + (2 * ScreenPicture.GlassMargin), display.Viewport.Height + (2 * ScreenPicture.GlassMargin));
        html.Nest($"<div class=\"glass\" style=\"width:{width * Zoom}px\">", () =>
        {
            string description = $"{screen.Name}: {string.Join(", ", picture.Labels)}";
            html.Add($"<img alt=\"{description}\" src=\"{Html.DataUrl(picture.Glass)}\">");
            if (picture.BlinkGlass is not null)
            {
                html.Add($"<img class=\"blink\" alt=\"\" src=\"{Html.DataUrl(picture.BlinkGlass)}\">");
            }

            foreach (LiveView live in screen.Live.Where(live => !live.Area.IsEmpty))
            {
                Rect area = live.Area;
                string place =
                    $"left:{Percent(ScreenPicture.GlassMargin + area.X, width)};top:{Percent(ScreenPicture.GlassMargin + area.Y, height)}";
                string size = $"width:{Percent(area.Width, width)};height:{Percent(area.Height, height)}";
                html.Add($"<span class=\"live\" title=\"{live.Name}\" style=\"{place};{size}\"></span>");
            }
        });
        bool isTranslated = screen.Pictures.Any(other => other.Culture.Length > 0);
        html.Add($"<figcaption><b>{picture.State ?? (isTranslated ? Language(picture) : "")}</b> {picture.File}</figcaption>");
    });

    private void WriteMemory()
    {
        long free = display.Ram.Where(block => block.Use == RamUse.Free).Sum(block => block.Extent.Length);
        string total = Invariant($"{Panel.HalfRam:N0} bytes{(Panel.Halves > 1 ? ", in each half" : "")}");
        html.Add($"<h3>Display RAM <small>{Panel.HalfRam - free:N0} used and {free:N0} free of {total}</small></h3>");
        html.Each($"<div class=\"map\">", display.Ram, block =>
        {
            string place = $"left:{Percent(block.Extent.Start, Panel.HalfRam)};width:{Percent(block.Extent.Length, Panel.HalfRam)}";
            string name = block.Extent.Length < NamedShare * Panel.HalfRam ? "" : block.Use.ToString();
            html.Add($"<span class=\"{block.Use}\" title=\"{block.Use} {block.Extent}\" style=\"{place}\">{name}</span>");
        });
        html.Each($"<table><tr><th>Area<th>Addresses<th class=\"n\">Bytes<th>", display.Ram, block =>
        {
            html.Add($"<tr><td><i class=\"{block.Use}\"></i>{block.Use}<td><code>{block.Extent}</code>");
            html.Add($"<td class=\"n\">{block.Extent.Length:N0}<td>{block.Detail}");
        });
    }

    private void WriteCosts()
    {
        html.Add($"<h3>Bus cost <small>in writes; Initialize takes {display.InitWrites:N0}</small></h3>");
        (string Name, ScreenPicture Picture)[] rows =
            [.. from screen in display.Screens from picture in screen.Pictures where picture.State is null select (screen.Name, picture)];
        if (rows.Length == 0)
        {
            return;
        }

        long most = rows.Max(row => row.Picture.FirstWrites);
        html.Each($"<table><tr><th>Screen<th>Language<th class=\"n\">First show<th><th class=\"n\">Return", rows, row =>
        {
            html.Add($"<tr><td>{row.Name}<td>{Language(row.Picture)}<td class=\"n\">{row.Picture.FirstWrites:N0}");
            html.Add($"<td class=\"bar\"><span style=\"width:{Percent(row.Picture.FirstWrites, most)}\"></span>");
            html.Add($"<td class=\"n\">{(object?)row.Picture.ReturnWrites ?? "–":N0}");
        });
        html.Add($"<p><small>First show follows Initialize. Return follows a visit to every other screen.</small></p>");
    }
}
