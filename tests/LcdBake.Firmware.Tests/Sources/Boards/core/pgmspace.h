// Of the ESP8266's core, whose linker script puts these sections in flash.

#include <stdint.h>

#define QUOTED(text) #text
#define SECTION_NUMBER(number) ".irom.text." QUOTED(number)
#define PROGMEM __attribute__((section(SECTION_NUMBER(__COUNTER__))))
#define pgm_read_byte(address) (*(const volatile uint8_t *)(address))
