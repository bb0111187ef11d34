using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Export.Values;

namespace LcdBake.Export.Elements;

/// <summary>A terminal. Until the program writes to it, it is a free box.</summary>
internal sealed class Terminal : FreeBox
{
    private readonly int _rows;
    private readonly int _capacity;

    /// <exception cref="NotExportableException">It is too large for the player.</exception>
    public Terminal(Origin origin, TerminalDeclaration terminal, Symbol needsDrawing, List<Fault> faults)
        : base(origin, [], needsDrawing)
    {
        // What a sample has stays in the small font too.
        string sample = string.Concat((terminal.Sample ?? "").Where(character => !char.IsControl(character)));
        Font = new FontNeed(origin, [sample, "\uFFFD"], ShowsAnyText: true).Checked(faults);
        HasCursor = terminal.Cursor;
        _rows = Math.Max(1, origin.Area.Height / Math.Max(1, origin.Face.LineHeight));
        int narrowest = Font.Characters.Select(origin.Face.Advance).Where(advance => advance > 0).DefaultIfEmpty(1).Min();
        _capacity = Math.Max(1, origin.Area.Width / narrowest);
        if (_rows > byte.MaxValue || 2 * _rows * _capacity > short.MaxValue)
        {
            throw new NotExportableException(Invariant($"its font is so small that it has {_rows} rows of {_capacity} characters"));
        }
    }

    public override FontNeed Font { get; }

    /// <summary>Gets whether it has a cursor of either kind.</summary>
    public bool HasCursor { get; }

    public bool HasChipCursor => HasCursor && Display.Viewport.IsUpright;

    private bool DrawsCursor => HasCursor && !HasChipCursor;

    protected override ElementPlan Plan(PlanContext context)
    {
        State state = context.State;
        Symbol member = Symbol.Field(Origin.PrivateName("terminal"), $"lcdbake_terminal {Symbol.Self}", 14);
        Symbol table = Table(context, member);
        Code place = $"&{table}.place";
        Symbol write = Symbol.Function(
            Origin.FunctionName("write").Added(),
            $"{CText.InComment(Origin.Subject)}: UTF-8 with \\n, \\r, \\b, \\t and \\f. It wraps and scrolls, and shows at the next flush.",
            "void",
            $"{state.Self}, const char *text",
            Feature.TerminalWrites.In($"lb_write_terminal(lcd, {place}, text);"));
        return new ElementPlan
        {
            Api =
            [
                write,
                Symbol.Function(Origin.FunctionName("clear").Added(), null, "void", state.Self, $"{write}(lcd, \"\\f\");"),
                .. state.FlashWriters(write),
            ],
            Place = place,
            Paint = Code.If(
                $"lb_enter(painter, {place})",
                Code.If($"lcd->{member}.status != LB_WRITTEN", NoteErasure),
                $"lb_paint_terminal(painter, {place});"),
            Advance = DrawsCursor ? (Code)$"lb_blink_cursor(lcd, {place}, milliseconds);" : Code.Empty,
            Example = Origin.Declaration.Sample is { } sample ? (Code)$"{write}(&lcd, {CText.Literal(sample)});" : Code.Empty,
        };
    }

    private Symbol Table(PlanContext context, Symbol member)
    {
        // The state may not depend on LCDBAKE_SMALL_FONT, which a program need define in only one of its files.
        ScreenFont font = context.ScreenFontOf(this);
        (string cellSize, int smallestCell) = font.GlyphCounts switch
        {
            { All: <= byte.MaxValue } => ("1", 1),
            { Small: <= byte.MaxValue } => ("(LCDBAKE_SMALL_PROCESSOR ? 1 : 2)", 1),
            _ => ("2", 2),
        };
        int count = _rows * _capacity;
        Symbol cells = Symbol.Field(Origin.PrivateName("cells"), $"uint8_t {Symbol.Self}[{count} * {cellSize}]", count * smallestCell);
        Code members = Code.Join(
            "",
            $"{Place(context, Reach)}, &{font.Symbol}, {State.OffsetOf(member)}, {State.OffsetOf(cells)}, {_capacity}, {cellSize}, {_rows}",
            Code.When(Feature.DrawnCursors, $"{DrawsCursor}"),
            Code.When(Feature.TerminalCodes, Codes(context, cellSize, smallestCell)));
        members = members.Using(DrawsCursor ? [Feature.Terminals, Feature.DrawnCursors] : [Feature.Terminals]);
        return Symbol.Object(Origin.PrivateName("table"), "lb_terminal", Code.Braces(members));
    }

    /// <summary>The members of its table for the text layer.</summary>
    private Code Codes(PlanContext context, string cellSize, int smallestCell)
    {
        if (context.CodesOf(this) is not { } layout)
        {
            return "0, 0, 0, 0, 0, 0, 0";
        }

        // The tiles that the blank and ASCII leave.
        int added = Math.Max(1, layout.TileCount - 1 - Font.Characters.Count(code => code is >= ' ' and <= '~'));
        int rows = Display.Panel.Rows;
        Symbol[] members =
        [
            Symbol.Field(Origin.PrivateName("codes"), $"lcdbake_codes {Symbol.Self}", 9),
            Symbol.Field(Origin.PrivateName("spans"), $"lcdbake_span {Symbol.Self}[{rows}]", 2 * rows),
            Symbol.Field(
                Origin.PrivateName("glyphs"), $"uint16_t {Symbol.Self}[{cellSize} == 1 ? 1 : {added}]", smallestCell == 1 ? 2 : 2 * added),
        ];
        return Code.Join(
            ", ",
            Code.Join(", ", members.Select(State.OffsetOf)),
            $"{Code.Hex(layout.TextHome)}, {Code.Hex(layout.TileAddress)}, {layout.TileCount - 1}, {layout.LastHome}");
    }
}
