using LcdBake.Generator.Tests.Harness;
using LcdBake.Generator.Tests.Screens;
using Microsoft.CodeAnalysis;

namespace LcdBake.Generator.Tests.Pipeline;

/// <summary>Hot reload cannot change a constant, so <c>dotnet watch</c> restarts the program exactly when one of these differs.</summary>
public sealed class HotReloadTests
{
    private static readonly OneScreen s_screen = new("[Label(\"Hi\", Column = 1)]");

    [Fact]
    public void A_moved_label_changes_a_constant_and_an_edited_method_does_not()
    {
        object?[] before = Constants(s_screen);

        Assert.NotEqual(before, Constants(s_screen with { Fixed = "[Label(\"Hi\", Column = 2)]" }));
        Assert.Equal(before, Constants(s_screen with { Members = "public int Twice(int n) => 2 * n;" }));
    }

    private static object?[] Constants(OneScreen screen)
    {
        using Project project = screen.ToProject();
        return [.. project.Build().Output.GetSymbolsWithName(_ => true, SymbolFilter.Member).OfType<IFieldSymbol>()
            .Where(field => field.HasConstantValue).Select(field => field.ConstantValue)];
    }
}
