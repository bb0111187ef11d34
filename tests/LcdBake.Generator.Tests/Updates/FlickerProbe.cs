using LcdBake.Chip;
using LcdBake.Emulator;

namespace LcdBake.Generator.Tests.Updates;

/// <summary>What the panel did between the picture before a call and the picture after it.</summary>
/// <param name="WrongWrites">The most writes after which one dot was wrong although it is the same in both pictures.</param>
/// <param name="HasGarbage">Whether a dot was ever dark that is dark in neither picture.</param>
internal readonly record struct Flicker(int WrongWrites, bool HasGarbage);

/// <summary>A bus to an emulator that looks at the panel after every write.</summary>
internal sealed class FlickerProbe(LcdEmulator glass) : LcdBus
{
    /// <summary>The gap between two register commands, with one command more.</summary>
    public const int Allowed = 4;

    private List<(byte[] Dots, int Writes)>? _frames;

    public override void Reset() => glass.Reset();

    public override byte ReadStatus() => glass.ReadStatus();

    public override byte ReadData() => glass.ReadData();

    public override void WriteCommand(byte command)
    {
        int address = glass.Registers.AddressPointer;
        glass.WriteCommand(command);
        Look(Opcode.Family(command) switch
        {
            Opcode.SetAddressPointer or Opcode.AutoWrite or Opcode.AutoReset => false,
            Opcode.WriteData or Opcode.SetBit or Opcode.ResetBit => CanBeSeen(address),
            _ => true,
        });
    }

    public override void WriteData(byte data)
    {
        int address = glass.Registers.AddressPointer;
        bool changesRam = glass.Registers.AutoMode == LcdAutoMode.Write && glass.Peek(address) != data;
        glass.WriteData(data);
        Look(changesRam && CanBeSeen(address));
    }

    public Flicker Watch(Action action)
    {
        List<(byte[] Dots, int Writes)> frames = _frames = [(glass.Scan().Bits, 0)];
        action();
        _frames = null;

        (byte[] before, byte[] after) = (frames[0].Dots, glass.Scan().Bits);
        int[] wrong = new int[8 * before.Length];
        bool hasGarbage = false;
        foreach ((byte[] dots, int writes) in frames)
        {
            for (int index = 0; index < dots.Length; index++)
            {
                int bits = (dots[index] ^ before[index]) & (dots[index] ^ after[index]);
                hasGarbage |= (bits & dots[index]) != 0;
                for (; bits != 0; bits &= bits - 1)
                {
                    wrong[(8 * index) + int.TrailingZeroCount(bits)] += writes;
                }
            }
        }

        return new Flicker(wrong.Max(), hasGarbage);
    }

    /// <summary>Asserts that an update of a screen does not flicker, and returns its bus writes.</summary>
    public long AssertSteady(Action action)
    {
        long before = glass.Writes;
        Assert.InRange(Watch(action).WrongWrites, 0, Allowed);
        return glass.Writes - before;
    }

    /// <summary>Drawing a frame is slow, so a write is passed over if the registers show nothing at its address.</summary>
    private bool CanBeSeen(int address)
    {
        (LcdRegisters chip, LcdPanel panel) = (glass.Registers, glass.Panel);
        int half = panel.Halves == 2 ? address & LcdPanel.LowerHalf : 0;
        bool showsText = (chip.DisplayMode & DisplayMode.Text) != 0;
        return _frames is not null
            && (((chip.DisplayMode & DisplayMode.Graphic) != 0 && IsIn(chip.GraphicHome, chip.GraphicArea * panel.HalfHeight))
                || (showsText && IsIn(chip.TextHome, chip.TextArea * panel.HalfRows))
                || (showsText && IsIn(chip.OffsetRegister * 2048, 2048)
                    && glass.Ram.Bytes.AsSpan(glass.Ram.Index(half + chip.TextHome), ((panel.HalfRows - 1) * chip.TextArea) + panel.Columns)
                        .Contains((byte)(address / 8))));

        bool IsIn(int start, int length) => (uint)(address - half - start) < length;
    }

    private void Look(bool mayHaveChanged)
    {
        if (_frames is not null && mayHaveChanged)
        {
            _frames.Add((glass.Scan().Bits, 1));
        }
        else if (_frames is not null)
        {
            _frames[^1] = (_frames[^1].Dots, _frames[^1].Writes + 1);
        }
    }
}
