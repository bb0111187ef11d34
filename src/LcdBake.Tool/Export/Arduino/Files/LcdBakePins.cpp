// The pins of the T6963C's bus. Written by lcdbake export, so edits will be lost.

#include "@LIBRARY@.h"

// The chip needs up to 150 ns between two edges.
static inline void settle()
{
#ifdef __AVR__
    __builtin_avr_delay_cycles(F_CPU / 6000000UL + 1);
#else
    delayMicroseconds(1);
#endif
}

LcdBakePins::LcdBakePins(uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7,
    uint8_t cd, uint8_t wr, uint8_t ce, uint8_t rd, uint8_t reset)
    : _data{ d0, d1, d2, d3, d4, d5, d6, d7 }, _lines{ cd, wr, ce, rd, reset }
{
}

const lcdbake_bus *LcdBakePins::begin(const LcdBakeTiming &timing)
{
    // A byte takes at most 32 clocks. Arduino's delay can be a microsecond short.
    uint32_t kilohertz = timing.oscillatorHz / 1000;
    bool isPolled = _lines[Read] != NotWired;
    _byteMicroseconds = (uint16_t)(isPolled ? 0 : 32000 / kilohertz + 2);
    _stallMicroseconds = (uint16_t)(isPolled ? 0 : timing.lineClocks * 1000UL / kilohertz + 2);

    // A pin is high before it becomes an output, so that the chip sees no strobe.
    for (uint8_t line = 0; line < Lines; line++) {
        if (_lines[line] != NotWired) {
            pinMode(_lines[line], INPUT_PULLUP);
            digitalWrite(_lines[line], HIGH);
            pinMode(_lines[line], OUTPUT);
            digitalWrite(_lines[line], HIGH);
        }
    }

    // Writing to a pin also ends any PWM on it.
    for (uint8_t bit = 0; bit < 8; bit++) {
        pinMode(_data[bit], OUTPUT);
        digitalWrite(_data[bit], LOW);
    }

    findPorts();
    _isDriving = true;
    _bus.write_command = writeCommand;
    _bus.write_data = writeData;
    _bus.read_status = isPolled ? readStatus : NULL;
    _bus.reset = _lines[Reset] != NotWired ? reset : NULL;
    _bus.context = this;
    return &_bus;
}

#ifdef __AVR__

static inline uint8_t rotate(uint8_t value, uint8_t factor)
{
    unsigned wide = (unsigned)value * factor;
    return (uint8_t)(wide | wide >> 8);
}

// An interrupt may use the other pins of a port, so none runs during a bus cycle.
namespace {
class BusCycle {
public:
    BusCycle() : _status(SREG) { cli(); }
    ~BusCycle() { SREG = _status; }

private:
    uint8_t _status;
};
}

void LcdBakePins::findPorts()
{
    for (uint8_t line = 0; line < Lines; line++) {
        bool isWired = _lines[line] != NotWired;
        _lineOut[line] = portOutputRegister(digitalPinToPort(isWired ? _lines[line] : _data[0]));
        _lineMask[line] = isWired ? digitalPinToBitMask(_lines[line]) : 0;
    }

    _groupsEnd = _groups;
    for (uint8_t bit = 0; bit < 8; bit++) {
        uint8_t port = digitalPinToPort(_data[bit]);
        uint8_t mask = digitalPinToBitMask(_data[bit]);
        Group wanted = { portOutputRegister(port), portModeRegister(port), portInputRegister(port), 0, 1, 1 };
        while (rotate((uint8_t)(1 << bit), wanted.toPort) != mask && wanted.toPort < 0x80) {
            wanted.toPort = rotate(wanted.toPort, 2);
            wanted.fromPort = rotate(wanted.fromPort, 0x80);
        }

        Group *group = _groups;
        while (group != _groupsEnd && (group->out != wanted.out || group->toPort != wanted.toPort)) {
            group++;
        }
        if (group == _groupsEnd) {
            *_groupsEnd++ = wanted;
        }
        group->mask = (uint8_t)(group->mask | mask);
    }
}

