using LcdBake.Compiler.Baking;
using LcdBake.Compiler.Declarations;
using LcdBake.Compiler.Faults;
using LcdBake.Drawing;
using LcdBake.Text;
using static System.FormattableString;

namespace LcdBake.Compiler.Screens;

/// <summary>Places the elements of a screen, each on its own and then against each other.</summary>
internal sealed class ScreenLayout(BuildContext context)
{
    private readonly TextPlacer _text = new(context);

    /// <summary>The elements, or null if any is faulty.</summary>
    public IReadOnlyList<PlacedElement>? Place(ScreenDeclaration screen)
    {
        List<PlacedElement> first = [.. screen.Elements.Select(Place).OfType<PlacedElement>()];
        List<PlacedElement> placed =
        [
            .. first.Select(element => StopAtNeighbour(element, first))
                .Where(element => element.Declaration is not TextDeclaration || _text.Fits(element)),
        ];
        return KeepApart(placed.FindAll(element => element.Declaration.IsLive)) && placed.Count == screen.Elements.Count ? placed : null;
    }

    private static PlacedElement? At(ElementDeclaration element, Rect? area) =>
        area is null ? null : new PlacedElement(element, area.Value);

    private static int[] Uprights(PlacedElement element) => element.Declaration switch
    {
        BoxDeclaration box => [element.Area.X, box.Fill ? element.Area.Right : element.Area.Right - 1],
        LineDeclaration line when line.X1 == line.X2 => [line.X1],
        _ => [],
    };

    private PlacedElement? Place(ElementDeclaration element) => element switch
    {
        TextDeclaration text => _text.Place(text),
        LineDeclaration line => At(line, context.Places.Resolve(line)),
        BoxDeclaration box => At(box, context.Places.Resolve(box)),
        PictureDeclaration picture => PlaceImages(picture, picture.Place, "image"),
        IconDeclaration icon => IconProblem(icon) is { } problem
            ? context.Fail(FaultCode.BadFormat, icon.Site, problem)
            : PlaceImages(icon, icon.Place, "images"),
        BarDeclaration bar => PlaceBar(bar),
        _ => At(element, context.Places.Resolve(element, ((CanvasDeclaration)element).Place, null, null)),
    };

    private static string? IconProblem(IconDeclaration icon) => (icon.Type.Kind, icon.Choices.Count) switch
    {
        (not (DataKind.Bool or DataKind.Enum or DataKind.Flags or DataKind.Integer), _) =>
            $"An icon is picked by a bool, enum or int, and {icon.Subject} is {icon.Type}",
        (_, 0) => $"{icon.Subject} names no picture",
        (DataKind.Integer, _) or (DataKind.Bool, 1) => null,
        var (_, count) when count != icon.Type.Choices.Count => Invariant(
            $"{icon.Subject} has {icon.Type.Choices.Count} values ({string.Join(", ", icon.Type.Choices)}) and {count} pictures; ")
            + "name one for each",
        _ => null,
    };

    private PlacedElement? PlaceBar(BarDeclaration bar)
    {
        if (!bar.Type.IsNumber)
        {
            return context.Fail(FaultCode.BadFormat, bar.Site, $"A bar shows a number, and {bar.Subject} is {bar.Type}");
        }

        return bar.Max - bar.Min is > 0 and < double.PositiveInfinity
            ? At(bar, context.Places.Resolve(
                bar, bar.Place, bar.Vertical ? context.Panel.CellWidth : null, bar.Vertical ? null : LcdPanel.CellHeight))
            : context.Fail(FaultCode.BadFormat, bar.Site.At(nameof(bar.Max)), Invariant(
                $"{bar.Subject} goes from {bar.Min} to {bar.Max}; Max must be a number above Min"));
    }

    private PlacedElement? PlaceImages(ElementDeclaration element, Place place, string argument)
    {
        BakedAsset[] images = [.. element.Images.Select(name => context.FindImage(name, element.Site.At(argument))).OfType<BakedAsset>()];
        if (images.Length < element.Images.Count())
        {
            return null;
        }

        int width = images.Max(image => image.AsImage().Width);
        int height = images.Max(image => image.AsImage().Height);
        return context.Places.Resolve(element, place, width, height) switch
        {
            null => null,
            { } area when area.Width >= width && area.Height >= height => new PlacedElement(element, area) { Images = [.. images] },
            { } area => context.Fail(FaultCode.BadPlace, element.Site.At(area.Width < width ? "Width" : "Height"), Invariant(
                $"{element.Subject} needs {width} x {height} dots, and its place has {area.Width} x {area.Height}; resize it in [Image]")),
        };
    }

    /// <summary>A field with no width ends where the next label, picture, live element or upright line on its lines begins.</summary>
    private PlacedElement StopAtNeighbour(PlacedElement field, List<PlacedElement> all)
    {
        if (field.Declaration is not FieldDeclaration { Place.HasWidth: false })
        {
            return field;
        }

        Rect area = field.Area;
        int cell = context.Panel.CellWidth;
        IEnumerable<int> neighbours =
            from other in all
            where other.Declaration is not (LineDeclaration or BoxDeclaration)
            from footprint in Footprints(other)
            where footprint.X > area.X && footprint.Overlaps(area)
            select footprint.X;

        // A line in the first cell is the frame's left side, and one that only grazes the field is no wall.
        IEnumerable<int> walls =
            from other in all
            where other.Area.Y <= area.Y && other.Area.Bottom >= area.Bottom
            from x in Uprights(other)
            where x >= area.X + cell && x < area.Right
            select x;

        int width = neighbours.Concat(walls).Append(area.Right).Min() - area.X;
        return width == area.Width ? field : field with { Area = area with { Width = field.Font is null ? width / cell * cell : width } };
    }

    private IEnumerable<Rect> Footprints(PlacedElement element)
    {
        if (!element.HugsText)
        {
            return [element.Area];
        }

        TextBlock block = context.Paint.Block(element.ToTextBox());
        return element.Renditions.Select(text => block.AreaOf(text.Phrases[0].Text.AsSpan()));
    }

    private bool KeepApart(List<PlacedElement> live)
    {
        int before = context.Faults.Count;
        for (int index = 1; index < live.Count; index++)
        {
            PlacedElement later = live[index];
            if (live.Take(index).FirstOrDefault(other => other.Area.Overlaps(later.Area)) is { } earlier)
            {
                Rect both = earlier.Area.Intersect(later.Area);
                string rival = earlier.Declaration.Subject;
                string message = Invariant($"{later.Declaration.Subject} overlaps {rival} at x = {both.X} to {both.Right - 1}, ")
                    + Invariant($"y = {both.Y} to {both.Bottom - 1}; each live element needs a place of its own, and {rival} ")
                    + Invariant($"ends before x = {earlier.Area.Right}, y = {earlier.Area.Bottom}");
                context.Faults.Add(new Fault(FaultCode.ElementsOverlap, later.Declaration.Site, message, earlier.Declaration.Site));
            }
            else if (later.Declaration is TerminalDeclaration { Cursor: true }
                && live.Take(index).FirstOrDefault(other => other.Declaration is TerminalDeclaration { Cursor: true }) is { } owner)
            {
                context.Fail(FaultCode.CannotBlink, later.Declaration.Site.At(nameof(TerminalDeclaration.Cursor)),
                    $"The chip has one cursor, and on this screen {owner.Declaration.Subject} has it");
            }
        }

        return context.Faults.Count == before;
    }
}
