// The chip's blinking cursor. It is in the topmost visible terminal that has one, unless a pop-up covers it.

#ifndef LB_CURSORS_H
#define LB_CURSORS_H

#include "terminals.h"

#if LB_HAS_CURSORS

enum { LB_SET_CURSOR = 0x21, LB_UNDERLINE_CURSOR = 0xA0, LB_CURSOR_BLINKS = 0x03, LB_LOWER_CURSOR_ROW = 0x10 };

// Added to the operands of LB_SET_CURSOR, so that 0 can stand for none.
#define LB_IS_PLACED 0x8000U

// The terminal of a screen or a pop-up that has the cursor, or NULL.
LB_HOOK const lb_place *lb_cursor_terminal(uint8_t number);

// Gives the underline that the cursor stands for, and returns whether a screen or a pop-up has one.
LB_PRIVATE bool lb_cursor_of(lb_lcd *lcd, uint8_t layer, int *x, int *y)
{
    LB_LARGE lb_open_terminal terminal;
    const lb_place *table = lb_cursor_terminal(layer);
    if (table == NULL) {
        return false;
    }

    lb_load_terminal(&terminal, lcd, table);
#if LB_HAS_CONDITIONS
    if (lcd->holds[terminal.table.place.hidden]) {
        return false;
    }
#endif
    if (terminal.state->status == LB_DRAWN_IN) {
        return false;
    }

    *y = terminal.table.place.reach.top + (lb_find_cursor(&terminal, x) + 1) * terminal.font.line_height - 1;
    *x += terminal.table.place.reach.left;
    return true;
}

// Takes a step towards a cursor that is up to date, and returns false if there is none to take.
LB_PRIVATE LCDBAKE_OUT_OF_LINE bool lb_update_cursor(lb_lcd *lcd)
{
    lcdbake_player *player = &lcd->player;
    int x = 0;
    int y = 0;
    if (player->shown != player->page) {
        lcd->cursor = 0;
        return false;
    }

    bool is_on = lb_cursor_of(lcd, player->screen, &x, &y);
#if LB_POPUPS
    for (uint8_t position = 1; position <= lcd->popups[0]; position++) {
        LB_LARGE lb_rect area;
        lb_load_popup(&area, lcd->popups[position]);
        bool is_covered = y >= area.top && y < area.bottom && x + LB_CELL_WIDTH > area.left && x < area.right;
        is_on = lb_cursor_of(lcd, lcd->popups[position], &x, &y) || (is_on && !is_covered);
    }
#endif

    uint8_t row = (uint8_t)((unsigned)y / 8);
    if (LB_HALF_HEIGHT < LB_HEIGHT && y >= LB_HALF_HEIGHT) {
        row = (uint8_t)(row + (LB_LOWER_CURSOR_ROW - LB_HALF_HEIGHT / 8));
    }

    uint16_t place = (uint16_t)((unsigned)row << 8 | LB_COLUMN_OF(x));
    if (is_on && lcd->cursor != (place | LB_IS_PLACED)) {
        lcdbake_end_run(&player->lcd);
        if (lcd->cursor == 0) {
            lcdbake_put(&player->lcd, LB_UNDERLINE_CURSOR, 0);
        }
        lcdbake_put(&player->lcd, LB_SET_CURSOR, place);
        if (!player->lcd.timed_out) {
            lcd->cursor = (uint16_t)(place | LB_IS_PLACED);
        }
        return true;
    }
    if (is_on != ((player->display_mode & LB_CURSOR_BLINKS) != 0)) {
        player->display_mode = (uint8_t)(player->display_mode ^ LB_CURSOR_BLINKS);
        return true;
    }
    return false;
}

#endif
#endif
