using System.ComponentModel;
using LcdBake.CompilerServices;

namespace LcdBake;

/// <summary>The base of each <see cref="ScreenAttribute">[Screen]</see> class. Setting its properties never touches the bus.</summary>
public abstract class LcdScreen
{
    /// <summary>Lists the screen's elements. Generated code implements this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract ScreenPlan CreateScreenPlan();

    internal static ScreenPlan PlanOf(LcdScreen screen) => screen.CreateScreenPlan();
}
