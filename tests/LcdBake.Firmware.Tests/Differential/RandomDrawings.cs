using System.Reflection;
using System.Text;
using LcdBake.Export.Syntax;
using static System.FormattableString;

namespace LcdBake.Firmware.Tests.Differential;

/// <summary>Gives a canvas random pictures: in C as cases of its callback, and in C# as the same calls.</summary>
/// <param name="random">The source of the pictures.</param>
/// <param name="display">The display's class, whose own fonts and images are drawn too.</param>
/// <param name="layer">The name of the canvas's screen.</param>
/// <param name="name">The name of the canvas.</param>
/// <param name="canvas">The canvas in C#.</param>
internal sealed class RandomDrawings(Random random, Type display, string layer, string name, LcdCanvas canvas)
{
    private readonly StringBuilder _cases = new();
    private readonly string _own = CText.Identifier($"{layer}_{name}");
    private int _count;

    /// <summary>Gets the callback, once all steps are made.</summary>
    public string Functions => _count == 0 ? "" : $$"""
        static int {{_own}}_picture;
        static void paint_{{_own}}({{CText.Identifier(display.Name)}}_state *state, lcdbake_canvas *canvas)
        {
            if (state != &lcd || canvas->width != {{canvas.Width}} || canvas->height != {{canvas.Height}}) abort();
            switch ({{_own}}_picture) {
        {{_cases}}}
        }

        """;

    public Step Change()
    {
        (string Call, Action Apply)[] calls = [.. Enumerable.Range(0, random.Next(7)).Select(_ => Call())];
        _cases.Append(Invariant($"case {++_count}: {string.Concat(calls.Select(call => $"lcdbake_canvas_{call.Call}; "))}break;\n"));
        string show = _count == 1
            ? $"{CText.Identifier($"{display.Name}_{layer}_on_{name}_paint")}(&lcd, paint_{_own})"
            : $"{CText.Identifier($"{display.Name}_{layer}_invalidate_{name}")}(&lcd)";
        return Step.Do(Invariant($"{_own}_picture = {_count}; {show}"), () =>
        {
            canvas.Clear();
            Array.ForEach(calls, call => call.Apply());
        });
    }

    private (string, Action) Call()
    {
        (int x, int y, int across, int down) = (Near(canvas.Width), Near(canvas.Height), Near(canvas.Width), Near(canvas.Height));
        (int radius, bool ink) = (random.Next(3) == 0 ? 0 : Near(canvas.Height / 2), random.Next(4) > 0);
        if (random.Next(8) == 0)
        {
            // A huge circle or a long line that still crosses the canvas.
            radius = random.Next(30000);
            (x, across, down) = (random.Next(canvas.Width) - radius, radius, canvas.Height - Math.Max(y, -1000));
        }

        switch (random.Next(10))
        {
            case 0:
                return (C("set_dot", x, y), () => canvas[x, y] = ink);
            case 1:
                return (C("draw_box", x, y, across, down, radius), () => canvas.DrawBox(x, y, across, down, radius, ink));
            case 2:
                return (C("fill_box", x, y, across, down, radius), () => canvas.FillBox(x, y, across, down, radius, ink));
            case 3:
                return (C("draw_circle", x, y, radius), () => canvas.DrawCircle(x, y, radius, ink));
            case 4:
                return (C("fill_circle", x, y, radius), () => canvas.FillCircle(x, y, radius, ink));
            case 5 when Asset<BakedImage>("image") is var (symbol, image):
                return (Invariant($"draw_image(canvas, &{symbol}, {x}, {y})"), () => canvas.DrawImage(image, x, y));
            case 6 or 7 when Asset<BakedFont>("font") is var (symbol, font):
                (byte[] text, var align) = ([.. RandomText.Next(random).Take(60)], (TextAlign)random.Next(3));
                string arguments = Invariant($"&{symbol}, {RandomText.Literal(text)}, {x}, {y}, LCDBAKE_ALIGN_{Name(align)}, {Bit()}");
                return ($"draw_text(canvas, {arguments})", () => canvas.DrawText(font, Encoding.UTF8.GetString(text), x, y, align, ink));
            default:
                return (C("draw_line", x, y, across, down), () => canvas.DrawLine(x, y, across, down, ink));
        }

        string C(string function, params int[] numbers) =>
            $"{function}(canvas, {string.Join(", ", numbers.Append(Bit()).Select(number => Code.Of(number)))})";

        int Bit() => ink ? 1 : 0;

        static string Name(TextAlign align) => align.ToString().ToUpperInvariant();
    }

    /// <summary>Mostly in or around the canvas, and sometimes at the ends of a 16-bit int.</summary>
    private int Near(int size) => random.Next(30) switch
    {
        0 => short.MaxValue - random.Next(3),
        1 => random.Next(3) - short.MaxValue,
        _ => random.Next(-8, size + 8),
    };

    private (string Symbol, T Asset)? Asset<T>(string kind)
    {
        PropertyInfo[] all =
            [.. display.GetProperties(BindingFlags.Public | BindingFlags.Static).Where(each => each.PropertyType == typeof(T))];
        if (all.Length == 0)
        {
            return null;
        }

        PropertyInfo property = all[random.Next(all.Length)];
        return (CText.Identifier($"{display.Name}_{kind}_{property.Name}"), (T)property.GetValue(null)!);
    }
}
