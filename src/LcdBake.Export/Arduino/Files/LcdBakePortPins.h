// The bus through an AVR's port registers. Part of LcdBakePins.h. Written by lcdbake export, so edits will be lost.
//
// Interrupts may use the other pins of a port. Control lines idle high and are toggled, which is atomic. Data lines are changed with
// interrupts off, for at most 60 cycles at a time.

#ifndef LCDBAKE_PORT_PINS_H
#define LCDBAKE_PORT_PINS_H

#include <stddef.h>

// Whether this is a classic AVR that multiplies, and on which a one written to PINx toggles the pin. All that have PCICR do that.
#if defined(PCICR) && defined(__AVR_HAVE_MUL__) && !defined(__AVR_XMEGA__) && F_CPU <= 24000000
#define LCDBAKE_PINS_QUICK 1
#else
#define LCDBAKE_PINS_QUICK 0
#endif

#define LCDBAKE_PINS_INLINE inline __attribute__((always_inline))
#define LCDBAKE_PINS_NOINLINE __attribute__((noinline))

// The bus of an lcdbake_block_bus. A display's init function knows it by its type, and then links no code for other buses.
struct LcdBakeBlockBus : lcdbake_bus {
    typedef lcdbake_result InitResult;

    lcdbake_writer writer() const { return static_cast<const lcdbake_block_bus *>(context)->write; }
};

class LcdBakePortPins : public LcdBakeWiring {
public:
    // With /WR tied low, /CE takes its place. Until begin, each port holds a pin's number.
    constexpr LcdBakePortPins(uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7,
        uint8_t cd, uint8_t wr, uint8_t ce, uint8_t rd = NotWired, uint8_t reset = NotWired)
        : _bus{ { lcdbake_block_command, lcdbake_block_data, rd != NotWired && wr != NotWired ? readStatus : nullptr,
                    reset != NotWired ? pulseReset : nullptr, nullptr },
#if LCDBAKE_PINS_QUICK
              writeQuickly },
#else
              writePlainly },
#endif
          _lines{ { cd, 0 }, { wr != NotWired ? wr : ce, 0 }, { wr != NotWired ? ce : NotWired, 0 }, { rd, 0 }, { reset, 0 } },
          _runCount(0), _byteMicroseconds(0), _stallMicroseconds(0),
          _runs{ { { d0, 0 }, 0 }, { { d1, 0 }, 0 }, { { d2, 0 }, 0 }, { { d3, 0 }, 0 },
              { { d4, 0 }, 0 }, { { d5, 0 }, 0 }, { { d6, 0 }, 0 }, { { d7, 0 }, 0 } }
    {
    }

    // Inlined, so that a constant timing links no division.
    LCDBAKE_PINS_INLINE const LcdBakeBlockBus *begin(const LcdBakeTiming &timing)
    {
        // Some of a byte's time passes on the way to the next strobe.
        const uint32_t passes = 64000000UL / F_CPU;
        uint32_t whole = byteMicroseconds(timing.oscillatorHz);
        uint32_t rest = whole > passes ? whole - passes : 1;
        _byteMicroseconds = (uint8_t)(rest < 255 ? rest : 255);
        _stallMicroseconds = (uint16_t)(rest + lineMicroseconds(timing));
        _bus.bus.context = this;
        takePins();
#if LCDBAKE_PINS_QUICK
        if (sizeof(Address) > 1 && hasHighPort()) {
            _bus.write = writePlainly;
        }
#endif
        return static_cast<const LcdBakeBlockBus *>(&_bus.bus);
    }

private:
    // Where a port's registers are, from its first.
#ifdef __AVR_XMEGA__
    enum Register { Direction = offsetof(PORT_t, DIR), Output = offsetof(PORT_t, OUT), Input = offsetof(PORT_t, IN) };
#else
    enum Register { Input, Direction, Output };
#endif

#if defined(__AVR_XMEGA__) || defined(PORTH)
    typedef uint16_t Address;
#else
    typedef uint8_t Address;
