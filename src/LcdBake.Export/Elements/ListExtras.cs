using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Elements.Rows;
using LcdBake.Export.Model;
using LcdBake.Export.Values;

namespace LcdBake.Export.Elements;

/// <summary>The columns, pictures and marquee of a list.</summary>
internal sealed class ListExtras
{
    private readonly Origin _origin;
    private readonly ListDeclaration _list;

    /// <exception cref="NotExportableException">It has too many pictures.</exception>
    public ListExtras(Origin origin, ListDeclaration list)
    {
        (_origin, _list) = (origin, list);
        if (PictureCount > Bytes.None)
        {
            throw new NotExportableException(Invariant($"a list in C has at most {Bytes.None} pictures"));
        }
    }

    /// <summary>Gets the members of its <c>lb_list</c> that follow the rows.</summary>
    public Code Members => Code.Join("", Columns(), Pictures(), Marquee());

    private int PictureCount => _origin.Placed.Images.Count;

    public Code Advance(Symbol table) => _list.Options.Scrolls ? (Code)$"lb_advance_list(lcd, &{table}, milliseconds);" : Code.Empty;

    public IEnumerable<Symbol> Api(State state, Symbol table) => PictureCount == 0 ? [] :
    [
        Symbol.Function(
            _origin.FunctionName("set", "pictures").Added(),
            Invariant($"{CText.InComment(_origin.Subject)}: each row's picture, from 0 to {PictureCount - 1}; any other number is none. ")
                + "They are not copied either.",
            "void",
            $"{state.Self}, const uint8_t *pictures, int count",
            $"lb_set_pictures(lcd, &{table}, pictures != NULL ? lb_array_picture : NULL, pictures, count);"),
        Symbol.Function(
            _origin.FunctionName("set", "picture_source").Added(),
            null,
            "void",
            $"{state.Self}, lcdbake_picture_source source, const void *context, int count",
            $"lb_set_pictures(lcd, &{table}, source, context, count);"),
    ];

    private Code Columns()
    {
        if (_list.Columns.Count == 0)
        {
            return Code.When(Feature.Columns, Code.Null);
        }

        Symbol columns = Symbol.Objects(_origin.PrivateName("columns"), "lb_column", _list.Columns.Select(Describe));
        return Code.When(Feature.Columns, columns).Using(Feature.Columns);

        Code Describe(ListColumn column, int index)
        {
            Rect box = column.In(_origin.Area);
            Code style = Code.Join(" | ", TextElement.StyleOf(column.Align), index < _list.Columns.Count - 1 ? "LB_TO_TAB" : "");
            return $"{{ {box.X}, {box.Right}, {(style.IsEmpty ? "0" : style)} }}";
        }
    }

    private Code Pictures()
    {
        if (PictureCount == 0)
        {
            return Code.When(Feature.RowPictures, "NULL, 0, 0");
        }

        Symbol images = ImageElement.Table(_origin, _origin.Placed.Images.Select(image => image.AsImage()));
        Symbol source = Symbol.Field(_origin.PrivateName("pictures"), $"lcdbake_row_pictures {Symbol.Self}", 6);
        return Code.When(Feature.RowPictures, $"{images}, {PictureCount}, {State.OffsetOf(source)}").Using(Feature.RowPictures);
    }

    private Code Marquee()
    {
        Symbol? member = _list.Options.Scrolls
            ? Symbol.Field(_origin.PrivateName("marquee"), $"lcdbake_row_marquee {Symbol.Self}", 8)
            : null;
        Code members = Code.When(Feature.RowMarquees, $"{State.OffsetOf(member)}{TextElement.PaceOf(_origin)}");
        return member is null ? members : members.Using(Feature.RowMarquees, TextElement.MarqueeFeature(_origin));
    }
}
