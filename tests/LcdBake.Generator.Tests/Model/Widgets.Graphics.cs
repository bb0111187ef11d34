namespace LcdBake.Generator.Tests.Model;

// The elements that are made of dots.
internal sealed partial class Widgets
{
    /// <summary>Gets the <c>[Image]</c> properties that the widgets name, and their files.</summary>
    public List<(string Declaration, string Path, byte[] Content)> Assets { get; } = [];

    public Widget Bar(Slot slot)
    {
        Area area = Inset(slot);
        (int x, int y, int width, int height) = area;
        bool vertical = random.Next(3) == 0;
        int origin = random.Next(3) == 0 ? random.Next(1, 65) : 0;
        int value = 0;
        return Value(
            $"Bar({area.InDots}, Max = 64, Vertical = {Bool(vertical)}{(origin > 0 ? $", Origin = {origin}" : "")}",
            "int",
            area,
            (sketch, context) =>
            {
                int full = vertical ? height : width;
                (int from, int to) = (Scale(Math.Min(value, origin), full), Scale(Math.Max(value, origin), full));
                _ = vertical ? sketch.Fill(x, y + height - to, width, to - from) : sketch.Fill(x + from, y, to - from, height);
            },
            (dice, _) => value = dice.Next(3) == 0 ? dice.Next(-5, 70) : value + 1);
    }

    /// <summary>A line or a frame anywhere, through whatever else is there.</summary>
    public Widget Stroke(int roomWidth, int roomHeight)
    {
        (int x, int y) = (random.Next(roomWidth), random.Next(roomHeight));
        (int width, int height) = (random.Next(roomWidth - x) + 1, random.Next(roomHeight - y) + 1);
        Widget stroke = random.Next(2) == 0
            ? new Widget($"Line({x}, {y}, {x + width - 1}, {y}", new Area(x, y, width, 1), (sketch, _) => sketch.Fill(x, y, width, 1))
            : new Widget(
                $"Box({x}, {y}, {width}, {height}",
                new Area(x, y, width, height),
                (sketch, _) =>
                    sketch.Paint(x, y, width, height, (i, j) => i == 0 || j == 0 || i == width - 1 || j == height - 1 ? true : null));
        return stroke with { IsShape = true };
    }

    /// <summary>The dots for a value from 0 to 64, with a half rounded up.</summary>
    private static int Scale(int value, int full) => ((Math.Clamp(value, 0, 64) * full) + 32) / 64;

    private Widget Bars(Slot slot)
    {
        Area area = Inset(slot);
        int gap = random.Next(3);
        int[] values = new int[random.Next((area.Width + gap) / (gap + 1)) + 1];
        int width = (area.Width - (gap * (values.Length - 1))) / values.Length;
        return Surface(
            $"Bars({values.Length}, {area.InDots}, Max = 64, Gap = {gap}",
            nameof(LcdBars),
            area,
            (sketch, _) =>
            {
                foreach ((int index, int height) in values.Select(value => Scale(value, area.Height)).Index())
                {
                    sketch.Fill(area.X + (index * (width + gap)), area.Y + area.Height - height, width, height);
                }
            },
            (name, dice) => new Series(name, [.. Enumerable.Range(0, dice.Next(1, 6)).Select(_ =>
            {
                int index = dice.Next(values.Length);
                return new SetBar(name, index, values[index] = dice.Next(-5, 70));
            })]));
    }

    private Widget Chart(Slot slot)
    {
        Area area = Inset(slot);
        var chart = new ChartModel(area, slot.CellWidth, random);
        return Surface(chart.Attribute, nameof(LcdChart), area, (sketch, _) => chart.Draw(sketch), chart.Change);
    }

    private Widget Gauge(Slot slot)
    {
        Area area = Inset(slot);
        var gauge = new GaugeModel(area, angle: random.Next(2) == 0 ? 180 : random.Next(30, 361), ticks: random.Next(2, 6));
        return Value(gauge.Attribute, "int", area, (sketch, _) => gauge.Draw(sketch), (dice, _) => gauge.Value = dice.Next(-5, 70));
    }

