using LcdBake.Elements;
using LcdBake.Elements.Focus;
using LcdBake.Emulator;
using LcdBake.Export.Syntax;
using LcdBake.Firmware.Tests.Support;
using LcdBake.Screens;
using LcdBake.Tool.Loading;
using static System.FormattableString;

namespace LcdBake.Firmware.Tests.Differential;

/// <summary>Drives the C player and the C# display with the same random values and keys, and compares them after every flush.</summary>
internal sealed class Comparison
{
    /// <summary>
    /// A dot may be wrong for four writes, the gap between two registers, so looking after every fifth finds any flicker.
    /// </summary>
    private const int FlickerInterval = 5;

    /// <summary>A change of screen takes thousands of writes, and is only sampled.</summary>
    private const int GarbageInterval = 61;

    private readonly Random _random;
    private readonly DisplayClass _class;
    private readonly string _prefix;
    private readonly LcdEmulator _expected;
    private readonly LcdDisplay _display;
    private readonly ScreenObject[] _layers;
    private readonly RandomValues[] _properties;
    private readonly RandomSurfaces _surfaces;
    private readonly RandomInput _input;

    public Comparison(TestProject project, int seed)
    {
        (_random, _class, Header) = (new Random(seed), project.Baked.Displays[0], project.Export);
        (_prefix, _expected) = (CText.Identifier(_class.Name), new LcdEmulator(_class.Panel));
        _display = _class.Create(_expected);
        IReadOnlyList<ScreenObject> layers = _class.LayersOf(_display);
        _layers = [.. layers.Where(layer => layer.Layer.Kind != LayerKind.Part).OrderBy(layer => layer.Layer.Kind)];
        _surfaces = new RandomSurfaces(_random, project.Assembly.GetTypes().First(type => type.Name == _class.Name), layers);
        _input = new RandomInput(_random, Header.Text, _class.Name, _display, layers);
        _properties =
        [
            .. from layer in layers
               from element in layer.Layer.AllElements.OfType<ValueElement>()
               where element.Kind is not ("Canvas" or "Terminal") && element.BoxedValue is not (LcdScreen or LcdPopup or LcdChoice)
               select new RandomValues(_random, Header.Text, $"{_class.Name}_{layer.Name}", element),
        ];
    }

    public Exported Header { get; }

    /// <summary>Gets whether each flush has a random limit, and is called until it is done.</summary>
    public bool HasLimits { get; init; }

    public void Run(int flushes, bool onAvr = false)
    {
        Step[] steps =
        [
            Step.Do($"{_prefix}_init(&lcd, &bus)", _display.Initialize),
            _input.Start(),
            .. Enumerable.Range(0, flushes).SelectMany(Round),
        ];
        string body = string.Concat(steps.Select(step => $"    {{ {step.Code} }}\n"));
        var program = new HostProgram(
            Header, _class.Panel, $"static {_prefix}_state lcd;\n{_surfaces.Functions}{_input.Functions}int main(void)\n{{\n{body}}}",
                onAvr);
        int[] reserved = [.. _class.Reserved.SelectMany(area => Enumerable.Range(area.Start, area.Length))];
        byte[] untouched = Array.ConvertAll(reserved, program.Glass.Peek);
        LcdScreen? shown = null;
        foreach ((int index, Step step) in steps.Index())
        {
            try
            {
                shown = Play(step, program, shown);
            }
            catch (Xunit.Sdk.XunitException failure)
            {
                IEnumerable<string> recent = steps[..(index + 1)].TakeLast(30).Select(each => string.Concat(each.Code.Take(200)));
                Assert.Fail($"{_class.Name}, step {index}: {failure.Message}\nThe last steps:\n{string.Join('\n', recent)}");
            }
        }

        Assert.Equal(untouched, Array.ConvertAll(reserved, program.Glass.Peek));
    }

    private static void AssertNoFlicker(byte[] before, List<byte[]> frames, byte[] after, bool mayBlank)
    {
        foreach (byte[] frame in frames.Where(frame => !mayBlank || frame.AsSpan().ContainsAnyExcept((byte)0)))
        {
            for (int at = 0; at < frame.Length; at++)
            {
                if (((frame[at] ^ before[at]) & (frame[at] ^ after[at])) != 0)
                {
                    Assert.Fail($"Byte {at} of the picture flickers.");
                }
            }
        }
    }

