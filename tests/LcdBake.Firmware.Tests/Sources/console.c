// Runs a program on simavr's ATmega1284P until it sleeps, and copies what it writes to GPIOR0 to standard output.

#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdio.h>
#include <unistd.h>

enum { GPIOR0 = 0x3E, LAST_CYCLE = 2000000000 };

static void quiet(avr_t *avr, const int level, const char *format, va_list arguments)
{
    (void)avr;
    if (level <= LOG_ERROR) {
        vfprintf(stderr, format, arguments);
    }
}

static void print(avr_t *avr, avr_io_addr_t address, uint8_t value, void *output)
{
    (void)avr;
    (void)address;
    fputc(value, output);
}

int main(int count, char **arguments)
{
    // simavr prints what it loads.
    static elf_firmware_t firmware;
    FILE *output = fdopen(dup(STDOUT_FILENO), "w");
    avr_global_logger_set(quiet);
    if (count != 2 || freopen("/dev/null", "w", stdout) == NULL || elf_read_firmware(arguments[1], &firmware) != 0) {
        return 1;
    }

    avr_t *avr = avr_make_mcu_by_name("atmega1284p");
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    avr_register_io_write(avr, GPIOR0, print, output);
    int state = cpu_Running;
    while (state != cpu_Done && state != cpu_Crashed && avr->cycle < LAST_CYCLE) {
        state = avr_run(avr);
    }
    return fclose(output) != 0 || state != cpu_Done;
}
