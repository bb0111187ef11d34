using System.Diagnostics;
using LcdBake.Chip;

namespace LcdBake;

/// <summary>The driver: one method for each command of the chip, with the status checks that the datasheet asks for.</summary>
/// <remarks>
/// An operand out of range throws <see cref="ArgumentOutOfRangeException"/>, and a command in auto mode
/// <see cref="InvalidOperationException"/>, before anything is sent. An instance is not thread-safe.
/// </remarks>
public sealed partial class T6963C
{
    // A working chip answers in microseconds. Past this many polls, waiting on is not worth a whole core.
    private const int PollsBeforeSleeping = 2000;

    // A longer gap between two polls means that this process was paused, which is not the chip's fault.
    private static readonly long LongestPoll = Stopwatch.Frequency / 40;

    private TimeSpan _timeout = TimeSpan.FromMilliseconds(250);
    private ChipState _state;

    /// <summary>Creates a driver, and passes the panel to a bus that is <see cref="ILcdPanelAware"/>. Nothing is sent.</summary>
    /// <param name="bus">The bus that the module is on.</param>
    /// <param name="panel">The module.</param>
    /// <exception cref="ArgumentNullException">An argument is null.</exception>
    /// <exception cref="ArgumentException">The chip cannot drive such a panel.</exception>
    public T6963C(LcdBus bus, LcdPanel panel)
    {
        Bus = bus ?? throw new ArgumentNullException(nameof(bus));
        Panel = PanelRules.Require(panel);
        (bus as ILcdPanelAware)?.SetPanel(panel);
    }

    /// <summary>What the driver knows of auto mode. Each value is the auto-mode status bits that say "ready" in that state.</summary>
    private enum ChipState
    {
        Normal = 0,
        AutoRead = LcdStatus.AutoReadReady,
        AutoWrite = LcdStatus.AutoWriteReady,

        /// <summary>The bus failed on the way into or out of auto mode.</summary>
        Unknown = AutoRead | AutoWrite,
    }

    /// <summary>Gets the bus that the module is on.</summary>
    public LcdBus Bus { get; }

    /// <summary>Gets the module.</summary>
    public LcdPanel Panel { get; }

    /// <summary>
    /// Gets or sets how long to wait for the chip before throwing <see cref="LcdTimeoutException"/>: a positive time, or
    /// <see cref="System.Threading.Timeout.InfiniteTimeSpan"/>. The default is 250 ms.
    /// </summary>
    public TimeSpan Timeout
    {
        get => _timeout;
        set => _timeout = value > TimeSpan.Zero || value == System.Threading.Timeout.InfiniteTimeSpan
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), "The time-out is a positive time, or Timeout.InfiniteTimeSpan.");
    }

    /// <summary>Gets how long each kind of write takes on the bus.</summary>
    internal LcdBusCost Cost => LcdBusCost.Of(Bus);

    /// <summary>Gets or sets whether the driver avoids sending auto reset (0xB2) outside auto mode, which no datasheet covers.</summary>
    internal bool Conservative { get; set; }

    /// <summary>Gets a number that changes whenever a command is sent or the chip is reset.</summary>
    internal int Revision { get; private set; }

    /// <summary>Gets or sets what is told of each reset, command and auto-mode byte.</summary>
    internal IChipObserver? Observer { get; set; }

    private bool PollsAfterData => Bus.CanRead && Bus is not ILcdDataPacing { PacesData: true };

    /// <summary>Pulses /RESET, which turns the display off, and leaves auto mode. The other registers and RAM keep their values.</summary>
    public void Reset()
    {
        Revision++;
        _state = ChipState.Unknown;
        Bus.Reset();
        Observer?.OnReset();

        // No datasheet says that a reset ends auto mode.
        Resynchronize();
    }

    /// <summary>Reads the status byte, without waiting.</summary>
    /// <returns>The status bits.</returns>
    /// <exception cref="NotSupportedException">The bus cannot read.</exception>
    public LcdStatus ReadStatus()
    {
        RequireReadableBus();
        return (LcdStatus)Bus.ReadStatus();
    }

    /// <summary>Sends a list of commands, such as a generated <c>InitSequence</c>. All of it is checked before any is sent.</summary>
    /// <param name="script">Records of an operand count (0 to 2), the operands and a command. None may read or start auto mode.</param>
    /// <exception cref="ArgumentException">A record is cut short, or its command or operands are wrong.</exception>
    public void Send(ReadOnlySpan<byte> script)
    {
        CommandScript.Require(script, Panel);
        for (int at = 0; at < script.Length; at += script[at] + 2)
        {
            RequireNormalMode();
            PutCommand(script[at + script[at] + 1], script.Slice(at + 1, script[at]));
        }
    }

    /// <summary>Brings a chip in any state to normal mode. Stray operands do no harm, as only a command's last ones count.</summary>
    internal void Resynchronize()
    {
        _state = ChipState.Unknown;
        EndAuto();
    }

    private void Command(int command)
    {
        RequireNormalMode();
        PutCommand(command, []);
    }

    private void Command(int command, int word)
    {
        RequireNormalMode();
        PutCommand(command, stackalloc byte[] { (byte)word, (byte)(word >> 8) });
    }

    private void PutData(byte data)
    {
        WaitUntilReady();
        Bus.WriteData(data);
    }

    private void PutCommand(int command, ReadOnlySpan<byte> operands)
    {
        WaitUntilReady();
        foreach (byte operand in operands)
        {
            Bus.WriteData(operand);
            if (PollsAfterData)
            {
                WaitUntilReady();
            }
        }

        Strobe(command, _state);
        Observer?.OnCommand((byte)command, operands);
    }

    /// <summary>Writes a command that leaves the chip in the state <paramref name="next"/>.</summary>
    private void Strobe(int command, ChipState next)
    {
        // If the bus throws, the command may or may not have arrived.
        Revision++;
        _state = next == _state ? next : ChipState.Unknown;
        Bus.WriteCommand((byte)command);
        _state = next;
    }

    private void RequireNormalMode()
    {
        if (_state == ChipState.Unknown)
        {
            EndAuto();
        }
        else if (_state != ChipState.Normal)
        {
            throw new InvalidOperationException("The chip takes no command in auto mode. Call EndAuto first.");
        }
    }

    private void RequireReadableBus()
    {
        if (!Bus.CanRead)
        {
            throw new NotSupportedException("The bus is write-only (its CanRead is false), so neither status nor display RAM can be read.");
        }
    }

    private bool IsReady(LcdStatus status) =>
        (status & (LcdStatus)_state) != 0
        || (_state is ChipState.Normal or ChipState.Unknown && (status & LcdStatus.Ready) == LcdStatus.Ready);

    private LcdStatus WaitUntilReady()
    {
        if (!Bus.CanRead)
        {
            return LcdStatus.None;
        }

        var status = (LcdStatus)Bus.ReadStatus();
        return IsReady(status) ? status : KeepPolling();
    }

    private LcdStatus KeepPolling()
    {
        long waited = 0;
        long last = Stopwatch.GetTimestamp();
        for (long polls = 0; ; polls++)
        {
            var status = (LcdStatus)Bus.ReadStatus();
            if (IsReady(status))
            {
                return status;
            }

            long now = Stopwatch.GetTimestamp();
            waited += Math.Min(now - last, LongestPoll);
            last = now;
            if (_timeout > TimeSpan.Zero && waited >= _timeout.TotalSeconds * Stopwatch.Frequency)
            {
                throw new LcdTimeoutException((byte)status, _timeout);
            }

            if (polls >= PollsBeforeSleeping)
            {
                Thread.Sleep(1);
            }
        }
    }
}
