using System.Text;
using System.Text.RegularExpressions;

namespace LcdBake.Assets.Tests.Images;

/// <summary>Mutates an SVG file, mostly within its values, since broken XML never reaches the code behind the parser.</summary>
internal static partial class SvgMutator
{
    private static readonly string[] s_numbers =
        ["0", "-0", "-1", "1e-30", "1e-9", ".001", "1e4", "1e9", "-1e30", "9e37", "1e999", "50%", "90", "180", "", "1 1", "."];

    public static byte[] Mutate(string text, Random random)
    {
        if (random.Next(8) == 0)
        {
            return Fuzzer.Mutate(Encoding.UTF8.GetBytes(text), random);
        }

        for (int changes = random.Next(1, 6); changes > 0; changes--)
        {
            text = random.Next(6) switch
            {
                < 3 => Replace(Number(), _ => s_numbers[random.Next(s_numbers.Length)]),
                3 => Replace(Value(), _ => Pick(Value()).Value),
                4 => Replace(Link(), _ => Pick(Link()).Value),
                _ => Replace(Value(), value => Markup().Replace(Garble(value), "")),
            };
        }

        return Encoding.UTF8.GetBytes(text);

        string Garble(string value) => Encoding.ASCII.GetString(Fuzzer.Mutate(Pictures.Bytes(value), random));

        Match Pick(Regex pattern) => pattern.Matches(text) is { Count: > 0 } all ? all[random.Next(all.Count)] : Match.Empty;

        string Replace(Regex pattern, Func<string, string> change) => Pick(pattern) is { Success: true } old
            ? text[..old.Index] + change(old.Value) + text[(old.Index + old.Length)..]
            : text;
    }

    [GeneratedRegex(@"(?<![\w#/.])-?[\d.]+")]
    private static partial Regex Number();

    [GeneratedRegex("""(?<==")[^"<]*(?=")|(?<=<style>)[^<]*""")]
    private static partial Regex Value();

    [GeneratedRegex("""(?<=\(#|href="#|id=")\w+""")]
    private static partial Regex Link();

    [GeneratedRegex("""["<&\0-\x1F]""")]
    private static partial Regex Markup();
}
