using System.Text;
using System.Text.RegularExpressions;
using LcdBake.Elements.Menus;
using LcdBake.Export.Syntax;
using LcdBake.Tool.Loading;
using static System.FormattableString;

namespace LcdBake.Firmware.Tests.Differential;

/// <summary>Gives a display random input in C and in C#, and compares the callbacks and the settings that this leads to.</summary>
internal sealed class RandomInput
{
    private static readonly LcdKey[] s_keys =
    [
        .. Enum.GetValues<LcdKey>().Take(8), LcdKey.Up, LcdKey.Down, LcdKey.Down, LcdKey.Left, .. Enumerable.Repeat(LcdKey.Enter, 4),
    ];

    private readonly Random _random;
    private readonly LcdDisplay _display;
    private readonly string _prefix;
    private readonly (string Name, LcdChoice Choice)[] _choices;
    private readonly Match[] _callbacks;
    private readonly bool _hasSettings;
    private byte[] _saved = [];
    private int _calls;

    public RandomInput(Random random, string header, string name, LcdDisplay display, IReadOnlyList<ScreenObject> layers)
    {
        (_random, _display, _prefix) = (random, display, CText.Identifier(name));
        _hasSettings = header.Contains(_prefix + "_save_settings(", StringComparison.Ordinal);
        _callbacks = [.. Regex.Matches(header, @"void (\w+_changed)\(\w+ \*lcd, void \(\*callback\)\((.+)\)\);").AsEnumerable()];
        _choices =
        [
            .. from layer in layers
               from row in layer.Layer.AllElements.OfType<ChoiceRow>()
               select (CText.Identifier($"{name}_{layer.Name}") + "_{0}_" + CText.Identifier(row.Name!), row.Shown),
        ];

        Action count = () => _calls++;
        display.SettingsChanged += count;
        foreach (IEditable editable in layers.SelectMany(layer => layer.Layer.AllElements).OfType<IEditable>())
        {
            Listen((dynamic)editable.Control, count);
        }
    }

    /// <summary>Gets the C that its steps need.</summary>
    public string Functions => string.Concat(
    [
        "int calls;\n",
        .. from callback in _callbacks
           let parameters = callback.Groups[2].Value.Replace("*lcd", "*state", StringComparison.Ordinal)
           let value = parameters.EndsWith("value", StringComparison.Ordinal) ? "(void)value;" : ""
           select $"static void {callback.Groups[1]}_counts({parameters}) {{ (void)state; {value} calls++; }}\n",
        _hasSettings ? $"uint8_t saved[{_prefix.ToUpperInvariant()}_SETTINGS_SIZE];\n" : "",
    ]);

    public Step Start() =>
        Step.Do(string.Concat(_callbacks.Select(each => $"{each.Groups[1]}(&lcd, {each.Groups[1]}_counts); ")), () => { });

    public IEnumerable<Step> Next() => _random.Next(24) switch
    {
        0 or 1 => Hold(),
        2 or 3 => [.. _random.GetItems<char>("01234599.-:AaЖ", _random.Next(1, 7)).Select(Type)],
        4 or 5 => Spin(),
        6 when _choices.Length > 0 => [ChangeChoice()],
        7 when _hasSettings =>
            [_random.Next(4) switch { 0 => Step.Do($"{_prefix}_reset_settings(&lcd)", _display.ResetSettings), 1 => Load(), _ => Save() }],
        < 12 => [Turn(_random.Next(-2, 3))],
        _ => [Key("press", s_keys[_random.Next(s_keys.Length)], _display.Press)],
    };

    public Step Turn() => Turn(_random.Next(4) == 0 ? _random.Next(-2000, 2000) : _random.Next(-5, 6));

    public Step Advance(int milliseconds)
    {
        var elapsed = TimeSpan.FromMilliseconds(milliseconds);
        return Step.Do(Invariant($"{_prefix}_advance(&lcd, {milliseconds})"), () => _display.Advance(elapsed)) with { Elapsed = elapsed };
    }

    public IEnumerable<Step> Checks() =>
    [
        Expect("is_editing(&lcd)", () => _display.IsEditing),
        Step.Expect("report(calls)", () => Invariant($"{_calls}")),
        .. _choices.Select(
            each => Step.Expect($"report({Function(each.Name, "get")}_index(&lcd))", () => Invariant($"{each.Choice.SelectedIndex}"))),
    ];

    private static void Listen<T>(ValueControl<T> control, Action count) => control.Changed += _ => count();

    private static string Function(string name, string verb) => name.Replace("{0}", verb, StringComparison.Ordinal);

    private Step Expect(string call, Func<bool> isUsed) => Step.Expect($"report({_prefix}_{call})", () => isUsed() ? "1" : "0");

    private Step Key(string function, LcdKey key, Func<LcdKey, bool> give) =>
        Expect($"{function}(&lcd, LCDBAKE_KEY_{key.ToString().ToUpperInvariant()})", () => give(key));

    private Step Turn(int detents) => Expect(Invariant($"turn(&lcd, {detents})"), () => _display.Turn(detents));

    private Step Type(char character) => Expect(Invariant($"type(&lcd, {(int)character})"), () => _display.Type(character));

    private Step[] Hold()
    {
        LcdKey[] keys = _random.GetItems(s_keys, _random.Next(1, 3));
        return
        [
            .. keys.SelectMany(key => new[] { Key("key_down", key, _display.KeyDown), Advance(100 * _random.Next(12)) }),
            .. keys.Select(key => Key("key_up", key, _display.KeyUp)),
        ];
    }

    private Step[] Spin()
    {
        (int detents, int pause) = (_random.Next(2) == 0 ? 1 : _random.Next(-3, 4), _random.Next(2) == 0 ? 40 : _random.Next(210));
        return [.. Enumerable.Range(0, _random.Next(1, 9)).SelectMany(_ => new[] { Turn(detents), Advance(pause) })];
    }

    private Step ChangeChoice()
    {
        (string name, LcdChoice choice) = _choices[_random.Next(_choices.Length)];
        if (_random.Next(3) == 0)
        {
            int index = _random.Next(-1, 7);
            return Step.Do(Invariant($"{Function(name, "set")}_index(&lcd, {index})"), () => choice.SelectedIndex = index);
        }

        byte[][] items = [.. Enumerable.Range(0, _random.Next(6)).Select(_ => RandomText.Next(_random))];
        string array = $"static const char *const items[] = {{ {string.Join(", ", items.Select(RandomText.Literal).Append("NULL"))} }}";
        return Step.Do(
            Invariant($"{array}; {Function(name, "set")}(&lcd, items, {items.Length})"),
            () => choice.Items = Array.ConvertAll(items, Encoding.UTF8.GetString));
    }

    /// <summary>C keeps bytes that are not UTF-8 as they are, where C# has only U+FFFD.</summary>
    private Step Save() => new($"report_bytes(saved, {_prefix}_save_settings(&lcd, saved));", report =>
    {
        _saved = Convert.FromHexString(Encoding.UTF8.GetString(report));
        byte[] expected = _display.SaveSettings();
        Assert.Equal(Convert.ToHexString(expected.AsSpan().IndexOf("\uFFFD"u8) < 0 ? expected : _saved), Convert.ToHexString(_saved));
    });

    private Step Load() => Expect("load_settings(&lcd, saved, sizeof saved)", () => _display.LoadSettings(_saved));
}
