using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using LcdBake.Export.Printing;
using LcdBake.Firmware.Tests.Support;

namespace LcdBake.Firmware.Tests.Snapshots;

/// <summary>The generated C without the player, to be read. To accept a change, rename each .received.txt file to .verified.txt.</summary>
public sealed partial class SnapshotTests
{
    private const string Tank = """
        [Lcd(128, 64)]
        public partial class Tank
        {
            [Screen, Label("Water")]
            public partial class HomeScreen
            {
                [Field(Row = 3, Columns = 8, Format = "0.0 l")] public partial double Volume { get; set; }
            }
        }
        """;

    static SnapshotTests() => DiffEngine.DiffRunner.Disabled = true;

    [Fact]
    public Task A_small_display() => VerifyAsync("Tank", Projects.Compile(Tank, "Tank").Export);

    [Fact]
    public Task A_large_display() => VerifyAsync("Oven", Projects.Named("Oven").Export);

    private static async Task VerifyAsync(string name, Exported export)
    {
        IEnumerable<string> files =
            from file in SourceTree.Files(export.Plan)
            where file.Key.StartsWith(name, StringComparison.OrdinalIgnoreCase)
            select $"==== {file.Key}\n{LongTable().Replace(file.Value, Digest)}";

        await Verify(string.Join('\n', files)).UseFileName(name);

        static string Digest(Match table) =>
            $"    {table.Value.Count(',')} bytes: {Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(table.Value)))[..8]}\n";
    }

    [GeneratedRegex(@"^(    0x\w\w,( 0x\w\w,)*\n){4,}", RegexOptions.Multiline)]
    private static partial Regex LongTable();
}
