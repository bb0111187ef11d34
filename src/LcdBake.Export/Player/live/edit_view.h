// How an open edit looks in a row or a field. It follows EditView of the .NET runtime.

#ifndef LB_EDIT_VIEW_H
#define LB_EDIT_VIEW_H

#include "editors.h"
#include "text.h"

#if LB_HAS_EDITORS

// The dots on each side of marked text in a baked font, and of the text in a window.
#define LB_EDIT_MARGIN 2

#if LB_HAS_CELL_TEXT
#define LB_IS_BAKED(font) ((font).grid == 1)
#else
#define LB_IS_BAKED(font) true
#endif

#define LB_SHOWS_WINDOWS (LB_HAS_KNOB || LB_HAS_EDITABLE_FIELDS)

// As many # as fit the box, since a cut number is a wrong number.
LB_PRIVATE const char *lb_hashes(lb_painter *painter)
{
    char *text = painter->text;
    char *end = text;
    do {
        *end++ = '#';
        *end = '\0';
    } while (end != text + LB_TEXT_SIZE - 1 && lb_width(painter, text, NULL) <= LB_ROOM(painter));
    if (end != text + 1 && lb_width(painter, text, NULL) > LB_ROOM(painter)) {
        end[-1] = '\0';
    }
    painter->marked = NULL;
    return text;
}

#if LB_HAS_CHOICES
// Marks as much of an item as fits before an ellipsis, which it leaves in the painter's text. Returns the width of that.
LB_PRIVATE int lb_cut_item(lb_painter *painter, const char *text)
{
    LB_LARGE lb_pen pen;
    lb_load_text(painter->text, LB_FONT(painter).ellipsis);
    int width = lb_width(painter, painter->text, NULL);
    painter->marked = text;
    lb_start_pen(&pen, text, width);
    do {
        painter->marked_end = pen.next;
        if (*pen.next == '\0' || *pen.next == '\n') {
            break;
        }
        lb_step(painter, &pen);
    } while (pen.right <= LB_ROOM(painter));
    return width;
}
#endif

// Paints the text in the painter's box, with its marked part light on dark. The clip is the row or the field.
// If that is a dark bar, the text gets a light window within some bounds, and is not marked as a whole. Else those are NULL.
LB_PRIVATE LCDBAKE_OUT_OF_LINE void lb_paint_edit(lb_painter *painter, lb_rect *window, uint8_t light_style)
{
    const char *text = lb_edited_text(painter);
    int ellipsis = 0;
    if (lb_width(painter, text, NULL) > LB_ROOM(painter)) {
#if LB_HAS_CHOICES
        if (painter->value.type == LB_CHOICE) {
            ellipsis = lb_cut_item(painter, text);
        } else
#endif
        {
            text = lb_hashes(painter);
        }
    }

    const char *end = text;
    while (*end != '\0') {
        end++;
    }
    if (painter->marked == NULL) {
        painter->marked = text;
        painter->marked_end = end;
    }

    const char *after = ellipsis != 0 ? end : painter->marked_end;
    bool has_mark = !LB_SHOWS_WINDOWS || window == NULL || painter->marked != text || after != end;
    uint8_t margin = has_mark && LB_IS_BAKED(LB_FONT(painter)) ? LB_EDIT_MARGIN : 0;
    int marked = lb_width(painter, painter->marked, painter->marked_end) + ellipsis + 2 * margin;
    int width = lb_width(painter, text, painter->marked) + marked + lb_width(painter, after, NULL);

    // The margins can make a text too wide. It then sticks out on both sides.
    int x = lb_align(painter, width) - (lb_max(0, width - LB_ROOM(painter)) >> 1);
#if LB_SHOWS_WINDOWS
    if (window != NULL) {
        window->left = (lb_coord)lb_max(window->left, x - LB_EDIT_MARGIN);
        window->right = (lb_coord)lb_max(window->left, lb_min(window->right, x + width + LB_EDIT_MARGIN));
        painter->ink = LB_INK_LIGHT;
        lb_fill(painter, window);
        painter->style &= (uint8_t)~light_style;
    }
#endif
    painter->ink = LB_INK_DARK;
    x = lb_draw_line(painter, text, painter->marked, x);
    lb_draw_line(painter, after, NULL, x + marked);
    if (has_mark) {
        // Built-in glyphs end at the right edge of their cell, so the mark takes one more dot there.
        painter->clip.left = (lb_coord)lb_max(painter->clip.left, x);
        painter->clip.right =
            (lb_coord)lb_max(painter->clip.left, lb_min(painter->clip.right, x + marked + !LB_IS_BAKED(LB_FONT(painter))));
        lb_fill(painter, &painter->clip);
        painter->ink = LB_INK_LIGHT;
        painter->style |= light_style;
    }
    x = lb_draw_line(painter, painter->marked, painter->marked_end, x + margin);
    if (ellipsis != 0) {
        lb_draw_line(painter, painter->text, NULL, x);
    }
}

#endif
#endif
