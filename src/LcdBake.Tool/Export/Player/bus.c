// The bus.

enum {
    // Status bits.
    LCDBAKE_READY = 0x03,
    LCDBAKE_AUTO_READ_READY = 0x04,
    LCDBAKE_AUTO_WRITE_READY = 0x08,

    // Commands.
    LCDBAKE_SET_POINTER = 0x24,
    LCDBAKE_AUTO_WRITE = 0xB0,
    LCDBAKE_AUTO_RESET = 0xB2,
    LCDBAKE_WRITE_AND_STEP = 0xC0,
    LCDBAKE_RESET_BIT = 0xF0,
    LCDBAKE_SET_BIT = 0xF8,

    // The first byte of a record in a script. 0 to 2 count the operands that come before a command.
    LCDBAKE_END = 0x03,
    LCDBAKE_BYTES = 0x40, // Plus n - 1: n data bytes follow.
    LCDBAKE_REPEAT = 0x80 // Plus n - 1: one data byte follows, to be sent n times.
};

void lcdbake_block_command(void *context, uint8_t command)
{
    ((const lcdbake_block_bus *)context)->write(context, &command, 1, LCDBAKE_LAST_IS_COMMAND);
}

void lcdbake_block_data(void *context, uint8_t data)
{
    ((const lcdbake_block_bus *)context)->write(context, &data, 1, 0);
}

// Kept out of line, so that a bus which never polls does not pay for saving its registers.
#ifdef __GNUC__
__attribute__((noinline))
#endif
static int lcdbake_wait(lcdbake_lcd *lcd)
{
    uint32_t polls = 0;
    while (!lcd->timed_out) {
        // The two usual bits mean nothing in auto write.
        uint8_t status = lcd->bus->read_status(lcd->bus->context);
        if ((status & lcd->auto_bits) != 0 || (lcd->auto_bits != LCDBAKE_AUTO_WRITE_READY && (status & LCDBAKE_READY) == LCDBAKE_READY)) {
            break;
        }
        lcd->timed_out = ++polls >= LCDBAKE_MAX_POLLS;
    }
    return !lcd->timed_out;
}

static lcdbake_result lcdbake_outcome(const lcdbake_lcd *lcd, int complete)
{
    return lcd->timed_out ? LCDBAKE_TIMEOUT : complete ? LCDBAKE_OK : LCDBAKE_INCOMPLETE;
}

static void lcdbake_put_data(lcdbake_lcd *lcd, uint8_t data)
{
    if (lcd->bus->read_status == NULL || lcdbake_wait(lcd)) {
        lcd->bus->write_data(lcd->bus->context, data);
    }
}

static void lcdbake_put_command(lcdbake_lcd *lcd, uint8_t command)
{
    if (lcd->bus->read_status == NULL || lcdbake_wait(lcd)) {
        lcd->bus->write_command(lcd->bus->context, command);
    }
    lcd->auto_bits = command == LCDBAKE_AUTO_WRITE ? LCDBAKE_AUTO_WRITE_READY : 0;
    lcd->pointer = -1;
}

lcdbake_result lcdbake_data(lcdbake_lcd *lcd, uint8_t data)
{
    lcdbake_put_data(lcd, data);
    return lcdbake_outcome(lcd, 1);
}

lcdbake_result lcdbake_command(lcdbake_lcd *lcd, uint8_t command)
{
    lcdbake_put_command(lcd, command);
    return lcdbake_outcome(lcd, 1);
}

static void lcdbake_reset(lcdbake_lcd *lcd)
{
    lcd->timed_out = 0;
    if (lcd->bus->reset != NULL) {
        lcd->bus->reset(lcd->bus->context);
    }

    // No datasheet says that a reset ends auto mode.
    lcd->auto_bits = LCDBAKE_AUTO_READ_READY | LCDBAKE_AUTO_WRITE_READY;
    lcdbake_put_command(lcd, LCDBAKE_AUTO_RESET);
}
