using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Net.WebSockets;
using System.Text;

namespace LcdBake.Emulator.Tests.Simulator;

/// <summary>The simulator's server and events, through plain sockets.</summary>
public sealed class ServerTests : IDisposable
{
    private static readonly LcdPanel Panel = new(16, 8);

    private readonly StringWriter _log = new();
    private readonly LcdSimulator _simulator;

    public ServerTests() => _simulator = new LcdSimulator(Panel, new LcdSimulatorOptions { Log = _log });

    public void Dispose() => _simulator.Dispose();

    [Fact]
    public void It_listens_on_loopback_only_and_logs_its_address()
    {
        IPEndPoint[] listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();

        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners, listener => listener.Port == _simulator.Url.Port).Address);
        Assert.Equal($"LcdBake simulator: http://127.0.0.1:{_simulator.Url.Port}/", _log.ToString().TrimEnd());
    }

    [Theory]
    [InlineData("GET / HTTP/1.1|Host: 127.0.0.1:PORT", 200)]
    [InlineData("GET /page.js?1 HTTP/1.1|host: LOCALHOST:PORT|Origin: http://localhost:PORT", 200)]
    [InlineData("GET /socket HTTP/1.1|Host: 127.0.0.1:PORT|Origin: http://127.0.0.1:PORT|Sec-WebSocket-Key: a", 101)]
    [InlineData("GET /socket HTTP/1.1|Host: 127.0.0.1:PORT|Origin: http://other.test|Sec-WebSocket-Key: a", 403)]
    [InlineData("GET /socket HTTP/1.1|Host: 127.0.0.1:PORT|Origin: http://127.0.0.1:1|Sec-WebSocket-Key: a", 403)]
    [InlineData("GET /socket HTTP/1.1|Host: 127.0.0.1:PORT|Origin: null|Sec-WebSocket-Key: a", 403)]
    [InlineData("GET /socket HTTP/1.1|Host: other.test:PORT|Origin: http://other.test:PORT|Sec-WebSocket-Key: a", 403)]
    [InlineData("GET / HTTP/1.1|Host: other.test:PORT|Host: 127.0.0.1:PORT", 403)]
    [InlineData("GET /socket HTTP/1.1|Host: localhost:8080|Origin: http://localhost:8080|Sec-WebSocket-Key: a", 101)]
    [InlineData("GET /socket HTTP/1.1|Host: localhost:8080|Origin: http://localhost:PORT|Sec-WebSocket-Key: a", 403)]
    [InlineData("GET / HTTP/1.1|Host: [::1]:8080", 200)]
    [InlineData("GET / HTTP/1.1|Host: localhost.other.test:PORT", 403)]
    [InlineData("GET / HTTP/1.0", 403)]
    [InlineData("GET /../page.js HTTP/1.1|Host: 127.0.0.1:PORT", 404)]
    [InlineData("POST / HTTP/1.1|Host: 127.0.0.1:PORT", 501)]
    [InlineData("hello", 400)]
    public async Task It_answers_only_its_own_host_and_origin(string request, int status)
    {
        using var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, _simulator.Url.Port);
        string text = request.Replace("PORT", $"{_simulator.Url.Port}", StringComparison.Ordinal) + "||";
        await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(text.Replace("|", "\r\n", StringComparison.Ordinal)));

        Assert.StartsWith($"HTTP/1.1 {status} ", await new StreamReader(client.GetStream()).ReadLineAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Input_arrives_in_order_and_malformed_input_is_ignored()
    {
        var seen = new ConcurrentQueue<string>();
        _simulator.KeyPressed += key => seen.Enqueue($"{key}");
        _simulator.Turned += detents => seen.Enqueue($"{detents}");
        using ClientWebSocket page = await Connect();

        await Send(page, "key Left", "key 9", "key", "turn 0", "turn -3", "turn 2147483647", "speed -1", "speed 1000001", "", "key Back");

        await Wait.Until(() => seen.Contains("Back"));
        Assert.Equal(["Left", "-3", "Back"], seen);
        Assert.Equal(TimeSpan.Zero, _simulator.WriteTime);
    }

    [Fact]
    public async Task Without_a_handler_for_turns_each_detent_is_a_key()
    {
        var seen = new ConcurrentQueue<LcdKey>();
        _simulator.KeyPressed += seen.Enqueue;
        using ClientWebSocket page = await Connect();

        await Send(page, "turn 2", "turn -1");

        await Wait.Until(() => seen.Count == 3);
        Assert.Equal([LcdKey.Down, LcdKey.Down, LcdKey.Up], seen);
    }

    [Fact]
    public async Task A_handler_may_use_the_bus_and_dispose_the_simulator()
    {
        var done = new TaskCompletionSource();
        _simulator.KeyPressed += _ =>
        {
            _simulator.WriteCommand(0x90);
            _simulator.Dispose();
            done.SetResult();
        };
        using ClientWebSocket page = await Connect();

        await Send(page, "key Back");

        await done.Task.WaitAsync(Wait.Limit);
        Assert.Equal(1, _simulator.Writes);
    }

    [Fact]
    public async Task Dispose_frees_the_port_and_wakes_a_slowed_writer()
    {
        using ClientWebSocket page = await Connect();
        var same = new LcdSimulatorOptions { Port = _simulator.Url.Port, Log = _log };
        Assert.Contains($"port {same.Port}", Assert.Throws<IOException>(() => new LcdSimulator(Panel, same)).Message);
        _simulator.WriteTime = TimeSpan.FromSeconds(1);
        Task writer = Task.Run(() => _simulator.WriteBlock(new byte[1000]));
        await Wait.Until(() => _simulator.Writes > 0);

        _simulator.Dispose();

        await Assert.ThrowsAsync<ObjectDisposedException>(() => writer.WaitAsync(Wait.Limit));
        using var next = new LcdSimulator(Panel, same);
        Assert.Equal(_simulator.Url, next.Url);
    }

    [Fact]
    public void A_slowed_bus_takes_at_least_its_time()
    {
        _simulator.WriteTime = TimeSpan.FromMicroseconds(500);
        long start = Stopwatch.GetTimestamp();

        _simulator.WriteBlock(new byte[100]);

        // Up to a millisecond may still be owed.
        Assert.InRange(Stopwatch.GetElapsedTime(start), TimeSpan.FromMilliseconds(49), TimeSpan.MaxValue);
        Assert.Throws<ArgumentOutOfRangeException>(() => _simulator.WriteTime = TimeSpan.FromTicks(-1));
    }

    private static async Task Send(ClientWebSocket page, params string[] messages)
    {
        foreach (string message in messages)
        {
            await page.SendAsync(Encoding.UTF8.GetBytes(message), WebSocketMessageType.Text, true, CancellationToken.None);
        }
    }

    private async Task<ClientWebSocket> Connect()
    {
        var page = new ClientWebSocket { Options = { Proxy = null } };
        await page.ConnectAsync(new Uri($"ws://{_simulator.Url.Authority}/socket"), CancellationToken.None);
        return page;
    }
}
