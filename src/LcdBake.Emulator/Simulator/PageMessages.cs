using System.Buffers;
using System.Drawing;
using System.Text.Json;

namespace LcdBake.Emulator.Simulator;

/// <summary>The JSON messages that page.js receives.</summary>
internal static class PageMessages
{
    /// <summary>The first message: what never changes.</summary>
    public static byte[] Setup(string title, LcdPanel panel, LcdLook look, IEnumerable<string> views) => Write(json =>
    {
        json.WriteStartObject("setup");
        json.WriteString("title", title);
        json.WriteString("panel", $"{panel.Controller}, {panel.Width} × {panel.Height}");
        json.WriteNumber("width", panel.Width);
        json.WriteNumber("height", panel.Height);
        json.WriteNumber("scale", look.Scale);
        json.WriteNumber("dot", look.DotSize);
        json.WriteNumber("margin", look.Margin);
        json.WriteString("on", Css(look.On));
        json.WriteString("off", Css(look.Off));
        json.WriteString("glass", Css(look.Glass));
        json.WriteStartArray("views");
        foreach (string view in views)
        {
            json.WriteStringValue(view);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    });

    /// <summary>The parts of a view that differ from the one sent before, or null if none does.</summary>
    public static byte[]? Changes(PanelView? before, PanelView view)
    {
        bool dots = before is null || before.Rotation != view.Rotation || !before.Dots.AsSpan().SequenceEqual(view.Dots);
        bool updates = before is null || !before.Updates.AsSpan().SequenceEqual(view.Updates);
        bool violations = before?.Violations.Length != view.Violations.Length;
        if (!dots && !updates && !violations && (before?.Error, before?.WriteTime) == (view.Error, view.WriteTime))
        {
            return null;
        }

        return Write(json =>
        {
            json.WriteString("error", view.Error);
            json.WriteNumber("writeTime", view.WriteTime.TotalMicroseconds);
            if (dots)
            {
                json.WriteBase64String("dots", view.Dots);
                json.WriteNumber("rotation", (int)view.Rotation);
            }

            if (updates)
            {
                WriteUpdates(json, view.Updates);
            }

            if (violations)
            {
                json.WriteStartArray("violations");
                Array.ForEach(view.Violations, violation => json.WriteStringValue(violation.ToString()));
                json.WriteEndArray();
            }
        });
    }

    private static void WriteUpdates(Utf8JsonWriter json, UpdateCost[] updates)
    {
        json.WriteStartArray("updates");
        foreach (UpdateCost update in updates)
        {
            json.WriteStartObject();
            json.WriteNumber("number", update.Number);
            json.WriteNumber("writes", update.Writes);
            json.WriteNumber("reads", update.Reads);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static string Css(Color color) => $"#{color.R:x2}{color.G:x2}{color.B:x2}";

    private static byte[] Write(Action<Utf8JsonWriter> members)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            members(json);
            json.WriteEndObject();
        }

        return buffer.WrittenSpan.ToArray();
    }
}
