using LcdBake.Tool.Export.CSource;
using LcdBake.Tool.Export.Live.Tables;

namespace LcdBake.Tool.Export.Live.Elements;

/// <summary>One function that does the work of the setters of many number fields. On an AVR it saves about 150 bytes for each.</summary>
internal static class SharedSetter
{
    private const int FewestFields = 3;

    /// <summary>Writes it, if there are enough fields to pay for it.</summary>
    public static void Write(LiveContext context, IEnumerable<LiveElement> elements)
    {
        LiveField[] fields = [.. elements.OfType<LiveField>().Where(field => field.CanShareSetter)];
        if (fields.Length < FewestFields)
        {
            return;
        }

        string name = context.Text.Name("set_number");
        context.Text.Private(
            $"void {name}({context.Self}, const lcdbake_number_field *table, uint32_t value)",
            $"char buffers[2][{Code.Of(fields.Max(field => field.BufferSize))}];",
            $"lcdbake_set_number(&lcd->player, lcd->dirty, {context.Geometry}, table, value, buffers[0], buffers[1]);");
        Array.ForEach(fields, field => field.SharedSetter = name);
    }
}
