/* A list model that stores only its length. Its items, made on demand, know only their position. */
#pragma once

#include <gio/gio.h>

#define WL_TYPE_ROW_LIST (wl_row_list_get_type())
G_DECLARE_FINAL_TYPE(WlRowList, wl_row_list, WL, ROW_LIST, GObject)

WlRowList *wl_row_list_new(void);
/* Adds or removes rows at the end. */
void wl_row_list_set_length(WlRowList *self, guint length);
guint wl_row_list_get_position(GObject *item);
