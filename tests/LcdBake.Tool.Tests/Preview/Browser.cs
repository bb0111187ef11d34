using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;
using LcdBake.Tool.Tests.Support;

namespace LcdBake.Tool.Tests.Preview;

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

    public async Task Open(string file)
    {
        _session ??= await Start();
        Requests.Clear();
        string address = new Uri(file).AbsoluteUri;
        await Call("Network.enable", new { });
        await Call("Page.navigate", new { url = address });
        await Until($"location.href == {JsonSerializer.Serialize(address)} && document.readyState == 'complete'");
    }

    public async Task<T> Evaluate<T>(string expression)
    {
        JsonNode? reply = await Call("Runtime.evaluate", new { expression, returnByValue = true });
        return (reply?["result"]?["value"] ?? throw new InvalidOperationException($"{expression}: {reply}")).Deserialize<T>()!;
    }

    /// <summary>Waits for a condition, across reloads.</summary>
    public Task Until(string expression) => Patience.Until(
        async () => (await Call("Runtime.evaluate", new { expression }))?["result"]?["value"]?.GetValueKind() == JsonValueKind.True);

    public void Dispose()
    {
        _socket.Dispose();
        _process?.Kill(entireProcessTree: true);
        _process?.WaitForExit();
        _process?.Dispose();
        _profile.Dispose();
    }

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
        await _socket.ConnectAsync(new Uri(await listening.Task.WaitAsync(Patience.Limit)), CancellationToken.None);
        string? targetId = (string?)(await Call("Target.createTarget", new { url = "about:blank" }))!["targetId"];
        return (string)(await Call("Target.attachToTarget", new { targetId, flatten = true }))!["sessionId"]!;
    }

    private async Task<JsonNode?> Call(string method, object parameters)
    {
        using var limit = new CancellationTokenSource(Patience.Limit);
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
