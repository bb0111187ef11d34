using LcdBake.Compiler.Code;
using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Planning;
using LcdBake.Generator.Reading;
using LcdBake.Screens;
using LcdBake.Symbols;

namespace LcdBake.Generator.Emitting;

/// <summary>
/// Writes a faulty display. It has the members of a sound one, so that nothing cascades, but they throw, so that it
/// cannot reach a panel even if its error is suppressed.
/// </summary>
internal static class StubDisplayEmitter
{
    private const string Warnings = "CS0108, CS0114, CS0612, CS0618, CS0628, CS0824, CS1591, CS8618 // Only the error should show.";

    /// <summary>The members of <see cref="LcdDisplay"/>, for a class that cannot derive from it. {0} is the throw.</summary>
    private static readonly (string Name, string Format)[] s_inherited =
    [
        (nameof(LcdDisplay.Controller), "global::LcdBake.T6963C Controller => {0};"),
        (nameof(LcdDisplay.Culture), "global::System.Globalization.CultureInfo Culture {{ get => {0}; set => {0}; }}"),
        (nameof(LcdDisplay.Conservative), "bool Conservative {{ get => {0}; set => {0}; }}"),
        (nameof(LcdDisplay.Shown), "global::LcdBake.LcdScreen Shown => {0};"),
        (nameof(LcdDisplay.Initialize), "void Initialize() => {0};"),
        (nameof(LcdDisplay.Show), "void Show(global::LcdBake.LcdScreen screen) => {0};"),
        (nameof(LcdDisplay.Flush), "void Flush() => {0};"),
        (nameof(LcdDisplay.Refresh), "void Refresh() => {0};"),
        (nameof(LcdDisplay.Repair), "int Repair() => {0};"),
        (nameof(LcdDisplay.BeginUpdate), "global::LcdBake.LcdUpdate BeginUpdate() => {0};"),
        (nameof(LcdDisplay.TurnOff), "void TurnOff() => {0};"),
        (nameof(LcdDisplay.TurnOn), "void TurnOn() => {0};"),
        (nameof(LcdDisplay.TopPopup), "global::LcdBake.LcdPopup TopPopup => {0};"),
        (nameof(LcdDisplay.Open), "void Open(global::LcdBake.LcdPopup popup) => {0};"),
        (nameof(LcdDisplay.Close), "void Close() => {0};"),
        (nameof(LcdDisplay.Close), "void Close(global::LcdBake.LcdPopup popup) => {0};"),
        (nameof(LcdDisplay.Press), "bool Press(global::LcdBake.LcdKey key) => {0};"),
        (nameof(LcdDisplay.Turn), "bool Turn(int detents) => {0};"),
        (nameof(LcdDisplay.KeyDown), "bool KeyDown(global::LcdBake.LcdKey key) => {0};"),
        (nameof(LcdDisplay.KeyUp), "bool KeyUp(global::LcdBake.LcdKey key) => {0};"),
        (nameof(LcdDisplay.Type), "bool Type(char character) => {0};"),
        (nameof(LcdDisplay.IsEditing), "bool IsEditing => {0};"),
        (nameof(LcdDisplay.GetVisibleText), "string GetVisibleText() => {0};"),
        (nameof(LcdDisplay.SaveSettings), "byte[] SaveSettings() => {0};"),
        (nameof(LcdDisplay.LoadSettings), "bool LoadSettings(global::System.ReadOnlySpan<byte> bytes) => {0};"),
        (nameof(LcdDisplay.ResetSettings), "void ResetSettings() => {0};"),
        (nameof(LcdDisplay.SettingsChanged), "event global::System.Action SettingsChanged {{ add => {0}; remove => {0}; }}"),
        (nameof(LcdDisplay.Advance), "void Advance(global::System.TimeSpan elapsed) => {0};"),
        (nameof(LcdDisplay.RunAsync),
            "global::System.Threading.Tasks.Task RunAsync(global::System.Threading.CancellationToken cancellationToken = default) => {0};"),
    ];

    /// <summary>Small, different and above zero, so that they compile in a cast, a switch and a division.</summary>
    private static readonly string[] s_constants =
    [
        $"{nameof(RegisterPlan.TextHome)} = 1",
        $"{nameof(RegisterPlan.TextColumns)} = 2",
        $"{nameof(RegisterPlan.GraphicHome)} = 3",
        $"{nameof(RegisterPlan.GraphicColumns)} = 4",
        $"{nameof(RegisterPlan.OffsetRegister)} = 5",
        $"{MemberNames.StandIn} = 0",
    ];

