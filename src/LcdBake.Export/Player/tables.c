// Reading tables.

#include "core.h"

LCDBAKE_SHARED uint16_t lcdbake_u16(const uint8_t *table)
{
    return LCDBAKE_U16(table);
}

LCDBAKE_SHARED LCDBAKE_OUT_OF_LINE void lcdbake_load(void *target, const void *table, uint8_t size)
{
    uint8_t *to = (uint8_t *)target;
    const uint8_t *from = (const uint8_t *)table;
    do {
        *to++ = LCDBAKE_BYTE(*from);
        from++;
    } while (--size != 0);
}

LCDBAKE_SHARED uint8_t lcdbake_unpack(const uint8_t **script, uint16_t *address, uint8_t *bytes)
{
    const uint8_t *at = *script;
    if (LCDBAKE_BYTE(*at) == LCDBAKE_ADDRESS) {
        *address = lcdbake_u16(at + 1);
        at += 3;
    }

    uint8_t record = LCDBAKE_BYTE(*at);
    uint8_t count = record & 0x3F;
    uint8_t value = 0;
    at++;
    for (uint8_t index = 0; index < count; index++) {
        if (index == 0 || record < LCDBAKE_REPEATED) {
            value = LCDBAKE_BYTE(*at);
            at++;
        } else if (record >= LCDBAKE_RISING) {
            value++;
        }
        *bytes++ = value;
    }
    *script = at;
    return count;
}
