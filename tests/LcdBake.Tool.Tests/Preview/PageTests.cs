using LcdBake.Emulator;
using LcdBake.Tool.Preview;
using LcdBake.Tool.Tests.Fixtures.Names;
using LcdBake.Tool.Tests.Support;

namespace LcdBake.Tool.Tests.Preview;

public sealed class PageTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [NeedsProgramFact(Browser.Program)]
    public async Task The_page_shows_every_picture_with_no_other_file()
    {
        await browser.Open(_scratch.Write("alone.html", PageOf("Thermostat").Write(edition: null)));

        Assert.Equal(
            [
                "Forecast: Forecast", "Forecast: Vorhersage", "Forecast: Прогноз погоды", "Home: Living room, Set to, Humidity",
                "Home: Wohnzimmer, Soll, Luftfeuchte", "Home: Гостиная, Задано, Влажность",
            ],
            await All<string>(".glass img", "it.alt"));
        Assert.Equal(Enumerable.Repeat(true, 6 + 2 + 8), await All<bool>("img", "it.naturalWidth > 0 && it.clientHeight > 0"));
        Assert.Contains($"{Samples.Thermostat.Big.SizeInBytes} bytes", (await All<string>(".font h3", "it.innerText"))[0]);
        Assert.Equal(1 + 6, (await All<string>(".cost tr", "it.innerText")).Length);
        Assert.EndsWith("alone.html", Assert.Single(browser.Requests, address => !address.StartsWith("data:", StringComparison.Ordinal)));
    }

    [NeedsProgramFact(Browser.Program)]
    public async Task The_memory_map_is_drawn_to_scale()
    {
        Page page = PageOf("Thermostat");
        await browser.Open(_scratch.Write("map.html", page.Write(edition: null)));

        double[][] drawn = await All<double[]>(".map span", "[it.offsetLeft, it.offsetWidth].map(px => px / it.parentNode.offsetWidth)");
        Assert.Equal(page.Content.Displays[0].Ram.Count, drawn.Length);
        Assert.All(page.Content.Displays[0].Ram.Zip(drawn), pair =>
        {
            Assert.Equal(pair.First.Extent.Start / 8192.0, pair.Second[0], tolerance: 0.003);
            Assert.Equal(pair.First.Extent.Length / 8192.0, pair.Second[1], tolerance: 0.003);
        });
    }

    [NeedsProgramFact(Browser.Program)]
    public async Task Markup_in_a_label_a_sample_or_an_error_stays_text()
    {
        Page page = PageOf("Names") with { Project = Marks.Markup, Fault = new InputException(Marks.Markup) { Details = [Marks.Markup] } };
        await browser.Open(_scratch.Write("marks.html", page.Write("1")));

        string[] labels = await All<string>(".labels li", "it.textContent");
        Assert.Equal([Marks.Markup, "\"><i>&amp;{0}"], labels.Where(text => text.Contains('<')));
        Assert.Contains(Marks.Markup, await All<string>("td", "it.textContent.trim()"));
        Assert.Equal([Marks.Markup, Marks.Markup], await All<string>("#fault *", "it.textContent"));
        Assert.StartsWith(Marks.Markup, await browser.Evaluate<string>("document.title"));
        Assert.Empty(await All<string>("b:not(figcaption > b), i:not(td > i:first-child)", "it.outerHTML"));
    }

    [NeedsProgramFact(Browser.Program)]
    public async Task The_open_page_follows_the_watch()
    {
        var folder = new PreviewFolder(_scratch.Root);
        Page page = PageOf("Terminal");
        folder.Publish(page, watching: true);
        await browser.Open(folder.PagePath);

        folder.Announce("Building...");
        await browser.Until("document.getElementById('status').innerText == 'Building...'");
        folder.Publish(page with { Fault = new InputException("It does not build.") { Details = ["error CS1002"] } }, watching: true);
        await browser.Until("document.getElementById('fault').innerText.includes('CS1002') && !!document.querySelector('.glass')");
        folder.Publish(PageOf("Thermostat"), watching: true);
        await browser.Until("document.querySelectorAll('.glass').length == 6");

        Assert.Empty(await All<string>("#fault", "it.innerText"));
    }

    private static Page PageOf(string name) => new(name, Projects.Use(name, project => PreviewRenderer.Render(project, LcdLook.Plain)));

    private Task<T[]> All<T>(string selector, string value) =>
        browser.Evaluate<T[]>($"[...document.querySelectorAll('{selector}')].map(it => {value})");
}
