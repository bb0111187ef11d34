using LcdBake.Generator.Reading;

namespace LcdBake.Generator.Emitting;

/// <summary>Writes members that throw, for a declaration with an error. Code that uses them still compiles, so the error stands alone.</summary>
internal static class StubEmitter
{
    private const string Advice = "The declaration has an error. Build with the analyzers on, and with no LCD diagnostic suppressed, to see it";

    public static string Throw(string? reason = null) =>
        $"throw new global::System.InvalidOperationException({Literal.Of((reason ?? Advice) + ".")})";

    public static SourceFile Emit(PartialProperty property)
    {
        var writer = new SourceWriter(property.Owner, property.Name);
        writer.Open(property.Owner.Headers[^1]);
        Write(writer, property);
        return writer.Finish();
    }

    public static void Write(SourceWriter writer, PartialProperty property)
    {
        writer.Gap();
        writer.Open(property.Header);
        foreach (string accessor in property.Accessors)
        {
            writer.Line($"{accessor} => {Throw()};");
        }

        writer.Close();
    }
}
