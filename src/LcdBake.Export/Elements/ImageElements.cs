using LcdBake.Elements;
using LcdBake.Export.Model;
using LcdBake.Export.Values;
using LcdBake.Painting;

namespace LcdBake.Export.Elements;

/// <summary>Shows one of some pictures, or none.</summary>
internal abstract class ImageElement(Property property, IReadOnlyList<BakedImage> images) : Element(property.Origin)
{
    public override IEnumerable<Property> Properties => [property];

    protected Property Property => property;

    /// <summary>An array of <c>lb_image</c>.</summary>
    public static Symbol Table(Origin origin, IEnumerable<BakedImage> images) => Symbol.Objects(
        origin.PrivateName("images"),
        "lb_image",
        from image in images
        let bits = Bytes.Strips(image.Width, image.Height, (x, y) => image[x, y], origin.Display.Viewport.Rotation)
        select Feature.Images.In($"{{ {Symbol.Table(origin.PrivateName("bitmap"), bits)}, {image.Width}, {image.Height} }}"));

    protected Symbol Table() => Table(Origin, images);

    protected override IEnumerable<Action<Scene>> PlainLooks() =>
        images.Select<BakedImage, Action<Scene>>(image => scene => PictureElement.Paint(scene, Origin.Area, image)).Append(_ => { });
}

internal sealed class Icon(Property property) : ImageElement(property, [.. property.Origin.Placed.Images.Select(image => image.AsImage())])
{
    protected override ElementPlan Plan(PlanContext context)
    {
        // A bool with one picture shows it when true.
        int count = Origin.Placed.Images.Count;
        long[] values = Property.Value is ChoiceValue choice
            ? [.. choice.Numbers.Skip(choice.Numbers.Count - count)]
            : [.. Enumerable.Range(0, count).Select(index => (long)index)];
        Symbol table = Symbol.Object(Origin.PrivateName("icon"), "lb_icon", Feature.StillIcons.In(Code.Braces(
            Place(context, Reach), Symbol.Table(Origin.PrivateName("values"), Bytes.Values(values)), Table(),
                State.OffsetOf(Property.Member))));
        Code place = $"&{table}.place";
        Storing storing = Property.Plainly(Mark(place));
        (IReadOnlyList<Symbol> api, Code example) =
            Property.Plan(Property.HasValue is null ? storing with { Bits = bits => $"lb_set_icon(lcd, {bits}, &{table});" } : storing);
        Code? isSet = Property.HasValue is null ? null : (Code)$"lcd->{Property.HasValue}";
        Code paint = Code.If(isSet, $"lb_paint_icon(painter, &{table});");
        return new ElementPlan { Api = api, Example = example, Place = place, Paint = paint };
    }
}

internal sealed class Animation(Property property, BakedAnimation frames)
    : ImageElement(property, [.. Enumerable.Range(0, frames.Count).Select(frame => frames[frame])])
{
    protected override ElementPlan Plan(PlanContext context)
    {
        List<byte> times = [.. Bytes.U16(frames.Count)];
        for (long frame = 0, end = 0; frame < frames.Count; frame++)
        {
            times.AddRange(Bytes.U32(end += (long)frames.GetDelay((int)frame).TotalMilliseconds));
        }

        Symbol ends = Symbol.Table(Origin.PrivateName("ends"), times);
        Symbol since = Symbol.Field(Origin.PrivateName("since"), $"uint32_t {Symbol.Self}", sizeof(uint));
        Code place = $"&{PlaceTable(context, Reach)}";
        (IReadOnlyList<Symbol> api, Code example) =
            Property.Plan(Property.Plainly(Code.Lines($"lcd->{since} = lcd->now;", Mark(place))), defaultSample: bool.TrueString);
        return new ElementPlan
        {
            Api = api,
            Example = example,
            Place = place,
            Paint = Code.If(
                $"{Property.Stored} && lb_enter(painter, {place})", $"lb_paint_image(painter, {place}, {Table()}, {FrameAt("lcd->now")});"),
            Advance = Code.If($"{Property.Stored} && {FrameAt("lcd->now - milliseconds")} != {FrameAt("lcd->now")}", Mark(place)),
        };

        Code FrameAt(string time) => Feature.Animations.In($"lb_frame_at({ends}, {time} - lcd->{since})");
    }
}
