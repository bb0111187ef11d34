// Runs an ATmega at 16 MHz on simavr, wired as module.h says. A pin's number is 8 times its port's place in the alphabet, plus its bit.
//
//     bench PINS.vcd LINE*14 MCU FIRMWARE.elf LAST_WORDS [BYTE]...
//
// It ends when the serial port has printed the last words and the rest of their line, or GPIOR0 is 255. The firmware reads the bytes
// from GPIOR1. T is a character from the serial port, M a new value of GPIOR0, and I the most cycles with interrupts off while it is 1.

#include "module.h"

#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

enum { PORTS = 12, LOW_PORTS = 0x20, LOW_BYTES = 21, HIGH_PORTS = 0x100, HIGH_BYTES = 12, GPIOR0 = 0x3E, GPIOR1 = 0x4A };

static avr_t *avr;
static const char *last_words;
static char **bytes;
static int is_done;

static uint64_t now(void) { return avr->cycle * 125 / 2; }

// There is no port I.
static int address_of(int port) { return port < 7 ? LOW_PORTS + 3 * port : HIGH_PORTS + 3 * (port == 7 ? 0 : port - 8); }

static uint8_t read_port(avr_t *core, avr_io_addr_t address, void *port)
{
    int value = 0;
    for (int bit = 0; bit < 8; bit++) {
        value |= !is_pin_low[(intptr_t)port * 8 + bit] << bit;
    }
    return core->data[address] = (uint8_t)value;
}

static uint8_t read_byte(avr_t *core, avr_io_addr_t address, void *unused) { return core->data[address] = (uint8_t)atoi(*bytes++); }

static void print(avr_irq_t *irq, uint32_t character, void *unused)
{
    static char line[256];
    size_t length = strlen(line);
    tell('T', now(), character);
    if (character == '\n') {
        is_done = strstr(line, last_words) != NULL;
        memset(line, 0, sizeof line);
    } else if (length < sizeof line - 1) {
        line[length] = (char)character;
    }
}

static void quiet(avr_t *core, const int level, const char *format, va_list arguments) {}

int main(int count, char **arguments)
{
    static elf_firmware_t firmware;
    char **rest = arguments + 2 + LINES;
    avr_global_logger_set(quiet);
    module_open(arguments + 2, arguments[1]);
    if (elf_read_firmware(rest[1], &firmware) != 0) {
        return 1;
    }
    avr = avr_make_mcu_by_name(rest[0]);
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    avr->frequency = 16000000;
    last_words = rest[2];
    bytes = rest + 3;

    uint32_t no_flags = 0;
    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_flags);
    avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT), print, NULL);
    avr->io[AVR_DATA_TO_IO(GPIOR1)].r.c = read_byte;
    int has_high_ports = 0;
    for (int line = 0; line < LINES; line++) {
        if (wires[line].pin >= 0) {
            intptr_t port = wires[line].pin / 8;
            avr->io[AVR_DATA_TO_IO(address_of(port))].r.c = read_port;
            avr->io[AVR_DATA_TO_IO(address_of(port))].r.param = (void *)port;
            has_high_ports |= port >= 7;
        }
    }

    uint8_t low[LOW_BYTES] = { 1 }, high[HIGH_BYTES] = { 0 }, mark = 0;
    uint64_t last_enabled = 0, longest_off = 0;
    while (!is_done && mark != 255) {
        int state = avr_run(avr);
        if (state == cpu_Done || state == cpu_Crashed || avr->cycle > 400000000) {
            return 2;
        }

        if (avr->sreg[S_I] || mark != 1) {
            last_enabled = avr->cycle;
        } else if (avr->cycle - last_enabled > longest_off) {
            longest_off = avr->cycle - last_enabled;
        }
        if (avr->data[GPIOR0] != mark) {
            tell('M', now(), mark = avr->data[GPIOR0]);
        }
        if (memcmp(low, avr->data + LOW_PORTS, LOW_BYTES) == 0 && (!has_high_ports || !memcmp(high, avr->data + HIGH_PORTS, HIGH_BYTES))) {
            continue;
        }

        memcpy(low, avr->data + LOW_PORTS, LOW_BYTES);
        memcpy(high, avr->data + HIGH_PORTS, HIGH_BYTES);
        for (int line = 0; line < LINES; line++) {
            int pin = wires[line].pin;
            if (pin >= 0) {
                const uint8_t *port = avr->data + address_of(pin / 8);
                pin_states[pin] = (pin_state)((port[1] >> pin % 8 & 1) << 1 | (port[2] >> pin % 8 & 1));
            }
        }
        module_update(now());
    }

    tell('I', now(), (long long)longest_off);
    return fclose(vcd);
}
