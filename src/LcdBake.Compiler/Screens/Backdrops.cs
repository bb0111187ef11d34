using LcdBake.Drawing;

namespace LcdBake.Compiler.Screens;

/// <summary>Paints the fixed part of a screen at build time, with the runtime's own elements.</summary>
internal static class Backdrops
{
    /// <summary>The languages in which the elements differ; at least the neutral one.</summary>
    public static IEnumerable<string> Cultures(IEnumerable<PlacedElement> elements) =>
        elements.SelectMany(element => element.Renditions).Select(text => text.Culture).Prepend("").Distinct();

    public static Scene Paint(IEnumerable<PlacedElement> elements, BuildContext context)
    {
        var scene = new Scene(context.Panel);
        foreach (PlacedElement element in elements.Where(element => !element.Declaration.IsLive))
        {
            element.ToRuntime(context.Panel)!.Paint(scene, context.Paint);
        }

        return scene;
    }
}
