using LcdBake.Chip;
using LcdBake.Emulator.Findings;
using LcdBake.Emulator.State;

namespace LcdBake.Emulator.Scanning;

/// <summary>Checks the visible frame. Only layers that are on and bytes that reach the panel count.</summary>
/// <remarks>A check stops at a register or byte that was never set, so the findings do not depend on the power-on state.</remarks>
internal sealed class FrameAudit(ChipState chip, FindingLog log)
{
    private readonly LcdRegisters _registers = chip.Registers;
    private readonly LcdPanel _panel = chip.Panel;
    private readonly RegionAudit _regions = new(chip, log);

    private int CellBits => (1 << _panel.CellWidth) - 1;

    public void Run()
    {
        if (!chip.IsSet(Register.DisplayMode))
        {
            if (log.Cycle > 0)
            {
                Note(
                    LcdFindingKind.PowerOnValue,
                    log.Now,
                    "The display mode was never set and the chip never reset, so the picture is random.");
            }

            return;
        }

        if ((_registers.DisplayMode & DisplayMode.Cursor) != 0
            && !(chip.IsSet(Register.CursorPointer) && chip.IsSet(Register.CursorHeight)))
        {
            Note(LcdFindingKind.PowerOnValue, Since(), "The cursor is on, but its place (command 0x21) or height (0xA0) was never set.");
        }

        if ((_registers.DisplayMode & (DisplayMode.Text | DisplayMode.Graphic)) == 0 || !IsSet(Register.Mode, Opcode.SetMode))
        {
            return;
        }

        CheckStraps();
        _regions.StartFrame();
        if (chip.ShowsText && (IsSet(Register.TextHome, Opcode.SetTextHome) & IsSet(Register.TextArea, Opcode.SetTextArea)))
        {
            CheckText();
        }

        if ((chip.ShowsGraphics || chip.ShowsAttributes)
            && (IsSet(Register.GraphicHome, Opcode.SetGraphicHome) & IsSet(Register.GraphicArea, Opcode.SetGraphicArea)))
        {
            CheckGraphics();
        }
    }

    private void CheckStraps()
    {
        if (_panel.HardwareColumns < _panel.Columns)
        {
            int driven = _panel.HardwareColumns * _panel.CellWidth;
            string message =
                $"The module is strapped for {_panel.HardwareColumns} columns, which drive only {driven} of its {_panel.Width} dots.";
            log.AddOnce(LcdFindingKind.AreaTooNarrow, "straps", Since(), message);
        }

        if (_panel.HalfHeight > PanelRules.MaxHalfHeight)
        {
            string message = $"No strap selects {_panel.Height} rows in single scan. "
                + $"A module with more than {PanelRules.MaxHalfHeight} is probably dual-scan, with its lower half at 0x8000.";
            Note(LcdFindingKind.Unspecified, Since(), message);
        }
    }

    private void CheckText()
    {
        var text = new Region(RamUse.Text, _registers.TextHome, _registers.TextArea, _panel.HalfRows, chip.VisibleColumns, 0xFF, 0xFF);
        Moment moment = CheckArea(text, Register.TextHome, Register.TextArea);
        Span<bool> seen = stackalloc bool[256];
        for (int half = 0; half < _panel.Halves; half++)
        {
            FindValues(text, half, seen);
            for (int code = 0; code < seen.Length; code++)
            {
                if (seen[code] && !chip.IsInRom((byte)code) && IsSet(Register.Offset, Opcode.SetOffsetRegister))
                {
                    var glyph = new Region(RamUse.Glyphs, chip.GlyphAddress(code), 0, 1, LcdPanel.CellHeight, CellBits, CellBits);
                    _regions.Check(glyph, half, RegionAudit.Later(moment, chip.SetAt(Register.Offset)));
                }
            }
        }
    }

