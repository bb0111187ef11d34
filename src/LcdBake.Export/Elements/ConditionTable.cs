using LcdBake.Compiler.Elements;
using LcdBake.Export.Values;

namespace LcdBake.Export.Elements;

/// <summary>
/// All that hides, inverts, steadies or disables an element or a row, numbered for <c>lcd->holds</c>. Each flush works them out anew and
/// marks the elements of those that have changed, so no setter, edit or clock has to know what depends on it.
/// </summary>
internal sealed class ConditionTable
{
    private const int BlinkPhaseMilliseconds = 500;

    private readonly Dictionary<(string Type, string Member), Property> _properties;
    private readonly Dictionary<(Element Element, Use Use, int? Row), Entry> _uses = [];
    private readonly Dictionary<(Use, (ConditionTest?, ConditionTest?, bool)), Entry> _entries = [];

    /// <summary>Numbers the conditions.</summary>
    /// <param name="elements">The display's elements.</param>
    /// <param name="blinksByChip">Whether attributes do an element's blinking.</param>
    /// <param name="state">The display's state.</param>
    /// <exception cref="NotExportableException">There are too many.</exception>
    public ConditionTable(IReadOnlyList<Element> elements, Func<Element, bool> blinksByChip, State state)
    {
        _properties =
            elements.SelectMany(element => element.Properties).ToDictionary(each => (each.Origin.Site.Type, each.Origin.Site.Member!));
        foreach (Element element in elements.Where(element => !element.Reach.IsEmpty))
        {
            (ConditionTest? visible, ConditionTest? inverted, ConditionTest? blinks, _) = element.Origin.Placed.Tests;
            blinks = element.Origin.Declaration.Blinks ? null : blinks;
            bool byClock = element.CanBlink && !blinksByChip(element);
            Code? isOff = byClock ? Code.Join(" && ", Test(blinks), $"lcd->now / {BlinkPhaseMilliseconds} % 2 != 0") : null;
            Code? isInvisible = Fails(visible);
            Add(element, Use.Hidden, (visible, byClock ? blinks : null, byClock), Code.Join(" || ", isInvisible, Parenthesised(isOff)));
            Add(element, Use.Inverted, (inverted, null, false), Test(inverted));
            if (element.CanBlink && !byClock)
            {
                Add(element, Use.Steady, (visible, blinks, false), Code.Join(" || ", isInvisible, Fails(blinks)));
            }

            Clock ??= byClock ? state.Now : null;
            AddForInput(element);
        }

        // An edit ends as soon as its element or its row is hidden or disabled.
        IEnumerable<ConditionTests> guards = elements.Where(element => element.Origin.Declaration.TakesFocus)
            .SelectMany(element => element.RowTests.Append(element.Origin.Placed.Tests));
        foreach (ConditionTest test in guards.SelectMany(tests => new[] { tests.Visible, tests.Enabled }).OfType<ConditionTest>())
        {
            _properties[(test.Layer, test.Property)].GuardsEdits =
                _properties.Values.Any(property => property.Editor is { IsReadOnly: false });
        }

        if (Count > Bytes.None)
        {
            throw new NotExportableException(Invariant($"it has more than {Bytes.None - 1} different conditions"));
        }

        static Code? Parenthesised(Code? code) => code is null ? null : (Code)$"({code})";
    }

    private enum Use
    {
        Hidden,
        Inverted,
        Steady,
        Disabled,

        /// <summary>Hidden or disabled, but not by blinking.</summary>
        Unavailable,

        /// <summary>The focus is elsewhere. The player works this out.</summary>
        Blurred,
    }

    /// <summary>Gets the number of conditions, with condition 0, which never holds.</summary>
    public int Count { get; private set; } = 1;

    /// <summary>Gets the clock, if anything blinks by it.</summary>
    public Symbol? Clock { get; }

    public int HiddenNumber(Element element) => Number(element, Use.Hidden);

    /// <summary>The condition under which the chip does not blink an element.</summary>
    public int SteadyNumber(Element element) => Number(element, Use.Steady);

