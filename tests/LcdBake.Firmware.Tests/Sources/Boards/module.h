// The wires between a board and a module. The chip is the test's emulator, at the other end of standard input and output.
//
// The lines are D0 to D7, C/D, /WR, /CE, /RD, /RESET and a transceiver's DIR. Each is given as a board's pin, then perhaps a fault:
//
//     7     pin 7         7=0   shorted to ground, or with 1 to the supply    7~0   held low behind a series resistor
//     -=0   tied low      7/0   broken, and low at the module's end           7&3   shorted to line 3, where low wins
//
// Each line of output is a letter, the time in nanoseconds and a value. S and R, a status and a data read, wait for a byte of input.

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CD = 8, WR, CE, RD, RESET, DIR, LINES, BOARD_PINS = 96 };
typedef enum { PIN_FLOATS, PIN_PULLED_UP, PIN_LOW, PIN_HIGH } pin_state;

static struct { int pin; char fault; int value; } wires[LINES];
static pin_state pin_states[BOARD_PINS];
static int is_pin_low[BOARD_PINS]; // What the board reads. A pin that floats keeps its level.
static int module_lines = -1, module_output;
static FILE *vcd;

static void tell(char letter, uint64_t time, long long value) { printf("%c %llu %lld\n", letter, (unsigned long long)time, value); }

static void module_open(char **lines, const char *vcd_path)
{
    static const char *const names[] = { "CD", "WR", "CE", "RD", "RESET" };
    for (int line = 0; line < LINES; line++) {
        char *rest = lines[line] + 1;
        wires[line].pin = lines[line][0] == '-' ? -1 : (int)strtol(lines[line], &rest, 10);
        wires[line].fault = rest[0];
        wires[line].value = rest[0] != 0 ? atoi(rest + 1) : 0;
    }

    vcd = fopen(vcd_path, "w");
    fprintf(vcd, "$timescale 1 ns $end\n$scope module lcd $end\n$var wire 8 d D $end\n");
    for (int line = CD; line < DIR; line++) {
        fprintf(vcd, "$var wire 1 %d %s $end\n", line - CD, names[line - CD]);
    }
    fprintf(vcd, "$upscope $end\n$enddefinitions $end\n");
}

static int is_driven(int line) { return wires[line].pin >= 0 && pin_states[wires[line].pin] >= PIN_LOW; }

// The level that the board, or else the chip, gives a line. Control lines have pull-ups.
static int own_level(int line, int is_reading)
{
    int pin = wires[line].pin;
    if (is_driven(line)) {
        return pin_states[pin] == PIN_HIGH;
    }
    if (line < CD && is_reading && wires[line].fault != '/') {
        return module_output >> line & 1;
    }
    return line >= CD || pin_states[pin] == PIN_PULLED_UP || !is_pin_low[pin];
}

// Works out both ends of each wire, and returns the module's.
static int settle(int is_reading)
{
    int own[LINES], lines = 0;
    for (int line = 0; line < LINES; line++) {
        own[line] = own_level(line, is_reading);
    }
    for (int line = 0; line < LINES; line++) {
        if (wires[line].fault == '&') {
            // A line that only floats follows the other.
            int other = wires[line].value, is_chip = is_reading && line < CD;
            int is_low = (!own[line] && (is_chip || is_driven(line))) || (!own[other] && (is_chip || is_driven(other)));
            own[line] = own[other] = !is_low;
        }
    }
    for (int line = 0; line < LINES; line++) {
        char fault = wires[line].fault;
        int at_module = fault == '=' || fault == '~' || fault == '/' ? wires[line].value : own[line];
        lines |= at_module << line;
        if (wires[line].pin >= 0) {
            is_pin_low[wires[line].pin] = !(fault == '/' || (fault == '~' && is_driven(line)) ? own[line] : at_module);
        }
    }
    return lines;
}

static int is_active(int lines, int strobe) { return (lines & (1 << strobe | 1 << CE)) == 0 && (lines >> RESET & 1); }

// Call it whenever a pin's state may have changed. K reports two outputs against each other.
static void module_update(uint64_t time)
{
    int before = module_lines, lines = settle(is_active(before, RD)), is_reading = is_active(lines, RD);
    if (is_active(before, WR) && !is_active(lines, WR)) {
        tell(before >> CD & 1 ? 'C' : 'D', time, before & 0xFF);
    }
    if (!(before >> RESET & 1) && (lines >> RESET & 1)) {
        tell('X', time, 0);
    }
    if (is_reading && !is_active(before, RD)) {
        tell(lines >> CD & 1 ? 'S' : 'R', time, 0);
        fflush(stdout);
        if ((module_output = getchar()) == EOF) {
            exit(0);
        }
    }

    module_lines = lines = settle(is_reading);
    int has_transceiver = wires[DIR].pin >= 0, faces_board = has_transceiver ? !(lines >> DIR & 1) : is_reading;
    for (int line = 0; line < CD; line++) {
        if ((faces_board && is_driven(line)) || (is_reading && !faces_board)) {
            tell('K', time, line);
        }
    }

    if (lines != before) {
        fprintf(vcd, "#%llu\nb", before < 0 ? 0 : (unsigned long long)time);
        for (int line = 7; line >= 0; line--) {
            fputc('0' + (lines >> line & 1), vcd);
        }
        fprintf(vcd, " d\n");
        for (int line = CD; line < DIR; line++) {
            fprintf(vcd, "%d%d\n", lines >> line & 1, line - CD);
        }
    }
}
