using LcdBake.CompilerServices;
using LcdBake.Frames;

namespace LcdBake.Updates;

/// <summary>All that is known about the chip since it was last started. After a fault it is thrown away whole.</summary>
internal sealed class Session
{
    private readonly T6963C _chip;
    private readonly Registers _registers;
    private readonly ShadowRam _ram;
    private readonly Presenter _presenter;
    private int _revision;

    private Session(DisplayPlan plan, T6963C chip, int scrollingScreens)
    {
        _chip = chip;
        _registers = new Registers(chip);
        _ram = new ShadowRam(chip, _registers);
        _presenter = new Presenter(plan, _registers, _ram, scrollingScreens);
    }

    public static Session Start(DisplayPlan plan, T6963C chip, IReadOnlyList<ScreenTraits> screens)
    {
        var session = new Session(plan, chip, screens.Count(screen => screen.Scrolls));
        chip.Reset();
        session._registers.Load(plan.InitSequence);
        chip.RestoreExtras();
        session._revision = chip.Revision;
        if (screens.Count == 0)
        {
            BlankStart.Run(plan, chip, session._ram);
        }

        return session;
    }

    public void Present(Frame frame, bool isBlanked, bool checkRegisters)
    {
        if (_revision != _chip.Revision)
        {
            // The user has sent commands by hand.
            _registers.Forget();
        }

        _presenter.Present(frame, isBlanked, checkRegisters);
        _revision = _chip.Revision;
    }

    public int Repair()
    {
        // The noise that corrupts RAM can also leave the chip in auto mode.
        _chip.Resynchronize();
        return _ram.Repair();
    }
}
