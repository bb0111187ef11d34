using LcdBake.Drawing;
using LcdBake.Emulator;
using LcdBake.Text;

namespace LcdBake.Runtime.Tests.Text;

/// <summary>The manual's page about the built-in font, against the font.</summary>
public class SpecimenTests
{
    private const int Margin = 56;
    private const int Pitch = 9;
    private const int PerLine = 32;
    private const int LineHeight = 11;

    private readonly List<(int X, int Y)> _ink = [];

    [Fact]
    public void The_specimen_shows_every_drawing_as_it_is()
    {
        int y = 0;
        HashSet<ulong> shown = [0];
        foreach (IGrouping<string, int> group in BuiltInFont.CodePoints.GroupBy(GroupOf))
        {
            Draw(0, y, 6, group.Key);

            // An alphabet keeps its look-alikes, so that it reads in order.
            int[] members = [.. group.Where(member => shown.Add(CellArt.CellOf(member, 8)) || group.Key is "Greek" or "Cyrillic")];
            foreach (int[] line in members.Chunk(PerLine))
            {
                foreach ((int index, int member) in line.Index())
                {
                    Draw(Margin + (index * Pitch), y, 6, $"{(char)member}");
                }

                y += LineHeight;
            }

            y += 4;
        }

        Draw(0, y, 6, "Cells");
        for (int width = 5; width <= 8; width++)
        {
            Draw(Margin + ((width - 5) * 72), y, width, $"╭{width}x8┬──╮", "│░░▒│▒▓│", "╞═══╪══╡", "│██▌│▂▄│", "╰───┴──╯");
        }

        var sheet = new Bitmap(Margin + (PerLine * Pitch), y + (5 * 8));
        _ink.ForEach(dot => sheet[dot.X, dot.Y] = true);
        LcdFrame frame = LcdFrame.Parse(Dots.Art(sheet.Width, sheet.Height, (x, y) => sheet[x, y]));
        ManualPicture.AssertCurrent("built-in-font.png", frame.ToPng(LcdLook.Gray with { Scale = 2, Off = LcdLook.Gray.Glass }));
    }

    [Fact]
    public void The_page_gives_the_number_of_characters() => Assert.Contains(
        $"font of {BuiltInFont.CodePoints.Count} characters",
        File.ReadAllText(Repository.File("docs/fonts.md")),
        StringComparison.Ordinal);

    private static string GroupOf(int codePoint) => codePoint switch
    {
        < 0x80 => "ASCII",
        < 0x370 or 'ẞ' => "Latin",
        < 0x400 => "Greek",
        < 0x500 => "Cyrillic",
        >= 0x2500 and < 0x2580 or '—' or '―' => "Lines",
        >= 0x2580 and < 0x25A0 => "Blocks",
        >= 0xFF61 and <= 0xFF9F or >= 0x3000 and < 0xA000 => "Japanese",
        _ => "Symbols",
    };

    private void Draw(int left, int top, int cellWidth, params string[] lines)
    {
        foreach ((int y, string row) in CellArt.Draw(cellWidth, lines).Split('\n').Index())
        {
            _ink.AddRange(row.Index().Where(dot => dot.Item == '#').Select(dot => (left + dot.Index, top + y)));
        }
    }
}
