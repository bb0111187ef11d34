// What a list can have beyond plain rows: columns, pictures and a marquee. It follows ListElement of the .NET runtime.

#ifndef LB_LIST_EXTRAS_H
#define LB_LIST_EXTRAS_H

#include "images.h"
#include "rows.h"

#if LB_HAS_LISTS

typedef struct lb_column {
    lb_coord left, right;
    uint8_t style; // Its alignment, and LB_TO_TAB unless it is the last.
} lb_column;

typedef struct lb_list {
    lb_rows rows;
#if LB_HAS_COLUMNS
    const lb_column *columns; // NULL if it has none.
#endif
#if LB_HAS_ROW_PICTURES
    const lb_image *images;
    uint8_t image_count;
    lb_offset pictures; // An lcdbake_row_pictures.
#endif
#if LB_HAS_ROW_MARQUEES
    lb_offset marquee; // An lcdbake_row_marquee, or 0.
#if LB_HAS_PACES
    lb_pace pace;
#endif
#endif
} lb_list;

#if LB_HAS_ROW_PICTURES
enum { LB_PICTURE_MARGIN = 2 };

LB_PRIVATE int lb_array_picture(const void *context, int index)
{
    return ((const uint8_t *)context)[index];
}

LB_PRIVATE void lb_set_pictures(lb_lcd *lcd, const lb_list *table, lcdbake_picture_source source, const void *context, int count)
{
    LB_LARGE lb_list list;
    lcdbake_load(&list, table, sizeof list);
    lcdbake_row_pictures *pictures = LB_AT(lcdbake_row_pictures, lcd, list.pictures);
    pictures->source = source;
    pictures->context = context;
    pictures->count = source != NULL ? count : 0;
    lb_mark(lcd, &list.rows.place);
}

// Paints the picture of an item in a row that lb_enter_row has started on.
LB_PRIVATE void lb_paint_row_picture(lb_painter *painter, const lb_list *list, int row, int item)
{
    LB_LARGE lb_rect text_clip;
    LB_LARGE lb_image image;
    const lcdbake_row_pictures *pictures = LB_AT(lcdbake_row_pictures, painter->lcd, list->pictures);
    if (list->image_count == 0 || item >= pictures->count) {
        return;
    }
    unsigned number = (unsigned)pictures->source(pictures->context, item);
    if (number >= list->image_count) {
        return;
    }

    text_clip = painter->clip;
    lcdbake_load(&image, list->images + number, sizeof image);
    lb_row_box(&painter->clip, painter->lcd, &list->rows, row);
    painter->bitmap.x = painter->clip.left + LB_PICTURE_MARGIN;
    painter->bitmap.y = painter->clip.top + (list->rows.row_height - image.height + 1) / 2;
    lb_intersect(&painter->clip, &painter->band);
    if (painter->ink == LB_INK_DARK) {
        lb_stamp(painter, &image);
    } else {
        painter->bitmap.width = image.width;
        painter->bitmap.height = image.height;
        lb_blit(painter, image.bits, &painter->bitmap);
    }
    painter->clip = text_clip;
}
#else
#define lb_paint_row_picture(painter, list, row, item) ((void)0)
#endif

#if LB_HAS_ROW_MARQUEES
#define LB_ROW_MARQUEE(lcd, list) LB_AT(lcdbake_row_marquee, lcd, (list)->marquee)

LB_PRIVATE void lb_restart_marquee(lb_lcd *lcd, const lb_list *list)
{
    if (list->marquee != 0) {
        LB_ROW_MARQUEE(lcd, list)->since = lcd->now;
    }
}

// Lets the text of the row that lb_enter_row has started on scroll.
LB_PRIVATE void lb_enter_marquee(lb_painter *painter, const lb_list *list)
{
    if (list->marquee != 0) {
        painter->style |= LB_SCROLLS;
        painter->scrolled = painter->lcd->now - LB_ROW_MARQUEE(painter->lcd, list)->since;
#if LB_HAS_PACES
        painter->pace = list->pace;
#endif
    }
}

// Paints text in the painter's box, and notes whether it scrolls. So only painting ever reads a row.
LB_PRIVATE void lb_draw_cell(lb_painter *painter, const lb_list *list, const char *text)
{
    if (painter->style & LB_SCROLLS && !lb_fits(painter, text)) {
        lcdbake_row_marquee *marquee = LB_ROW_MARQUEE(painter->lcd, list);
        marquee->left = (int16_t)(marquee->right != 0 ? lb_min(marquee->left, painter->box.left) : painter->box.left);
        marquee->right = (int16_t)lb_max(marquee->right, painter->box.right);
    }
    lb_draw_text(painter, text);
}

// Marks what scrolled when it was last painted, if the last milliseconds of the clock have moved it.
LB_PRIVATE void lb_advance_list(lb_lcd *lcd, const lb_list *table, uint32_t milliseconds)
{
    LB_LARGE lb_list list;
    LB_LARGE lb_place place;
    lcdbake_load(&list, table, sizeof list);
    lcdbake_row_marquee *marquee = LB_ROW_MARQUEE(lcd, &list);
    uint32_t scrolled = lcd->now - marquee->since;
    place = list.rows.place;
    if (marquee->right != 0 && LB_STEPS_IN(&list, scrolled) != LB_STEPS_IN(&list, scrolled - milliseconds)
        && lb_row_box(&place.reach, lcd, &list.rows, LB_SELECTION(lcd, &list.rows)->selected)) {
        place.reach.left = (lb_coord)marquee->left;
        place.reach.right = (lb_coord)marquee->right;
        marquee->right = 0;
        lb_mark(lcd, &place);
    }
}
#else
#define lb_restart_marquee(lcd, list) ((void)0)
#define lb_enter_marquee(painter, list) ((void)0)
#define lb_draw_cell(painter, list, text) lb_draw_text(painter, text)
#endif

#if LB_HAS_COLUMNS
// Paints the text of a row that lb_enter_row has started on. The last column gets any tabs that are left.
LB_PRIVATE void lb_draw_columns(lb_painter *painter, const lb_list *list, const char *text)
{
    LB_LARGE lb_column column;
    lb_coord row_right = painter->box.right;
    uint8_t row_style = painter->style;
    if (list->columns == NULL) {
        lb_draw_cell(painter, list, text);
        return;
    }

    for (const lb_column *next = list->columns; *text != '\0'; next++) {
        lcdbake_load(&column, next, sizeof column);
        painter->style = row_style | column.style;
        painter->box.left = column.left;
        painter->box.right = (lb_coord)lb_min(column.right, row_right);
        painter->clip.left = (lb_coord)lb_max(painter->box.left, painter->band.left);
        painter->clip.right = (lb_coord)lb_min(painter->box.right, painter->band.right);
        if (painter->clip.left < painter->clip.right) {
            lb_draw_cell(painter, list, text);
        }
        while (!LB_ENDS_AT(painter, text)) {
            text++;
        }
        if (*text == '\t') {
            text++;
        }
    }
}
#else
#define lb_draw_columns(painter, list, text) lb_draw_cell(painter, list, text)
#endif

#endif
#endif