    public int UnavailableNumber(Element element) => Number(element, Use.Unavailable);

    public int BlurredNumber(Element element) => Number(element, Use.Blurred);

    public (int Hidden, int Disabled) RowNumbers(Element menu, int row) => (Number(menu, Use.Hidden, row), Number(menu, Use.Disabled, row));

    public Code HasFocus(Element element) => $"!lcd->holds[{BlurredNumber(element)}]";

    /// <summary>Whether an element is disabled now; null if it never is.</summary>
    public Code? Disabled(Element element) => Number(element, Use.Disabled) is > 0 and var number ? (Code)$"lcd->holds[{number}]" : null;

    /// <summary>Whether an element is inverted now; null if it never is.</summary>
    public Code? Inverted(Element element) => Number(element, Use.Inverted) is > 0 and var number ? (Code)$"lcd->holds[{number}]" : null;

    /// <summary>The expression for a condition as it is now, and not as of the last flush; null if none is written.</summary>
    public Code? Test(ConditionTest? test)
    {
        if (test is null)
        {
            return null;
        }

        // The state has the low 32 bits of a number.
        Property property = _properties[(test.Layer, test.Property)];
        Code comparison = $"{property.Stored} {(test.HoldsIfEqual ? "==" : "!=")} {(uint)(long)test.Operand}";
        if (property.HasValue is not { } isSet)
        {
            return comparison;
        }

        return test.HoldsIfEqual ? (Code)$"(lcd->{isSet} && {comparison})" : $"(!lcd->{isSet} || {comparison})";
    }

    /// <summary>The statements of <c>lb_check_conditions</c>.</summary>
    public Code Check(Func<Element, Code?> placeOf) => Code.Lines(
        from entry in _entries.Values
        orderby entry.Number
        let marks = Code.Lines(
            from use in _uses.Where(use => use.Value == entry && use.Key.Use != Use.Unavailable).Select(use => use.Key)
            group use by (use.Element, EvenIfHidden: use is { Row: null, Use: Use.Hidden or Use.Steady }) into same
            where placeOf(same.Key.Element) is not null
            select Feature.PlaceMarks.In($"lb_mark_place(lcd, {placeOf(same.Key.Element)}, {same.Key.EvenIfHidden});"))
        let changes = (Code)$"lb_changes(lcd, {entry.Number}, {entry.Expression})"
        select marks.IsEmpty ? (Code)$"{changes};" : Code.If(changes, marks));

    private int Number(Element element, Use use, int? row = null) =>
        _uses.TryGetValue((element, use, row), out Entry? entry) ? entry.Number : 0;

    private Code? Fails(ConditionTest? test) => test is null ? null : (Code)$"!({Test(test)})";

    private void AddForInput(Element element)
    {
        (ConditionTest? visible, _, _, ConditionTest? enabled) = element.Origin.Placed.Tests;
        if (element.HasMovingFocus)
        {
            _uses[(element, Use.Blurred, null)] = new Entry(Count++, Code.Empty);
            Add(element, Use.Disabled, (enabled, null, false), Fails(enabled));
            Add(element, Use.Unavailable, (visible, enabled, false), Code.Join(" || ", Fails(visible), Fails(enabled)));
        }

        foreach ((ConditionTests tests, int row) in element.RowTests.Select((tests, row) => (tests, row)))
        {
            Add(element, Use.Hidden, (tests.Visible, null, false), Fails(tests.Visible), row);
            Add(element, Use.Disabled, (tests.Enabled, null, false), Fails(tests.Enabled), row);
        }
    }

    private void Add(Element element, Use use, (ConditionTest?, ConditionTest?, bool) key, Code? expression, int? row = null)
    {
        if (expression is { IsEmpty: false })
        {
            Entry entry = _entries.TryGetValue((use, key), out Entry? known) ? known : new Entry(Count++, expression);
            _uses[(element, use, row)] = _entries[(use, key)] = entry;
        }
    }

    private sealed record Entry(int Number, Code Expression);
}
