// A field while it is edited. It follows EditableField of the .NET runtime.

#ifndef LB_EDITABLE_FIELDS_H
#define LB_EDITABLE_FIELDS_H

#include "items.h"

#if LB_HAS_EDITABLE_FIELDS

typedef struct lb_editable_field {
    lb_place bar;   // What is dark while it has the focus.
    lb_rect window; // The part of that which an edit can make light.
    lb_rect box;
    uint8_t style;
} lb_editable_field;

LB_PRIVATE void lb_paint_field_edit(lb_painter *painter, const lb_editable_field *table, const lb_menu *menu_table)
{
    LB_LARGE lb_editable_field field;
    LB_NEW(lb_open_menu, menu);
    if (lb_enter(painter, &table->bar)) {
        lb_fill(painter, &painter->clip);
        lcdbake_load(&field, table, sizeof field);
        painter->box = field.box;
        painter->style = field.style;
        lb_load_menu(painter, menu, menu_table);
        lb_load_item(painter, menu, 0);
        lb_paint_edit(painter, &field.window, menu->table.rows.highlight_style);
    }
}

#endif
#endif