inline __attribute__((always_inline)) void LcdBakePins::set(Line line, bool high)
{
    volatile uint8_t *out = _lineOut[line];
    *out = (uint8_t)(high ? *out | _lineMask[line] : *out & ~_lineMask[line]);
}

void LcdBakePins::put(uint8_t value)
{
    for (const Group *group = _groups, *end = _groupsEnd; group != end; group++) {
        volatile uint8_t *out = group->out;
        volatile uint8_t *mode = group->mode;
        uint8_t mask = group->mask;
        *out = (uint8_t)((*out & ~mask) | (rotate(value, group->toPort) & mask));
        *mode = (uint8_t)(*mode | mask);
    }
}

void LcdBakePins::release()
{
    for (const Group *group = _groups, *end = _groupsEnd; group != end; group++) {
        volatile uint8_t *mode = group->mode;
        *mode = (uint8_t)(*mode & ~group->mask);
    }
}

uint8_t LcdBakePins::get()
{
    uint8_t value = 0;
    for (const Group *group = _groups, *end = _groupsEnd; group != end; group++) {
        value = (uint8_t)(value | rotate(*group->in & group->mask, group->fromPort));
    }
    return value;
}

#else

namespace {
struct BusCycle {
    BusCycle() {}
};
}

void LcdBakePins::findPorts()
{
}

void LcdBakePins::set(Line line, bool high)
{
    if (_lines[line] != NotWired) {
        digitalWrite(_lines[line], high ? HIGH : LOW);
    }
}

void LcdBakePins::put(uint8_t value)
{
    for (uint8_t bit = 0; bit < 8; bit++) {
        if (!_isDriving) {
            pinMode(_data[bit], OUTPUT);
        }
        digitalWrite(_data[bit], (value >> bit & 1) != 0 ? HIGH : LOW);
    }
    _isDriving = true;
}

void LcdBakePins::release()
{
    for (uint8_t bit = 0; _isDriving && bit < 8; bit++) {
        pinMode(_data[bit], INPUT);
    }
    _isDriving = false;
}

uint8_t LcdBakePins::get()
{
    uint8_t value = 0;
    for (uint8_t bit = 0; bit < 8; bit++) {
        value = (uint8_t)(value | (digitalRead(_data[bit]) == HIGH ? 1 << bit : 0));
    }
    return value;
}

#endif

void LcdBakePins::write(bool isCommand, uint8_t value)
{
    {
        BusCycle cycle;
        set(CommandOrData, isCommand);
        put(value);
        set(Enable, false);
        set(Write, false);
        settle();
        set(Write, true);
        set(Enable, true);
    }
    if (_byteMicroseconds > 0) {
        delayMicroseconds(_byteMicroseconds);
    }
}

void LcdBakePins::writeCommand(void *pins, uint8_t command)
{
    // Commands that set a register or a bit, peek or copy have no fixed time, and can wait for the end of a scan line.
    LcdBakePins *self = static_cast<LcdBakePins *>(pins);
    self->write(true, command);
    if (self->_stallMicroseconds > 0 && (command < 0x80 || command >= 0xE0)) {
        delayMicroseconds(self->_stallMicroseconds);
    }
}

void LcdBakePins::writeData(void *pins, uint8_t data)
{
    static_cast<LcdBakePins *>(pins)->write(false, data);
}

uint8_t LcdBakePins::readStatus(void *pins)
{
    LcdBakePins *self = static_cast<LcdBakePins *>(pins);
    BusCycle cycle;
    self->set(CommandOrData, true);
    self->release();
    self->set(Enable, false);
    self->set(Read, false);
    settle();
    uint8_t status = self->get();
    self->set(Read, true);
    self->set(Enable, true);
    return status;
}

void LcdBakePins::reset(void *pins)
{
    uint8_t pin = static_cast<LcdBakePins *>(pins)->_lines[Reset];
    digitalWrite(pin, LOW);
    delay(1);
    digitalWrite(pin, HIGH);
    delay(1);
}
