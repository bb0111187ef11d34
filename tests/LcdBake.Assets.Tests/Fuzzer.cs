namespace LcdBake.Assets.Tests;

/// <summary>Feeds a reader seeded mutations of a good file. LCDBAKE_FUZZ_ROUNDS sets how many of each file are tried.</summary>
internal static class Fuzzer
{
    private static readonly byte[] s_telling = [0, 1, 2, 3, 4, 8, 16, 0x11, 0x22, 0x7F, 0x80, 0xFE, 0xFF, .. "\r\n #<&/*,9"u8];

    private static readonly int? s_rounds =
        int.TryParse(Environment.GetEnvironmentVariable("LCDBAKE_FUZZ_ROUNDS"), out int rounds) ? rounds : null;

    /// <summary>Asserts that each mutant is read, or refused in one line, within <paramref name="budget"/> bytes of memory.</summary>
    public static void Run(string name, int rounds, long budget, Func<Random, byte[]> mutant, Action<byte[]> read)
    {
        int refused = 0;
        for (int seed = 0; seed < (s_rounds ?? rounds); seed++)
        {
            byte[] file = mutant(new Random(seed));
            Exception? outcome = null;
            long allocated = Allocated(() => outcome = Record.Exception(() => read(file)));
            if (allocated > budget || (outcome is not null && (outcome is not AssetException || outcome.Message.Any(char.IsControl))))
            {
                Assert.Fail($"{name}, seed {seed}, {allocated} bytes allocated: {outcome}");
            }

            refused += outcome is null ? 0 : 1;
        }

        Assert.True(refused > 0, $"No mutant of {name} was refused.");
    }

    /// <summary>One to three changes: a bit, a byte, a run of bytes, or a stretch that is dropped or repeated.</summary>
    public static byte[] Mutate(byte[] file, Random random)
    {
        byte[] bytes = [.. file];
        for (int changes = random.Next(1, 4); changes > 0 && bytes.Length > 0; changes--)
        {
            // Headers decide the most, so they get more than their share.
            int at = random.Next(random.Next(3) == 0 ? Math.Min(64, bytes.Length) : bytes.Length);
            int end = Math.Min(bytes.Length, at + random.Next(1, 1 << random.Next(1, 7)));
            byte value = s_telling[random.Next(s_telling.Length)];
            bytes = random.Next(10) switch
            {
                < 3 => [.. bytes[..at], (byte)(bytes[at] ^ (1 << random.Next(8))), .. bytes[(at + 1)..]],
                < 6 => [.. bytes[..at], value, .. bytes[(at + 1)..]],
                6 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
                7 => [.. bytes[..at], .. Enumerable.Repeat(value, end - at), .. bytes[end..]],
                8 => [.. bytes[..at], .. bytes[end..]],
                _ => [.. bytes[..end], .. bytes[at..]],
            };
        }

        return bytes;
    }
}
