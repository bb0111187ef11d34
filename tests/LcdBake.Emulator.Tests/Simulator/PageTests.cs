using System.Collections.Concurrent;

namespace LcdBake.Emulator.Tests.Simulator;

/// <summary>The simulator's page in a real browser.</summary>
public sealed class PageTests : IClassFixture<Browser>, IDisposable
{
    private const string Markup = "<b>&amp;</b>";

    private static readonly LcdPanel Panel = new(12, 2) { CellWidth = 6 };

    private readonly LcdSimulator _simulator = new(Panel, new LcdSimulatorOptions { Title = Markup, Log = TextWriter.Null });
    private readonly Browser _browser;
    private readonly T6963C _lcd;

    public PageTests(Browser browser)
    {
        _browser = browser;
        _lcd = new T6963C(_simulator, Panel);
        _lcd.WriteBlock(0, [0x31, 0x01, 0x0F, 0x20]);
        _lcd.SetGraphicHome(0);
        _lcd.SetGraphicArea(2);
        _lcd.SetMode(LayerMerge.Or);
        _lcd.SetDisplayMode(DisplayMode.Graphic);
    }

    public void Dispose() => _simulator.Dispose();

    [NeedsProgramFact(Browser.Program)]
    public async Task The_page_follows_the_panel_until_the_program_stops()
    {
        await _browser.OpenSimulator(_simulator.Url);
        await _browser.AssertDots("##...#.....#\n..#####.....");
        await _browser.Click("#rotate");
        await _browser.AssertDots(".#\n.#\n#.\n#.\n#.\n##\n#.\n..\n..\n..\n..\n.#");
        for (int turns = 1; turns < 4; turns++)
        {
            await _browser.Click("#rotate");
        }

        _lcd.WriteBlock(0, [0x3F, 0x00, 0x00, 0x3F]);
        _simulator.Dispose();

        await _browser.AssertDots("######......\n......######");
        await _browser.Until("document.getElementById('status').innerText == 'The program has stopped'");
        Assert.All(_browser.Requests, address => Assert.Matches($"^(data:|{_simulator.Url})", address));
    }

    [NeedsProgramFact(Browser.Program)]
    public async Task Keys_buttons_and_the_wheel_raise_events()
    {
        var seen = new ConcurrentQueue<string>();
        _simulator.KeyPressed += key => seen.Enqueue($"{key}");
        _simulator.Turned += detents => seen.Enqueue($"{detents}");
        await _browser.OpenSimulator(_simulator.Url);

        foreach (string key in Enum.GetNames<LcdKey>())
        {
            await _browser.Click($"#keys [data-key={key}]");
        }

        string[] keys = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Enter", "F9", "Escape", "F1", "F2", "F3", "F4", "F5", "F6"];
        foreach (string key in keys)
        {
            await _browser.Press(key);
        }

        await _browser.Click("[data-turn='-1']");
        await _browser.Click("#knob");
        string[] expected = [.. Enum.GetNames<LcdKey>(), .. Enum.GetNames<LcdKey>(), "-1", "Enter", "1", "-1"];
        await _browser.Wheel("#panel", 120);
        await Wait.Until(() => seen.Count >= expected.Length - 1);
        await _browser.Wheel("#panel", -120);
        await Wait.Until(() => seen.Count >= expected.Length);

        Assert.Equal(expected, seen);
    }

    [NeedsProgramFact(Browser.Program)]
    public async Task Keys_are_held_and_characters_are_typed()
    {
        var seen = new ConcurrentQueue<string>();
        _simulator.KeyDown += key => seen.Enqueue($"down {key}");
        _simulator.KeyUp += key => seen.Enqueue($"up {key}");
        _simulator.Typed += character => seen.Enqueue($"type {character}");
        _simulator.Turned += detents => seen.Enqueue($"turn {detents}");
        await _browser.OpenSimulator(_simulator.Url);

        await _browser.KeyDown("ArrowUp");
        await _browser.KeyDown("ArrowUp");
        await _browser.KeyUp("ArrowUp");
        await _browser.Click("#knob");
        foreach (string key in new[] { "+", "-", "7", "-", "ä" })
        {
            await _browser.Press(key);
        }

        await _browser.Click("[data-type='.']");
        await _browser.KeyDown("F3");
        await _browser.OpenSimulator(_simulator.Url);

        await Wait.Until(() => seen.Count >= 12);
        Assert.Equal(
            "down Up, up Up, down Enter, up Enter, turn 1, turn -1, type 7, type -, type ä, type ., down F3, up F3",
            string.Join(", ", seen));
    }

    [NeedsProgramFact(Browser.Program)]
    public async Task The_page_sets_the_speed_and_shows_costs_violations_and_exceptions_as_text()
    {
        _simulator.KeyPressed += _ => throw new InvalidOperationException(Markup);
        await _browser.OpenSimulator(_simulator.Url);

        await _browser.Evaluate<bool>("(it => (it.value = 676, it.dispatchEvent(new Event('change'))))(document.getElementById('speed'))");
        await Wait.Until(() => _simulator.WriteTime == TimeSpan.FromMicroseconds(676));
        _simulator.WriteCommand(0x01);
        await _browser.Press("Enter");

        await _browser.Until("document.getElementById('cost').innerText.endsWith(': 1 write and 0 reads, 0.7 ms at this speed')");
        await _browser.Until("document.getElementById('violations').innerText.includes('Command 0x01 is undefined')");
        await _browser.Until($"document.getElementById('error').innerText.endsWith('threw InvalidOperationException: {Markup}')");
        Assert.Equal(Markup, await _browser.Evaluate<string>("document.getElementById('title').innerText"));
    }

    [NeedsProgramFact(Browser.Program)]
    public async Task The_chip_blinks_with_no_bus_cycle()
    {
        _lcd.SetCursorPointer(1, 0);
        _lcd.SetCursorHeight(8);
        _lcd.SetDisplayMode(DisplayMode.Cursor | DisplayMode.CursorBlink);
        await _browser.OpenSimulator(_simulator.Url);

        await _browser.AssertDots("......######\n......######");
        await _browser.AssertDots("............\n............");
    }
}
