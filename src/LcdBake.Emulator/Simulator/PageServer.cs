using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Net.WebSockets;
using System.Text.RegularExpressions;

namespace LcdBake.Emulator.Simulator;

/// <summary>Serves the page and its WebSocket on the loopback address.</summary>
/// <remarks><see cref="HttpListener"/> cannot pick a free port, so this speaks the little HTTP that the page needs.</remarks>
internal sealed partial class PageServer : IDisposable
{
    private const int MaxConnections = 64;

    private static readonly TimeSpan RequestTimeout = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan CloseTimeout = TimeSpan.FromSeconds(2);

    private readonly TcpListener _listener;
    private readonly Func<WebSocket, CancellationToken, Task> _session;
    private readonly CancellationTokenSource _stop = new();
    private readonly ConcurrentDictionary<Socket, Task> _connections = new();

    public PageServer(int port, Func<WebSocket, CancellationToken, Task> session)
    {
        _session = session;
        _listener = new TcpListener(IPAddress.Loopback, port);
        try
        {
            _listener.Start();
        }
        catch (SocketException fault)
        {
            _listener.Dispose();
            throw new IOException($"The simulator cannot listen on port {port}: {fault.Message}. Choose another port, or 0.", fault);
        }

        Url = new Uri($"http://{_listener.LocalEndpoint}/");
        _ = Task.Run(AcceptAsync);
    }

    public Uri Url { get; }

    public static bool IsDisconnect(Exception fault) =>
        fault is IOException or SocketException or WebSocketException or OperationCanceledException or ObjectDisposedException;

    public void Dispose()
    {
        // The source has no timer and connections still hold its token, so it is cancelled and not disposed.
        _stop.Cancel();
        _listener.Dispose();
        Task.WaitAll([.. _connections.Values], CloseTimeout);
        foreach (Socket socket in _connections.Keys)
        {
            socket.Dispose();
        }
    }

    /// <summary>The port may be any, because a tunnel has its own.</summary>
    [GeneratedRegex(@"^(127\.0\.0\.1|localhost|\[::1\])(:[0-9]{1,5})?\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LoopbackHost();

    private async Task AcceptAsync()
    {
        while (!_stop.IsCancellationRequested)
        {
            try
            {
                Socket socket = await _listener.AcceptSocketAsync(_stop.Token).ConfigureAwait(false);
                if (_connections.Count >= MaxConnections)
                {
                    socket.Dispose();
                    continue;
                }

                var done = new TaskCompletionSource();
                _connections[socket] = done.Task;
                _ = ServeAsync(socket, done);
            }
            catch (Exception fault) when (IsDisconnect(fault) || fault is InvalidOperationException)
            {
                // The listener was stopped, a client gave up, or the process is out of sockets for now.
                await Task.Delay(100, _stop.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    private async Task ServeAsync(Socket socket, TaskCompletionSource done)
    {
        try
        {
            socket.NoDelay = true;
            using var stream = new NetworkStream(socket);
            await RespondAsync(stream).ConfigureAwait(false);
        }
        catch (Exception fault) when (IsDisconnect(fault))
        {
            // The browser has gone, and there is nobody to tell.
        }
        finally
        {
            socket.Dispose();
            _connections.TryRemove(socket, out _);
            done.SetResult();
        }
    }

    private async Task RespondAsync(NetworkStream stream)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(_stop.Token);
        timeout.CancelAfter(RequestTimeout);
        HttpRequest? request = await HttpRequest.ReadAsync(stream, timeout.Token).ConfigureAwait(false);
        byte[]? refusal = Refusal(request);
        if (refusal is null && request is { Path: "/socket" } && request["Sec-WebSocket-Key"] is { } key)
        {
            await stream.WriteAsync(HttpResponse.AcceptWebSocket(key), timeout.Token).ConfigureAwait(false);
            using var socket = WebSocket.CreateFromStream(stream, new WebSocketCreationOptions { IsServer = true });
            await _session(socket, _stop.Token).ConfigureAwait(false);
            return;
        }

        byte[] response = refusal ?? HttpResponse.File(request!.Path) ?? HttpResponse.Error("404 Not Found", $"The page is at {Url}");
        await stream.WriteAsync(response, timeout.Token).ConfigureAwait(false);
    }

    /// <summary>The Host check stops a web site whose name resolves to 127.0.0.1. The Origin check stops any other page's script.</summary>
    private byte[]? Refusal(HttpRequest? request) => request switch
    {
        null => HttpResponse.Error("400 Bad Request", "The request is malformed or too long."),
        _ when !LoopbackHost().IsMatch(request["Host"] ?? "") => HttpResponse.Error(
            "403 Forbidden",
            "The simulator answers only to the names 127.0.0.1 and localhost. From another machine, open a tunnel with "
                + $"'ssh -L 6963:{Url.Authority} MACHINE', and go to http://localhost:6963/"),
        _ when request["Origin"] is { } origin && !origin.Equals($"http://{request["Host"]}", StringComparison.OrdinalIgnoreCase) =>
            HttpResponse.Error("403 Forbidden", "The simulator answers only its own page."),
        { Method: not "GET" } => HttpResponse.Error("501 Not Implemented", "The simulator answers only GET."),
        _ => null,
    };
}
