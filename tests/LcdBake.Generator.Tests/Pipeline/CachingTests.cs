using System.Reflection;
using LcdBake.Generator.Pipeline;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Tests.Pipeline;

/// <summary>What each kind of edit makes the generator do again.</summary>
public sealed class CachingTests
{
    [Theory]
    [InlineData(1, "42", "43")]
    [InlineData(0, "return 2 * value;", "return value + value;")]
    [InlineData(0, "return 2 * value;", "\n\n// Every line below moves.\nreturn 2 * value;")]
    [InlineData(0, "private const int Top = 8;", "private const int Top = 4 + 4; private int _added;")]
    public void An_edit_that_changes_no_declaration_bakes_and_writes_nothing(int file, string before, string after)
    {
        using var editor = new Editor(Showcase.Create());
        Assert.Equal(10, editor.StepsRun.Count());

        editor.Type(file, before, after);

        Assert.Empty(editor.StepsRun);
        Assert.Empty(editor.FilesRead);
        Assert.Equal(0, editor.OutputsRun);
        editor.AssertIsCurrent();
    }

    [Theory]
    [InlineData("lines", "rows", Steps.CompileDisplay)]
    [InlineData("\"Boiler\"", "\"Broiler\"", Steps.CompileDisplay)]
    [InlineData("\"Boiler\"", "\"Pump\"", Steps.PackFont, Steps.CompileDisplay)]
    [InlineData("Top = 8", "Top = 7", Steps.CompileDisplay)]
    [InlineData("Running = -2", "Running = -2, Stopped", Steps.CompileDisplay)]
    public void A_changed_screen_reads_no_file_and_packs_a_font_only_for_new_characters(string before, string after, params string[] steps)
    {
        using var editor = new Editor(Showcase.Create());

        editor.Type(0, before, after);

        Assert.Equal(steps, editor.StepsRun);
        Assert.Empty(editor.FilesRead);
        editor.AssertIsCurrent();
    }

    [Fact]
    public void A_saved_picture_is_the_only_file_that_is_read_again()
    {
        using var editor = new Editor(Showcase.Create());

        editor.Save(project => project.WithPicture("art/rain.png", "#. .#"));

        Assert.Equal([Steps.BakeImage, Steps.CompileDisplay], editor.StepsRun);
        Assert.Equal(["art/rain.png"], editor.FilesRead);
        editor.AssertIsCurrent();
    }

    [Fact]
    public void A_file_that_nothing_names_bakes_nothing()
    {
        using var editor = new Editor(Showcase.Create());

        editor.Save(project => project.WithPicture("art/new.pbm", "#"));

        Assert.Empty(editor.StepsRun);
        Assert.Empty(editor.FilesRead);
    }

    [Fact]
    public void An_error_moves_with_its_line_and_nothing_is_baked_for_that()
    {
        using var editor = new Editor(Showcase.Create(Showcase.Source.Replace("X = 220", "X = 999", StringComparison.Ordinal)));
        int line = Assert.Single(editor.Result.Diagnostics).Location.GetLineSpan().StartLinePosition.Line;

        editor.Type(0, "return 2", "\n\n\nreturn 2");

        Assert.Empty(editor.StepsRun);
        Assert.Equal(line + 3, Assert.Single(editor.Result.Diagnostics).Location.GetLineSpan().StartLinePosition.Line);
    }

    [Theory]
    [InlineData("Top = 8", "Top = 8")]
    [InlineData("public partial class Display", "public class Display")]
    [InlineData("art/rain.png\", Height = 16", "lost.png\", Height = ")]
    [InlineData("X = 220", "X = 999")]
    public void No_model_holds_anything_of_Roslyns(string before, string after)
    {
        using var editor = new Editor(Showcase.Create(Showcase.Source.Replace(before, after, StringComparison.Ordinal)));
        string[] ours = [.. typeof(Steps).GetFields().Select(field => field.Name)];
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance);

        foreach (IncrementalGeneratorRunStep step in ours.SelectMany(name => editor.Result.TrackedSteps.GetValueOrDefault(name, [])))
        {
            Assert.All(step.Outputs, output => Visit(output.Value, step.Name!));
        }

        Assert.Contains(seen, value => value is Compiler.Elements.Kinds.LabelDeclaration);

        void Visit(object? value, string path)
        {
            if (value is null or string or byte[] or Pointer || value.GetType().IsPrimitive || !seen.Add(value))
            {
                return;
            }

            Assert.False(value.GetType().Assembly.FullName!.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal), path);
            foreach (object? item in value as Array ?? Array.Empty<object>())
            {
                Visit(item, path + "[]");
            }

            for (Type? type = value.GetType(); type is not null; type = type.BaseType)
            {
                Array.ForEach(
                    type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly),
                    field => Visit(field.GetValue(value), $"{path}.{field.Name}"));
            }
        }
    }
}
