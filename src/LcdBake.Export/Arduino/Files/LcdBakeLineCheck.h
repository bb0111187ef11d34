// Finds the wire at fault. Part of LcdBakeCheck.h. Written by lcdbake export, so edits will be lost.
//
// Commands and status travel on the lines under test, so a faulty line breaks most ways of writing a byte and reading it back. The chip
// has several, with different bits in their codes, and one that still works shows the fault. Where none does, the status decides.

#ifndef LCDBAKE_LINE_CHECK_H
#define LCDBAKE_LINE_CHECK_H

class LcdBakeLineCheck {
public:
    LcdBakeLineCheck(LcdBakeProbe &chip, Print &out) : _chip(chip), _out(out) {}

    // Each of these returns true after printing a fault. This one needs no answer from the chip, and comes before the probe's begin.
    bool findShort()
    {
        for (uint8_t line = 0; line < Chip::Lines; line++) {
            if (_chip.has(line)) {
                pinMode(_chip.pin(line), INPUT_PULLUP);
            }
        }

        // The control lines come first, because a fault there can make the chip drive the data lines.
        bool isFaulty = false;
        for (uint8_t line = Chip::Lines; line-- > 0 && !isFaulty;) {
            _chip.face(line < 8);
            isFaulty = _chip.has(line) && findShortAt(line);
        }
        return isFaulty;
    }

    bool findFault()
    {
        uint8_t idle = _chip.statusWith(false, false);
        if (_chip.has(Chip::Enable) && findStuckStrobe(idle)) {
            return true;
        }
        if (isSound()) {
            return false;
        }
        if (findCrossed(idle)) {
            return true;
        }

        _chip.reset();
        if (_chip.status() == idle) {
            _out.println(F("The module does not answer: check its supply and ground, /CE, /RD, /RESET and C/D."));
        } else if (!findOpen() && !findByEcho() && !findByStatus()) {
            _out.println(F("The module answers, but bytes do not read back as written: check /WR, C/D and the order of the data lines."));
        }
        return true;
    }

private:
    typedef LcdBakeProbe Chip;

    enum Route { InPlace, Stepping, Auto, AliasedRead, Aliased, Bitwise };

    // It has a neighbour on each side, for the routes that move the pointer.
    static const uint8_t Address = 0x10;
    static const uint8_t Patterns = 16;

    Chip &_chip;
    Print &_out;

    // Each line high alone and low alone, so that every two lines differ both ways.
    static uint8_t pattern(uint8_t index) { return (uint8_t)(index < 8 ? 1 << index : ~(1 << (index - 8))); }

    void name(uint8_t line)
    {
        switch (line) {
        case Chip::CommandOrData: _out.print(F("C/D")); break;
        case Chip::Write: _out.print(F("/WR")); break;
        case Chip::Enable: _out.print(F("/CE")); break;
        case Chip::Read: _out.print(F("/RD")); break;
        case Chip::Reset: _out.print(F("/RESET")); break;
        default: _out.print('D'); _out.print((char)('0' + line)); break;
        }
    }

    bool say(uint8_t line, const __FlashStringHelper *fault)
    {
        name(line);
        _out.println(fault);
        return true;
    }

    bool say(uint8_t first, uint8_t second, const __FlashStringHelper *fault)
    {
        name(first);
        _out.print(F(" and "));
        return say(second, fault);
    }

    bool sayStuck(uint8_t line, bool isHigh)
    {
        return say(line, isHigh ? F(" is stuck high: look for a broken wire, or a short to the supply.")
                                : F(" is stuck low: look for a broken wire, or a short to ground."));
    }

    bool sayShorted(uint8_t first, uint8_t second) { return say(first, second, F(" are shorted together.")); }

    // Drives one pin, and returns the lines that are then high. /RESET needs a millisecond.
    uint16_t levelsWith(uint8_t line, bool high)
    {
        pinMode(_chip.pin(line), OUTPUT);
        digitalWrite(_chip.pin(line), high ? HIGH : LOW);
        delayMicroseconds(line == Chip::Reset ? 1000 : 100);
        uint16_t levels = 0;
        for (uint8_t other = 0; other < Chip::Lines; other++) {
            if (_chip.has(other) && digitalRead(_chip.pin(other)) == HIGH) {
                levels = (uint16_t)(levels | 1 << other);
            }
        }
        return levels;
    }

