// The pins are D0 to D7, C/D, /WR, /CE, /RD and /RESET. Read "What can cause damage" in LcdBake's hardware.md before you wire them.
//
// A 5 V MODULE CAN DESTROY A 3.3 V BOARD, because it drives D0 to D7 whenever /RD is low. A Teensy 4 is not 5 V tolerant, nor are most
// others. So only boards that are known to run on 5 V get /RD here. On any other, tie /RD to the module's supply, and give /RESET
// 10 kilohms to that supply and 1 microfarad to ground. To read there, put a two-supply transceiver such as a 74LVC8T245 on D0 to D7,
// with the board on its A side, and add three pins: /RD, /RESET or NotWired, and the transceiver's DIR.
const uint8_t NotWired = LcdBakePins::NotWired;
#if defined(ARDUINO_AVR_UNO) || defined(ARDUINO_AVR_NANO) || defined(ARDUINO_AVR_DUEMILANOVE) || defined(ARDUINO_AVR_MEGA2560) \
    || defined(ARDUINO_AVR_MEGA) || defined(ARDUINO_AVR_LEONARDO) || defined(ARDUINO_AVR_MICRO) || defined(ARDUINO_AVR_NANO_EVERY) \
    || defined(ARDUINO_AVR_UNO_WIFI_REV2) || defined(ARDUINO_ARCH_RENESAS_UNO)
// A Mega is several times as fast with the module on pins 22 to 34.
@PINS@ pins(2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, A0, A1);
const uint8_t buttonPins[] = { A2, A3, A4, A5 };
#elif defined(ESP8266)
// These GPIO numbers are all that it has but TX, because 6 to 11 are its flash. Tie /CE to ground.
@PINS@ pins(12, 13, 14, 15, 16, 0, 2, 3, 4, 5, NotWired);
const uint8_t buttonPins[] = { NotWired, NotWired, NotWired, NotWired };
#elif defined(CONFIG_IDF_TARGET_ESP32)
// 6 to 11 are its flash, 16 and 17 its PSRAM, and 34 to 39 are only inputs.
@PINS@ pins(13, 14, 18, 19, 21, 22, 23, 25, 26, 27, 32);
const uint8_t buttonPins[] = { 33, 4, 5, 15 };
#elif (defined(CONFIG_IDF_TARGET_ESP32S2) || defined(CONFIG_IDF_TARGET_ESP32S3)) && !defined(ARDUINO_NANO_ESP32)
@PINS@ pins(4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14);
const uint8_t buttonPins[] = { 1, 2, 16, 17 };
#elif defined(ESP32) && !defined(ARDUINO_NANO_ESP32)
// For the ESP32-C3 and C6. Tie /CE to ground.
@PINS@ pins(0, 1, 2, 3, 4, 5, 6, 7, 8, 10, NotWired);
const uint8_t buttonPins[] = { NotWired, NotWired, NotWired, NotWired };
#else
// For the Pico, the Teensy, and most boards with Arduino's numbers.
@PINS@ pins(2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
const uint8_t buttonPins[] = { 14, 15, 16, 17 };
#endif
