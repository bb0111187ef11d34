using System.Globalization;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Text;

namespace LcdBake.Generator.Tests.Model;

/// <summary>Makes random elements, each with a plain model of its own looks.</summary>
internal sealed class Widgets(Random random, Project project, List<string> assets)
{
    /// <summary>Far more letters than character RAM has codes.</summary>
    private static readonly char[] s_letters =
        [.. BuiltInFont.CodePoints.Where(code => code < 0x2000 && char.IsLetter((char)code)).Select(code => (char)code)];

    private static int s_pictures;
    private int _properties;

    public Widget Any(Slot slot) => random.Next(13) switch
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
        _ => Label(slot),
    };

    public Widget Label(Slot slot, bool blink = false)
    {
        string text = Letters(random, slot.Columns);
        bool invert = random.Next(4) == 0;
        return new Widget(
            $"[Label(\"{text}\", {slot.InCells}, Invert = {Flag(invert)}, Blink = {Flag(blink)})]",
            (sketch, _) => Text(sketch, slot, text, invert),
            Blinks: blink);
    }

    public Widget Word(Slot slot, bool blink = false)
    {
        slot = slot with { Rows = 1 };
        string value = "";
        string[] recurring = [.. Enumerable.Range(0, 3).Select(_ => Letters(random, slot.Columns + 2))];
        bool invert = random.Next(4) == 0;
        Widget word = Live(
            $"[Field({slot.InCells}, Invert = {Flag(invert)}, Blink = {Flag(blink)})]",
            "string",
            (sketch, _) => Text(sketch, slot, value.Length > slot.Columns ? value[..(slot.Columns - 1)] + "…" : value, invert),
            dice => value = dice.Next(2) == 0 ? recurring[dice.Next(3)] : Letters(dice, slot.Columns + 2));
        return word with { Blinks = blink };
    }

    public Widget Number(Slot slot)
    {
        slot = slot with { Rows = 1 };
        int value = 0;
        return Live(
            $"[Field({slot.InCells}, Align = TextAlign.Right)]",
            "int",
            (sketch, _) =>
            {
                string text = value.ToString(CultureInfo.InvariantCulture);
                Text(sketch, slot, text.Length > slot.Columns ? new string('#', slot.Columns) : text.PadLeft(slot.Columns), invert: false);
            },
            dice => value = dice.Next(3) == 0 ? dice.Next(-99999, 99999) : value + 1);
    }

    public Widget Bar(Slot slot)
    {
        (int x, int y, int width, int height) = Inset(slot);
        bool vertical = random.Next(3) == 0;
        int value = 0;
        return Live(
            $"[Bar(X = {x}, Y = {y}, Width = {width}, Height = {height}, Max = 64, Vertical = {Flag(vertical)})]",
            "int",
            (sketch, _) =>
            {
                int length = ((Math.Clamp(value, 0, 64) * (vertical ? height : width)) + 32) / 64;
                sketch.Fill(x, vertical ? y + height - length : y, vertical ? width : length, vertical ? length : height);
            },
            dice => value = dice.Next(3) == 0 ? dice.Next(-5, 70) : value + 1);
    }

    public Widget Terminal(Slot slot)
    {
        List<string> lines = [];
        return Surface<LcdTerminal>(
            $"[Terminal({slot.InCells})]",
            (sketch, _) => sketch.Text(slot.Column, slot.Row, string.Join('\n', lines.TakeLast(slot.Rows))),
            (terminal, dice) =>
            {
                for (int count = dice.Next(8) == 0 ? dice.Next(20) : 1; count > 0; count--)
                {
                    string line = Letters(dice, 2 * slot.Columns);
                    terminal.WriteLine(line);
                    lines.AddRange(line.Chunk(slot.Columns).Select(chunk => new string(chunk)));
                }
            });
    }

    /// <summary>A line or a frame anywhere, through whatever else is there.</summary>
    public Widget Stroke(LcdPanel panel)
    {
        (int x, int y) = (random.Next(panel.Width), random.Next(panel.Height));
        (int width, int height) = (random.Next(panel.Width - x) + 1, random.Next(panel.Height - y) + 1);
        return random.Next(2) == 0
            ? new Widget($"[Line({x}, {y}, {x + width - 1}, {y})]", (sketch, _) => sketch.Fill(x, y, width, 1))
            : new Widget(
                $"[Box({x}, {y}, {width}, {height})]",
                (sketch, _) =>
                    sketch.Paint(x, y, width, height, (i, j) => i == 0 || j == 0 || i == width - 1 || j == height - 1 ? true : null));
    }

    private static string Flag(bool value) => value ? "true" : "false";

    private static string Letters(Random dice, int most)
    {
        bool plain = dice.Next(2) == 0;
        return string.Concat(Enumerable.Range(0, dice.Next(most) + 1).Select(
            _ => plain ? (char)dice.Next('A', 'Z') : s_letters[dice.Next(s_letters.Length)]));
    }

    private static void Text(Sketch sketch, Slot slot, string text, bool invert) =>
        sketch.Fill(slot.X, slot.Y, invert && text.Length > 0 ? slot.Width : 0, slot.Height).Text(slot.Column, slot.Row, text, ink: !invert);

    private Widget LargeNumber(Slot slot)
    {
        (int x, int y, int width) = (slot.X + random.Next(4), slot.Y + random.Next(8), slot.Width - 4);
        int value = 0;
        return Live(
            $"[Field(X = {x}, Y = {y}, Width = {width}, Font = nameof(Fonts.Large))]",
            "int",
            (sketch, bench) => sketch.Text(
                (BakedFont)bench.Display.GetType().Assembly.GetType("Fonts")!.GetProperty("Large")!.GetValue(null)!,
                value.ToString(CultureInfo.InvariantCulture),
                x,
                y),
            dice => value = dice.Next(4) == 0 ? dice.Next(1000) : (value + 1) % 1000);
    }

    private Widget Picture(Slot slot)
    {
        (int x, int y, int width, int height) = Inset(slot);
        (string name, string art) = Image(width, height);
        return new Widget($"[Picture(nameof({name}), X = {x}, Y = {y})]", (sketch, _) => sketch.Art(x, y, art));
    }

    private Widget Icon(Slot slot)
    {
        (int x, int y, int width, int height) = Inset(slot);
        (string Name, string Art)[] images = [Image(Math.Min(width, 24), height), Image(Math.Min(width, 17), height)];
        int value = 0;
        return Live(
            $"[Icon(nameof({images[0].Name}), nameof({images[1].Name}), X = {x}, Y = {y})]",
            "int",
            (sketch, bench) => _ = value < images.Length ? sketch.Art(x, y, images[value].Art) : sketch,
            dice => value = dice.Next(3));
    }

    private Widget Canvas(Slot slot)
    {
        (int x, int y, int width, int height) = Inset(slot);
        bool[,] dots = new bool[width, height];
        return Surface<LcdCanvas>(
            $"[Canvas(X = {x}, Y = {y}, Width = {width}, Height = {height})]",
            (sketch, _) => sketch.Paint(x, y, width, height, (i, j) => dots[i, j] ? true : null),
            (canvas, dice) =>
            {
                (int left, int top, int size, int style) =
                    (dice.Next(width), dice.Next(height), dice.Next(2) == 0 ? 1 : dice.Next(60), dice.Next(3));
                for (int i = left; i < Math.Min(width, left + size); i++)
                {
                    for (int j = top; j < Math.Min(height, top + size); j++)
                    {
                        canvas[i, j] = dots[i, j] = style == 2 ? dice.Next(2) == 0 : style == 1;
                    }
                }
            });
    }

    private (int X, int Y, int Width, int Height) Inset(Slot slot)
    {
        (int left, int top) = random.Next(2) == 0 ? (0, 0) : (random.Next(4), random.Next(4));
        return (slot.X + left, slot.Y + top, slot.Width - left - random.Next(2), slot.Height - top - random.Next(2));
    }

    private (string Name, string Art) Image(int width, int height)
    {
        string name = $"Image{Interlocked.Increment(ref s_pictures)}";
        int period = random.Next(3) == 0 ? 0 : random.Next(2, 6);
        string art = Dots.Art(width, height, (x, y) => period == 0 ? random.Next(2) == 0 : (x + y) % period == 0);
        project.WithPicture(name + ".pbm", art);
        assets.Add($"[Image(\"{name}.pbm\")] public static partial BakedImage {name} {{ get; }}");
        return (name, art);
    }

    private Widget Live(string attribute, string type, Action<Sketch, Bench> draw, Func<Random, object> next)
    {
        string name = $"P{_properties++}";
        return new Widget(
            $"{attribute} public partial {type} {name} {{ get; set; }}", draw,
            (screen, dice) => screen.GetType().GetProperty(name)!.SetValue(screen, next(dice)));
    }

    private Widget Surface<T>(string attribute, Action<Sketch, Bench> draw, Action<T, Random> change)
    {
        string name = $"P{_properties++}";
        return new Widget(
            $"{attribute} public partial {typeof(T).Name} {name} {{ get; }}", draw,
            (screen, dice) => change((T)screen.GetType().GetProperty(name)!.GetValue(screen)!, dice));
    }
}
