// An lcdbake_bus for a module on the processor's own bus, with C/D on an address line. Written by lcdbake export, so edits will be lost.
//
// Define the two ports as volatile bytes, and include this after the header of your screens, in the one file that has the bus:
//
//     #define LCDBAKE_DATA_PORT    (*(volatile __xdata uint8_t *)0x8000) // C/D low
//     #define LCDBAKE_COMMAND_PORT (*(volatile __xdata uint8_t *)0x8001) // C/D high
//     #include "lcdbake_mapped.h"
//
//     static const lcdbake_bus bus = LCDBAKE_MAPPED_BUS;
//
// That is for an 8051. On a 6502 leave out __xdata. On a Z80, name two ports that you declared with __sfr __at. On an STM32's FSMC or FMC,
// with an 8-bit bank 1 and C/D on A16, the addresses are 0x60000000 and 0x60010000.
//
// The bus polls, so the module drives the data lines: a 5 V module needs a processor that tolerates 5 V, or a transceiver.
// The chip needs C/D 100 ns before a strobe, a strobe of 80 ns to write and 150 ns to read, and the data for 40 ns after a write.
//
// You may also define:
//     LCDBAKE_MAPPED_RESET()    Holds /RESET low for 1 ms. Leave it out if the module resets with the processor.
//     LCDBAKE_MAPPED_BARRIER()  Runs after each write, where the processor could let a later read overtake it. On a Cortex-M7, make
//                               the bank device memory too.

#ifndef LCDBAKE_MAPPED_H
#define LCDBAKE_MAPPED_H

#if !defined(LCDBAKE_DATA_PORT) || !defined(LCDBAKE_COMMAND_PORT)
#error "Define LCDBAKE_DATA_PORT and LCDBAKE_COMMAND_PORT before including lcdbake_mapped.h."
#endif

#ifndef LCDBAKE_MAPPED_BARRIER
#if defined(__GNUC__) && defined(__ARM_ARCH) && __ARM_ARCH >= 7
#define LCDBAKE_MAPPED_BARRIER() __asm__ volatile("dsb sy" ::: "memory")
#else
#define LCDBAKE_MAPPED_BARRIER()
#endif
#endif

static void lcdbake_mapped_write_command(void *context, uint8_t command)
{
    (void)context;
    LCDBAKE_COMMAND_PORT = command;
    LCDBAKE_MAPPED_BARRIER();
}

static void lcdbake_mapped_write_data(void *context, uint8_t data)
{
    (void)context;
    LCDBAKE_DATA_PORT = data;
    LCDBAKE_MAPPED_BARRIER();
}

static uint8_t lcdbake_mapped_read_status(void *context)
{
    (void)context;
    return LCDBAKE_COMMAND_PORT;
}

#ifdef LCDBAKE_MAPPED_RESET
static void lcdbake_mapped_reset(void *context)
{
    (void)context;
    LCDBAKE_MAPPED_RESET();
}
#else
#define lcdbake_mapped_reset NULL
#endif

#define LCDBAKE_MAPPED_BUS \
    { lcdbake_mapped_write_command, lcdbake_mapped_write_data, lcdbake_mapped_read_status, lcdbake_mapped_reset, NULL }

#endif
