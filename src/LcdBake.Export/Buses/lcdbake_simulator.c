// Talks to `lcdbake simulate` through the two pipes that it names in the environment. Written by lcdbake export, so edits will be lost.
//
// The program starts with 'L' and the version, 1. Each request is then a letter and its operand, with numbers in 4 bytes, low byte first:
//
//     C byte, D byte, R   a command, a data byte, a reset; no reply
//     S                   the status: one byte
//     W time, Z time      wait for input, or sleep: whether the simulator is running, the kind of input, its value, and the clock

#include "lcdbake_simulator.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

enum { VERSION = 1 };

static FILE *requests;
static FILE *replies;
static uint32_t clock_now;
static uint32_t clock_at_input;

static void open_pipes(void)
{
    const char *request_path = getenv("LCDBAKE_SIMULATOR_REQUESTS");
    const char *reply_path = getenv("LCDBAKE_SIMULATOR_REPLIES");
    requests = request_path != NULL ? fopen(request_path, "wb") : NULL;
    replies = reply_path != NULL ? fopen(reply_path, "rb") : NULL;
    if (requests == NULL || replies == NULL) {
        fputs("This program needs the simulator. Run it as: lcdbake simulate PROJECT -- PROGRAM\n", stderr);
        exit(2);
    }

#ifdef SIGPIPE
    signal(SIGPIPE, SIG_IGN);
#endif
    putc('L', requests);
    putc(VERSION, requests);
}

static void put_byte(uint8_t byte)
{
    if (requests == NULL) {
        open_pipes();
    }
    if (putc(byte, requests) == EOF) {
        exit(0);
    }
}

static uint8_t get_byte(void)
{
    int byte = fflush(requests) == 0 ? getc(replies) : EOF;
    if (byte == EOF) {
        exit(0);
    }
    return (uint8_t)byte;
}

static uint32_t get_number(void)
{
    uint32_t number = 0;
    for (int shift = 0; shift < 32; shift += 8) {
        number |= (uint32_t)get_byte() << shift;
    }
    return number;
}

static bool pass_time(uint8_t request, uint32_t milliseconds, lcdbake_input *input)
{
    put_byte(request);
    for (int shift = 0; shift < 32; shift += 8) {
        put_byte((uint8_t)(milliseconds >> shift));
    }

    bool is_running = get_byte() != 0;
    input->kind = (lcdbake_input_kind)get_byte();
    input->value = (int)(int32_t)get_number();
    clock_now = get_number();
    return is_running;
}

bool lcdbake_simulator_wait(lcdbake_input *input, uint32_t milliseconds)
{
    // The clock of an input is when it happened, so that a key is held for as long as the user held it, however late it is fetched.
    bool is_running = pass_time('W', milliseconds, input);
    input->elapsed = clock_now - clock_at_input;
    clock_at_input = clock_now;
    return is_running;
}

bool lcdbake_simulator_sleep(uint32_t milliseconds)
{
    lcdbake_input none;
    return pass_time('Z', milliseconds, &none);
}

uint32_t lcdbake_simulator_millis(void)
{
    lcdbake_simulator_sleep(0);
    return clock_now;
}

void lcdbake_simulator_write_command(void *context, uint8_t command)
{
    // Whatever is drawn ends with a command, and the program may not wait again for long.
    (void)context;
    put_byte('C');
    put_byte(command);
    fflush(requests);
}

void lcdbake_simulator_write_data(void *context, uint8_t data)
{
    (void)context;
    put_byte('D');
    put_byte(data);
}

uint8_t lcdbake_simulator_read_status(void *context)
{
    (void)context;
    put_byte('S');
    return get_byte();
}

void lcdbake_simulator_reset(void *context)
{
    (void)context;
    put_byte('R');
}
