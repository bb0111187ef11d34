// A bus that writes its cycles to standard output, for HostProgram to play on the emulator.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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
    printf("V%lld", value);
    putchar(0);
}

static inline void report_time(lcdbake_time time)
{
    printf("V%04u-%02d-%02dT%02d:%02d:%02d", (unsigned)time.year, time.month, time.day, time.hour, time.minute, time.second);
    putchar(0);
}
