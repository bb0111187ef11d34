using System.ComponentModel;
using LcdBake.CompilerServices;

namespace LcdBake;

/// <summary>The base of each <see cref="PartAttribute">[Part]</see> class. Setting its properties never touches the bus.</summary>
public abstract class LcdPart
{
    /// <summary>Lists the part's elements. Generated code implements this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract ScreenPlan CreateScreenPlan();

    internal static ScreenPlan PlanOf(LcdPart part) => part.CreateScreenPlan();
}
