// The bus. After a time-out nothing is sent, so callers need to look for one only when they are done.

#include "core.h"

// Waits are counted in rounds of this many polls.
#define LCDBAKE_ROUND 32U
#define LCDBAKE_MOST_ROUNDS (LCDBAKE_MAX_POLLS / LCDBAKE_ROUND < 65000U ? (LCDBAKE_MAX_POLLS + LCDBAKE_ROUND - 1U) / LCDBAKE_ROUND : 65000U)

// The rounds that take about a millisecond, after which a flush with a limit returns. It must outlast any byte of a healthy chip.
#define LCDBAKE_PATIENT_ROUNDS (sizeof(int) > 2 ? 256U : 4U)

// An ESP8266's watchdog and Wi-Fi need a turn during a long flush, whatever the bus.
#if defined(ESP8266) && defined(ARDUINO)
#ifdef __cplusplus
extern "C"
#endif
void optimistic_yield(uint32_t microseconds);
#define LCDBAKE_GIVE_WAY() optimistic_yield(10000)
#else
#define LCDBAKE_GIVE_WAY()
#endif

// Kept out of line, so that a bus which never polls does not pay for saving its registers.
LCDBAKE_OUT_OF_LINE static uint8_t lcdbake_poll(const lcdbake_bus *bus, uint8_t ready)
{
    uint8_t polls = LCDBAKE_ROUND;
    do {
        // A chip whose mode is not known may be ready in any.
        uint8_t status = bus->read_status(bus->context);
        if (ready != 0 ? (status & ready) == ready : (status & 0x0F) >= LCDBAKE_READY) {
            break;
        }
    } while (--polls != 0);
    return polls;
}

// Does for any bus what the write function of an lcdbake_block_bus does.
LCDBAKE_OUT_OF_LINE static uint8_t lcdbake_write_each(const lcdbake_bus *bus, const uint8_t *bytes, uint8_t count, uint8_t mode)
{
    uint8_t rest = count;
    while (bus->read_status == NULL || lcdbake_poll(bus, mode & 0x0F)) {
        if (--rest == 0) {
            (mode & LCDBAKE_LAST_IS_COMMAND ? bus->write_command : bus->write_data)(bus->context, *bytes);
            break;
        }
        bus->write_data(bus->context, *bytes++);
    }
    return (uint8_t)(count - rest);
}

LCDBAKE_SHARED void lcdbake_send(lcdbake_lcd *lcd, const uint8_t *bytes, uint8_t count, uint8_t mode)
{
    mode |= lcd->ready;
    while (!lcd->timed_out) {
        LCDBAKE_GIVE_WAY();
#if LCDBAKE_BLOCK_BUS
        uint8_t sent = lcd->write((void *)lcd->bus, bytes, count, mode);
#else
        uint8_t sent = lcdbake_write_each(lcd->bus, bytes, count, mode);
#endif
        if (sent != 0) {
            lcd->waits = 0;
        }
        count = (uint8_t)(count - sent);
        if (count == 0) {
            return;
        }

        bytes += sent;
        if (++lcd->waits >= LCDBAKE_MOST_ROUNDS) {
            lcd->timed_out = LCDBAKE_TIMEOUT;
        } else if (lcd->waits % LCDBAKE_PATIENT_ROUNDS == 0) {
            lcd->timed_out = lcd->when_busy;
        }
    }
}

LCDBAKE_SHARED void lcdbake_put(lcdbake_lcd *lcd, uint8_t command, uint16_t operands)
{
    uint8_t bytes[3];
    uint8_t first = command < 0x80 ? 0 : 2;
    bytes[0] = (uint8_t)operands;
    bytes[1] = (uint8_t)(operands >> 8);
    bytes[2] = command;
    lcdbake_send(lcd, bytes + first, (uint8_t)(3 - first), LCDBAKE_LAST_IS_COMMAND);
    if (!lcd->timed_out) {
        lcd->ready = command == LCDBAKE_AUTO_WRITE ? LCDBAKE_AUTO_WRITE_READY : LCDBAKE_READY;
    }
}

LCDBAKE_SHARED void lcdbake_end_run(lcdbake_lcd *lcd)
{
    if (lcd->ready != LCDBAKE_READY) {
        lcdbake_put(lcd, LCDBAKE_AUTO_RESET, 0);
    }
}

LCDBAKE_SHARED void lcdbake_write(lcdbake_lcd *lcd, uint16_t address, const uint8_t *bytes, uint8_t count)
{
    uint16_t pointer = lcd->pointer;
    lcd->pointer = (uint16_t)(address + count);
    if (lcd->ready == LCDBAKE_READY || pointer != address) {
        lcdbake_end_run(lcd);
        lcdbake_put(lcd, LCDBAKE_SET_POINTER, address);
        lcdbake_put(lcd, LCDBAKE_AUTO_WRITE, 0);
    }
    lcdbake_send(lcd, bytes, count, 0);
}

LCDBAKE_SHARED void lcdbake_run(lcdbake_lcd *lcd, const uint8_t *script)
{
    lcdbake_end_run(lcd);
    for (uint8_t command; (command = LCDBAKE_BYTE(*script)) != 0; script++) {
        uint16_t operands = 0;
        if (command < 0x80) {
            operands = lcdbake_u16(script + 1);
            script += 2;
        }
        lcdbake_put(lcd, command, operands);
    }
}

LCDBAKE_SHARED void lcdbake_reset(lcdbake_lcd *lcd, const uint8_t *script)
{
    // No datasheet says that a reset ends auto mode, so the mode is unknown.
    lcd->ready = lcd->timed_out = 0;
    lcd->waits = 0;
    if (lcd->bus->reset != NULL) {
        lcd->bus->reset(lcd->bus->context);
    }
    lcdbake_run(lcd, script);
}

#if LCDBAKE_BLOCK_BUS
LCDBAKE_SHARED uint8_t lcdbake_write_to_any(void *bus, const uint8_t *bytes, uint8_t count, uint8_t mode)
{
    const lcdbake_bus *wires = (const lcdbake_bus *)bus;
    if (wires->write_data == lcdbake_block_data) {
        return ((const lcdbake_block_bus *)wires->context)->write(wires->context, bytes, count, mode);
    }
    return lcdbake_write_each(wires, bytes, count, mode);
}

LCDBAKE_OUT_OF_LINE static void lcdbake_block_byte(void *context, uint8_t byte, uint8_t mode)
{
    ((const lcdbake_block_bus *)context)->write(context, &byte, 1, mode);
}

LCDBAKE_SHARED void lcdbake_block_command(void *context, uint8_t command)
{
    lcdbake_block_byte(context, command, LCDBAKE_LAST_IS_COMMAND);
}

LCDBAKE_SHARED void lcdbake_block_data(void *context, uint8_t data)
{
    lcdbake_block_byte(context, data, 0);
}
#endif
