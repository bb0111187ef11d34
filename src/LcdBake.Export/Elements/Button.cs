using LcdBake.Compiler.Elements.Kinds;
using LcdBake.Elements.Controls;
using LcdBake.Elements.Focus;
using LcdBake.Export.Model;
using LcdBake.Painting;

namespace LcdBake.Export.Elements;

/// <summary>A button. It has a picture without the focus, and another with it.</summary>
internal sealed class Button(Origin origin) : PaintedElement(origin)
{
    private readonly Item _item = new(origin.Children.Single());

    public override bool DependsOnLanguage => Display.Locales.Select(_item.Caption).Distinct().Count() > 1;

    protected override bool HasOtherPictures => true;

    protected override ElementPlan Plan(PlanContext context)
    {
        (Symbol? setter, Code run) = _item.PlanCallback(context);
        Code place = $"&{PlaceTable(context, Reach)}";
        return new ElementPlan
        {
            Api = setter is null ? [] : [setter],
            Place = place,
            Paint = Code.Lines(PaintPicture(context, context.Conditions.HasFocus(this)), Fade(context, place)),
            Input = Code.If("key == LCDBAKE_KEY_ENTER", "row = LB_USED;", run),
        };
    }

    protected override IEnumerable<Action<Scene>> Pictures(bool isOther)
    {
        ButtonFace face = ButtonDeclaration.FaceOf(Origin.Placed);
        return Display.Locales.Take(DependsOnLanguage ? int.MaxValue : 1)
            .Select<Locale, Action<Scene>>(locale => scene => face.Paint(scene, Display.Paint, _item.Caption(locale), hasFocus: isOther));
    }

    protected override IEnumerable<Action<Scene>> PlainLooks() =>
    [
        .. Pictures(isOther: false),
        .. Pictures(isOther: true),
        .. from look in Pictures(isOther: false)
           where Origin.Placed.Tests.Enabled is not null
           select look + (scene => FocusLook.Fade(scene, Origin.Area)),
    ];
}
