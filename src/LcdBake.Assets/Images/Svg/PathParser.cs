using LcdBake.Assets.Images.Vectors;

namespace LcdBake.Assets.Images.Svg;

/// <summary>Reads path data. As SVG requires, what comes before a mistake is kept.</summary>
internal static class PathParser
{
    /// <summary>Returns the path, and the text from the first mistake on, or null if there is none.</summary>
    public static (VectorPath Path, string? Unread) Parse(string data, WorkBudget budget)
    {
        var scanner = new ValueScanner(data);
        var path = new VectorPath();
        double[] values = new double[7];
        (char command, char previous, Point control) = ('\0', '\0', default);
        while (!scanner.AtEnd)
        {
            budget.SpendPoints(1);
            char next = scanner.Peek();
            command = ArgumentCount(next) >= 0 && scanner.Take(next) ? next
                : command switch { 'M' => 'L', 'm' => 'l', 'Z' or 'z' => '\0', _ => command };
            char kind = char.ToUpperInvariant(command);
            if ((previous == '\0' && kind != 'M') || !ReadArguments(scanner, kind, values))
            {
                return (path, scanner.Rest);
            }

            Point current = path.Current;
            Point origin = command == kind ? default : current;
            Point mirrored = (kind, previous) is ('S', 'C' or 'S') or ('T', 'Q' or 'T') ? (current * 2) - control : current;
            _ = kind switch
            {
                'M' => path.MoveTo(At(0)),
                'L' => path.LineTo(At(0)),
                'H' => path.LineTo(current with { X = origin.X + values[0] }),
                'V' => path.LineTo(current with { Y = origin.Y + values[0] }),
                'C' => path.CurveTo(At(0), control = At(2), At(4)),
                'S' => path.CurveTo(mirrored, control = At(0), At(2)),
                'Q' => path.QuadraticTo(control = At(0), At(2)),
                'T' => path.QuadraticTo(control = mirrored, At(0)),
                'A' => path.ArcTo(new Point(values[0], values[1]), values[2], values[3] != 0, values[4] != 0, At(5)),
                _ => path.Close(),
            };
            previous = kind;

            Point At(int index) => origin + new Point(values[index], values[index + 1]);
        }

        return (path, null);
    }

    private static int ArgumentCount(char command) => char.ToUpperInvariant(command) switch
    {
        'Z' => 0,
        'H' or 'V' => 1,
        'M' or 'L' or 'T' => 2,
        'S' or 'Q' => 4,
        'C' => 6,
        'A' => 7,
        _ => -1,
    };

    private static bool ReadArguments(ValueScanner scanner, char kind, double[] values)
    {
        int count = ArgumentCount(kind);
        for (int index = 0; index < count; index++)
        {
            // An arc's flags are single digits, which need no separator.
            double? value = kind == 'A' && index is 3 or 4 ? ReadFlag(scanner) : scanner.Number();
            if (value is null)
            {
                return false;
            }

            values[index] = value.Value;
        }

        return count >= 0;
    }

    private static double? ReadFlag(ValueScanner scanner)
    {
        if (scanner.Take('0'))
        {
            return 0;
        }

        return scanner.Take('1') ? 1 : null;
    }
}
