using System.ComponentModel;
using LcdBake.Updates;

namespace LcdBake.CompilerServices;

/// <summary>The pages of one layer in display RAM. For generated code.</summary>
/// <param name="home">The address of the first page.</param>
/// <param name="columns">The bytes from one row to the next.</param>
/// <param name="pageRows">The rows of a page; in dual scan, of one half.</param>
/// <param name="pages">How many pages follow each other.</param>
/// <param name="scrollRows">The spare rows after them, which the screens that scroll share.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AreaPlan(int home, int columns, int pageRows, int pages, int scrollRows)
{
    internal int Home => home;

    internal int Columns => columns;

    internal int PageRows => pageRows;

    internal int Pages => pages;

    internal int ScrollRows => scrollRows;

    internal PageArea ToPageArea() => new(home, columns, pageRows, pages, scrollRows);
}
