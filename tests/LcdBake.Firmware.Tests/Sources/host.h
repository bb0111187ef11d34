// A bus that writes its cycles to standard output, for HostProgram to play on the emulator.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __AVR__
#include <avr/io.h>

static int put(char value, FILE *stream) { (void)stream; GPIOR0 = (uint8_t)value; return 0; }
static FILE console = FDEV_SETUP_STREAM(put, NULL, _FDEV_SETUP_WRITE);
__attribute__((constructor)) static void open_console(void) { stdout = &console; }

// Sleeping with interrupts off ends console.c.
__attribute__((destructor)) static void stop(void) { __asm__("cli\n\tsleep"); }

#undef putchar
#define putchar(value) put((char)(value), NULL)
#endif

static void write_command(void *context, uint8_t value) { (void)context; putchar('C'); putchar(value); }
static void write_data(void *context, uint8_t value) { (void)context; putchar('D'); putchar(value); }
static void reset(void *context) { (void)context; putchar('R'); }

static const lcdbake_bus bus = { write_command, write_data, NULL, reset, NULL };

// Ends a step, and gives its result.
static inline void report_text(const char *text)
{
    putchar('V');
    fwrite(text, 1, strlen(text) + 1, stdout);
}

static inline void report(long long value)
{
    // An AVR's printf has no long long.
    printf(value < 0 ? "V-%lu" : "V%lu", (unsigned long)(value < 0 ? -value : value));
    putchar(0);
}

static inline void report_time(lcdbake_time time)
{
    printf("V%04u-%02d-%02dT%02d:%02d:%02d", (unsigned)time.year, time.month, time.day, time.hour, time.minute, time.second);
    putchar(0);
}

static inline void report_bytes(const uint8_t *bytes, size_t count)
{
    for (putchar('V'); count > 0; count--) {
        printf("%02X", *bytes++);
    }
    putchar(0);
}
