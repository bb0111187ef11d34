using System.Globalization;

namespace LcdBake.Emulator.Tests;

/// <summary>An emulator with a driver on it, and short ways to set a scene and to look at it.</summary>
internal sealed class Rig
{
    public const int GraphicHome = 0x0400;
    public const DisplayMode Both = DisplayMode.Text | DisplayMode.Graphic;

    public Rig(LcdPanel panel, LcdEmulatorOptions? options = null)
    {
        Glass = new LcdEmulator(panel, options ?? new LcdEmulatorOptions());
        Lcd = new T6963C(Glass, panel);
    }

    public LcdEmulator Glass { get; }

    public T6963C Lcd { get; }

    public IEnumerable<LcdFindingKind> Violations => Glass.Violations.Select(violation => violation.Kind);

    public IEnumerable<LcdFindingKind> Notes => Glass.Notes.Select(note => note.Kind);

    /// <summary>A chip with cleared RAM, text at 0, graphics at 0x0400, character RAM at 0x0800 and both layers on.</summary>
    public static Rig Cleared(LcdPanel panel, LcdEmulatorOptions? options = null)
    {
        Rig rig = new Rig(panel, options).Map(0, GraphicHome, panel.Columns);
        for (int half = 0; half < panel.Halves; half++)
        {
            rig.Lcd.WriteBlock(half * 0x8000, new byte[panel.HalfRam]);
        }

        rig.Lcd.SetOffsetRegister(1);
        rig.Lcd.SetDisplayMode(Both);
        return rig;
    }

    public Rig Map(int textHome, int graphicHome, int columns)
    {
        Lcd.SetTextHome(textHome);
        Lcd.SetTextArea(columns);
        Lcd.SetGraphicHome(graphicHome);
        Lcd.SetGraphicArea(columns);
        Lcd.SetMode(LayerMerge.Or);
        return this;
    }

    /// <summary>Puts cycles such as "D00 C24 S R" on the bus, past the driver's checks.</summary>
    public Rig Raw(string cycles)
    {
        foreach (string cycle in cycles.Split(' '))
        {
            byte Value() => byte.Parse(cycle.AsSpan(1), NumberStyles.HexNumber, CultureInfo.InvariantCulture);
            Action play = cycle[0] switch
            {
                'C' => () => Glass.WriteCommand(Value()),
                'D' => () => Glass.WriteData(Value()),
                'S' => () => Glass.ReadStatus(),
                _ => () => Glass.ReadData(),
            };
            play();
        }

        return this;
    }

    /// <summary>The eight rows of a cell on the glass, as the bytes that would draw them.</summary>
    public byte[] Cell(int column, int row)
    {
        LcdFrame frame = Glass.Capture();
        int width = Glass.Panel.CellWidth;
        return [.. Enumerable.Range(row * 8, 8).Select(y =>
            (byte)Enumerable.Range(column * width, width).Aggregate(0, (bits, x) => (bits << 1) | (frame[x, y] ? 1 : 0)))];
    }

    public void AssertShows(string art) => Dots.AssertEqual(art, Glass.Capture().ToString());

    public void AssertShows(Func<int, int, bool> dot) => AssertShows(Dots.Art(Glass.Panel.Width, Glass.Panel.Height, dot));
}
