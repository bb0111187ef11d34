using System.ComponentModel;
using LcdBake.Elements;

namespace LcdBake.CompilerServices;

/// <summary>A handle to a condition. For generated code, which makes one with <see cref="LiveElement{T}.Is"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Comparison
{
    internal Comparison(ElementCondition model) => Model = model;

    internal ElementCondition Model { get; }
}
