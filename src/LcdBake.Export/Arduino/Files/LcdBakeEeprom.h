// An lcdbake_store in an Arduino's EEPROM. Written by lcdbake export, so edits will be lost. Include it after the library's header.
//
// lcdbakeEeprom() is all of the EEPROM, and lcdbakeEeprom(start, size) a part. Keep both the same when you update the sketch.
// An ESP32, an ESP8266 and a Pico have only flash, which their EEPROM library rewrites as a whole, so a power cut there can lose the
// settings. In `lcdbake simulate` it is the file eeprom.bin.

#ifndef LCDBAKE_EEPROM_H
#define LCDBAKE_EEPROM_H

#include <Arduino.h>

#if defined(LCDBAKE_SIMULATOR)
#define LCDBAKE_EEPROM_SIZE 1024

inline uint8_t lcdbakeReadEeprom(void *start, uint16_t address)
{
    FILE *file = fopen("eeprom.bin", "rb");
    int value = file != NULL && fseek(file, (long)((uintptr_t)start + address), SEEK_SET) == 0 ? fgetc(file) : EOF;
    if (file != NULL) {
        fclose(file);
    }
    return (uint8_t)value;
}

inline void lcdbakeWriteEeprom(void *start, uint16_t address, uint8_t value)
{
    FILE *file = fopen("eeprom.bin", "r+b");
    if (file != NULL || (file = fopen("eeprom.bin", "wb")) != NULL) {
        // A gap in a file reads as zeros, and must read as erased.
        long place = (long)((uintptr_t)start + address);
        for (fseek(file, 0, SEEK_END); ftell(file) < place && fputc(0xFF, file) != EOF;) {
        }
        fseek(file, place, SEEK_SET);
        fputc(value, file);
        fclose(file);
    }
}
#elif defined(__AVR__)
#include <avr/eeprom.h>

#define LCDBAKE_EEPROM_SIZE (E2END + 1)

inline uint8_t lcdbakeReadEeprom(void *start, uint16_t address) { return eeprom_read_byte((uint8_t *)start + address); }

inline void lcdbakeWriteEeprom(void *start, uint16_t address, uint8_t value) { eeprom_write_byte((uint8_t *)start + address, value); }
#else
#include <EEPROM.h>

#if defined(ESP32) || defined(ESP8266) || defined(ARDUINO_ARCH_RP2040)
#define LCDBAKE_EEPROM_IS_FLASH 1
#define LCDBAKE_EEPROM_SIZE 1024
#else
#define LCDBAKE_EEPROM_SIZE EEPROM.length()
#endif

inline uint8_t lcdbakeReadEeprom(void *start, uint16_t address) { return EEPROM.read((int)((uintptr_t)start + address)); }

inline void lcdbakeWriteEeprom(void *start, uint16_t address, uint8_t value) { EEPROM.write((int)((uintptr_t)start + address), value); }
#endif

// A second display needs a store of its own, as in lcdbakeEeprom<1>(512, 512).
template <int Number = 0>
inline const lcdbake_store *lcdbakeEeprom(uint16_t start = 0, uint16_t size = LCDBAKE_EEPROM_SIZE)
{
    static lcdbake_store store = { lcdbakeReadEeprom, lcdbakeWriteEeprom, NULL, NULL, 0 };
    store.context = (void *)(uintptr_t)start;
    store.size = size;
#ifdef LCDBAKE_EEPROM_IS_FLASH
    EEPROM.begin((size_t)start + size);
    store.finish = [](void *) { EEPROM.commit(); };
#endif
    return &store;
}

#endif
