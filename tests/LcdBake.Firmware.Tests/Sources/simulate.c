// Runs an ATmega328P at 16 MHz on simavr, with a T6963C's status on its pins, and writes the pins as a VCD.
//
//     simulate FIRMWARE.elf PINS.vcd LAST_MARK LAST_CYCLE BUSY_CYCLES PIN*13 [BUTTON_PIN@CYCLE]...
//
// The pins are D0 to D7, C/D, /WR, /CE, /RD and /RESET, each as in "B3", or "-". The firmware marks a moment by writing to GPIOR0,
// and has its calls timed by setting GPIOR1 during each.

#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CD = 8, WR, CE, RD, RESET, PINS };
enum { PIN = 0, DDR = 1, PORT = 2, FIRST_PORT = 0x23, PORT_BYTES = 9, GPIOR0 = 0x3E, GPIOR1 = 0x4A, SPL = 0x5D, RAM_END = 0x8FF };
enum { READY = 0x2B, BUSY = 0x20, PRESS_CYCLES = 1600000 };

static avr_t *avr;

static uint8_t *reg(const char *pin, int which) { return &avr->data[FIRST_PORT + 3 * (pin[0] - 'B') + which]; }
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

int main(int count, char **arguments)
{
    static const char *const names[] = { "CD", "WR", "CE", "RD", "RESET" };
    static elf_firmware_t firmware;
    char **pins = arguments + 6;
    FILE *vcd = fopen(arguments[2], "w");
    avr_global_logger_set(quiet);
    if (vcd == NULL || elf_read_firmware(arguments[1], &firmware) != 0) {
        return 1;
    }
    avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    avr->frequency = 16000000;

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
    int lines = -1, mark = 0, status = READY, lowest_stack = RAM_END, stack = RAM_END, settled = 0;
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

        next_buttons = avr->cycle + 1000;
        for (int is_pressed = 0; is_pressed < 2; is_pressed++) {
            for (char **button = pins + PINS; button < arguments + count; button++) {
                if (!is_pressed || avr->cycle - strtoull(*button + 3, NULL, 10) < PRESS_CYCLES) {
                    drive(*button, !is_pressed);
                }
            }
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

    printf("stack %d\ngap %llu\nbusy %llu\nconflicts %llu\n", RAM_END - lowest_stack, (unsigned long long)shortest_gap,
        (unsigned long long)busy_reads, (unsigned long long)conflicts);
    printf("longest %llu\n", (unsigned long long)longest_call);
    return fclose(vcd);
}
