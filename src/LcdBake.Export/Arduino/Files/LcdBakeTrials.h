// Tries what LcdBake assumes and no datasheet promises. Part of LcdBakeCheck.h. Written by lcdbake export, so edits will be lost.

#ifndef LCDBAKE_TRIALS_H
#define LCDBAKE_TRIALS_H

class LcdBakeTrials {
public:
    // ram is the size of RAM that was measured, in the upper half if there are two.
    LcdBakeTrials(LcdBakeProbe &chip, const LcdBakePanel &panel, uint32_t ram, Print &out)
        : _chip(chip), _panel(panel), _ram(ram), _out(out), _differences(0)
    {
    }

    // Tries what a display relies on to save writes. Returns how many of those the chip does differently.
    uint8_t tryShortcuts()
    {
        _differences = 0;
        report(F("A register command keeps the pointer"), survives(&LcdBakeTrials::setRegisters));
        report(F("A bit command keeps the pointer"), survives(&LcdBakeTrials::setBits));
        report(F("An auto reset outside auto mode does nothing"), survives(&LcdBakeTrials::endAutoMode));
        report(F("The offset can change while the display is on"), survives(&LcdBakeTrials::changeOffset));
        return _differences;
    }

    // Tries what only the emulator assumes.
    uint8_t tryOthers()
    {
        _differences = 0;
        tryStatus();
        tryPointer();
        tryMistakes();
        tryReset();
        tryPeek();
        timeBlinking();
        return _differences;
    }

private:
    typedef LcdBakeProbe Chip;

    // The bytes from address 0 that are cleared for a trial. Its pointer is not 0, which a lost one is most likely to be.
    static const uint8_t Watched = 32;
    static const uint8_t Address = 16;
    static const uint8_t Mark = 0x21;

    // The graphic area of the trials of peek. Only the first row of each layer is used.
    static const uint16_t Graphics = 0x100;

    Chip &_chip;
    const LcdBakePanel &_panel;
    uint32_t _ram;
    Print &_out;
    uint8_t _differences;

    void verdict(const __FlashStringHelper *behaviour, bool holds)
    {
        _out.print(holds ? F("  yes  ") : F("  NO   "));
        _out.print(behaviour);
        if (!holds) {
            _differences++;
        }
    }

    void report(const __FlashStringHelper *behaviour, bool holds)
    {
        verdict(behaviour, holds);
        _out.println();
    }

    void report(const __FlashStringHelper *behaviour, uint8_t found, uint8_t assumed)
    {
        verdict(behaviour, found == assumed);
        if (found != assumed) {
            _out.print(F(": found 0x"));
            _out.print(found, HEX);
        }
        _out.println();
    }

    // A chip with nothing left from the last trial, and its pointer at Address.
    void start()
    {
        _chip.restart();
        _chip.command(Chip::DisplayOff);
        _chip.fill(0, Watched, 0);
        _chip.command(Chip::SetPointer, Address);
    }

    // Writes at the pointer, and says whether that changes this address and no other.
    bool pointsAt(uint8_t address)
    {
        _chip.put(Mark);
        for (uint8_t other = 0; other < Watched; other++) {
            if (_chip.getAt(other) != (other == address ? Mark : 0)) {
                return false;
            }
        }
        return true;
    }

    bool survives(void (LcdBakeTrials::*shortcut)())
    {
        start();
        (this->*shortcut)();
        return (_chip.status() & Chip::Ready) == Chip::Ready && pointsAt(Address);
    }

    // Peek is specified only while the areas equal the strapped columns.
    void setRegisters()
    {
        _chip.command(Chip::SetTextHome, 0);
        _chip.command(Chip::SetTextArea, _panel.hardwareColumns);
        _chip.command(Chip::SetGraphicHome, Graphics);
        _chip.command(Chip::SetGraphicArea, _panel.hardwareColumns);
        _chip.command(Chip::SetOffset, 0);
        _chip.command(Chip::SetCursor, 0);
        _chip.command(Chip::CursorHeight + 7);
        _chip.command(Chip::ModeOr);
        _chip.command(Chip::DisplayOff);
    }

    void setBits()
    {
        _chip.command(Chip::SetBit);
        _chip.command(Chip::ResetBit);
    }

    void endAutoMode() { _chip.command(Chip::AutoReset); }

    void changeOffset()
    {
        setRegisters();
        _chip.command(Chip::ShowText);
        _chip.command(Chip::SetPointer, Address);
        _chip.command(Chip::SetOffset, 1);
        _chip.command(Chip::SetOffset, 0);
    }

    // The second read, so that the status has settled.
    uint8_t steadyStatus()
    {
        _chip.status();
        return _chip.status() & (uint8_t)~(Chip::PeekFailed | Chip::BlinkShown);
    }