    private Widget Picture(Slot slot)
    {
        Area area = Inset(slot);
        (string name, string art) = Image(area.Width, area.Height);
        return new Widget($"Picture(nameof({name}), X = {area.X}, Y = {area.Y}", area, (sketch, _) => sketch.Art(area.X, area.Y, art));
    }

    private Widget Icon(Slot slot)
    {
        Area area = Inset(slot);
        area = area with { Width = Math.Min(area.Width, 24) };
        (string Name, string Art)[] images = [Image(area.Width, area.Height), Image(Math.Min(area.Width, 17), area.Height)];
        int value = 0;
        return Value(
            $"Icon(nameof({images[0].Name}), nameof({images[1].Name}), X = {area.X}, Y = {area.Y}",
            "int",
            area,
            (sketch, context) => _ = value < images.Length ? sketch.Art(area.X, area.Y, images[value].Art) : sketch,
            (dice, _) => value = dice.Next(3));
    }

    private Widget Animation(Slot slot)
    {
        Area area = Inset(slot);
        area = area with { Width = Math.Min(area.Width, 20), Height = Math.Min(area.Height, 20) };
        (string Art, int Delay)[] frames = [.. Enumerable.Range(0, 3).Select(_ => (Art(area.Width, area.Height), 100 * random.Next(1, 4)))];
        string name = AddAsset(nameof(BakedAnimation), "gif", GifFile.Of(frames));
        string[] byTenths = [.. frames.SelectMany(frame => Enumerable.Repeat(frame.Art, frame.Delay / 100))];
        long? since = null;
        return Value(
            $"Animation(nameof({name}), X = {area.X}, Y = {area.Y}",
            "bool",
            area,
            (sketch, context) =>
                _ = since is { } start ? sketch.Art(area.X, area.Y, byTenths[(context.Now - start) / 100 % byTenths.Length]) : sketch,
            (dice, now) => (since = dice.Next(4) == 0 ? null : since ?? now) is not null);
    }

    private Widget Canvas(Slot slot)
    {
        Area area = Inset(slot);
        bool[,] dots = new bool[area.Width, area.Height];
        return Surface(
            $"Canvas({area.InDots}",
            nameof(LcdCanvas),
            area,
            (sketch, _) => sketch.Paint(area.X, area.Y, area.Width, area.Height, (i, j) => dots[i, j] ? true : null),
            (name, dice) =>
            {
                (int left, int top) = (dice.Next(area.Width), dice.Next(area.Height));
                (int size, int style) = (dice.Next(2) == 0 ? 1 : dice.Next(60), dice.Next(3));
                return new SetDots(name,
                [
                    .. from i in Enumerable.Range(left, Math.Min(size, area.Width - left))
                       from j in Enumerable.Range(top, Math.Min(size, area.Height - top))
                       select (i, j, dots[i, j] = style == 2 ? dice.Next(2) == 0 : style == 1),
                ]);
            });
    }

    private Area Inset(Slot slot)
    {
        (int left, int top) = random.Next(2) == 0 ? (0, 0) : (random.Next(4), random.Next(4));
        (int x, int y, int width, int height) = slot.Area;
        return new Area(x + left, y + top, width - left - random.Next(2), height - top - random.Next(2));
    }

    private string Art(int width, int height)
    {
        int period = random.Next(3) == 0 ? 0 : random.Next(2, 6);
        return Dots.Art(
            width, height, (x, y) => (x, y) == (0, 0) || ((x, y) != (1, 0) && (period == 0 ? random.Next(2) == 0 : (x + y) % period == 0)));
    }

    private (string Name, string Art) Image(int width, int height)
    {
        string art = Art(width, height);
        string file = $"P1 {width} {height}\n{art.Replace('#', '1').Replace('.', '0')}\n";
        return (AddAsset(nameof(BakedImage), "pbm", System.Text.Encoding.ASCII.GetBytes(file)), art);
    }

    private string AddAsset(string type, string extension, byte[] content)
    {
        string name = $"Image{Assets.Count}";
        string path = $"{display}-{name}.{extension}";
        Assets.Add(($"[Image(\"{path}\")] public static partial {type} {name} {{ get; }}", path, content));
        return name;
    }
}
