using LcdBake.Drawing;
using LcdBake.Painting;
using LcdBake.Tool.Loading;

namespace LcdBake.Tool.Preview;

/// <summary>All that the preview shows. It is plain data, which outlives the project's assembly.</summary>
internal sealed record PreviewContent(IReadOnlyList<DisplayView> Displays, IReadOnlyList<FontView> Fonts, IReadOnlyList<ImageView> Images)
{
    public static PreviewContent Empty { get; } = new([], [], []);

    public IEnumerable<ScreenPicture> Pictures => Displays.SelectMany(display => display.Screens).SelectMany(screen => screen.Pictures);
}

internal sealed record DisplayView(
    string Name, Viewport Viewport, IReadOnlyList<RamBlock> Ram, long InitWrites, IReadOnlyList<ScreenView> Screens);

internal sealed record ScreenView(string Name, bool IsPopup, IReadOnlyList<ScreenPicture> Pictures, IReadOnlyList<LiveView> Live);

/// <summary>A screen, or a pop-up over the first screen, in one language and state.</summary>
/// <param name="Culture">The culture's name; empty for the neutral language.</param>
/// <param name="File">The name of its PNG.</param>
/// <param name="Png">The content of that file.</param>
/// <param name="Glass">The picture for the page, with a pixel for each dot.</param>
/// <param name="BlinkGlass">The same in the other blink phase, if that differs.</param>
/// <param name="Labels">The texts of its labels.</param>
/// <param name="FirstWrites">The bus writes that show it first after <c>Initialize</c>.</param>
/// <param name="ReturnWrites">The bus writes that show it again after every other screen, if there is another.</param>
internal sealed record ScreenPicture(
    string Culture, string File, byte[] Png, byte[] Glass, byte[]? BlinkGlass,
    IReadOnlyList<string> Labels, long FirstWrites, long? ReturnWrites)
{
    /// <summary>The bare glass around the dots on the page.</summary>
    public const int GlassMargin = 3;

    /// <summary>Gets the condition that differs from the samples, such as "Locked = true"; null if none does.</summary>
    public string? State { get; init; }
}

/// <summary>A live element, and the bus writes that take it from its first value to its sample.</summary>
internal sealed record LiveView(string Name, string Kind, Rect Area, string? Sample, long Writes);

internal sealed record FontView(string Name, int LineHeight, int Bytes, IReadOnlyList<int> CodePoints, Sheet Glyphs);

internal sealed record ImageView(string Name, int Width, int Height, int Frames, int Bytes, Sheet Picture);

/// <summary>A PNG with a pixel for each dot.</summary>
internal sealed record Sheet(int Width, int Height, byte[] Png);
