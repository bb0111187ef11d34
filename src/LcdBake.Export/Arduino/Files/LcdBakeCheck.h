// A first power-up, as the Check example runs it. Written by lcdbake export, so edits will be lost.
// No other file includes this one, so it costs other sketches nothing. Include the library's header first.

#ifndef LCDBAKE_CHECK_H
#define LCDBAKE_CHECK_H

// A module as it was declared.
struct LcdBakePanel {
    uint16_t width;
    uint16_t height;
    uint8_t cellWidth;
    uint8_t hardwareColumns;
    uint8_t halves; // 2 in dual scan.
    uint32_t vram;
};

#include "LcdBakeProbe.h"

#include "LcdBakeLineCheck.h"
#include "LcdBakeTestCard.h"
#include "LcdBakeTrials.h"

class LcdBakeCheck {
public:
    LcdBakeCheck(const LcdBakeDigitalPins &pins, const LcdBakeTiming &timing, const LcdBakePanel &panel, Print &out)
        : _chip(pins, timing), _panel(panel), _out(out)
    {
    }

    // Tests the wiring, the RAM and the chip, prints what it finds, and shows the test pattern unless no picture can arrive.
    // Returns whether it found no fault. It overwrites the module's RAM.
    bool run()
    {
        printPanel();
        LcdBakeLineCheck lines(_chip, _out);
        _out.print(F("Wiring: "));
        if (lines.findShort()) {
            return finish(false);
        }

        _chip.begin();
        bool isSound = true;
        if (!_chip.canRead()) {
            _out.println(F("No pin is shorted. Nothing more can be tested without /RD and /WR."));
        } else if (lines.findFault()) {
            _chip.reset();
            return finish(false);
        } else {
            _out.println(F("The module answers, and its eight data lines work."));
            isSound = testChip();
        }

        LcdBakeTestCard(_panel).show(_chip);
        describePattern();
        return finish(isSound);
    }

private:
    // Finer than any RAM chip, and coarse enough that each step of 64 KB has a mark of its own.
    static const uint16_t RamStep = 512;
    static const uint8_t RamSteps = 128;

    LcdBakeProbe _chip;
    LcdBakePanel _panel;
    Print &_out;

    void printPanel()
    {
        _out.print(F("LcdBake check, report 1: "));
        _out.print(_panel.width);
        _out.print('x');
        _out.print(_panel.height);
        _out.print(F(", cells of "));
        _out.print(_panel.cellWidth);
        _out.print(F(" dots, "));
        _out.print(_panel.hardwareColumns);
        _out.println(_panel.halves > 1 ? F(" columns, dual scan") : F(" columns, single scan"));
    }

    bool finish(bool isSound)
    {
        _out.println(isSound ? F("Result: no fault found") : F("Result: FAULT"));
        return isSound;
    }

    // The bytes from a step's address that hold their own marks.
    uint32_t ramFrom(uint8_t first, uint8_t steps)
    {
        uint8_t step = first;
        while (step < first + steps && _chip.getAt((uint16_t)(step * RamStep)) == step + 1) {
            step++;
        }
        return (uint32_t)(step - first) * RamStep;
    }

    bool testChip()
    {
        // From the top down, so that a real address overwrites the marks of its mirrors.
        for (uint8_t step = RamSteps; step-- > 0;) {
            _chip.putAt((uint16_t)(step * RamStep), (uint8_t)(step + 1));
        }

        uint8_t steps = RamSteps / _panel.halves;
        uint32_t upper = ramFrom(0, steps);
        uint32_t lower = _panel.halves > 1 ? ramFrom(steps, steps) : upper;
        uint32_t found = (upper < lower ? upper : lower) * _panel.halves;
        _out.print(F("RAM: "));
        if (upper > 0 && lower == 0) {
            _out.println(F("There is none for a lower half at 0x8000. The module is probably single-scan."));
            return false;
        }

        _out.print(found);
        _out.print(F(" bytes, and Vram is "));
        _out.print(_panel.vram);
        _out.println(found < _panel.vram ? F(". Lower it, and check Scan.") : F("."));

        LcdBakeTrials trials(_chip, _panel, upper, _out);
        _out.println(F("No datasheet promises these, and LcdBake relies on them:"));
        uint8_t broken = trials.tryShortcuts();
        _out.println(F("Only its emulator assumes these:"));
        trials.tryOthers();
        _out.println(F("Please send this report to LcdBake's maintainers, with the markings of the module and of its chip."));
        return found >= _panel.vram && broken == 0;
    }

    void describePattern()
    {
        _out.println(F("The panel should now show a closed frame, its diagonals, a round circle and two captions. If it is:"));
        _out.println(F("  blank or evenly dark: turn the contrast through its whole range; it needs a negative voltage"));
        _out.println(F("  narrow, and repeats on the right: the cells are narrower than declared; check font select"));
        _out.println(F("  wide, with dashed lines: the cells are wider than declared; check font select"));
        _out.println(F("  cut off at the right edge: check MD2"));
        _out.println(F("  noise in the lower half: declare the other Scan"));
        if (!_chip.canRead()) {
            _out.println(F("  specks that never change: check /WR, /CE and C/D, and that /RD is tied high"));
            _out.println(F("  striped, with wrong letters: check D0 to D7 and their order"));
        }
    }
};

#endif
