using System.Diagnostics;
using System.IO.Pipes;

namespace LcdBake.Tool.Simulate;

/// <summary>Two pipes that a program can open with nothing but C's <c>fopen</c>. Its environment has their paths.</summary>
internal sealed class ProgramPipes
{
    private readonly (PipeStream Pipe, string Path) _requests = Create(PipeDirection.In);
    private readonly (PipeStream Pipe, string Path) _replies = Create(PipeDirection.Out);

    public Process Start(ProcessStartInfo start)
    {
        start.Environment["LCDBAKE_SIMULATOR_REQUESTS"] = _requests.Path;
        start.Environment["LCDBAKE_SIMULATOR_REPLIES"] = _replies.Path;
        try
        {
            return Process.Start(start)!;
        }
        finally
        {
            // Each end is then open in one process only, and so closes when that ends.
            (_requests.Pipe as AnonymousPipeServerStream)?.DisposeLocalCopyOfClientHandle();
            (_replies.Pipe as AnonymousPipeServerStream)?.DisposeLocalCopyOfClientHandle();
        }
    }

    /// <summary>Gives the requests and the replies to a server, and then closes both.</summary>
    public void Serve(Action<Stream, Stream> server)
    {
        using PipeStream requests = _requests.Pipe, replies = _replies.Pipe;
        (requests as NamedPipeServerStream)?.WaitForConnection();
        (replies as NamedPipeServerStream)?.WaitForConnection();
        server(requests, replies);
    }

    /// <summary>Off Windows, .NET's named pipes are sockets, which fopen cannot open.</summary>
    private static (PipeStream Pipe, string Path) Create(PipeDirection direction)
    {
        if (OperatingSystem.IsWindows())
        {
            string name = $"lcdbake-{Guid.NewGuid():N}";
            var named = new NamedPipeServerStream(name, direction, 1, PipeTransmissionMode.Byte, PipeOptions.CurrentUserOnly);
            return (named, $@"\\.\pipe\{name}");
        }

        var pipe = new AnonymousPipeServerStream(direction, HandleInheritability.Inheritable);
        return (pipe, $"/dev/fd/{pipe.GetClientHandleAsString()}");
    }
}