    void tryStatus()
    {
        start();
        report(F("The idle status is 0x2B"), steadyStatus(), 0x2B);
        _chip.command(Chip::AutoWrite);
        report(F("It is 0x2B in auto write"), steadyStatus(), 0x2B);
        _chip.command(Chip::AutoReset);
        _chip.command(Chip::AutoRead);
        report(F("It is 0x2F in auto read"), steadyStatus(), 0x2F);
    }

    void tryPointer()
    {
        start();
        _chip.get(Chip::AutoRead);
        _chip.read();
        _chip.command(Chip::AutoReset);
        report(F("An auto read moves the pointer by the bytes read"), pointsAt(Address + 2));

        start();
        _chip.command(Chip::SetPointer, 0xFFFF);
        _chip.put(0, Chip::WriteUp);
        report(F("The pointer wraps from 0xFFFF to 0"), pointsAt(0));

        // A module with up to 4 KB is assumed to select its RAM only at the start.
        if (_ram < 0x10000UL / _panel.halves) {
            start();
            _chip.put(Mark);
            uint8_t beyond = _chip.getAt((uint16_t)(_ram + Address));
            if (_ram > 4096 || _panel.halves > 1) {
                report(F("RAM repeats past its end"), beyond == Mark);
            } else {
                report(F("Nothing answers past the end of RAM"), beyond, 0xFF);
            }
        }
    }

    void tryMistakes()
    {
        start();
        _chip.command(Chip::AutoWrite);
        _chip.command(Chip::SetBit + 7);
        _chip.command(Chip::AutoReset);
        report(F("A command in auto mode is dropped"), pointsAt(Address));

        // The lone byte is the pointer's high byte, and the low byte is the one before it.
        start();
        _chip.put(Address + 3);
        _chip.data(0);
        _chip.command(Chip::SetPointer);
        _chip.put(Mark);
        report(F("A missing operand is the last data byte"), _chip.getAt(Address + 3) == Mark);

        start();
        _chip.command(0x30);
        report(F("An undefined command is ignored"), pointsAt(Address));
    }

    void tryReset()
    {
        if (!_chip.has(Chip::Reset)) {
            return;
        }

        start();
        _chip.command(Chip::AutoWrite);
        _chip.reset();
        _chip.putAt(Address, Mark);
        report(F("A reset ends auto mode (if not, check /RESET too)"), _chip.getAt(Address) == Mark);

        start();
        _chip.put(Mark);
        _chip.reset();
        report(F("A reset keeps RAM"), _chip.getAt(Address), Mark);
    }

    uint8_t peekAt(uint16_t address, uint8_t mode, uint8_t display)
    {
        _chip.command(mode);
        _chip.command(display);
        _chip.command(Chip::SetPointer, address);
        return _chip.get(Chip::Peek);
    }

    // Peek is the only way to see, through the bus, what the panel shows.
    void tryPeek()
    {
        const uint8_t cell = (uint8_t)((1 << _panel.cellWidth) - 1);
        start();
        setRegisters();
        _chip.fill(Graphics, _panel.hardwareColumns, 0);
        _chip.putAt(Graphics + 1, 0xF5);
        report(F("Peek gives 0 for the bits outside a cell"), peekAt(Graphics + 1, Chip::ModeOr, Chip::ShowGraphics), 0xF5 & cell);
        report(F("Peek keeps the pointer"), _chip.get(), 0xF5);
        report(F("AND with one layer on shows that layer"), peekAt(Graphics + 1, Chip::ModeAnd, Chip::ShowGraphics) & cell, 0xF5 & cell);
        report(F("The cursor shows with text off"), peekAt(Graphics, Chip::ModeOr, Chip::ShowGraphics | Chip::ShowCursor) & cell, cell);
        if (_panel.halves == 1) {
            _chip.command(Chip::ShowGraphics);
            _chip.command(Chip::SetPointer, Graphics + 1);
            _chip.command(Chip::Copy);
            report(F("Copy keeps the pointer"), _chip.get() & cell, 0xF5 & cell);
        }

        _chip.command(Chip::SetPointer, 0);
        _chip.command(Chip::Peek);
        _chip.command(Chip::DisplayOff);
        report(F("STA6 lasts after a peek outside the graphics"), (_chip.status() & Chip::PeekFailed) != 0);
    }

    // The milliseconds until STA7 changes, or 0 if it does not in two and a half seconds.
    unsigned long blinkPhase()
    {
        uint8_t first = _chip.status() & Chip::BlinkShown;
        unsigned long start = millis();
        do {
            delay(5);
            if ((_chip.status() & Chip::BlinkShown) != first) {
                return millis() - start;
            }
        } while (millis() - start < 2500);
        return 0;
    }

    // The phase is 30 frames, and a module may scan at 50 to 80 a second.
    void timeBlinking()
    {
        unsigned long phase = blinkPhase() != 0 ? blinkPhase() : 0;
        verdict(F("A blink phase is about 500 ms: found "), phase >= 350 && phase <= 650);
        _out.println(phase);
    }
};

#endif
