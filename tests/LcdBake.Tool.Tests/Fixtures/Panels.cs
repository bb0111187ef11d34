namespace LcdBake.Tool.Tests.Fixtures.Panels;

// A display for each way in which a panel or its memory can be laid out.

internal static partial class Art
{
    [Font("heading.bdf", Ranges = "20-7E,B0-FF,400-45F")] public static partial BakedFont Heading { get; }
    [Font("heading.bdf", Characters = "Wy", Scale = 13)] public static partial BakedFont Huge { get; }
    [Font(Scale = 3)] public static partial BakedFont Tripled { get; }
    [Image("house.png")] public static partial BakedImage House { get; }
}

[Lcd(97, 61, CellWidth = 5)]
[Glyph("⏚", "..#.. ..#.. ##### ..... .###. ..... ..#..")]
internal sealed partial class Five;

[Lcd(128, 64, CellWidth = 6, Merge = LayerMerge.Xor), GraphicArea(0x0100, Columns = 40)]
internal sealed partial class Six;

[Lcd(150, 64, CellWidth = 7, Vram = 65536), GraphicArea(0xFA00)]
internal sealed partial class Seven;

[Lcd(160, 128, Scan = LcdScan.Dual)]
internal sealed partial class Eight;

[Lcd(160, 128, Scan = LcdScan.Dual, CellWidth = 6)]
internal sealed partial class Dual
{
    [Image("house.png")] public static partial BakedImage House { get; }

    [Screen, Label("Верх · top"), Label("Низ · bottom", Row = 15), Picture(nameof(House), X = 91, Y = 37), Line(0, 0, 159, 127)]
    public sealed partial class StillScreen
    {
        [Bar(X = 3, Y = 50, Width = 9, Height = 30, Vertical = true)] public partial int Level { get; set; }
    }

    [Screen, Label("Тревога!", Row = 7, Blink = true), Label("Alarm", Row = 8, Blink = true), Box(60, 40, 80, 50)]
    public sealed partial class AlarmScreen
    {
        [Bar(X = 70, Y = 57, Width = 9, Height = 14)] public partial int Left { get; set; }
        [Bar(X = 80, Y = 57, Width = 21, Height = 14)] public partial int Right { get; set; }
    }
}

[Lcd(126, 61, CellWidth = 7, Merge = LayerMerge.Attribute), TextArea(0x0200, Columns = 32)]
internal sealed partial class AttributesOnly
{
    [Screen, Label("Grüße", Column = 1, Row = 1, Blink = true), Label("plain", Row = 2, Invert = true), Box(0, 0, 126, 61)]
    public sealed partial class MainScreen
    {
        [Field(Column = 2, Row = 4, Columns = 5)] public partial int Count { get; set; }
    }
}

[Lcd(128, 64), CharacterRam(External = true)]
internal sealed partial class NoRom
{
    [Screen, Label("All from RAM"), Line(0, 3, 127, 60)]
    public sealed partial class StillScreen;

    [Screen, Label("Blinking", Row = 3, Blink = true)]
    public sealed partial class AlarmScreen
    {
        [Field(Row = 5, Columns = 4)] public partial int Count { get; set; }
    }
}

[Lcd(240, 128, Vram = 2048, Rom = CharacterRom.Katakana)]
internal sealed partial class TextOnly
{
    [Screen, Label("ｱｲｳ and lower case"), Line(0, 12, 239, 12)]
    public sealed partial class MainScreen
    {
        [Field(Row = 2, Columns = 30, Rows = 10)] public partial int Wide { get; set; }
        [Bar(X = 5, Y = 115, Width = 200, Height = 7)] public partial int Level { get; set; }
    }
}

[Lcd(128, 64, Vram = 1024)]
internal sealed partial class GraphicsOnly
{
    [Screen, Label("No room for text")]
    public sealed partial class MainScreen
    {
        [Canvas(Y = 10, Height = 54)] public partial LcdCanvas Plot { get; }
    }
}

[Lcd(120, 64, CellWidth = 5, Merge = LayerMerge.Xor), ReservedArea(0x0000, 0x0900), ReservedArea(0x1000, 0x0200)]
internal sealed partial class Reserving
{
    [Screen, Label("struck through", Row = 1), Line(0, 11, 119, 11)]
    public sealed partial class MainScreen
    {
        [Field(Row = 3, Columns = 6)] public partial int Count { get; set; }
    }
}
