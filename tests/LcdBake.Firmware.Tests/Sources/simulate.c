// Runs an ATmega at 16 MHz on simavr, with a T6963C's status on its pins, and writes the pins as a VCD.
//
//     simulate MCU FIRMWARE.elf PINS.vcd LAST_MARK LAST_CYCLE BUSY_CYCLES PIN*13 [BUTTON_PIN@CYCLE[+CYCLES]]...
//
// The pins are D0 to D7, C/D, /WR, /CE, /RD and /RESET, each as in "B3", or "-". The firmware marks a moment by writing to GPIOR0,
// and has its calls timed by setting GPIOR1 during each. Its EEPROM is kept in eeprom.bin.

#include <simavr/avr_eeprom.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CD = 8, WR, CE, RD, RESET, PINS };
enum { PIN = 0, DDR = 1, PORT = 2, FIRST_PORT = 0x20, PORT_BYTES = 12, GPIOR0 = 0x3E, GPIOR1 = 0x4A, SPL = 0x5D };
enum { READY = 0x2B, BUSY = 0x20, PRESS_CYCLES = 1600000, EEPROM_SIZE = 4096 };

static avr_t *avr;

static uint8_t *reg(const char *pin, int which) { return &avr->data[FIRST_PORT + 3 * (pin[0] - 'A') + which]; }
static int bit(const char *pin, int which) { return *reg(pin, which) >> (pin[1] - '0') & 1; }

static void drive(const char *pin, int level)
{
    *reg(pin, PIN) = (uint8_t)((*reg(pin, PIN) & ~(1 << (pin[1] - '0'))) | level << (pin[1] - '0'));
}

static void quiet(avr_t *core, const int level, const char *format, va_list arguments)
{
    (void)core;
    if (level <= LOG_ERROR) {
        vfprintf(stderr, format, arguments);
    }
}

// Sets the buttons, and returns the cycle at which the next one changes.
static uint64_t press(char **buttons, char **end)
{
    uint64_t next = UINT64_MAX;
    for (char **button = buttons; button < end; button++) {
        drive(*button, 1);
    }
    for (char **button = buttons; button < end; button++) {
        char *rest;
        uint64_t down = strtoull(*button + 3, &rest, 10), up = down + (*rest == '+' ? strtoull(rest, NULL, 10) : PRESS_CYCLES);
        uint64_t change = avr->cycle < down ? down : up;
        if (avr->cycle >= down && avr->cycle < up) {
            drive(*button, 0);
        }
        next = change > avr->cycle && change < next ? change : next;
    }
    return next;
}

static void keep_eeprom(int saves)
{
    static uint8_t bytes[EEPROM_SIZE];
    avr_eeprom_desc_t eeprom = { bytes, 0, avr->e2end + 1U };
    FILE *file = fopen("eeprom.bin", saves ? "wb" : "rb");
    if (saves) {
        avr_ioctl(avr, AVR_IOCTL_EEPROM_GET, &eeprom);
        fwrite(eeprom.ee, 1, eeprom.size, file);
    } else if (file != NULL && fread(bytes, 1, eeprom.size, file) == eeprom.size) {
        avr_ioctl(avr, AVR_IOCTL_EEPROM_SET, &eeprom);
    }
    if (file != NULL) {
        fclose(file);
    }
}

