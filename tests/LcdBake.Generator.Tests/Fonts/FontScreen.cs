using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Fonts;

/// <summary>A display with one screen and a font named <c>Face</c>.</summary>
internal static class FontScreen
{
    public static Project Of(string font, string attributes = "", string members = "", string others = "") => new($$"""
        [Lcd(240, 64)]
        public partial class Display
        {
            [Font({{font}})] public static partial BakedFont Face { get; }
            {{others}}
            [Screen] {{attributes}} public partial class MainScreen { {{members}} }
        }
        """);

    public static Project WithShared(this Project project, string path) =>
        project.With(Path.GetFileName(path), File.ReadAllBytes(Repository.Shared("corpus/" + path)));

    public static string Held(this TestDisplay test, string font = "Face") =>
        string.Concat(test.Static<BakedFont>(font).CodePoints.Select(char.ConvertFromUtf32));
}
