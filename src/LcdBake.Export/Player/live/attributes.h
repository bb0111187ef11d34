// Text attributes, with which the chip blinks cells by itself.

#ifndef LB_ATTRIBUTES_H
#define LB_ATTRIBUTES_H

#include "pages.h"

#if LB_HAS_ATTRIBUTES

enum { LB_STEADY = 0x00, LB_BLINKING = 0x08, LB_NEVER_BLINKS = 0xFF };

// The dirty cells of a row are gone through three times. They start to blink before their dots change, and stop afterwards, so that
// neither the old dots nor the new ones flash up while the chip hides them.
enum { LB_STARTING, LB_PAINTING, LB_STOPPING };

// The attribute of the cell that the flush is at. A blinker is its left, top, right and bottom in cells, and the condition under which it
// is steady, or LCDBAKE_NONE if it blinks only in other languages. LCDBAKE_NONE ends them.
LB_PRIVATE uint8_t lb_attribute(const lb_lcd *lcd, const uint8_t *blinker)
{
    uint8_t column = lcd->player.column;
    uint8_t row = lcd->player.row;
    uint8_t attribute = LB_NEVER_BLINKS;
    for (; LCDBAKE_BYTE(blinker[0]) != LCDBAKE_NONE && attribute != LB_BLINKING; blinker += 5) {
        if (row >= LCDBAKE_BYTE(blinker[1]) && row < LCDBAKE_BYTE(blinker[3]) && column >= LCDBAKE_BYTE(blinker[0])
            && column < LCDBAKE_BYTE(blinker[2])) {
            uint8_t condition = LCDBAKE_BYTE(blinker[4]);
            attribute = condition == LCDBAKE_NONE || lcd->holds[condition] ? LB_STEADY : LB_BLINKING;
        }
    }
    return attribute;
}

#if LB_POPUPS
LB_PRIVATE bool lb_is_under_popup(const lb_lcd *lcd)
{
    for (uint8_t position = lcd->popups[0]; position > 0; position--) {
        LB_LARGE lb_rect cells;
        lb_load_popup(&cells, lcd->popups[position]);
        lb_to_cells(&cells);
        if (lcd->player.column >= cells.left && lcd->player.column < cells.right && lcd->player.row >= cells.top
            && lcd->player.row < cells.bottom) {
            return true;
        }
    }
    return false;
}
#endif

// Queues the next run of cells that have the attribute of this pass.
LB_PRIVATE void lb_queue_attributes(lb_lcd *lcd, const lb_page *page)
{
    const uint8_t *blinkers = lb_in_language(lcd, LB_PAGE_POINTER(uint8_t, page->blinkers));
    uint8_t wanted = lcd->pass == LB_STARTING ? LB_BLINKING : LB_STEADY;
    uint8_t count = 0;
    for (; lcd->player.column < lcd->player.end && count < LB_TILE_BAND_CELLS; lcd->player.column++) {
        uint8_t attribute = lb_attribute(lcd, blinkers);
#if LB_POPUPS
        if (attribute == LB_BLINKING && LB_SCREEN_OF(page) == lcd->player.screen && lb_is_under_popup(lcd)) {
            attribute = LB_STEADY;
        }
#endif
        if (attribute == wanted) {
            lcd->dots[count++] = attribute;
        } else if (count > 0) {
            break;
        }
    }
    if (count > 0) {
        lb_queue(lcd, (uint16_t)(lb_band_address(lcd, LB_PAGE_U16(page->attribute_home), LB_TEXT_STRIDE) - count), count);
    }
}

#endif
#endif
