// The bus through pinMode, digitalWrite and digitalRead. Part of LcdBakePins.h. Written by lcdbake export, so edits will be lost.

#ifndef LCDBAKE_DIGITAL_PINS_H
#define LCDBAKE_DIGITAL_PINS_H

#if defined(ARDUINO_ARCH_RP2040) && !defined(ARDUINO_ARCH_MBED)
#include <hardware/gpio.h>
#endif

class LcdBakeDigitalPins : public LcdBakeWiring {
public:
    // direction is for a transceiver on the data lines. It is high while they lead to the module.
    constexpr LcdBakeDigitalPins(uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7,
        uint8_t cd, uint8_t wr, uint8_t ce, uint8_t rd = NotWired, uint8_t reset = NotWired, uint8_t direction = NotWired)
        : _bus{}, _pins{ d0, d1, d2, d3, d4, d5, d6, d7, cd, wr, ce, rd, reset, direction }, _isDriving(false), _byteMicroseconds(0),
          _stallMicroseconds(0)
    {
    }

    const lcdbake_bus *begin(const LcdBakeTiming &timing)
    {
        // Arduino's delay can be a microsecond short.
        _byteMicroseconds = (uint16_t)(byteMicroseconds(timing.oscillatorHz) + 1);
        _stallMicroseconds = (uint16_t)(lineMicroseconds(timing) + 1);
        takePins();
        _bus.bus.write_command = lcdbake_block_command;
        _bus.bus.write_data = lcdbake_block_data;
        _bus.bus.read_status = canRead() ? readStatus : NULL;
        _bus.bus.reset = _pins[Reset] != NotWired ? reset : NULL;
        _bus.bus.context = this;
        _bus.write = write;
        return &_bus.bus;
    }

private:
    friend class LcdBakeProbe;

    // D0 to D7 come first.
    enum Line { CommandOrData = 8, Write, Enable, Read, Reset, Direction, Lines };

    lcdbake_block_bus _bus; // First, because its context is both this and the bus.
    uint8_t _pins[Lines];
    bool _isDriving;
    uint16_t _byteMicroseconds;
    uint16_t _stallMicroseconds;

    bool canRead() const { return _pins[Read] != NotWired && _pins[Write] != NotWired; }

    // One read cycle, of the status or of a data byte.
    uint8_t readCycle(bool isStatus)
    {
        release();
        set(Direction, false);
        set(CommandOrData, isStatus);
        settle();
        set(Enable, false);
        set(Read, false);
        settle();
        uint8_t value = 0;
        for (uint8_t bit = 0; bit < 8; bit++) {
            value = (uint8_t)(value | (digitalRead(_pins[bit]) == HIGH) << bit);
        }
        set(Read, true);
        set(Enable, true);
        settle();
        set(Direction, true);
        return value;
    }

    void writeCycle(bool isCommand, uint8_t value)
    {
        set(CommandOrData, isCommand);
        drive(value);
        settle();
        set(Enable, false);
        set(Write, false);
        settle();
        set(Write, true);
        set(Enable, true);
        settle();
    }

    // Waits for as long as a byte can keep the chip busy.
    void waitOut(bool isCommand, uint8_t value)
    {
        delayMicroseconds(_byteMicroseconds);
        if (isCommand && canStall(value)) {
            delayMicroseconds(_stallMicroseconds);
        }
    }

    // The pull-ups keep lines that nothing drives from floating.
    void release()
    {
        if (_isDriving) {
            for (uint8_t bit = 0; bit < 8; bit++) {
                releasePin(_pins[bit]);
            }
            _isDriving = false;
        }
    }

    // The chip needs up to 150 ns between two edges, and a fast board's digitalWrite takes 20.
    static void settle() { delayMicroseconds(1); }

    void set(uint8_t line, bool high) const
    {
        if (_pins[line] != NotWired) {
            digitalWrite(_pins[line], high ? HIGH : LOW);
        }
    }

    // Makes a pulled-up pin a high output. Some cores start every output low: there it stays low for lowMicroseconds.
    void takeHigh(Line line, uint16_t lowMicroseconds) const
    {
        uint8_t pin = _pins[line];
        if (pin == NotWired) {
            return;
        }

        // On these cores, digitalWrite on an input does not reach the output latch.
#if defined(TEENSYDUINO)
        digitalWriteFast(pin, HIGH);
#elif defined(ARDUINO_ARCH_RP2040) && !defined(ARDUINO_ARCH_MBED)
        gpio_put(pin, true);
#elif defined(__AVR_XMEGA__)
        uint8_t port = digitalPinToPort(pin);
        uint8_t interrupts = SREG;
        cli();
        *portOutputRegister(port) |= digitalPinToBitMask(pin);
        SREG = interrupts;
#else
        digitalWrite(pin, HIGH);
#endif
        pinMode(pin, OUTPUT);
        delayMicroseconds(lowMicroseconds);
        digitalWrite(pin, HIGH);
        settle();
    }

    // The order makes a pulse harmless where the core forces one. A strobe alone does nothing. If its partner is tied low, /RD reads
    // the status, and /WR or /CE writes a data byte that no command uses.
    void takePins()
    {
        for (uint8_t line = CommandOrData; line < Lines; line++) {
            if (_pins[line] != NotWired) {
                pinMode(_pins[line], INPUT_PULLUP);
            }
        }

        _isDriving = true;
        release();
        takeHigh(CommandOrData, 1);
        takeHigh(Direction, 1);
        set(Direction, false);
        takeHigh(Read, 1);
        set(Direction, true);
        set(CommandOrData, false);
        drive(0);
        settle();
        takeHigh(Write, 1);
        takeHigh(Enable, 1);
        waitOut(false, 0);
        takeHigh(Reset, ResetMicroseconds);
    }

    void drive(uint8_t value)
    {
        for (uint8_t bit = 0; bit < 8; bit++) {
            if (!_isDriving) {
                pinMode(_pins[bit], OUTPUT);
            }
            set(bit, (value >> bit & 1) != 0);
        }
        _isDriving = true;
    }

    bool poll(uint8_t ready)
    {
        unsigned long start = micros();
        while ((readCycle(true) & ready) != ready) {
            if (micros() - start >= PatienceMicroseconds) {
                return false;
            }
        }
        return true;
    }

    static uint8_t write(void *context, const uint8_t *bytes, uint8_t count, uint8_t mode)
    {
        LcdBakeDigitalPins *pins = static_cast<LcdBakeDigitalPins *>(context);
        uint8_t ready = mode & ReadyBits;
        for (uint8_t sent = 0; sent < count; sent++) {
            bool isCommand = sent == count - 1 && (mode & LCDBAKE_LAST_IS_COMMAND) != 0;
            if (pins->canRead() && ready != 0 && !pins->poll(ready)) {
                return sent;
            }
            pins->writeCycle(isCommand, bytes[sent]);
            if (!pins->canRead()) {
                pins->waitOut(isCommand, bytes[sent]);
            }
        }
        return count;
    }

    static uint8_t readStatus(void *context) { return static_cast<LcdBakeDigitalPins *>(context)->readCycle(true); }

    static void reset(void *context)
    {
        uint8_t pin = static_cast<LcdBakeDigitalPins *>(context)->_pins[Reset];
        digitalWrite(pin, LOW);
        delayMicroseconds(ResetMicroseconds);
        digitalWrite(pin, HIGH);
        delayMicroseconds(ResetMicroseconds);
    }
};

#endif
