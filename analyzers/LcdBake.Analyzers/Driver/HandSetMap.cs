using LcdBake.Compiler.Faults;
using LcdBake.Compiler.Memory;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace LcdBake.Analyzers.Driver;

/// <summary>The area registers whose values are known, put to the same rules as a declared map.</summary>
internal sealed class HandSetMap(LcdPanel panel, HandSetModes modes)
{
    private const string TextHome = nameof(T6963C.SetTextHome);
    private const string TextColumns = nameof(T6963C.SetTextArea);
    private const string GraphicHome = nameof(T6963C.SetGraphicHome);
    private const string GraphicColumns = nameof(T6963C.SetGraphicArea);
    private const string Offset = nameof(T6963C.SetOffsetRegister);

    /// <summary>By the method that sets them. A site names that method, and counts the settings so that the later is blamed.</summary>
    private readonly Dictionary<string, (int Value, Site Site, IOperation? Operand)> _registers = [];
    private int _settings;
    private bool _changed;

    public static bool SetsArea(IInvocationOperation call) =>
        call.TargetMethod.Name is TextHome or TextColumns or GraphicHome or GraphicColumns or Offset;

    public void Set(IInvocationOperation call)
    {
        if (SetsArea(call))
        {
            string register = call.TargetMethod.Name;
            IOperation? operand = call.Arguments.Operand(0);
            Set(register, operand.Int() is { } value && OperandRule.Problem(register, 0, value, panel) is null ? value : null, operand);
            _changed = true;
        }
    }

    public void Forget() => _registers.Clear();

    /// <summary>Takes the values that a display's <c>Initialize</c> leaves. With screens they depend on the content.</summary>
    public void Initialize(MapDeclaration? declared)
    {
        if (declared is { HasScreens: false } && MapPlanner.TryPlace(declared, declared.MinimumDemand) is { } map)
        {
            Set(TextHome, map.Text?.Home, null);
            Set(TextColumns, map.Text?.Columns, null);
            Set(GraphicHome, map.Graphic?.Home, null);
            Set(GraphicColumns, map.Graphic?.Columns, null);
            Set(Offset, map.Characters?.Offset, null);
        }
    }

    /// <summary>Columns that are not known count as the fewest that cover the panel.</summary>
    public IReadOnlyList<Diagnostic> Judge()
    {
        if (!_changed)
        {
            return [];
        }

        _changed = false;
        var map = new MapDeclaration(default, panel, modes.Attributes ? LayerMerge.Attribute : LayerMerge.Or)
        {
            Text = modes.Shows(DisplayMode.Text) ? Layer(TextHome, TextColumns) : null,
            Graphic = modes.Shows(DisplayMode.Graphic) ? Layer(GraphicHome, GraphicColumns) : null,
            Characters = modes.Shows(DisplayMode.Text) && _registers.TryGetValue(Offset, out var offset)
                ? new CharacterPin(offset.Site, offset.Value, External: modes.External)
                : null,
        };
        MapDeclaration[] together = modes.Shows(DisplayMode.Text | DisplayMode.Graphic)
            ? [map]
            : [map with { Graphic = null }, map with { Text = null, Characters = null }];
        var nothingElse = new MapDemand(0, 0, CharacterUse.None);
        return [.. together.SelectMany(part => new PinRules(part, nothingElse).Check()).Select(Report).OfType<Diagnostic>()];
    }

    private void Set(string register, int? value, IOperation? operand)
    {
        _registers.Remove(register);
        if (value is { } known)
        {
            _registers[register] = (known, new Site(register, null, _settings++), operand);
        }
    }

    private LayerPin? Layer(string home, string columns) => _registers.TryGetValue(home, out var start)
        ? new LayerPin(start.Site, start.Value, _registers.TryGetValue(columns, out var stride) ? stride.Value : panel.Columns)
        : null;

    /// <summary>A fault goes on an operand that was written by hand, and not on what <c>Initialize</c> set.</summary>
    private Diagnostic? Report(Fault fault)
    {
        string[] parties = fault.Other is { } other ? [fault.Site.Type, other.Type] : [fault.Site.Type];
        IOperation[] operands = [.. parties.Select(Written).OfType<IOperation>()];
        return operands.FirstOrDefault()?.Blame(FaultCode.HandSetAreas, fault.Message, operands.ElementAtOrDefault(1));
    }

    private IOperation? Written(string register) => _registers[register].Operand ?? register switch
    {
        TextHome when _registers.TryGetValue(TextColumns, out var columns) => columns.Operand,
        GraphicHome when _registers.TryGetValue(GraphicColumns, out var columns) => columns.Operand,
        _ => null,
    };
}