    bool findShortAt(uint8_t line)
    {
        uint16_t low = levelsWith(line, false);
        uint16_t high = levelsWith(line, true);
        LcdBakeWiring::releasePin(_chip.pin(line));

        // Some cores cannot read an output, and give low. A pin that is really held low is low as an input too.
        delayMicroseconds(100);
        if ((low >> line & 1) != 0 || ((high >> line & 1) == 0 && digitalRead(_chip.pin(line)) == LOW)) {
            return sayStuck(line, (low >> line & 1) != 0);
        }

        // A control line may rightly change the data lines, through the chip.
        for (uint8_t other = line < 8 ? 0 : 8; other < Chip::Lines; other++) {
#ifdef ESP8266
            // This pin has no pull-up, so it can follow a neighbour that it does not touch.
            if (_chip.pin(other) == 16) {
                continue;
            }
#endif
            bool follows = (high >> other & 1) != 0 && (low >> other & 1) == 0;
            if (other != line && follows) {
                return line < other ? sayShorted(line, other) : sayShorted(other, line);
            }
        }
        return false;
    }

    // If a cycle works without one of its two strobes, that one is low all the time.
    bool findStuckStrobe(uint8_t idle)
    {
        if (answers(false, true, idle)) {
            return sayStuck(Chip::Enable, false);
        }
        if (answers(true, false, idle)) {
            return sayStuck(Chip::Read, false);
        }

        _chip.restart();
        for (uint8_t index = 0; index < 2; index++) {
            _chip.putAt(Address, 0);
            _chip.putWithoutWrite(pattern(index));
            if (_chip.get() != pattern(index)) {
                return false;
            }
        }
        return sayStuck(Chip::Write, false);
    }

    // Behind a transceiver, lines that nothing drives can read as anything. A status has three bits that say that it is one.
    bool answers(bool withEnable, bool withRead, uint8_t idle)
    {
        const uint8_t always = Chip::Ready | Chip::Running;
        uint8_t status = _chip.statusWith(withEnable, withRead);
        return status != idle && status != 0xFF && (status & always) == always;
    }

    uint8_t autoRead()
    {
        _chip.command(Chip::SetPointer, Address);
        uint8_t value = _chip.get(Chip::AutoRead);
        _chip.command(Chip::AutoReset);
        return value;
    }

    uint8_t echo(Route route, uint8_t value)
    {
        switch (route) {
        case Stepping: // Needs no D2, and so no pointer set either.
            _chip.put(value, Chip::WriteUp);
            _chip.get(Chip::ReadDown);
            value = _chip.get(Chip::ReadDown);
            _chip.get(Chip::ReadUp);
            return value;
        case Auto: // Needs no D6.
            _chip.fill(Address, 1, value);
            return autoRead();
        case Bitwise: // Works with D4 high. It also shows crossed lines, which the other routes cross back.
            for (uint8_t bit = 0; bit < 8; bit++) {
                _chip.command(Chip::SetPointer, Address);
                _chip.command((uint8_t)(((value >> bit & 1) != 0 ? Chip::SetBit : Chip::ResetBit) | bit));
            }
            return autoRead();
        default:
            _chip.put(value, route == Aliased ? Chip::WriteHereAlias : Chip::WriteHere);
            return _chip.get(route == InPlace ? Chip::ReadHere : Chip::ReadHereAlias);
        }
    }

    bool carries(Route route, uint8_t patterns)
    {
        _chip.command(Chip::SetPointer, Address);
        for (uint8_t index = 0; index < patterns; index++) {
            if (echo(route, pattern(index)) != pattern(index)) {
                return false;
            }
        }
        return true;
    }

    bool isSound()
    {
        _chip.restart();
        return (_chip.status() & Chip::Ready) == Chip::Ready && carries(InPlace, Patterns) && carries(Stepping, 2) && carries(Auto, 2)
            && carries(Bitwise, 8);
    }

