using LcdBake.Chip;
using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>The session of a display without screens. The user drives the chip, and a mirror of that is what gets restored.</summary>
internal sealed class ManualSession : ISession
{
    private static readonly byte[] s_wordRegisters =
        [Opcode.SetTextHome, Opcode.SetTextArea, Opcode.SetGraphicHome, Opcode.SetGraphicArea, Opcode.SetCursorPointer];

    private static readonly byte[] s_bitRegisters = [Opcode.SetCursorHeight, Opcode.SetMode];

    private readonly MemoryPlan _plan;
    private readonly T6963C _chip;
    private readonly Registers _registers;
    private readonly ShadowRam _ram;
    private readonly ChipMirror _mirror;
    private bool _isInitialized;

    /// <summary>Whether the display mode and the address pointer have yet to be restored.</summary>
    private bool _isUnfinished;

    public ManualSession(MemoryPlan plan, T6963C chip)
    {
        (_plan, _chip) = (plan, chip);
        _registers = new Registers(chip);
        _ram = new ShadowRam(chip, _registers, [new RamSlot(0, plan.Panel.HalfRam)]);
        _mirror = new ChipMirror(plan.Panel, _ram);
    }

    public void Start(bool keepPicture)
    {
        _isInitialized &= keepPicture;
        using (Unobserved())
        {
            _chip.Reset();
            if (_isInitialized)
            {
                _registers.SetDisplayMode(DisplayMode.Off);
                _ram.Resend();
                RestoreRegisters();
            }
        }

        if (!_isInitialized)
        {
            Initialize();
        }

        _isUnfinished = true;
    }

    public int Repair()
    {
        using (Unobserved())
        {
            // The noise that corrupts RAM can also leave the chip in auto mode.
            _chip.Resynchronize();
            int wrong = _ram.Repair();
            RestoreRegisters();
            _isUnfinished = true;
            return wrong;
        }
    }

    public void Update(Frame? frame, bool isBlanked, bool checkRegisters)
    {
        if (!_isUnfinished && !checkRegisters)
        {
            return;
        }

        using (Unobserved())
        {
            _registers.SetDisplayMode(isBlanked ? DisplayMode.Off : (DisplayMode)_mirror[Opcode.SetDisplayMode]!);
            if ((_isUnfinished || _registers.IsConservative) && _mirror[Opcode.SetAddressPointer] is { } pointer)
            {
                _registers.SetPointer(pointer);
            }
        }

        _isUnfinished = false;
    }

    private void Initialize()
    {
        _mirror.ForgetRegisters();
        _chip.Send(_plan.InitSequence());
        _chip.RestoreExtras();
        BlankStart.WriteRam(_plan, _chip);
        (_mirror[Opcode.SetDisplayMode], _mirror[Opcode.SetAddressPointer]) = ((int)BlankStart.Mode, BlankStart.PointerOf(_plan));
        _isInitialized = true;
    }

    private void RestoreRegisters()
    {
        _chip.RestoreExtras();
        foreach (byte register in s_wordRegisters)
        {
            if (_mirror[register] is { } value)
            {
                _registers.Set(register, value);
            }
        }

        foreach (byte register in s_bitRegisters)
        {
            if (_mirror[register] is { } bits)
            {
                _registers.SetBits(register, bits);
            }
        }

        if (_mirror[Opcode.SetOffsetRegister] is { } offset)
        {
            _registers.SetOffset(offset);
        }
    }

    /// <summary>Keeps the session's own commands out of the mirror until the result is disposed.</summary>
    private ObserverPause Unobserved()
    {
        _registers.Forget();
        _chip.Observer = null;
        return new ObserverPause(_chip, _mirror);
    }

    private readonly struct ObserverPause(T6963C chip, ChipMirror mirror) : IDisposable
    {
        public void Dispose() => chip.Observer = mirror;
    }
}
