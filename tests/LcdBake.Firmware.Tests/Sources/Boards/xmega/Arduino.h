// The port macros of the megaAVR cores, which do not parenthesise their argument, on the XMEGA ports that Debian's compiler knows.

#include <avr/interrupt.h>
#include <avr/io.h>
#include <stddef.h>

enum { LOW, HIGH };
enum { INPUT, OUTPUT, INPUT_PULLUP };

void pinMode(uint8_t pin, uint8_t mode);
void digitalWrite(uint8_t pin, uint8_t level);
int digitalRead(uint8_t pin);
unsigned long micros(void);
void delayMicroseconds(unsigned microseconds);

extern const uint8_t pin_ports[], pin_masks[];

// A conditional as the argument would change the meaning, so these take only a name.
#define ONLY_A_NAME(pin) ((void)[&pin] {}, pin)
#define digitalPinToPort(pin) ((ONLY_A_NAME(pin) < 22) ? pin_ports[pin] : 255)
#define digitalPinToBitMask(pin) ((ONLY_A_NAME(pin) < 22) ? pin_masks[pin] : 255)
#define portOutputRegister(port) ((volatile uint8_t *)&(&PORTA + ONLY_A_NAME(port))->OUT)
#define portInputRegister(port) ((volatile uint8_t *)&(&PORTA + ONLY_A_NAME(port))->IN)
#define portModeRegister(port) ((volatile uint8_t *)&(&PORTA + ONLY_A_NAME(port))->DIR)
