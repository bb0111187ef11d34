using System.Runtime.InteropServices;
using System.Text;

namespace LcdBake.Tool.Tests.Export;

/// <summary>The values of <c>lcdbake_result</c>.</summary>
internal enum Result
{
    Ok,
    Incomplete,
    Timeout,
}

/// <summary>Calls the C player, with bus functions that lead to an <see cref="LcdBus"/>.</summary>
internal sealed class Player : IDisposable
{
    private readonly Firmware _firmware;
    private readonly Delegate?[] _wires;

    // An lcdbake_bus, and after it room for an lcdbake_lcd.
    private readonly nint _bus = Marshal.AllocHGlobal(32 * nint.Size);

    public Player(Firmware firmware, LcdBus bus, bool resetWired = true)
    {
        _firmware = firmware;
        _wires =
        [
            new Write((_, command) => bus.WriteCommand(command)),
            new Write((_, data) => bus.WriteData(data)),
            bus.CanRead ? new Read(_ => bus.ReadStatus()) : null,
            resetWired ? new Pulse(_ => bus.Reset()) : null,
        ];
        nint[] pointers = Array.ConvertAll(_wires, wire => wire is null ? 0 : Marshal.GetFunctionPointerForDelegate(wire));
        Marshal.Copy(pointers, 0, _bus, _wires.Length);
    }

    private delegate void Write(nint context, byte value);

    private delegate byte Read(nint context);

    private delegate void Pulse(nint context);

    private delegate nint LanguageFunction(nint screen, int language);

    private delegate Result InitFunction(nint lcd, nint display, nint bus);

    private delegate Result ShowFunction(nint lcd, nint screen);

    private delegate Result TextFunction(nint lcd, nint font, byte[] text, int x, int y, int ink);

    private delegate int MeasureFunction(nint font, byte[] text);

    private delegate Result ImageFunction(nint lcd, nint image, int x, int y);

    private delegate Result FillFunction(nint lcd, int x, int y, int width, int height, int ink);

    private delegate Result PrintFunction(nint lcd, byte[] text, int column, int row);

    private nint Lcd => _bus + (8 * nint.Size);

    public Result Init(string display) => Function<InitFunction>("lcdbake_init")(Lcd, _firmware[display], _bus);

    public Result Show(string screen, int language = 0) =>
        Function<ShowFunction>("lcdbake_show")(Lcd, Function<LanguageFunction>("in_language")(_firmware[screen], language));

    public Result DrawText(string font, string text, int x, int y, bool ink = true) => DrawText(font, Utf8(text), x, y, ink);

    public Result DrawText(string font, byte[] text, int x, int y, bool ink = true) =>
        Function<TextFunction>("lcdbake_draw_text")(Lcd, _firmware[font], text, x, y, ink ? 1 : 0);

    public int Measure(string font, string text) => Function<MeasureFunction>("lcdbake_measure")(_firmware[font], Utf8(text));

    public Result DrawImage(string image, int x, int y) => Function<ImageFunction>("lcdbake_draw_image")(Lcd, _firmware[image], x, y);

    public Result Fill(int x, int y, int width, int height, bool ink = true) =>
        Function<FillFunction>("lcdbake_fill")(Lcd, x, y, width, height, ink ? 1 : 0);

    public Result Print(string text, int column, int row) => Function<PrintFunction>("lcdbake_print")(Lcd, Utf8(text), column, row);

    public void Dispose()
    {
        Marshal.FreeHGlobal(_bus);
        GC.KeepAlive(_wires);
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text + '\0');

    private T Function<T>(string name) => Marshal.GetDelegateForFunctionPointer<T>(_firmware[name]);
}
