// Where the screens are in display RAM, and how a band of one is painted and queued for the bus.

#ifndef LB_PAGES_H
#define LB_PAGES_H

#include "dirty.h"

// The character set of a page that is only graphics, and of one that uses both layers. Any other is 1 + the offset register.
enum { LB_NO_CHARACTERS = 0, LB_BOTH_LAYERS = 0xFF };

// A page is in the graphic layer, or is tiles in the text layer. The first are those of the screens, in order.
typedef struct lb_page {
    const uint8_t *script;    // Loads what painting does not write.
    const uint8_t *registers; // A command script that points the chip at it.
#if LB_PAGES > 1
    const uint8_t *evicts; // Each page that shares RAM with it, and whether that would show garbage meanwhile. LCDBAKE_NONE ends it.
#endif
#if LB_HAS_TILES
    const uint8_t *spans; // See lb_find_span. NULL in the graphic layer.
    uint16_t tiles;       // The address of its first tile.
#endif
#if LB_HAS_SHARED_TILES
    uint8_t last_shared; // How many of its tiles cells share, less one.
#endif
#if LB_HAS_POOLS
    const struct lb_pools *pools;
#endif
#if LB_HAS_XOR_BARS
    const struct lb_xor_bar *xor_bar;
#endif
#if LB_HAS_ATTRIBUTES
    const uint8_t *blinkers; // See lb_attribute. NULL if the chip blinks nothing on it.
    uint16_t attribute_home;
#endif
    uint16_t home;
    uint8_t display_mode;
#if LB_PAGES > 1
    uint8_t screen;
    uint8_t character_set;
#endif
} lb_page;

// Pages are a table. An only page is a plain constant instead, which the compiler folds away.
#if LB_PAGES > 1
#define LB_PAGE_BYTE(member) LCDBAKE_BYTE(member)
#define LB_PAGE_U16(member) lb_load_u16(&(member))
#define LB_PAGE_POINTER(type, member) ((const type *)lb_load_pointer(&(member)))
#define LB_SCREEN_OF(page) LCDBAKE_BYTE((page)->screen)
#else
#define LB_PAGE_BYTE(member) (member)
#define LB_PAGE_U16(member) (member)
#define LB_PAGE_POINTER(type, member) (member)
#define LB_SCREEN_OF(page) 0
#endif

// The dirty span of the row that the flush is in.
#define LB_DIRTY_ROW(lcd, page) (&(lcd)->dirty[LB_SCREEN_OF(page)][(lcd)->player.row - LB_FIRST_ROW])

LB_HOOK const lb_page *lb_pages(void);

// Paints the elements of a screen or a pop-up.
LB_HOOK void lb_paint_layer(lb_painter *painter, uint8_t layer);

#if LB_HAS_GRAPHICS || LB_HAS_SHARED_TILES || LB_HAS_ATTRIBUTES
// The address of the band's first cell in a layer that has some bytes for each row of cells.
LB_PRIVATE uint16_t lb_band_address(const lb_lcd *lcd, uint16_t home, uint16_t row_size)
{
    uint8_t row = lcd->player.row;
#if LB_HALF_HEIGHT < LB_HEIGHT
    if (row >= LB_HALF_HEIGHT / 8) {
        row = (uint8_t)(row - LB_HALF_HEIGHT / 8);
        home = (uint16_t)(home + LCDBAKE_LOWER_HALF);
    }
#endif
    return (uint16_t)(home + (unsigned)row * row_size + lcd->player.column);
}
#endif

// The address of a tile for the row that the flush is in. In dual scan each half has its own.
#define LB_TILE_ADDRESS(lcd, address) \
    ((uint16_t)((address) + (LB_HALF_HEIGHT < LB_HEIGHT && (lcd)->player.row >= LB_HALF_HEIGHT / 8 ? LCDBAKE_LOWER_HALF : 0U)))

// Has the flush send the first bytes of the band.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_queue(lb_lcd *lcd, uint16_t address, uint8_t length)
{
    lcd->player.address = address;
    lcd->player.rest = length;
    lcd->player.offset = 0;
}

#ifdef __SDCC_mcs51
__sfr __at(0x81) lb_stack_pointer;
static uint8_t lb_flush_stack; // Where the stack ended before the flush.

// The flush and the elements do not fit on the 8051's stack together, so what the flush has put there waits in external RAM.
static void lb_paint_layer_alone(lb_painter *painter, uint8_t layer)
{
    static uint8_t kept[128], count, index, kept_layer;
    kept_layer = layer;
    count = lb_stack_pointer - lb_flush_stack;
    for (index = 0; index < count; index++) {
        kept[index] = ((__idata uint8_t *)lb_flush_stack)[index + 1];
    }
    lb_stack_pointer = lb_flush_stack;
    lb_paint_layer(&lb_only_painter, kept_layer);
    lb_stack_pointer += count;
    for (index = 0; index < count; index++) {
        ((__idata uint8_t *)lb_flush_stack)[index + 1] = kept[index];
    }
    (void)painter;
}
#else
#define lb_paint_layer_alone lb_paint_layer
#endif

// Paints some cells, from the one that the flush is at.
LB_PRIVATE void lb_paint_band(lb_painter *painter, const lb_page *page, uint8_t cells)
{
    lb_lcd *lcd = painter->lcd;
    painter->cells = cells;
    painter->band.left = (lb_coord)(lcd->player.column * LB_CELL_WIDTH);
    painter->band.top = (lb_coord)(lcd->player.row * 8);
    painter->band.right = (lb_coord)(painter->band.left + cells * LB_CELL_WIDTH);
    painter->band.bottom = (lb_coord)(painter->band.top + 8);
    if (LB_WIDTH % LB_CELL_WIDTH != 0 && painter->band.right > LB_WIDTH) {
        painter->band.right = LB_WIDTH;
    }
    if (LB_HEIGHT % 8 != 0 && painter->band.bottom > LB_HEIGHT) {
        painter->band.bottom = LB_HEIGHT;
    }
    lb_from_panel(&painter->band);

    for (uint8_t *to = lcd->dots; cells > 0; cells--, to += 8) {
        to[0] = to[1] = to[2] = to[3] = to[4] = to[5] = to[6] = to[7] = 0;
    }

#if LB_POPUPS
    // A row of a screen that has just been left is finished without the pop-ups, which are no longer marked on it.
    uint8_t layer = LB_SCREEN_OF(page);
    for (uint8_t position = 1;; position++) {
        lb_paint_layer_alone(painter, layer);
        if (position > lcd->popups[0] || LB_SCREEN_OF(page) != lcd->player.screen) {
            break;
        }
        layer = lcd->popups[position];
    }
#else
    lb_paint_layer_alone(painter, LB_SCREEN_OF(page));
#endif
    (void)page;
}

#endif
