// The chip, through wires that may be faulty. Part of LcdBakeCheck.h. Written by lcdbake export, so edits will be lost.

#ifndef LCDBAKE_PROBE_H
#define LCDBAKE_PROBE_H

// It never polls, because a faulty line can hide the status: it waits out each byte.
class LcdBakeProbe {
public:
    typedef LcdBakeDigitalPins Pins;

    // D0 to D7 come first.
    enum Line { CommandOrData = Pins::CommandOrData, Write, Enable, Read, Reset, Lines };

    enum Command {
        SetCursor = 0x21, SetOffset = 0x22, SetPointer = 0x24,
        SetTextHome = 0x40, SetTextArea, SetGraphicHome, SetGraphicArea,
        ModeOr = 0x80, ModeAnd = 0x83, DisplayOff = 0x90, ShowCursor = 0x92, ShowText = 0x94, ShowGraphics = 0x98, CursorHeight = 0xA0,
        AutoWrite = 0xB0, AutoRead, AutoReset,
        WriteUp = 0xC0, ReadUp, WriteDown, ReadDown, WriteHere, ReadHere, WriteHereAlias, ReadHereAlias,
        Peek = 0xE0, Copy = 0xE8, ResetBit = 0xF0, SetBit = 0xF8
    };

    enum Status { Ready = 0x03, AutoReadReady = 0x04, AutoWriteReady = 0x08, Running = 0x20, PeekFailed = 0x40, BlinkShown = 0x80 };

    // The waits allow for a clock of half the given speed.
    LcdBakeProbe(const Pins &pins, const LcdBakeTiming &timing) : _wires(pins), _timing{ timing.oscillatorHz / 2, timing.lineClocks } {}

    void begin() { _wires.begin(_timing); }

    bool canRead() const { return _wires.canRead(); }

    uint8_t pin(uint8_t line) const { return _wires._pins[line]; }

    bool has(uint8_t line) const { return pin(line) != Pins::NotWired; }

    // Turns a transceiver, if there is one, before begin.
    void face(bool isTowardsModule)
    {
        if (has(Pins::Direction)) {
            pinMode(pin(Pins::Direction), OUTPUT);
            _wires.set(Pins::Direction, isTowardsModule);
        }
    }

    // Goes on as if two lines were wired the other way round. A write can leave C/D low, and its pin may become a strobe.
    void exchange(uint8_t first, uint8_t second)
    {
        _wires.set(CommandOrData, true);
        uint8_t other = pin(second);
        _wires._pins[second] = pin(first);
        _wires._pins[first] = other;
    }

    // Leaves auto mode with no command if it can, because a faulty D1 turns an auto reset into an auto write.
    void reset()
    {
        if (has(Reset)) {
            Pins::reset(&_wires);
        } else {
            command(AutoReset);
        }
    }

    // Leaves auto mode even if a reset does not, and undoes any harm of an auto reset outside it.
    void restart()
    {
        command(AutoReset);
        if (has(Reset)) {
            reset();
        }
    }

    void data(uint8_t value) { write(false, value); }

    void command(uint8_t code) { write(true, code); }

    void command(uint8_t code, uint16_t operands)
    {
        data((uint8_t)operands);
        data((uint8_t)(operands >> 8));
        command(code);
    }

    void put(uint8_t value, uint8_t code = WriteHere)
    {
        data(value);
        command(code);
    }

    void putAt(uint16_t address, uint8_t value)
    {
        command(SetPointer, address);
        put(value);
    }

    void fill(uint16_t address, uint16_t count, uint8_t value)
    {
        command(SetPointer, address);
        command(AutoWrite);
        while (count-- > 0) {
            data(value);
        }
        command(AutoReset);
    }

    uint8_t status() { return _wires.readCycle(true); }

    uint8_t read()
    {
        uint8_t value = _wires.readCycle(false);
        _wires.waitOut(false, 0);
        return value;
    }

    uint8_t get(uint8_t code = ReadHere)
    {
        command(code);
        return read();
    }

    uint8_t getAt(uint16_t address)
    {
        command(SetPointer, address);
        return get();
    }

    // What the data lines hold in a status read that leaves out /CE, /RD or both.
    uint8_t statusWith(bool withEnable, bool withRead)
    {
        Pins wires = _wires;
        if (!withEnable) {
            wires._pins[Enable] = Pins::NotWired;
        }
        if (!withRead) {
            wires._pins[Read] = Pins::NotWired;
        }
        _wires.release();
        return wires.readCycle(true);
    }

    // Writes a byte at the pointer with /CE as the only strobe.
    void putWithoutWrite(uint8_t value)
    {
        uint8_t strobe = pin(Write);
        _wires._pins[Write] = Pins::NotWired;
        put(value);
        _wires._pins[Write] = strobe;
    }

    // Reads the status with the data lines discharged and no pull-ups. A line that the chip does not reach stays low.
    uint8_t statusFromLow()
    {
        _wires.drive(0);
        for (uint8_t bit = 0; bit < 8; bit++) {
            pinMode(pin(bit), INPUT);
        }
        _wires._isDriving = false;
        uint8_t value = status();
        _wires._isDriving = true;
        _wires.release();
        return value;
    }

private:
    Pins _wires;
    LcdBakeTiming _timing;

    void write(bool isCommand, uint8_t value)
    {
        _wires.writeCycle(isCommand, value);
        _wires.waitOut(isCommand, value);

        // Screen copy waits for a scan line, and then takes one.
        if (isCommand && value == Copy) {
            _wires.waitOut(true, value);
        }
        yield();
    }
};

#endif
