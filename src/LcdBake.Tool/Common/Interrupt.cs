using System.Runtime.InteropServices;

namespace LcdBake.Tool.Common;

/// <summary>Turns Ctrl+C, or a request to terminate, into a cancellation.</summary>
internal sealed class Interrupt : IDisposable
{
    // It has no timer, and a signal may still arrive while this is disposed of, so it is not disposed of itself.
    private readonly CancellationTokenSource _stop = new();
    private readonly PosixSignalRegistration[] _registrations;

    public Interrupt() => _registrations =
        [PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop)];

    public CancellationToken Token => _stop.Token;

    public void Dispose() => Array.ForEach(_registrations, registration => registration.Dispose());

    /// <summary>A second signal ends the process, should code of the user's never return.</summary>
    private void Stop(PosixSignalContext signal)
    {
        signal.Cancel = !_stop.IsCancellationRequested;
        _stop.Cancel();
    }
}