    // Tries each two data lines, and each two control lines, the other way round. It writes only where a read is answered, which
    // shows that a write does not lower both /CE and /RD.
    bool findCrossed(uint8_t idle)
    {
        for (uint8_t first = 0; first < Chip::Lines; first++) {
            for (uint8_t second = (uint8_t)(first + 1); second < (first < 8 ? 8 : Chip::Lines); second++) {
                if (_chip.has(first) && _chip.has(second)) {
                    _chip.exchange(first, second);
                    bool isFound = (first < 8 || _chip.status() != idle) && isSound();
                    _chip.exchange(first, second);
                    if (isFound) {
                        return say(first, second, F(" are swapped."));
                    }
                }
            }
        }

        reverse();
        bool isReversed = isSound();
        reverse();
        if (isReversed) {
            _out.println(F("D0 to D7 are in reverse order."));
        }
        return isReversed;
    }

    void reverse()
    {
        for (uint8_t bit = 0; bit < 4; bit++) {
            _chip.exchange(bit, (uint8_t)(7 - bit));
        }
    }

    // A line that is open reads high with its pull-up, and low once discharged. STA7 may change between two reads, but not back.
    bool findOpen()
    {
        uint8_t open = _chip.status();
        open &= (uint8_t)~_chip.statusFromLow();
        open &= _chip.status();
        for (uint8_t bit = 0; bit < 8; bit++) {
            if ((open >> bit & 1) != 0) {
                say(bit, F(" does not reach the module: look for a broken wire."));
            }
        }
        return open != 0;
    }

    bool findByEcho()
    {
        for (uint8_t route = InPlace; route <= Bitwise; route++) {
            uint8_t received[Patterns];
            uint8_t wrong = 0;
            uint8_t changing = 0;
            _chip.reset();
            _chip.command(Chip::SetPointer, Address);
            for (uint8_t index = 0; index < Patterns; index++) {
                received[index] = echo((Route)route, pattern(index));
                wrong |= (uint8_t)(received[index] ^ pattern(index));
                changing |= (uint8_t)(received[index] ^ received[0]);
            }

            // With more than four wrong lines, the commands failed and what came back is some constant.
            if (wrong != 0 && (wrong & changing) == 0 && __builtin_popcount(wrong) <= (route == Bitwise ? 1 : 4)) {
                for (uint8_t bit = 0; bit < 8; bit++) {
                    if ((wrong >> bit & 1) != 0) {
                        sayStuck(bit, (received[0] >> bit & 1) != 0);
                    }
                }
                return true;
            }

            // With D0 high, the bit commands reach only the odd bits.
            if (route == Bitwise && wrong != 0 && (wrong & 0xAA) == 0) {
                return sayStuck(0, true);
            }
            if (route != Bitwise && wrong != 0 && findPair(received, wrong)) {
                return true;
            }
        }
        return false;
    }

    // Two lines that always agree, if no other is wrong.
    bool findPair(const uint8_t *received, uint8_t wrong)
    {
        for (uint8_t second = 1; second < 8; second++) {
            for (uint8_t first = 0; first < second; first++) {
                uint8_t differing = (uint8_t)(wrong & ~(1 << first | 1 << second));
                for (uint8_t index = 0; index < Patterns; index++) {
                    differing |= (uint8_t)((received[index] >> first ^ received[index] >> second) & 1);
                }
                if (differing == 0) {
                    return sayShorted(first, second);
                }
            }
        }
        return false;
    }

    // Every read command has D0 and D7 high and D3 low, and none has D5 equal to D6.
    bool findByStatus()
    {
        _chip.reset();
        uint8_t status = _chip.status();
        if (((_chip.read() ^ status) & ~Chip::BlinkShown) == 0) {
            return say(Chip::CommandOrData, F(" is stuck: the data and the status read the same."));
        }
        if ((status & Chip::Ready) == 1 || (status & Chip::Ready) == 2) {
            return sayStuck((status & 1) == 0 ? 0 : 1, false);
        }

        _out.print(F("No read command gets through. "));
        if (((status & Chip::Running) == 0) == ((status & Chip::PeekFailed) == 0)) {
            return sayShorted(5, 6);
        }

        // Toshiba gives no blink period. The RA6963's phases last half a second at most.
        for (uint8_t tries = 0; tries < 120 && (status & Chip::BlinkShown) == 0; tries++) {
            delay(10);
            status = _chip.status();
        }
        if ((status & Chip::BlinkShown) == 0) {
            return sayStuck(7, false);
        }
        _out.println(F("D3 is stuck high, or /WR is stuck, or several lines are crossed."));
        return true;
    }
};

#endif
