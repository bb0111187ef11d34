using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;

namespace LcdBake.Generator.Tests.Chip;

/// <summary>The vendors' application notes, with a declaration in place of their hand-written set-up.</summary>
public sealed class ApplicationNoteTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_8051_notes_map_leaves_the_registers_as_its_listing_does(bool initSequenceOnly)
    {
        Type display = ChipDisplays.Named("Note8051");
        var test = new TestDisplay(display, new LcdEmulatorOptions { Busy = true });
        if (initSequenceOnly)
        {
            test.Display.Controller.Send(display.GetProperty("InitSequence")!.GetMethod!.CreateDelegate<Func<ReadOnlySpan<byte>>>()());
        }
        else
        {
            test.Display.Initialize();
        }

        LcdRegisters chip = test.Glass.Registers;
        Assert.Equal((0x0780, 0x1E, 0x0000, 0x1E), (chip.TextHome, chip.TextArea, chip.GraphicHome, chip.GraphicArea));
        Assert.Equal((LayerMerge.Xor, false), (chip.Merge, chip.ExternalCharacters));
        Assert.Equal(initSequenceOnly ? DisplayMode.Off : DisplayMode.Text | DisplayMode.Graphic, chip.DisplayMode);
        Assert.Equal((0x0780, 0x0000), (test.Layout("TextHome"), test.Layout("GraphicHome")));
        test.AssertShows(test.Blank());
    }

    [Fact]
    public void The_Hitachi_notes_euro_sign_lands_at_E400_and_shows_for_code_0x80()
    {
        var test = new TestDisplay(ChipDisplays.Named("HitachiNote"), new LcdEmulatorOptions { Busy = true });
        test.Display.Initialize();
        Assert.Equal(0x1C, test.Glass.Registers.OffsetRegister);
        Assert.Equal([0x07, 0x08, 0x1E, 0x08, 0x1E, 0x08, 0x07, 0x00], Enumerable.Range(0xE400, 8).Select(test.Glass.Peek));

        test.Display.Controller.SetAddressPointer(test.Layout("TextHome") + 1);
        test.Display.Controller.WriteData(0x80);
        test.AssertShows(test.Blank().Art(11, 0, ChipDisplays.Euro));
    }
}