#endif

    enum Line { CommandOrData, Write, Enable, Read, Reset, Lines };

    // Some pins of one port. A line that is not wired has none.
    struct Pins {
        Address port;
        uint8_t mask;

        LCDBAKE_PINS_INLINE volatile uint8_t *registers() const { return (volatile uint8_t *)(uint16_t)port; }
    };

    // Neighbouring data bits that are on neighbouring bits of a port.
    struct Run {
        Pins pins;
        uint8_t factor; // Multiplying by this power of two rotates a byte into place.

        LCDBAKE_PINS_INLINE uint8_t place(uint8_t value) const { return rotate(value, factor); }
    };

    static const uint16_t PatienceCycles = (uint16_t)(F_CPU / 1000 * PatienceMicroseconds / 1000);

    // From the start of a read strobe until PINx has the data: 150 ns, and a cycle and a half in the pin's synchroniser.
    static const uint8_t AccessCycles = (F_CPU / 1000 * 150 + 2499999) / 1000000;

    // What makes a loop that counts down 16 bits, in at least 4 cycles, take a microsecond.
    static const uint8_t MicrosecondPadding = F_CPU > 4000000 ? (F_CPU + 999999) / 1000000 - 4 : 0;

    lcdbake_block_bus _bus; // First, because its context is both this and the bus.
    Pins _lines[Lines];
    uint8_t _runCount; // 0 until begin.
    uint8_t _byteMicroseconds;
    uint16_t _stallMicroseconds;
    Run _runs[8];

    LCDBAKE_PINS_INLINE static uint8_t rotate(uint8_t value, uint8_t factor)
    {
        uint16_t wide = (uint16_t)((uint16_t)value * factor);
        return (uint8_t)((uint8_t)wide | (uint8_t)(wide >> 8));
    }

    LCDBAKE_PINS_INLINE bool canRead() const { return _lines[Read].mask != 0; }

    // Turns a pin's number into its port and bit. Some cores' macros are safe only on a plain variable.
    LCDBAKE_PINS_NOINLINE static void find(Pins &pins)
    {
        uint8_t pin = (uint8_t)pins.port;
        uint8_t mask = 0;
        if (pin == NotWired) {
            pin = 0;
        } else {
            mask = digitalPinToBitMask(pin);
        }
        uint8_t port = digitalPinToPort(pin);
        pins.port = (Address)(uint16_t)(Input == 0 ? portInputRegister(port) : portModeRegister(port));
        pins.mask = mask;
    }

    // Joins the data pins into runs, in place. If they make one run, the second entry stays a part of it.
    LCDBAKE_PINS_INLINE void findRuns()
    {
        Run *last = _runs;
        uint8_t count = 1;
        uint8_t back = 1; // Rotates the data bit's place to bit 0.
        Run *run = _runs;
        do {
            find(run->pins);
            Pins pins = run->pins;
            uint8_t factor = rotate(pins.mask, back);
            run->factor = factor;
            if (pins.port == last->pins.port && factor == last->factor) {
                pins.mask |= last->pins.mask;
            } else {
                last++;
                count++;
            }
            last->pins = pins;
            last->factor = factor;
            back = (uint8_t)(back >> 1 | back << 7);
            run++;
        } while (back != 1);
        _runCount = count;
    }

    // A line is high before it becomes an output, so that the chip sees no strobe.
    LCDBAKE_PINS_INLINE void takePins()
    {
        for (Pins *line = _lines; line != _lines + Lines; line++) {
            if (_runCount == 0) {
                find(*line);
            }
            volatile uint8_t *port = line->registers();
            uint8_t mask = line->mask;
            uint8_t interrupts = SREG;
            cli();
            port[Output] |= mask;
            port[Direction] |= mask;
            SREG = interrupts;
        }
        if (_runCount == 0) {
            findRuns();
        }
        if (_bus.bus.read_status == nullptr) {
            _lines[Read].mask = 0;
        }
    }

    LCDBAKE_PINS_INLINE void toggle(Line line) const
    {
        volatile uint8_t *port = _lines[line].registers();
#if defined(__AVR_XMEGA__)
        port[offsetof(PORT_t, OUTTGL)] = _lines[line].mask;
#elif LCDBAKE_PINS_QUICK
        port[Input] = _lines[line].mask;
#else
        uint8_t interrupts = SREG;
        cli();
        port[Output] ^= _lines[line].mask;
        SREG = interrupts;
#endif
    }

    void drive(uint8_t value) const
    {
        for (const Run *run = _runs; run != _runs + _runCount; run++) {
            volatile uint8_t *port = run->pins.registers();
            uint8_t mask = run->pins.mask;
            uint8_t bits = run->place(value) & mask;
            uint8_t interrupts = SREG;
            cli();
            port[Output] = (uint8_t)((port[Output] & ~mask) | bits);
            port[Direction] |= mask;
            SREG = interrupts;
        }
    }

    LCDBAKE_PINS_INLINE void release() const
    {
        const Run *run = _runs;
        uint8_t count = _runCount;
        do {
            volatile uint8_t *port = run->pins.registers();
            uint8_t others = (uint8_t)~run->pins.mask;
            uint8_t interrupts = SREG;
            cli();
            port[Direction] &= others;
            SREG = interrupts;
            run++;
        } while (--count != 0);
    }

    // Reads the bits of the status that are below end, which is 0 for all. /CE is low.
    LCDBAKE_PINS_INLINE uint8_t status(uint8_t end) const
    {
        release();
        toggle(Read);
        __builtin_avr_delay_cycles(AccessCycles);
        const Run *run = _runs;
        uint8_t value = 0;
        uint8_t bit = 1;
        do {
            uint8_t mask = run->place(bit) & run->pins.mask;
            if (mask == 0) {
                run++;
                continue;
            }
            if ((run->pins.registers()[Input] & mask) != 0) {
                value |= bit;
            }
            bit = (uint8_t)(bit << 1);
        } while (bit != end);
        toggle(Read);
        return value;
    }

    LCDBAKE_PINS_INLINE bool poll(uint8_t ready) const
    {
        // A poll takes about 20 cycles for each run, and 9 to 13 times that besides.
        int16_t patience = PatienceCycles / 20;
        while ((status(ready < 4 ? 4 : 16) & ready) != ready) {
            patience = (int16_t)(patience - _runCount - (ready < 4 ? 9 : 13));
            if (patience <= 0) {
                return false;
            }
        }
        return true;
    }

    LCDBAKE_PINS_INLINE void send(uint8_t value, bool isCommand) const
    {
        if (!isCommand) {
            toggle(CommandOrData);
        }
        drive(value);
        toggle(Write);
        __builtin_avr_delay_cycles(F_CPU / 12000000);
        toggle(Write);
        if (!isCommand) {
            toggle(CommandOrData);
        }
        if (!canRead()) {
            for (uint16_t time = isCommand && canStall(value) ? _stallMicroseconds : _byteMicroseconds; time != 0; time--) {
                __builtin_avr_delay_cycles(MicrosecondPadding);
            }
        }
    }

    // The write function for any AVR and any port.
    static uint8_t writePlainly(void *context, const uint8_t *bytes, uint8_t count, uint8_t mode)
    {
        const LcdBakePortPins *pins = static_cast<LcdBakePortPins *>(context);
        uint8_t ready = pins->canRead() ? mode & ReadyBits : 0;
        uint8_t sent = 0;
        pins->toggle(Enable);
        for (; sent < count && (ready == 0 || pins->poll(ready)); sent++) {
            pins->send(bytes[sent], sent == count - 1 && (mode & LCDBAKE_LAST_IS_COMMAND) != 0);
        }
        pins->toggle(Enable);
        return sent;
    }

