using LcdBake.Export.Model;
using LcdBake.Export.Tables;
using LcdBake.Painting;

namespace LcdBake.Export.Elements;

/// <summary>An element's picture in each language, and those of its other look if it has one.</summary>
internal sealed record FixedPictures(IReadOnlyList<Picture> Plain, IReadOnlyList<Picture> Other);

/// <summary>An element with one look or two, which the runtime paints at export.</summary>
internal abstract class PaintedElement(Origin origin) : Element(origin)
{
    protected abstract bool HasOtherPictures { get; }

    /// <summary>Gets whether nothing lies beneath it.</summary>
    protected virtual bool IsOnBlank => false;

    /// <summary>Paints it, for the cells that the player ever repaints.</summary>
    public FixedPictures Paint(Func<int, bool> isRepainted)
    {
        int[] cells = [.. Display.CellNumbersOf(Reach).Where(isRepainted)];
        return new FixedPictures(Of(isOther: false), HasOtherPictures ? Of(isOther: true) : []);

        Picture[] Of(bool isOther) =>
        [
            .. Pictures(isOther).Select(
                look => Picture.Of(new Stencil(Display.Viewport, Reach, look), cells, Display.Panel.Columns, IsOnBlank)),
        ];
    }

    /// <summary>One of its looks, in each language if it <see cref="Element.DependsOnLanguage"/>.</summary>
    protected abstract IEnumerable<Action<Scene>> Pictures(bool isOther);

    /// <summary>The statement that paints it unless it is hidden, with its other look while a condition holds.</summary>
    protected Code PaintPicture(PlanContext context, Code? isOther)
    {
        FixedPictures pictures = context.Pictures[this];
        if (pictures.Plain.Concat(pictures.Other).All(picture => picture.Cells.Count == 0))
        {
            return Code.Empty;
        }

        Code table = isOther is null ? Table(pictures.Plain) : $"{isOther} ? {Table(pictures.Other)} : {Table(pictures.Plain)}";
        Code? isShown = context.Conditions.HiddenNumber(this) is > 0 and var hidden ? (Code)$"!lcd->holds[{hidden}]" : null;
        return Code.If(isShown, Feature.Pictures.In($"lb_paint_picture(painter, {table});"));

        Code Table(IReadOnlyList<Picture> all)
        {
            Name name = Layer.Name + "_picture";
            byte[] Encode(Locale locale) => context.Patterns.Encode(all[DependsOnLanguage ? Display.Locales.ToList().IndexOf(locale) : 0]);
            return Display.DependsOnLanguage(Encode)
                ? (Code)$"lb_in_language(lcd, {Symbol.Table(name, Display.InEachLanguage(Encode))})"
                : Symbol.Table(name, Encode(Display.Locales[0]));
        }
    }
}
