// Sends runs of bytes through LcdBakePins, on the pins that the bench gives, and numbers its steps in GPIOR0.

#include <ThermostatScreens.h>

static const lcdbake_block_bus *bus;
static volatile uint8_t *spare_mode, *spare_out;
static uint8_t spare_mask;
static volatile uint8_t spare_state, spare_lost;

// Flips the direction and the latch of a pin that shares a port with the bus, and notices if anything else has.
ISR(TIMER2_COMPA_vect)
{
    spare_lost |= (*spare_mode ^ spare_state) & spare_mask;
    spare_lost |= (*spare_out ^ spare_state) & spare_mask;
    spare_state = ~spare_state;
    *spare_mode ^= spare_mask;
    *spare_out ^= spare_mask;
}

static void send(const uint8_t *bytes, uint8_t count, uint8_t mode)
{
    while (count > 0) {
        uint8_t sent = bus->write(bus->bus.context, bytes, count, mode);
        bytes += sent;
        count -= sent;
    }
}

static void command(uint8_t code, uint8_t low, uint8_t high)
{
    const uint8_t bytes[] = { low, high, code };
    send(bytes, 3, 0x03 | LCDBAKE_LAST_IS_COMMAND);
}

static void command(uint8_t code, uint8_t ready = 0x03) { send(&code, 1, ready | LCDBAKE_LAST_IS_COMMAND); }

static void block(uint8_t page, uint8_t mark)
{
    uint8_t bytes[255];
    for (uint8_t index = 0; index < sizeof bytes; index++) {
        bytes[index] = index * 37 + page;
    }
    command(0x24, 0, page);
    command(0xB0);
    GPIOR0 = mark;
    send(bytes, sizeof bytes, 0x08);
    GPIOR0 = 200;
    command(0xB2, 0x08);
}

void setup()
{
    static const LcdBakeTiming timing = { 4915200, 640 };
    uint8_t p[14];
    for (uint8_t &pin : p) {
        pin = GPIOR1;
    }

    LcdBakePins pins(p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8], p[9], p[10], p[11], p[12]);
    pins.begin(timing);
    bus = (const lcdbake_block_bus *)pins.begin(timing);
    TIMSK0 = 0;
    if (bus->bus.reset != NULL) {
        bus->bus.reset(bus->bus.context);
    }
    block(0, 1);

    spare_mode = portModeRegister(digitalPinToPort(p[13]));
    spare_out = portOutputRegister(digitalPinToPort(p[13]));
    spare_mask = digitalPinToBitMask(p[13]);
    TCCR2A = _BV(WGM21);
    TCCR2B = _BV(CS20);
    OCR2A = 210;
    TIMSK2 = _BV(OCIE2A);
    block(1, 2);
    TIMSK2 = 0;

    // The functions of lcdbake_bus, which leave the polling to their caller. They store the status and what the interrupt saw.
    command(0x24, 0, 2);
    delayMicroseconds(500);
    const uint8_t results[] = { spare_lost, bus->bus.read_status != NULL ? bus->bus.read_status(bus->bus.context) : (uint8_t)0xAB };
    for (uint8_t result : results) {
        bus->bus.write_data(bus->bus.context, result);
        delayMicroseconds(10);
        bus->bus.write_command(bus->bus.context, 0xC0);
        delayMicroseconds(10);
    }

    // The test hides one ready bit during each of these steps, and so nothing may be sent.
    for (uint8_t step = 0; step < 3 && bus->bus.read_status != NULL; step++) {
        GPIOR0 = 10 + step;
        uint8_t sent = bus->write(bus->bus.context, results, 2, step < 2 ? 0x03 : 0x08);
        GPIOR0 = 20 + sent;
    }
    GPIOR0 = 255;
}

void loop() {}
