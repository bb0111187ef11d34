using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>The session of a display with screens. The frame always holds the whole picture, so a new start loses nothing.</summary>
internal sealed class ScreenSession : ISession
{
    private readonly MemoryPlan _plan;
    private readonly T6963C _chip;
    private readonly Registers _registers;
    private readonly LayerRegisters _layers;
    private readonly ShadowRam _ram;
    private readonly Presenter _presenter;
    private int _revision;

    public ScreenSession(MemoryPlan plan, T6963C chip, int scrollingScreens)
    {
        var slots = new SlotPool(plan, scrollingScreens);
        (_plan, _chip) = (plan, chip);
        _registers = new Registers(chip);
        _layers = new LayerRegisters(plan, _registers);
        _ram = new ShadowRam(chip, _registers, slots.All);
        _presenter = new Presenter(plan, slots, _ram, _layers);
    }

    public void Start(bool keepPicture)
    {
        _chip.Reset();
        _ram.Forget();
        _presenter.Reset();
        SetInitialRegisters();
    }

    public int Repair()
    {
        // The noise that corrupts RAM can also leave the chip in auto mode.
        _chip.Resynchronize();
        int wrong = _ram.Repair();
        if (_layers.Current == default)
        {
            SetInitialRegisters();
        }
        else
        {
            _chip.RestoreExtras();
            _registers.Forget();
        }

        return wrong;
    }

    public void Update(Frame? frame, bool isBlanked, bool checkRegisters)
    {
        if (_revision != _chip.Revision)
        {
            // The user has sent commands by hand.
            _registers.Forget();
        }

        _layers.IsBlanked = isBlanked;
        if (isBlanked)
        {
            _registers.SetDisplayMode(DisplayMode.Off);
        }

        if (frame is not null)
        {
            _presenter.Present(frame, checkRegisters);
        }

        _revision = _chip.Revision;
    }

    private void SetInitialRegisters()
    {
        _registers.Forget();
        _registers.Load(_plan.InitSequence());
        _layers.TurnOff();
        _chip.RestoreExtras();
        _revision = _chip.Revision;
    }
}
