namespace LcdBake.Assets.Images.Vectors;

/// <summary>Cuts lines into the dashes of a stroke.</summary>
internal static class Dasher
{
    public static List<Polyline> Cut(List<Polyline> lines, Stroke stroke, WorkBudget budget)
    {
        if (stroke.Dashes.Length == 0)
        {
            return lines;
        }

        double length = lines.Sum(line => line.Length);
        double scale = length / stroke.PathLength ?? 1;
        double[] pattern = [.. stroke.Dashes.Select(dash => dash * scale)];
        double period = pattern.Sum();
        if (!(period > 0))
        {
            return lines;
        }

        budget.SpendPoints(((length / period) + lines.Count) * pattern.Length * 4);
        double offset = ((stroke.DashOffset * scale % period) + period) % period;
        return [.. lines.SelectMany(line => Cut(line, pattern, offset))];
    }

    private static List<Polyline> Cut(Polyline line, double[] pattern, double offset)
    {
        // Even entries of the pattern are dashes. The current entry ends at this distance along the line.
        int entry = 0;
        double entryEnd = pattern[0] - offset;
        while (entryEnd < 0 || (entryEnd == 0 && pattern[entry] > 0))
        {
            NextEntry();
        }

        List<Polyline> dashes = [];
        bool startsWithDash = entry % 2 == 0;
        Polyline? dash = null;
        double travelled = 0;
        for (int index = 1; index < line.Vertices.Count; index++)
        {
            (Point from, Vertex to) = (line.Vertices[index - 1].Position, line.Vertices[index]);
            Point direction = (to.Position - from).Unit;
            double length = (to.Position - from).Length;
            if (index == 1 && startsWithDash)
            {
                dash = StartDash(from, direction);
            }

            for (; entryEnd < travelled + length; NextEntry())
            {
                Point point = from + (direction * (entryEnd - travelled));
                dash?.Add(point, isCorner: true);
                dash = dash is null ? StartDash(point, direction) : null;
            }

            dash?.Add(to.Position, to.IsCorner);
            travelled += length;
        }

        if (startsWithDash && (dashes.Count == 0 || dashes[0] == dash))
        {
            return [line];
        }

        // A dash that runs over the start of a closed line is joined there, not capped.
        if (line.IsClosed && startsWithDash && dash is not null)
        {
            dashes[0].Vertices.ForEach(vertex => dash.Add(vertex.Position, vertex.IsCorner));
            dashes.RemoveAt(0);
        }

        return dashes;

        void NextEntry() => entryEnd += pattern[entry = (entry + 1) % pattern.Length];

        Polyline StartDash(Point point, Point direction)
        {
            dashes.Add(new Polyline { Direction = direction });
            dashes[^1].Add(point, isCorner: true);
            return dashes[^1];
        }
    }
}
