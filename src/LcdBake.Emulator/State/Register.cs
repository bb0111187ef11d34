namespace LcdBake.Emulator.State;

/// <summary>The registers that have no defined value at power-on, grouped as the commands set them.</summary>
internal enum Register
{
    TextHome,
    TextArea,
    GraphicHome,
    GraphicArea,
    Offset,
    AddressPointer,
    CursorPointer,
    CursorHeight,
    Mode,
    DisplayMode,
}
