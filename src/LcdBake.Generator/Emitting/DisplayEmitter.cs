using LcdBake.Compiler;
using LcdBake.Compiler.Code;
using LcdBake.Compiler.Memory;
using LcdBake.Compiler.Planning;
using LcdBake.CompilerServices;
using LcdBake.Generator.Reading;
using LcdBake.Screens;
using LcdBake.Symbols;
using static System.FormattableString;

namespace LcdBake.Generator.Emitting;

/// <summary>Writes a display: its constructor, its panel, layout and init sequence, and its screens.</summary>
internal static class DisplayEmitter
{
    public const string Base = " : global::LcdBake.LcdDisplay";
    public const string PanelHeader = "public static global::LcdBake.LcdPanel Panel =>";
    public const string InitSequenceHeader = "public static global::System.ReadOnlySpan<byte> InitSequence =>";

    private const string Obsolete = "CS0612, CS0618 // A screen may be obsolete, or show something that is.";

    public static SourceFile Emit(DisplayModel model, CompiledDisplay display)
    {
        MemoryMap map = display.Ram.Map;
        var registers = RegisterPlan.Of(map);
        var writer = new SourceWriter(model.Type, warnings: model.Screens.Count > 0 ? Obsolete : null);
        PlanEmitter.DrawMap(writer, display.Ram);
        writer.Open(model.Type.Headers[^1] + Base);
        WriteConstructor(writer, model);
        WritePanel(writer, map.Panel);
        WriteInitSequence(writer, registers, display.Ram);
        foreach (ScreenModel screen in model.Screens)
        {
            writer.Summary($"Gets the <see cref=\"{screen.Name}\"/>.");
            writer.Line($"{ScreenPropertyHeader(screen)} {{ get; }}");
        }

        PlanEmitter.Write(writer, model.PlanMethod, display);
        WriteLayout(writer, registers, map);
        for (int index = 0, screens = 0; index < model.Screens.Count; index++)
        {
            ScreenLayers layers = model.Screens[index].Kind == LayerKind.Screen ? (ScreenLayers)display.Ram.Layers[screens++] : default;
            new ScreenEmitter(writer, model.Screens[index], display.Viewport).Write(display.Layers[index], layers);
        }

        return writer.Finish();
    }

    public static string ScreenPropertyHeader(ScreenModel screen) =>
        MemberNames.IsMethod(screen.Property) || MemberNames.Hideable.Contains(screen.Property)
            ? $"{screen.Accessibility} new {screen.Name} {screen.Property}"
            : $"{screen.Accessibility} {screen.Name} {screen.Property}";

    private static void WriteConstructor(SourceWriter writer, DisplayModel model)
    {
        writer.Summary("Creates the display. Nothing is sent until <c>Initialize</c>.");
        writer.Line("/// <param name=\"bus\">The wires to the panel, or an emulator.</param>");
        writer.Line($"public {model.Name}(global::LcdBake.LcdBus bus)");
        writer.Open($"    : base(bus, {model.PlanMethod}())");
        foreach (ScreenModel screen in model.Screens.OrderBy(screen => screen.Kind != LayerKind.Part))
        {
            string display = screen.DisplayType is null ? "" : $" {{ {MemberNames.Display} = this }}";
            writer.Line($"this.{screen.Property} = base.Add{screen.Kind}(new {screen.Name}(){display});");
        }

        writer.Close();
    }

    private static void WritePanel(SourceWriter writer, LcdPanel panel)
    {
        writer.Summary("Gets the module that this display is built for.");
        writer.Open(Invariant($"{PanelHeader} new({panel.Width}, {panel.Height})"));
        writer.Line(Invariant($"Vram = {panel.Vram},"));
        writer.Line(Invariant($"CellWidth = {panel.CellWidth},"));
        WriteUnlessDefault(nameof(panel.Scan), panel.Scan);
        WriteUnlessDefault(nameof(panel.Controller), panel.Controller);
        WriteUnlessDefault(nameof(panel.Rom), panel.Rom);

        // Straps that were written are kept even where they are the default, so that the panel equals one built by hand.
        if (panel == panel with { HardwareColumns = panel.HardwareColumns })
        {
            writer.Line(Invariant($"HardwareColumns = {panel.HardwareColumns},"));
        }

        writer.Close(";");

        void WriteUnlessDefault<TEnum>(string name, TEnum value)
            where TEnum : struct, Enum
        {
            if (!value.Equals(default(TEnum)))
            {
                writer.Line($"{name} = {Literal.Member(value)},");
            }
        }
    }

    private static void WriteInitSequence(SourceWriter writer, RegisterPlan registers, RamPlan ram)
    {
        writer.Summary("Gets the commands that set the registers, for <c>T6963C.Send</c>. They leave the panel off.");
        writer.Open(InitSequenceHeader + " new byte[]");
        writer.Comment("Each record is an operand count, the operands and the command.");
        foreach (InitCommand command in registers.InitSequence(ram.Map.Panel, ram.Map.Merge, ram.InitTurnsRomOff))
        {
            IEnumerable<string> bytes = command.Record.Select((value, index) => index == 0 ? Literal.Of(value) : Literal.Hex(value, 2));
            writer.Line($"{string.Join(", ", bytes) + ",",-20} // {command.Meaning}");
        }

        writer.Close(";");
    }

    private static void WriteLayout(SourceWriter writer, RegisterPlan plan, MemoryMap map)
    {
        writer.Summary("The values of the registers that say where things are in display RAM.");
        writer.Open("public static class Layout");
        Constant(nameof(plan.TextHome), Literal.Hex(plan.TextHome), "The address of the text area.", map.Text is null);
        Constant(nameof(plan.TextColumns), Literal.Of(plan.TextColumns), "The bytes from one text row to the next.");
        Constant(nameof(plan.GraphicHome), Literal.Hex(plan.GraphicHome), "The address of the graphic area.", map.Graphic is null);
        Constant(nameof(plan.GraphicColumns), Literal.Of(plan.GraphicColumns), "The bytes from one row of dots to the next.");
        Constant(nameof(plan.OffsetRegister), Literal.Of(plan.OffsetRegister), "The 2 KB block of character RAM.", map.Characters is null);
        writer.Close();

        void Constant(string name, string value, string summary, bool isUnused = false)
        {
            writer.Summary(summary + (isUnused ? " This display has none, so no RAM is set aside there." : ""));
            writer.Line($"public const int {name} = {value};");
        }
    }
}
