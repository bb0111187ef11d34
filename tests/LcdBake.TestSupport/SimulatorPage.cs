namespace LcdBake.TestSupport;

/// <summary>Reads the simulator's page as a user sees it: the dots come from the canvas's pixels, in the default green look.</summary>
public static class SimulatorPage
{
    private const string ReadDots = """
        (() => {
            const canvas = document.getElementById('panel'), scale = 4, margin = 12, rows = [];
            const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
            for (let y = margin + 1; y < canvas.height - margin; y += scale) {
                let row = '';
                for (let x = margin + 1; x < canvas.width - margin; x += scale) {
                    row += pixels[4 * (y * canvas.width + x) + 1] < 128 ? '#' : '.';
                }
                rows.push(row);
            }
            return rows.join('\n');
        })()
        """;

    public static async Task OpenSimulator(this Browser browser, Uri url)
    {
        await browser.Open(url);
        await browser.Until("document.getElementById('status').innerText == 'Running'");
    }

    /// <summary>Waits until the page shows a picture of <c>#</c> and <c>.</c>, and fails with the difference if it never does.</summary>
    public static async Task AssertDots(this Browser browser, string expected)
    {
        string actual = "";
        try
        {
            await Wait.Until(async () => (actual = await browser.Evaluate<string>(ReadDots)) == expected);
        }
        catch (OperationCanceledException)
        {
            Dots.AssertEqual(expected, actual, "The page never showed the picture.");
            throw;
        }
    }
}