    public static SourceFile Emit(DisplayModel model, IReadOnlyList<Fault> mapFaults)
    {
        string fail = StubEmitter.Throw(mapFaults is [var first, ..] ? Describe(first) : null);
        var writer = new SourceWriter(model.Type, warnings: Warnings, nullable: model.Screens.Any(each => each.Properties.Count > 0));
        writer.Open(model.Type.Headers[^1] + (model.CanDerive ? DisplayEmitter.Base : ""));
        StubEmitter.Mark(writer, model.Unread);
        if (!model.IsStatic)
        {
            WriteInstanceMembers(writer, model, fail);
        }

        WriteIfFree(writer, model, MemberNames.Panel, $"{DisplayEmitter.PanelHeader} {fail};");
        WriteIfFree(writer, model, MemberNames.InitSequence, $"{DisplayEmitter.InitSequenceHeader} {fail};");
        string constants = $"public const int {string.Join(", ", s_constants)};";
        WriteIfFree(writer, model, MemberNames.Layout, $"public static partial class Layout {{ {constants} }}");
        foreach (ScreenModel screen in model.Screens.Where(screen => screen.CanDerive || screen.LacksPlan))
        {
            writer.Gap();
            writer.Open(screen.CanDerive ? ScreenEmitter.Header(screen) : $"partial class {screen.Name}");
            StubEmitter.Mark(writer, screen.Unread);
            writer.Line($"{ScreenEmitter.PlanHeader} {fail};");
            if (screen.DisplayType is { } display)
            {
                writer.Line($"public {display} {MemberNames.Display} => {fail};");
            }

            foreach (PartialProperty property in screen.Properties)
            {
                StubEmitter.Write(writer, property);
            }

            writer.Close();
        }

        return writer.Finish(runsOnce: false);
    }

    /// <summary>A part that makes each use of the layout's constants a warning.</summary>
    public static SourceFile EmitObsoleteLayout(DisplayModel model, Fault cause)
    {
        var writer = new SourceWriter(model.Type, MemberNames.Layout, nullable: false);
        writer.Open(model.Type.Headers[^1]);
        writer.Line($"[global::System.Obsolete({Literal.Of($"These values mean nothing, as the map has an error. {Describe(cause)}.")})]");
        writer.Open("partial class Layout");
        return writer.Finish(runsOnce: false);
    }

    private static string Describe(Fault fault) => $"{Descriptors.For(fault.Code).Id}: {fault.Message}";

    private static void WriteInstanceMembers(SourceWriter writer, DisplayModel model, string fail)
    {
        string constructor = $"{model.Name}(global::LcdBake.LcdBus bus)";
        if (model.CanDerive)
        {
            writer.Line($"public {constructor} : base(bus, {model.PlanMethod}()) {{ }}");
            writer.Line($"{PlanEmitter.Header(model.PlanMethod)} {fail};");
        }
        else
        {
            // An extern constructor calls no other, so it compiles whatever the base class or the primary constructor takes.
            if (!model.HasBusConstructor)
            {
                writer.Line($"public extern {constructor};");
            }

            foreach ((string name, string format) in s_inherited.Where(member => model.Screens.All(each => each.Property != member.Name)))
            {
                WriteIfFree(writer, model, name, "public " + string.Format(null, format, fail));
            }
        }

        foreach (ScreenModel screen in model.Screens.Where(screen => screen.Property is not null))
        {
            writer.Line($"{DisplayEmitter.ScreenPropertyHeader(screen)} => {fail};");
            if (!screen.CanDerive)
            {
                // The unused parameter keeps it apart from an overload of the user's own.
                string method = screen.Kind == LayerKind.Popup ? nameof(LcdDisplay.Open) : nameof(LcdDisplay.Show);
                WriteIfFree(
                    writer, model, method, $"{screen.Accessibility} void {method}({screen.Name} screen, bool standIn = true) => {fail};");
            }
        }
    }

    private static void WriteIfFree(SourceWriter writer, DisplayModel model, string name, string member)
    {
        if (model.IsFree(name))
        {
            writer.Line(member);
        }
    }
}