#if LCDBAKE_PINS_QUICK
    // The same at the chip's pace. It is in LcdBakeQuickPins.h.
    __attribute__((naked)) static uint8_t writeQuickly(void *context, const uint8_t *bytes, uint8_t count, uint8_t mode);

    // Whether a port that writeQuickly needs at once has an address of two bytes: a strobe's, a ready bit's, or the first two runs'.
    LCDBAKE_PINS_INLINE bool hasHighPort() const
    {
        Address ports = 0;
        for (uint8_t line = 0; line < Reset; line++) {
            ports |= _lines[line].port;
        }
        for (uint8_t run = 0; run < _runCount; run++) {
            if (run < 2 || (_runs[run].place(ReadyBits) & _runs[run].pins.mask) != 0) {
                ports |= _runs[run].pins.port;
            }
        }
        return ports >> 8 != 0;
    }
#endif

    static uint8_t readStatus(void *context)
    {
        const LcdBakePortPins *pins = static_cast<LcdBakePortPins *>(context);
        pins->toggle(Enable);
        uint8_t value = pins->status(0);
        pins->toggle(Enable);
        return value;
    }

    static void pulseReset(void *context)
    {
        for (uint8_t edge = 0; edge < 2; edge++) {
            static_cast<LcdBakePortPins *>(context)->toggle(Reset);
            __builtin_avr_delay_cycles(F_CPU / 1000 * ResetMicroseconds / 1000);
        }
    }
};

#if LCDBAKE_PINS_QUICK
#include "LcdBakeQuickPins.h"
#endif

#undef LCDBAKE_PINS_QUICK
#undef LCDBAKE_PINS_INLINE
#undef LCDBAKE_PINS_NOINLINE

#endif