    private void CheckGraphics()
    {
        int pastGlass = Math.Max((chip.VisibleColumns * _panel.CellWidth) - _panel.Width, 0);
        var region = new Region(
            RamUse.Graphics,
            _registers.GraphicHome,
            _registers.GraphicArea,
            _panel.HalfHeight,
            chip.VisibleColumns,
            CellBits,
            CellBits & (0xFF << pastGlass));
        if (chip.ShowsGraphics)
        {
            CheckArea(region, Register.GraphicHome, Register.GraphicArea);
            return;
        }

        region = region with { Use = RamUse.Attributes, Rows = _panel.HalfRows, Bits = AttributeCode.Bits, LastBits = AttributeCode.Bits };
        Moment moment = CheckArea(region, Register.GraphicHome, Register.GraphicArea);
        if (_registers.GraphicArea != _registers.TextArea)
        {
            Note(
                LcdFindingKind.Unspecified,
                moment,
                "In attribute mode the text and graphic areas differ, and no datasheet says which one attributes follow.");
        }

        Span<bool> seen = stackalloc bool[AttributeCode.Bits + 1];
        for (int half = 0; half < _panel.Halves; half++)
        {
            FindValues(region, half, seen);
            for (byte attribute = 0; attribute < seen.Length; attribute++)
            {
                if (seen[attribute] && !CellAttribute.IsDefined(attribute, _panel.Controller))
                {
                    string message = $"Attribute 0x{attribute:X} is visible but undefined. "
                        + "Use 0 (normal), 5 (reverse) or 3 (hidden), plus 8 to blink.";
                    log.AddOnce(LcdFindingKind.UndefinedCode, "attribute", moment, message);
                }
            }
        }
    }

    /// <summary>Checks a layer's area, and tells when it became visible in this form.</summary>
    private Moment CheckArea(Region region, Register home, Register area)
    {
        if (region.Stride < region.Columns)
        {
            string message = $"The {Region.Name(region.Use)} is {region.Stride} columns, "
                + $"narrower than the {_panel.Columns} that the panel needs "
                + $"({_panel.Width} dots, {_panel.CellWidth}-dot cells), so each row ends with the start of the next.";
            log.AddOnce(LcdFindingKind.AreaTooNarrow, message, chip.SetAt(area), message);
        }

        Moment moment = RegionAudit.Later(Since(), RegionAudit.Later(chip.SetAt(home), chip.SetAt(area)));
        for (int half = 0; half < _panel.Halves; half++)
        {
            _regions.Check(region, half, moment);
        }

        return moment;
    }

    /// <summary>Marks the values that the written bytes of a region have.</summary>
    private void FindValues(Region region, int half, Span<bool> seen)
    {
        seen.Clear();
        Span<byte> scratch = stackalloc byte[2 * region.Columns];
        for (int row = 0; row < region.Rows; row++)
        {
            ReadOnlySpan<byte> values = chip.Ram.Fetch(chip.Ram.Bytes, half, region.RowStart(row), scratch[..region.Columns]);
            ReadOnlySpan<byte> written = chip.Ram.Fetch(chip.Ram.Written, half, region.RowStart(row), scratch[region.Columns..]);
            for (int i = 0; i < values.Length; i++)
            {
                seen[values[i] & region.Bits] |= (written[i] & region.Bits) == region.Bits;
            }
        }
    }

    /// <summary>When the layers were last turned on or combined differently.</summary>
    private Moment Since() => RegionAudit.Later(chip.SetAt(Register.DisplayMode), chip.SetAt(Register.Mode));

    private bool IsSet(Register register, byte command)
    {
        if (!chip.IsSet(register))
        {
            string message = $"{CommandNames.Subject(command)} was never sent, so the visible frame depends on a random register.";
            log.AddOnce(LcdFindingKind.RegisterNeverSet, message, Since(), message);
        }

        return chip.IsSet(register);
    }

    private void Note(LcdFindingKind kind, Moment moment, string message) => log.AddOnce(kind, message, moment, message);
}
