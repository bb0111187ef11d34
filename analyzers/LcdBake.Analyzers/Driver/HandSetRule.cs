using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace LcdBake.Analyzers.Driver;

/// <summary>
/// LCD402. It follows one chip's registers down one block. Areas may collide while they are being set one by one, so they are
/// judged only where a run of settings ends.
/// </summary>
internal static class HandSetRule
{
    public static IEnumerable<Diagnostic> Check(MethodBody body)
    {
        List<(IOperation First, IOperation Chip)> followed = [];
        foreach (IInvocationOperation call in body.Calls.Where(HandSetMap.SetsArea))
        {
            if (call.Instance is { } chip
                && call.Sequence() is { Count: > 0 } block
                && body.PanelOf(chip) is { } panel
                && !followed.Exists(done => done.First == block[0] && body.AreSame(done.Chip, chip)))
            {
                followed.Add((block[0], chip));
                foreach (IGrouping<Location, Diagnostic> same in Follow(body, block, chip, panel).GroupBy(each => each.Location))
                {
                    yield return same.Last();
                }
            }
        }
    }

    private static List<Diagnostic> Follow(MethodBody body, IEnumerable<IOperation> block, IOperation chip, LcdPanel panel)
    {
        List<Diagnostic> found = [];
        var modes = new HandSetModes([.. body.Calls.Where(call => body.AreSame(call.Instance, chip))], body.MapOf(chip));
        var map = new HandSetMap(panel, modes);
        foreach (IOperation statement in block)
        {
            IInvocationOperation? call = statement.WholeCall();
            if (call.AsDriverCall() is not null
                && call!.TargetMethod.Name.StartsWith("Set", StringComparison.Ordinal)
                && body.AreSame(call.Instance, chip))
            {
                map.Set(call);
            }
            else if (statement.Executed().Select(Operations.AsDriverCall).Any(inner => inner is not null && MaySetAreas(inner)))
            {
                // Settings that depend on a condition may be the very ones that put things right.
                map.Forget();
            }
            else
            {
                found.AddRange(map.Judge());
                if (statement.IsOpaque())
                {
                    map.Forget();
                }

                if (call is { TargetMethod.Name: "Initialize", Arguments.IsEmpty: true, Instance: { } display }
                    && body.AreSame(display, body.DisplayOf(chip)))
                {
                    map.Initialize(body.MapOf(chip));
                }
            }
        }

        found.AddRange(map.Judge());
        return found;

        // A chip that was made apart from this one has registers of its own.
        bool MaySetAreas(IInvocationOperation other) =>
            (HandSetMap.SetsArea(other) || other.TargetMethod.Name == nameof(T6963C.Send))
            && (body.AreSame(other.Instance, chip) || body.PanelOf(other.Instance) is null);
    }
}
