// All of the live player. Each file is empty unless the display has its feature.

#ifndef LB_PLAYER_H
#define LB_PLAYER_H

#include "bars.h"
#include "canvases.h"
#include "charts.h"
#include "editable_fields.h"
#include "fades.h"
#include "fields.h"
#include "flush.h"
#include "focus.h"
#include "gauges.h"
#include "icons.h"
#include "input.h"
#include "keypad.h"
#include "lists.h"
#include "menus.h"
#include "navigator.h"
#include "pictures.h"
#include "plots.h"
#include "settings.h"
#include "terminal_writes.h"

#endif
