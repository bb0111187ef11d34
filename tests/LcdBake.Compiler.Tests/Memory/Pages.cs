using LcdBake.Compiler.Memory;

namespace LcdBake.Compiler.Tests.Memory;

internal static class Pages
{
    public static int PageHome(this LayerArea area, int page) => area.Home + (page * area.PageRows * area.Columns);
}
