using LcdBake;

namespace Samples;

/// <summary>A boiler's event log in Russian. Six-dot cells leave a partial 22nd column on a panel of 128 dots.</summary>
[Lcd(128, 128, CellWidth = 6)]
public partial class BoilerLog
{
    [Screen]
    public partial class ConsoleScreen
    {
        [Terminal(Cursor = true, Sample = "Котельная №3\nСамопроверка… готово\n> ")]
        public partial LcdTerminal Log { get; }
    }
}
