using LcdBake.Compiler.Memory;
using Microsoft.CodeAnalysis.Operations;

namespace LcdBake.Analyzers.Driver;

/// <summary>The modes that a method puts one chip in. Where they vary or are unknown, the one that needs least RAM counts.</summary>
internal sealed class HandSetModes
{
    private const DisplayMode BothLayers = DisplayMode.Text | DisplayMode.Graphic;

    private readonly DisplayMode?[] _shown;

    public HandSetModes(IInvocationOperation[] calls, MapDeclaration? declared)
    {
        IInvocationOperation[] modes = [.. calls.Where(call => call.TargetMethod.Name == nameof(T6963C.SetMode))];
        Attributes = declared?.Merge == LayerMerge.Attribute
            || modes.Any(call => (LayerMerge?)call.Arguments.Operand(0).Int() is null or LayerMerge.Attribute);
        External = modes.Length == 0
            ? declared?.Characters?.External == true
            : modes.All(call => call.Arguments.Operand(1)?.ConstantValue.Value is true);
        _shown =
        [
            .. calls.Where(call => call.TargetMethod.Name == nameof(T6963C.SetDisplayMode))
                .Select(call => (DisplayMode?)call.Arguments.Operand(0).Int() & BothLayers)
                .Where(layers => layers != DisplayMode.Off),
        ];
    }

    public bool Attributes { get; }

    public bool External { get; }

    /// <summary>Whether the layers are on together. Drivers that use one layer often leave the other's home anywhere.</summary>
    public bool Shows(DisplayMode layers) => _shown.Length == 0 || _shown.Any(shown => (shown & layers) == layers);
}