    /// <summary>Returns the screen that was flushed last.</summary>
    private LcdScreen? Play(Step step, HostProgram program, LcdScreen? shown)
    {
        program.Glass.Advance(step.Elapsed);
        _expected.Advance(step.Elapsed);
        if (!step.Flushes)
        {
            step.Apply(program.StepBytes());
            Assert.True(program.Writes == 0 || _display.Shown is null, "Only a flush may write.");
            return shown;
        }

        // Its report is LCDBAKE_OK, so C# can go first and say whether the screen changes.
        step.Apply([]);
        bool changesScreen = shown != _display.Shown;
        byte[] before = program.Glass.Capture().Dots.Bits;
        List<byte[]> frames = [];
        (int writes, int interval) = (0, changesScreen ? GarbageInterval : FlickerInterval);
        Assert.Equal("0", program.Step(() => frames.AddRange(++writes % interval == 0 ? [program.Glass.Capture().Dots.Bits] : [])));
        program.AssertShows(_expected);
        AssertNoFlicker(before, _surfaces.TakeExcuse() ? [] : frames, program.Glass.Capture().Dots.Bits, mayBlank: changesScreen);
        return _display.Shown;
    }

    private IEnumerable<Step> Round(int round)
    {
        bool takesKeys = _layers.Any(layer => layer.Layer.Stack.Any(element => element is IFocusTarget));
        for (int changes = _random.Next(1, 6); changes > 0; changes--)
        {
            IEnumerable<Step> steps = _random.Next(12) switch
            {
                0 => [_input.Advance(50 * _random.Next(1, 40))],
                1 when _class.Cultures.Count > 1 && _random.Next(2) == 0 => [ChangeLanguage()],
                1 => [_input.Turn()],
                < 8 when takesKeys => _input.Next(),
                _ => _properties.Length > 0 ? _properties[_random.Next(_properties.Length)].Change() : [],
            };
            foreach (Step step in steps)
            {
                yield return step;
            }
        }

        foreach (Step step in _surfaces.Changes())
        {
            yield return step;
        }

        yield return Flush(round) with { Flushes = true };
        yield return Step.Expect(
            $"{_prefix}_flush(&lcd); report({_prefix}_shown(&lcd))",
            () => Invariant($"{Array.FindIndex(_layers, layer => layer.Layer.Owner == _display.Shown)}"));
        foreach (Step check in _input.Checks().Concat(round % 10 == 9 ? _properties.Select(each => each.Check()).OfType<Step>() : []))
        {
            yield return check;
        }
    }

    private Step Flush(int round)
    {
        ScreenObject layer = _layers[round == 0 ? 0 : _random.Next(_layers.Length)];
        string constant = CText.Identifier($"{_class.Name}_{layer.Layer.Kind}_{layer.Name}").ToUpperInvariant();
        (string call, Action apply) = (round == 0 ? 0 : _random.Next(9), layer.Layer.Owner) switch
        {
            (0, LcdScreen screen) => ($"show(&lcd, {constant})", () => _display.Show(screen)),
            (0, LcdPopup popup) => ($"open(&lcd, {constant})", () => _display.Open(popup)),
            (1, LcdPopup) => ("close(&lcd)", _display.Close),
            (2, LcdPopup popup) => ($"close_popup(&lcd, {constant})", () => _display.Close(popup)),
            _ => ("flush(&lcd)", (Action)_display.Flush),
        };
        if (!HasLimits)
        {
            return new Step($"report({_prefix}_{call});", _ => apply());
        }

        int limit = _random.Next(1, 1 << _random.Next(1, 10));
        return new Step(
            Invariant($"{_prefix}_set_flush_limit(&lcd, {limit}); lcdbake_result result = {_prefix}_{call}; ")
                + $"while (result == LCDBAKE_MORE) {{ result = {_prefix}_flush(&lcd); }} report(result);",
            _ => apply());
    }

    private Step ChangeLanguage()
    {
        int language = _random.Next(_class.Cultures.Count);
        return Step.Do(Invariant($"{_prefix}_set_language(&lcd, {language})"), () => _display.Culture = _class.Cultures[language]);
    }
}