int main(int count, char **arguments)
{
    const char *mcu = *++arguments;
    count--;
    static const char *const names[] = { "CD", "WR", "CE", "RD", "RESET" };
    static elf_firmware_t firmware;
    char **pins = arguments + 6;
    FILE *vcd = fopen(arguments[2], "w");
    avr_global_logger_set(quiet);
    if (vcd == NULL || elf_read_firmware(arguments[1], &firmware) != 0) {
        return 1;
    }
    avr = avr_make_mcu_by_name(mcu);
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    avr->frequency = 16000000;
    keep_eeprom(0);

    fprintf(vcd, "$timescale 100 ps $end\n$scope module lcd $end\n$var wire 8 d D $end\n");
    for (int pin = CD; pin < PINS; pin++) {
        fprintf(vcd, "$var wire 1 %d %s $end\n", pin - CD, names[pin - CD]);
    }
    fprintf(vcd, "$upscope $end\n$enddefinitions $end\n");

    const int last_mark = atoi(arguments[3]);
    const uint64_t last_cycle = strtoull(arguments[4], NULL, 10), busy_cycles = strtoull(arguments[5], NULL, 10);
    uint64_t last_write = 0, shortest_gap = UINT64_MAX, writes = 0, busy_reads = 0, conflicts = 0, next_buttons = 0;
    uint64_t idle = 0, longest_call = 0;
    uint8_t ports[PORT_BYTES];
    int lines = -1, mark = 0, status = READY, lowest_stack = avr->ramend, stack = avr->ramend, settled = 0;
    memset(ports, 0xFF, sizeof ports);
    while (avr->cycle < last_cycle && (mark != last_mark || mark == 0)) {
        int state = avr_run(avr);
        if (state == cpu_Done || state == cpu_Crashed) {
            return 2;
        }

        // The stack pointer is written in halves, so a value counts only once it has lasted.
        int now = avr->data[SPL] | avr->data[SPL + 1] << 8;
        settled = now >> 8 == stack >> 8 ? settled + 1 : 0;
        stack = now;
        lowest_stack = settled >= 2 && stack < lowest_stack ? stack : lowest_stack;
        idle = avr->data[GPIOR1] == 0 ? avr->cycle : idle;
        longest_call = avr->cycle - idle > longest_call ? avr->cycle - idle : longest_call;
        if (avr->data[GPIOR0] != mark) {
            mark = avr->data[GPIOR0];
            printf("cycles%d %llu\nwrites%d %llu\n", mark, (unsigned long long)avr->cycle, mark, (unsigned long long)writes);
        }
        if (avr->cycle < next_buttons && memcmp(ports, &avr->data[FIRST_PORT], sizeof ports) == 0) {
            continue;
        }

        if (avr->cycle >= next_buttons) {
            next_buttons = press(pins + PINS, arguments + count);
        }

        // A line that nothing drives is pulled up, except for a /CE that is tied low.
        int before = lines;
        lines = 0;
        for (int pin = 0; pin < PINS; pin++) {
            lines |= (pins[pin][0] == '-' ? pin != CE : !bit(pins[pin], DDR) || bit(pins[pin], PORT)) << pin;
        }
        const int reading = 1 << RD | 1 << CE, writing = 1 << WR | 1 << CE;
        if ((lines & reading) == 0) {
            if ((before & reading) != 0) {
                status = writes > 0 && avr->cycle - last_write < busy_cycles ? BUSY : READY;
                busy_reads += status == BUSY;
            }
            lines = (lines & ~0xFF) | status;
            for (int pin = 0; pin < 8; pin++) {
                conflicts += (uint64_t)bit(pins[pin], DDR);
                drive(pins[pin], status >> pin & 1);
            }
        }
        if ((before & writing) == 0 && (lines & writing) != 0) {
            shortest_gap = writes > 0 && avr->cycle - last_write < shortest_gap ? avr->cycle - last_write : shortest_gap;
            last_write = avr->cycle;
            writes++;
        }
        if (lines != before) {
            fprintf(vcd, "#%llu\nb", before < 0 ? 0 : (unsigned long long)avr->cycle * 625);
            for (int pin = 7; pin >= 0; pin--) {
                fputc('0' + (lines >> pin & 1), vcd);
            }
            fprintf(vcd, " d\n");
            for (int pin = CD; pin < PINS; pin++) {
                fprintf(vcd, "%d%d\n", lines >> pin & 1, pin - CD);
            }
        }
        memcpy(ports, &avr->data[FIRST_PORT], sizeof ports);
    }

    keep_eeprom(1);
    printf("stack %d\ngap %llu\nbusy %llu\nconflicts %llu\n", avr->ramend - lowest_stack, (unsigned long long)shortest_gap,
        (unsigned long long)busy_reads, (unsigned long long)conflicts);
    printf("longest %llu\n", (unsigned long long)longest_call);
    return fclose(vcd);
}
