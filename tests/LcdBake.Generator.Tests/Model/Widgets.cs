using System.Globalization;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Text;

namespace LcdBake.Generator.Tests.Model;

/// <summary>Makes random elements, each with a plain model of its own appearance. This part has those that show text.</summary>
/// <param name="random">Decides the declarations.</param>
/// <param name="display">The name of the display, which its files are named after.</param>
internal sealed partial class Widgets(Random random, string display)
{
    /// <summary>Far more letters than character RAM has codes.</summary>
    private static readonly char[] s_letters =
        [.. BuiltInFont.CodePoints.Where(code => code < 0x2000 && char.IsLetter((char)code)).Select(code => (char)code)];

    private int _properties;

    /// <summary>Gets the screens and pop-ups that a menu can go to, by the name of their class.</summary>
    public List<string> Destinations { get; } = [];

    /// <summary>Gets or sets the display's clock, in milliseconds.</summary>
    public long Now { get; set; }

    public static string Letters(Random dice, int most)
    {
        bool plain = dice.Next(2) == 0;
        return string.Concat(Enumerable.Range(0, dice.Next(most) + 1).Select(
            _ => plain ? (char)dice.Next('A', 'Z') : s_letters[dice.Next(s_letters.Length)]));
    }

    public static string Cut(string text, int columns) => text.Length > columns ? text[..(columns - 1)] + "…" : text;

    public static string Bool(bool value) => value ? "true" : "false";

    public Widget Any(Slot slot) => random.Next(22) switch
    {
        0 or 1 => Label(slot),
        2 or 3 => Word(slot),
        4 => Number(slot),
        5 or 6 when slot is { Rows: >= 3, Columns: >= 8 } => LargeNumber(slot),
        5 or 6 or 7 => Bar(slot),
        8 => Picture(slot),
        9 => Icon(slot),
        10 => Canvas(slot),
        11 => Terminal(slot),
        12 => Marquee(slot),
        13 or 19 => Chart(slot),
        20 when slot is { Rows: >= 3, Columns: >= 4 } => Gauge(slot),
        21 when slot.Rows >= 2 => PaddedWord(slot),
        14 => Bars(slot),
        15 => Animation(slot),
        16 or 17 when slot.Columns >= 4 => List(slot),
        _ => Label(slot),
    };

    public Widget Label(Slot slot, bool blink = false)
    {
        string text = Letters(random, slot.Columns);
        bool invert = random.Next(4) == 0;
        return new Widget(
            $"Label(\"{text}\", {slot.InCells}, Invert = {Bool(invert)}, Blink = {Bool(blink)}",
            slot.Area,
            (sketch, context) => Text(sketch, slot, text, invert != context.Inverted))
        {
            IsText = true,
            Blinks = blink,
        };
    }

    public Widget Word(Slot slot, bool blink = false)
    {
        slot = slot with { Rows = 1 };
        string value = "";
        string[] recurring = ["", .. Enumerable.Range(0, 4).Select(_ => Letters(random, slot.Columns + 2))];
        bool invert = random.Next(4) == 0;
        Widget word = Value(
            $"Field({slot.InCells}, Invert = {Bool(invert)}, Blink = {Bool(blink)}",
            "string",
            slot.Area,
            (sketch, context) => Text(sketch, slot, Cut(value, slot.Columns), invert != context.Inverted),
            (dice, _) => value = dice.Next(2) == 0 ? recurring[dice.Next(recurring.Length)] : Letters(dice, slot.Columns + 2));
        return word with { IsText = true, Blinks = blink };
    }

    public Widget Number(Slot slot)
    {
        slot = slot with { Rows = 1 };
        int value = 0;
        Widget number = Value(
            $"Field({slot.InCells}, Align = TextAlign.Right",
            "int",
            slot.Area,
            (sketch, context) =>
            {
                string text = value.ToString(CultureInfo.InvariantCulture);
                Text(sketch, slot, text.Length > slot.Columns
                    ? new string('#', slot.Columns)
                    : text.PadLeft(slot.Columns), context.Inverted);
            },
            (dice, _) => value = dice.Next(3) == 0 ? dice.Next(-99999, 99999) : value + 1);
        return number with { IsText = true };
    }

    public Widget Terminal(Slot slot)
    {
        List<string> lines = [];
        return Surface(
            $"Terminal({slot.InCells}",
            nameof(LcdTerminal),
            slot.Area,
            (sketch, _) => sketch.Text(slot.Column, slot.Row, string.Join('\n', lines.TakeLast(slot.Rows))),
            (name, dice) =>
            {
                string[] added =
                    [.. Enumerable.Range(0, dice.Next(8) == 0 ? dice.Next(20) : 1).Select(_ => Letters(dice, 2 * slot.Columns))];
                lines.AddRange(added.SelectMany(line => line.Chunk(slot.Columns)).Select(chunk => new string(chunk)));
                return new WriteLines(name, added);
            });
    }

