using LcdBake.Drawing;
using LcdBake.Elements;
using LcdBake.Painting;
using LcdBake.Text;
using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;
using LcdBake.Tool.Export.Live.Values;

namespace LcdBake.Tool.Export.Live.Elements;

/// <summary>A value shown as text.</summary>
internal sealed class LiveField : TextElement
{
    /// <summary>Listing the looks of a cell pays only for a few characters.</summary>
    private const int FewCharacters = 96;

    private readonly StoredProperty _property;

    /// <summary>The characters that it can show, or null for any.</summary>
    private readonly int[]? _characters;

    /// <summary>Whether each text is one line that fits, so that the player needs no line breaker.</summary>
    private readonly bool _isOneLine;
    private string _textFunction = "";

    public LiveField(LiveContext context, ValueElement model, Rect clip)
        : base(context, model, clip)
    {
        _property = new StoredProperty(context, model, Region);
        TypefaceTables tables = context.Typeface(Region.Font);
        string hashes = Value is BoolValue or StringValue ? "" : "#";
        _isOneLine = Value switch
        {
            BoolValue { Samples: var names } => names.All(FitsOneLine),
            { IsNumber: true, Samples: { } numbers } => (Region.NoWrap || context.Paint.Block(Region).MaxLines == 1)
                && numbers.All(HasNoBreak) && FitsOneLine(new string('#', Hashes)),
            _ => false,
        };
        string marks = hashes + (_isOneLine ? "" : tables.Face.Ellipsis);
        tables.Require([marks]);
        _characters = Value.Samples is { } samples ? [.. samples.Append(marks).SelectMany(CodePoints.Enumerate).Distinct()] : null;

        bool FitsOneLine(string text) => HasNoBreak(text) && tables.Face.Measure(text) <= Region.Area.Width;

        static bool HasNoBreak(string text) => !text.Contains('\n') && !text.EndsWith(' ') && !text.EndsWith('\r');
    }

    public override bool DependsOnLanguage => _property.DependsOnLanguage;

    public override Rect InkArea
    {
        get
        {
            if (!_isOneLine || Region.Invert || IsOpaque || Model.InvertWhen is not null || CanBlink)
            {
                return Reach;
            }

            Rect ink = _characters!.Aggregate(default(Rect), (all, code) => all.Union(Context.Typeface(Region.Font).InkBounds(code)));
            return (Region.Area with { Y = Region.Area.Y + ink.Y, Height = ink.Height }).Intersect(Reach);
        }
    }

    public int BufferSize => Math.Max(Value.LongestText, Value is BoolValue ? 0 : Hashes) + 1;

    /// <summary>Gets whether its setter has nothing to do but store 32 bits and compare two texts.</summary>
    public bool CanShareSetter =>
        Value is NumberValue or EnumValue or DurationValue && !_property.IsNullable && !Scrolls && IsVisible is null;

    /// <summary>Gets or sets the function that does that for it, if any.</summary>
    public string? SharedSetter { get; set; }

    protected override bool Scrolls => Region.Scrolls && !_isOneLine && !Value.IsNumber;

    protected override bool IsOneLine => _isOneLine;

    protected override string Start => $"lcd->since_{_property.Member}";

    protected override string[] Buffer => Value is StringValue ? [] : [$"char buffer[{Code.Of(BufferSize)}];"];

    protected override string CurrentText => Value is StringValue ? _property.Stored : $"{_textFunction}(&lcd->player, buffer)";

    private LiveValue Value => _property.Value;

    private int Hashes => Math.Max(1, Region.Area.Width / Math.Max(1, Context.Paint.Face(Region.Font).Advance('#')));

    public override void Declare()
    {
        base.Declare();
        _property.Declare();
        if (Scrolls)
        {
            Context.Text.Member($"uint32_t since_{_property.Member}");
        }
    }

    public override void WriteFunctions()
    {
        string[] restart = Scrolls ? [$"{Start} = lcd->now;"] : [];
        string stored = _property.Stored;
        if (Value is StringValue)
        {
            string compare = $"!lcdbake_has_space(sizeof {stored}, value) || !{Compare(stored, "value")}";
            _property.WriteAccessors([.. Code.If(compare, MarkIfVisible), .. restart], []);
            return;
        }

        string format = Context.InLanguage(Value.Format, Context.PartsOf(Model, "format"));
        _textFunction = Context.Text.Name(Context.PartsOf(Model, "text"));
        Context.Text.PrivateForTables(
            $"const char *{_textFunction}(const lcdbake_player *player, char *buffer)",
            [
                Context.StateOfPlayer,
                .. _property.IsNullable ? Code.If("!" + _property.HasValue, "return \"\";") : [],
                .. Value.Text(stored, format, Fit),
            ]);
        if (SharedSetter is not null)
        {
            string[] members =
            [
                $"{_textFunction}, {Field}",
                $"offsetof({Context.Text.State}, {_property.Member}), {Code.Of(Slot)}",
                $"{{ {LiveContext.Edges(Context.CellsOf(InkArea))} }}, {IsLeft}",
            ];
            string table = Context.Text.Object("lcdbake_number_field @", members, Context.PartsOf(Model, "number"));
            _property.WriteAccessors([$"{SharedSetter}(lcd, &{table}, (uint32_t)value);"]);
            return;
        }

        _property.WriteAccessors(
            [$"char buffers[2][{Code.Of(BufferSize)}];", $"const char *before = {_textFunction}(&lcd->player, buffers[0]);"],
            [.. Code.If("!" + Compare("before", $"{_textFunction}(&lcd->player, buffers[1])"), MarkIfVisible), .. restart]);
    }

    /// <summary>In the built-in font on the chip's own grid, each cell shows one of the characters.</summary>
    protected override IEnumerable<Action<Scene>>? Looks(bool inverted)
    {
        (Viewport viewport, Rect area) = (Context.Viewport, Region.Area);
        bool isOnGrid = Region.Font is null && viewport.MatchesChipCells
            && (area.X % viewport.CellWidth, area.Width % viewport.CellWidth, area.Y % LcdPanel.CellHeight) == (0, 0, 0);
        return !isOnGrid || _characters is not { Length: <= FewCharacters } ? null : _characters.Append(' ').Select(Look).Append(_ => { });

        Action<Scene> Look(int codePoint) => scene =>
        {
            bool isLight = inverted != Region.Invert;
            scene.Cover(isLight ? area : default, ink: true);
            for (int y = area.Y; y < area.Bottom; y += LcdPanel.CellHeight)
            {
                for (int x = area.X; x < area.Right; x += viewport.CellWidth)
                {
                    Context.Paint.CellFace.Draw(scene, scene.Pen(area, !isLight), codePoint, x, y);
                }
            }
        };
    }

    private string Fit(string number)
    {
        if (!_isOneLine)
        {
            return $"lcdbake_fit_block(buffer, {Field}, {number})";
        }

        Typeface face = Context.Paint.Face(Region.Font);
        int widest = _characters!.Max(right => face.Advance(right) + Math.Max(0, _characters!.Max(left => face.Kerning(left, right))));
        return $"lcdbake_fit_line(buffer, {Field}, {number}, {Code.Of(Math.Min(byte.MaxValue, Region.Area.Width / Math.Max(1, widest)))})";
    }

    private string Compare(string before, string after) =>
        $"lcdbake_dirty_glyphs({Dirty}, {Context.Geometry}, {Field}, {before}, {after}, {IsLeft})";
}
