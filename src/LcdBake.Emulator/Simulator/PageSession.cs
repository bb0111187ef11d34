using System.Globalization;
using System.Net.WebSockets;
using System.Text;

namespace LcdBake.Emulator.Simulator;

/// <summary>One open page: sends it the panel's changes and passes on its input. A slow page delays only itself.</summary>
internal sealed class PageSession(WebSocket socket, SharedPanel panel, IPageInput input)
{
    private const int MaxMessage = 64;
    private const int MaxDetents = 100;

    private static readonly TimeSpan FrameTime = TimeSpan.FromMilliseconds(16);

    private readonly HashSet<LcdKey> _held = [];
    private PanelView? _sent;

    /// <summary>Runs until the page closes or the simulator stops.</summary>
    /// <remarks>It does not wait for an event handler, which may be the one that is stopping the simulator.</remarks>
    public async Task RunAsync(byte[] setup, CancellationToken stop)
    {
        await SendAsync(setup).ConfigureAwait(false);
        Task receiving = Task.Run(ReceiveAsync, CancellationToken.None);
        while (!stop.IsCancellationRequested && !receiving.IsCompleted)
        {
            await SendChangesAsync().ConfigureAwait(false);
            await Task.Delay(FrameTime, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        await SendChangesAsync().ConfigureAwait(false);
        await socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, null, CancellationToken.None).ConfigureAwait(false);
    }

    private async Task SendChangesAsync()
    {
        if (panel.View() is { } view && PageMessages.Changes(_sent, view) is { } message)
        {
            _sent = view;
            await SendAsync(message).ConfigureAwait(false);
        }
    }

    private Task SendAsync(byte[] message) => socket.SendAsync(message, WebSocketMessageType.Text, true, CancellationToken.None);

    private async Task ReceiveAsync()
    {
        byte[] buffer = new byte[MaxMessage];
        try
        {
            for (int length = 0; length < buffer.Length;)
            {
                ValueWebSocketReceiveResult part =
                    await socket.ReceiveAsync(buffer.AsMemory(length), CancellationToken.None).ConfigureAwait(false);
                length += part.Count;
                if (part.MessageType != WebSocketMessageType.Text)
                {
                    return;
                }

                if (part.EndOfMessage)
                {
                    Handle(Encoding.UTF8.GetString(buffer, 0, length));
                    length = 0;
                }
            }
        }
        catch (Exception fault) when (PageServer.IsDisconnect(fault))
        {
            // The page has gone, which ends the session.
        }
        finally
        {
            // A key of a page that has gone would otherwise repeat for ever.
            foreach (LcdKey key in _held)
            {
                input.Hold(key, isDown: false);
            }
        }
    }

    private void Handle(string message)
    {
        switch (message.Split(' '))
        {
            case ["key", var name] when Key(name) is { } key:
                input.Press(key);
                break;
            case ["down", var name] when Key(name) is { } key && _held.Add(key):
                input.Hold(key, isDown: true);
                break;
            case ["up", var name] when Key(name) is { } key && _held.Remove(key):
                input.Hold(key, isDown: false);
                break;
            case ["type", var text] when Number(text) is >= ' ' and <= char.MaxValue and int character:
                input.Type((char)character);
                break;
            case ["turn", var text] when Number(text) is >= -MaxDetents and <= MaxDetents and not 0 and int detents:
                input.Turn(detents);
                break;
            case ["view", var text] when Number(text) is { } view:
                input.Choose(view);
                break;
            case ["speed", var text] when Number(text) is >= 0 and int time && time <= SharedPanel.MaxWriteTime.TotalMicroseconds:
                panel.WriteTime = TimeSpan.FromMicroseconds(time);
                break;
        }

        static LcdKey? Key(string name) => Enum.GetNames<LcdKey>().Contains(name) ? Enum.Parse<LcdKey>(name) : null;

        static int? Number(string text) =>
            int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number) ? number : null;
    }
}
