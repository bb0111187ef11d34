namespace LcdBake.Tool.Tests.Fixtures.Abstract;

[Lcd(128, 64)]
internal abstract partial class Unfinished
{
    [Screen, Label("Hello")]
    public sealed partial class MainScreen;
}

internal sealed class Finished(LcdBus bus) : Unfinished(bus);
