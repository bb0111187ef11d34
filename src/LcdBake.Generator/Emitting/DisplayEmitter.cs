using LcdBake.Compiler;
using LcdBake.Compiler.Memory;
using LcdBake.Compiler.Planning;
using LcdBake.Generator.Reading;
using static System.FormattableString;

namespace LcdBake.Generator.Emitting;

/// <summary>Writes a display: its constructor, its panel, layout and init sequence, and its screens.</summary>
/// <remarks>
/// A faulty display gets the same members, so that nothing cascades, but they throw: with the analyzers off, that is
/// what keeps a bad map from reaching a panel.
/// </remarks>
internal sealed class DisplayEmitter(DisplayModel model, DisplayOutcome? outcome)
{
    private readonly SourceWriter _writer = new(model.Type);
    private readonly CompiledDisplay? _display = model.IsWhole ? outcome?.Display : null;

    private string Throw => StubEmitter.Throw(outcome?.MapFaults is [var first, ..] ? Invariant($"LCD{(int)first.Code:D3}: {first.Message}") : null);

    public static SourceFile? Emit(DisplayModel model, DisplayOutcome? outcome) => model.CanExtend ? new DisplayEmitter(model, outcome).Write() : null;

    private SourceFile Write()
    {
        RegisterPlan? registers = _display is null ? null : RegisterPlan.Of(_display.Ram.Map);
        if (_display is not null)
        {
            PlanEmitter.DrawMap(_writer, _display.Ram);
        }

        _writer.Open(model.Type.Headers[^1] + (model.CanDerive ? " : global::LcdBake.LcdDisplay" : ""));
        if (model.CanDerive)
        {
            WriteConstructor();
        }

        WritePanel();
        WriteInitSequence(registers);
        WriteScreenProperties();
        if (model.CanDerive)
        {
            _writer.Gap();
            PlanEmitter.Write(_writer, _display, Throw);
        }

        WriteLayout(registers);
        for (int index = 0; index < model.Screens.Count; index++)
        {
            ScreenEmitter.Write(_writer, model.Screens[index], _display, index);
        }

        return _writer.Finish();
    }

    private void WriteConstructor()
    {
        _writer.Summary("Creates the display. Nothing is sent until <c>Initialize</c>.");
        _writer.Line("/// <param name=\"bus\">The wires to the panel, or an emulator.</param>");
        _writer.Line($"public {model.Name}(global::LcdBake.LcdBus bus)");
        _writer.Open("    : base(bus, CreateDisplayPlan())");
        foreach (ScreenModel screen in _display is null ? [] : model.Screens)
        {
            _writer.Line($"this.{screen.Property} = base.AddScreen(new {screen.Name}());");
        }

        _writer.Close();
    }

    private void WritePanel()
    {
        const string Header = "public static global::LcdBake.LcdPanel Panel =>";
        if (!Begin("Panel", "Gets the module that this display is built for.", Header))
        {
            return;
        }

        LcdPanel panel = _display!.Ram.Map.Panel;
        _writer.Open(Invariant($"{Header} new({panel.Width}, {panel.Height})"));
        _writer.Line(Invariant($"Vram = {panel.Vram},"));
        _writer.Line(Invariant($"CellWidth = {panel.CellWidth},"));
        if (panel != new LcdPanel(panel.Width, panel.Height) { Vram = panel.Vram, CellWidth = panel.CellWidth, Scan = panel.Scan, Controller = panel.Controller, Rom = panel.Rom })
        {
            _writer.Line(Invariant($"HardwareColumns = {panel.HardwareColumns},"));
        }

        _writer.Line($"Scan = {Literal.Member(panel.Scan)},");
        _writer.Line($"Controller = {Literal.Member(panel.Controller)},");
        _writer.Line($"Rom = {Literal.Member(panel.Rom)},");
        _writer.Close(";");
    }

    private void WriteInitSequence(RegisterPlan? registers)
    {
        const string Header = "public static global::System.ReadOnlySpan<byte> InitSequence =>";
        if (!Begin("InitSequence", "Gets the commands that set the registers, for <c>T6963C.Send</c>. They leave the panel off.", Header))
        {
            return;
        }

        MemoryMap map = _display!.Ram.Map;
        _writer.Open(Header + " new byte[]");
        _writer.Comment("Each record is an operand count, the operands and the command.");
        foreach (InitCommand command in registers!.InitSequence(map.Merge, map.Characters?.External == true))
        {
            string bytes = string.Join(" ", command.Record.Select((value, index) => (index == 0 ? Literal.Of(value) : Literal.Hex(value, 2)) + ","));
            _writer.Line($"{bytes,-20} // {command.Meaning}");
        }

        _writer.Close(";");
    }

    /// <summary>Starts a static property, and returns whether its real body is still to be written.</summary>
    private bool Begin(string name, string summary, string header)
    {
        if (model.TakenNames.Contains(name))
        {
            return false;
        }

        _writer.Summary(summary);
        if (_display is null)
        {
            _writer.Line($"{header} {Throw};");
        }

        return _display is not null;
    }

    private void WriteScreenProperties()
    {
        foreach (ScreenModel screen in model.Screens.Where(screen => screen.Property is not null && model.CanDerive))
        {
            _writer.Summary($"Gets the <see cref=\"{screen.Name}\"/>.");
            _writer.Line($"{screen.Accessibility} {screen.Name} {screen.Property} {(_display is null ? $"=> {Throw};" : "{ get; }")}");
        }
    }

    private void WriteLayout(RegisterPlan? registers)
    {
        if (model.TakenNames.Contains("Layout"))
        {
            return;
        }

        const string Unused = " The screens do not use it.";
        MemoryMap? map = _display?.Ram.Map;
        _writer.Summary("The values of the registers that say where things are in display RAM.");
        _writer.Open("public static class Layout");
        Constant("TextHome", Literal.Hex(registers?.TextHome ?? 0), "The address of the text area." + (map is { Text: null } ? Unused : ""));
        Constant("TextColumns", Literal.Of(registers?.TextColumns ?? 1), "The bytes from one text row to the next.");
        Constant("GraphicHome", Literal.Hex(registers?.GraphicHome ?? 0), "The address of the graphic area." + (map is { Graphic: null } ? Unused : ""));
        Constant("GraphicColumns", Literal.Of(registers?.GraphicColumns ?? 1), "The bytes from one row of dots to the next.");
        Constant("OffsetRegister", Literal.Of(registers?.OffsetRegister ?? 0), "The 2 KB block of character RAM." + (map is { Characters: null } ? " None is reserved." : ""));
        _writer.Close();
    }

    private void Constant(string name, string value, string summary)
    {
        _writer.Summary(summary);
        _writer.Line($"public const int {name} = {value};");
    }
}
