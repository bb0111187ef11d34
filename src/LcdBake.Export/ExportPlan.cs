using LcdBake.Assets.Fonts.Packing;
using LcdBake.Compiler.Baking;
using LcdBake.Export.Displays;
using LcdBake.Export.Drawing;
using LcdBake.Export.Linking;
using LcdBake.Export.Model;

namespace LcdBake.Export;

/// <summary>A project as C, with every dependency found and every name given. The printers turn it into files.</summary>
/// <param name="Name">The name of the project.</param>
/// <param name="Displays">Its displays.</param>
/// <param name="Drawing">What a program needs to draw by hand.</param>
/// <param name="OnAvr">For each symbol of that, whether an AVR has room for it.</param>
/// <param name="Live">The displays that have live screens.</param>
/// <param name="Names">The name of each symbol.</param>
/// <param name="Faults">What C cannot do as C# does.</param>
internal sealed record ExportPlan(
    string Name,
    IReadOnlyList<Display> Displays,
    Unit Drawing,
    IReadOnlyDictionary<Symbol, AvrReach> OnAvr,
    IReadOnlyList<LinkedDisplay> Live,
    Names Names,
    IReadOnlyList<Fault> Faults)
{
    public static ExportPlan Of(ExportInput input, CancellationToken cancellation = default)
    {
        List<Fault> faults = [];
        ISet<int>? keep = ReadRanges(input, faults);
        Display[] displays =
        [
            .. input.Displays.OrderBy(each => each.Site.Type, StringComparer.Ordinal)
                .Select(each => new Display(input.NameOf(each.Site.Type), each.Site, each.Display, keep)),
        ];

        (List<Symbol> api, List<LinkedDisplay> live) = ([], []);
        foreach (Display display in displays)
        {
            cancellation.ThrowIfCancellationRequested();
            Require(display.Site, display.Name, () =>
            {
                var tables = new DisplayTables(display);
                api.AddRange(tables.Api);
                live.AddRange(PlanLive(display, tables, faults) is { } linked ? [linked] : []);
            });
        }

        bool hasCanvas = live.Exists(display => display.Unit.Has(Feature.Canvases));
        AddAssets(input.Fonts, (owner, font) => AssetTables.Font(owner, font, keep, hasCanvas));
        AddAssets(input.Images.Where(image => !image.IsAnimation), AssetTables.Image);

        Unit drawing = new(Code.Lines(api.Select(symbol => (Code)symbol)));
        Dictionary<Symbol, AvrReach> onAvr = AvrLimits.Divide(api, drawing, live, faults);
        var names = new Names(drawing, [.. live.Select(each => each.Unit)], faults);
        return new ExportPlan(input.Name, displays, drawing, onAvr, live, names, [.. faults.Distinct()]);

        void AddAssets(IEnumerable<BakedAsset> assets, Func<string, BakedAsset, Symbol> convert)
        {
            foreach (BakedAsset asset in assets.OrderBy(each => $"{each.Id.Site.Type} {each.Id.Name}", StringComparer.Ordinal))
            {
                cancellation.ThrowIfCancellationRequested();
                string owner = input.NameOf(asset.Id.Site.Type);
                Require(asset.Id.Site, $"{owner}.{asset.Id.Name}", () => api.Add(convert(owner, asset)));
            }
        }

        void Require(Site site, string subject, Action plan)
        {
            try
            {
                plan();
            }
            catch (NotExportableException problem)
            {
                faults.Add(new Fault(FaultCode.CannotExport, site, $"{subject} cannot be exported: {problem.Message}"));
            }
        }
    }

    private static HashSet<int>? ReadRanges(ExportInput input, List<Fault> faults)
    {
        try
        {
            return string.IsNullOrWhiteSpace(input.Ranges) ? null : [.. CodeRanges.Expand(CodeRanges.Parse(input.Ranges!))];
        }
        catch (AssetException problem)
        {
            faults.AddRange(input.Displays.Take(1).Select(
                first => new Fault(FaultCode.CannotExport, first.Site, $"LcdBakeExportRanges: {problem.Message}")));
            return null;
        }
    }

    private static LinkedDisplay? PlanLive(Display display, DisplayTables tables, List<Fault> faults)
    {
        if (!display.Screens.Any())
        {
            return null;
        }

        try
        {
            List<Fault> own = [];
            LiveUnit plan = LivePlanner.Plan(display, tables.Screens, own);
            var unit = new Unit(Code.Lines([plan.State.Type, .. plan.Api.Select(symbol => (Code)symbol), plan.Hooks]));
            string? problem = AvrLimits.Check(plan, unit);
            faults.AddRange(problem is null ? own : [.. own, new Fault(FaultCode.TooLargeForAvr, display.Site, problem)]);
            return new LinkedDisplay(plan, unit, problem);
        }
        catch (NotExportableException problem)
        {
            string message = $"{display.Name} has no live screens in C, only lcdbake_show and the drawing functions: {problem.Message}";
            faults.AddRange([new Fault(FaultCode.NotInC, display.Site, message), .. tables.Undrawable]);
            return null;
        }
    }
}
