using LcdBake.Compiler.Code;
using LcdBake.Generator.Reading;
using LcdBake.Symbols;

namespace LcdBake.Generator.Emitting;

/// <summary>Writes properties that throw, for a faulty declaration. Code that uses them compiles, so the error stands alone.</summary>
internal static class StubEmitter
{
    private const string Advice = "The declaration has an error. Build with the analyzers on and no LCD diagnostic suppressed to see it";

    public static string Throw(string? reason = null) =>
        $"throw new global::System.InvalidOperationException({Literal.Of((reason ?? Advice) + ".")})";

    public static SourceFile Emit(PartialProperty property, IEnumerable<string> unread)
    {
        var writer = new SourceWriter(property.Owner, property.Name);
        writer.Open(property.Owner.Headers[^1]);
        Mark(writer, unread);
        Write(writer, property);
        return writer.Finish(runsOnce: false);
    }

    /// <summary>Writes the markers of <see cref="UnreadAttributes"/>.</summary>
    public static void Mark(SourceWriter writer, IEnumerable<string> unread)
    {
        foreach (string marker in unread.Distinct())
        {
            writer.Line($"private const bool {marker} = true;");
        }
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
        ScreenEmitter.WriteCallback(writer, property);
    }
}