    public Widget List(Slot slot)
    {
        bool isTable = slot.Columns >= 14 && random.Next(2) == 0;
        var list = new ListModel(BelowTitle(slot, out string title), () => Now)
        {
            Marquee = !IsInstrument && random.Next(2) == 0 ? new MarqueeModel(slot.CellWidth, random) : null,
            Second = isTable ? (random.Next(6, slot.Columns - 3), (TextAlign)random.Next(3)) : null,
            Pictures = isTable && random.Next(2) == 0 ? [Image(random.Next(2, 9), 8), Image(3, random.Next(2, 8))] : [],
        };
        Widget widget = Surface(
            $"List({slot.InCells}{list.Arguments}{title}",
            nameof(LcdList),
            slot.Area,
            (sketch, _) => DrawRows(sketch, slot, list),
            list.Change);
        return widget with { Keys = list, IsTitled = title != "" };
    }

    private static void Text(ExpectedPicture sketch, Slot slot, string text, bool invert)
    {
        Area area = slot.Area;
        sketch.Fill(area.X, area.Y, invert && text.Length > 0 ? area.Width : 0, area.Height)
            .Text(slot.Column, slot.Row, text, ink: !invert);
    }

    private Widget PaddedWord(Slot slot)
    {
        int padding = random.Next(1, 3);
        Area area = slot.Area with { Y = slot.Area.Y + random.Next(4), Height = 8 + (2 * padding) };
        (int columns, bool isRight) = (slot.Columns - 1, random.Next(2) == 0);
        string value = "";
        Widget word = Value(
            $"Field({area.InDots}, Invert = true, Padding = {padding}, Align = TextAlign.{(isRight ? "Right" : "Left")}",
            "string",
            area,
            (sketch, context) =>
            {
                string text = Cut(value, columns);
                int width = text.Length * slot.CellWidth;
                ExpectedPicture line = new ExpectedPicture(sketch.Panel).Text(0, 0, text);
                int x = isRight ? area.X + area.Width - padding - width : area.X + padding;
                sketch.Fill(area.X, area.Y, text.Length > 0 && !context.Inverted ? area.Width : 0, area.Height)
                    .Paint(x, area.Y + padding, width, 8, (i, j) => line[i, j] ? context.Inverted : null);
            },
            (dice, _) => value = dice.Next(6) == 0 ? "" : Letters(dice, columns + 2));
        return word with { IsText = true };
    }

    private Widget Marquee(Slot slot)
    {
        slot = slot with { Rows = 1 };
        (string value, long since) = ("", 0);
        var model = new MarqueeModel(slot.CellWidth, random);
        Widget marquee = Value(
            $"Field({slot.InCells}, {model.Arguments}",
            "string",
            slot.Area,
            (sketch, context) => Text(sketch, slot, model.Window(value, slot.Columns, context.Now - since), context.Inverted),
            (dice, now) =>
            {
                string next = dice.Next(3) == 0 ? value : Letters(dice, 2 * slot.Columns);
                (value, since) = (next, next == value ? since : now);
                return value;
            });
        return marquee with { IsText = true };
    }

    private Widget LargeNumber(Slot slot)
    {
        var area = new Area(slot.Area.X + random.Next(4), slot.Area.Y + random.Next(8), slot.Area.Width - 4, 16);
        int value = 0;
        return Value(
            $"Field(X = {area.X}, Y = {area.Y}, Width = {area.Width}, Font = nameof(Fonts.Large)",
            "int",
            area,
            (sketch, context) => sketch.Fill(area.X, area.Y, context.Inverted ? area.Width : 0, area.Height)
                .Text(context.Large, value.ToString(CultureInfo.InvariantCulture), area.X, area.Y, ink: !context.Inverted),
            (dice, _) => value = dice.Next(4) == 0 ? dice.Next(1000) : (value + 1) % 1000) with
        {
            IsText = true,
        };
    }

    private Widget Value(
        string attribute, string type, Area area, Action<ExpectedPicture, DrawContext> draw, Func<Random, long, object> next)
    {
        string name = $"P{_properties++}";
        return new Widget(attribute, area, draw)
        {
            Property = $"public partial {type} {name} {{ get; set; }}",
            Change = (dice, now) => new SetValue(name, next(dice, now)),
        };
    }

    private Widget Surface(
        string attribute, string type, Area area, Action<ExpectedPicture, DrawContext> draw, Func<string, Random, Change> change)
    {
        string name = $"P{_properties++}";
        return new Widget(attribute, area, draw)
        {
            Property = $"public partial {type} {name} {{ get; }}",
            Change = (dice, _) => change(name, dice),
        };
    }
}
