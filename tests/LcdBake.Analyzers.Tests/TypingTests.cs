using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CSharp;

namespace LcdBake.Analyzers.Tests;

public class TypingTests
{
    private const string Source = """
        [Lcd(240, 128, Vram = 8192), TextArea(0, Columns = 30), GraphicArea(0x100), CharacterRam(Offset = 9), ReservedArea(0, 1)]
        partial class Meter
        {
            [Font] static partial BakedFont Small { get; }
            [Screen, Label("x")] partial class HomeScreen { [Field] int Level { get; set; } }

            void Run(LcdBus bus)
            {
                var chip = new T6963C(bus, new LcdPanel(240, 64) { Vram = 4096 } with { CellWidth = 6 });
                chip.SetTextHome(0); chip.SetGraphicHome(1); chip.SetMode(LayerMerge.Or);
                Initialize(); Controller.SetOffsetRegister(32);
                chip.BeginAutoWrite(); try { chip.SetBit(0); } finally { chip.EndAuto(); }
            }
        }
        """;

    [Fact]
    public async Task No_analyzer_or_fix_throws_on_source_with_a_piece_missing()
    {
        var random = new Random(1);
        SyntaxToken[] tokens = [.. CSharpSyntaxTree.ParseText(Source).GetRoot().DescendantTokens().SkipLast(1)];
        for (int i = 0; i < 40; i++)
        {
            int first = random.Next(tokens.Length);
            int last = Math.Min(first + random.Next(4), tokens.Length - 1);
            Consumer consumer = Consumer.Of(Source[..tokens[first].SpanStart] + Source[tokens[last].Span.End..]);

            Diagnostic[] found = await consumer.AnalyzeAsync();

            Assert.All(found, diagnostic => Assert.True(diagnostic.Id.StartsWith("LCD", StringComparison.Ordinal), diagnostic.ToString()));
            if (found is [{ Id: ['L', 'C', 'D', '0' or '3', ..] }, ..])
            {
                foreach (CodeAction fix in await consumer.FixesAsync())
                {
                    Assert.NotEqual(await consumer.SourcesAsync(), await (await consumer.ApplyAsync(fix)).SourcesAsync());
                }
            }
        }
    }
}
