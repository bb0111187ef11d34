// Labels, lines, boxes and pictures, which the export has painted already, in the chip's own cells.

#ifndef LB_PICTURES_H
#define LB_PICTURES_H

#include "band.h"

#if LB_HAS_PICTURES

// The patterns of all pictures, 8 bytes each.
LB_HOOK const uint8_t *lb_patterns(void);

#if LB_HAS_LETTER_PATTERNS
// The records of the built-in font. Its glyphs are the patterns from LB_OWN_PATTERNS on.
LB_HOOK const uint8_t *lb_letters(void);
#endif

// In a run's count: one pattern repeats.
#define LB_REPEATS 0x80

// A picture is records in the order of their rows. A record is its row, the size of the rest, its ink and runs. A row of 255 ends them.
// A run is its column, its count of cells, and the number of each one's pattern in LB_PATTERN_SIZE bytes.
LB_PRIVATE void lb_paint_picture(lb_painter *painter, const uint8_t *record)
{
    const lcdbake_player *player = &painter->lcd->player;
    painter->lines = 8;
    for (uint8_t row; (row = LCDBAKE_BYTE(record[0])) <= player->row;) {
        const uint8_t *run = record + 3;
        record += 2 + LCDBAKE_BYTE(record[1]);
        if (row != player->row) {
            continue;
        }

        painter->ink = LCDBAKE_BYTE(run[-1]);
        while (run != record) {
            uint8_t cell = (uint8_t)(LCDBAKE_BYTE(run[0]) - player->column);
            uint8_t count = LCDBAKE_BYTE(run[1]);
            run += 2;
            for (; count & ~LB_REPEATS; count--, cell++) {
                if (cell < painter->cells) {
                    size_t pattern = LB_PATTERN_SIZE == 1 ? LCDBAKE_BYTE(*run) : lcdbake_u16(run);
                    const uint8_t *bits = lb_patterns();
                    uint8_t factor = 1;
#if LB_HAS_LETTER_PATTERNS
                    if (pattern + 1 > LB_OWN_PATTERNS) {
                        pattern -= LB_OWN_PATTERNS;
                        bits = lb_letters() + 5;
                        factor = 1U << LB_CELL_WIDTH % 8;
                    }
#endif
                    lb_paint_strip(painter, painter->lcd->dots + cell * LB_CELL_STEP(painter), bits + 8 * pattern, factor, 0xFF);
                }
                if (count <= LB_REPEATS + 1) {
                    run += LB_PATTERN_SIZE;
                }
            }
        }
    }
}

#endif
#endif
