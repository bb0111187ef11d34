using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace LcdBake.TestSupport;

/// <summary>One tab of a headless Chromium, driven through the DevTools protocol. It starts at the first use.</summary>
public sealed class Browser : IDisposable
{
    public const string Program = "chromium";

    private readonly Scratch _profile = new();
    private readonly ClientWebSocket _socket = new();
    private Process? _process;
    private string? _session;
    private int _calls;

    /// <summary>Gets the address of everything that the page has asked for.</summary>
    public List<string> Requests { get; } = [];

    public Task Open(string file) => Open(new Uri(file));

    public async Task Open(Uri page)
    {
        _session ??= await Start();
        await Call("Network.enable", new { });

        // The last page may still be making requests of its own.
        await Navigate("about:blank");
        Requests.Clear();
        await Navigate(page.AbsoluteUri);

        async Task Navigate(string address)
        {
            await Call("Page.navigate", new { url = address });
            await Until($"location.href == {JsonSerializer.Serialize(address)} && document.readyState == 'complete'");
        }
    }

    public async Task<T> Evaluate<T>(string expression)
    {
        JsonNode? reply = await Call("Runtime.evaluate", new { expression, returnByValue = true });
        return (reply?["result"]?["value"] ?? throw new InvalidOperationException($"{expression}: {reply}")).Deserialize<T>()!;
    }

    /// <summary>Waits for a condition, across reloads.</summary>
    public Task Until(string expression) => Wait.Until(
        async () => (await Call("Runtime.evaluate", new { expression }))?["result"]?["value"]?.GetValueKind() == JsonValueKind.True);

    /// <summary>Presses and releases a key, named as in a KeyboardEvent: ArrowDown, Enter, Escape.</summary>
    public async Task Press(string key)
    {
        await KeyDown(key);
        await KeyUp(key);
    }

    public Task KeyDown(string key) => Call("Input.dispatchKeyEvent", new { type = "keyDown", key, code = key });

    public Task KeyUp(string key) => Call("Input.dispatchKeyEvent", new { type = "keyUp", key, code = key });

    /// <summary>Clicks the middle of an element with the mouse.</summary>
    public async Task Click(string selector)
    {
        double[] at = await Centre(selector);
        await Call("Input.dispatchMouseEvent", new { type = "mousePressed", x = at[0], y = at[1], button = "left", clickCount = 1 });
        await Call("Input.dispatchMouseEvent", new { type = "mouseReleased", x = at[0], y = at[1], button = "left", clickCount = 1 });
    }

    /// <summary>Turns the mouse wheel over an element. Positive pixels scroll down, and a notch is about 100.</summary>
    public async Task Wheel(string selector, int pixels)
    {
        double[] at = await Centre(selector);
        await Call("Input.dispatchMouseEvent", new { type = "mouseWheel", x = at[0], y = at[1], deltaX = 0, deltaY = pixels });
    }

    /// <summary>Sets the size of the open page, in CSS pixels.</summary>
    public Task Resize(int width, int height) =>
        Call("Emulation.setDeviceMetricsOverride", new { width, height, deviceScaleFactor = 1, mobile = false });

    /// <summary>Gives the window's contents as a PNG.</summary>
    public async Task<byte[]> Screenshot() => Convert.FromBase64String((string)(await Call("Page.captureScreenshot", new { }))!["data"]!);

    public void Dispose()
    {
        _socket.Dispose();
        _process?.Kill(entireProcessTree: true);
        _process?.WaitForExit();
        _process?.Dispose();
        _profile.Dispose();
    }

    private Task<double[]> Centre(string selector) => Evaluate<double[]>(
        $"(it => (it.scrollIntoView({{ block: 'nearest' }}), it = it.getBoundingClientRect(), [it.x + it.width / 2, it.y + it.height / 2]))"
            + $"(document.querySelector({JsonSerializer.Serialize(selector)}))");

    private async Task<string> Start()
    {
        string[] args =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", "--remote-debugging-port=0", $"--user-data-dir={_profile.Root}",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            "about:blank",
        ];
        var listening = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        List<string> said = [];
        _process = Process.Start(new ProcessStartInfo(Program, args) { RedirectStandardError = true })!;
        _process.ErrorDataReceived += (_, line) =>
        {
            said.Add(line.Data ?? "");
            _ = line.Data is null ? listening.TrySetException(new InvalidOperationException(string.Join('\n', said)))
                : line.Data.Split("DevTools listening on ") is [_, var address] && listening.TrySetResult(address);
        };
        _process.BeginErrorReadLine();

        _socket.Options.Proxy = null;
        await _socket.ConnectAsync(new Uri(await listening.Task.WaitAsync(Wait.Limit)), CancellationToken.None);
        string? targetId = (string?)(await Call("Target.createTarget", new { url = "about:blank" }))!["targetId"];
        return (string)(await Call("Target.attachToTarget", new { targetId, flatten = true }))!["sessionId"]!;
    }

    private async Task<JsonNode?> Call(string method, object parameters)
    {
        using var limit = new CancellationTokenSource(Wait.Limit);
        int id = ++_calls;
        byte[] request = JsonSerializer.SerializeToUtf8Bytes(new { id, method, @params = parameters, sessionId = _session ?? "" });
        await _socket.SendAsync(request, WebSocketMessageType.Text, endOfMessage: true, limit.Token);
        while (true)
        {
            JsonNode message = await Receive(limit.Token);
            if ((int?)message["id"] == id)
            {
                return message["result"];
            }

            if ((string?)message["method"] == "Network.requestWillBeSent")
            {
                Requests.Add((string)message["params"]!["request"]!["url"]!);
            }
        }
    }

    private async Task<JsonNode> Receive(CancellationToken cancellation)
    {
        using var message = new MemoryStream();
        byte[] buffer = new byte[16384];
        WebSocketReceiveResult part;
        do
        {
            part = await _socket.ReceiveAsync(buffer, cancellation);
            message.Write(buffer, 0, part.Count);
        }
        while (!part.EndOfMessage);
        return JsonNode.Parse(message.ToArray())!;
    }
}
