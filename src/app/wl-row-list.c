#include "app/wl-row-list.h"

#define POSITION_KEY "wl-row-position"

struct _WlRowList {
    GObject parent_instance;

    guint length;
};

static GType get_item_type(GListModel *model)
{
    return G_TYPE_OBJECT;
}

static guint get_n_items(GListModel *model)
{
    return WL_ROW_LIST(model)->length;
}

static gpointer get_item(GListModel *model, guint position)
{
    if (position >= get_n_items(model))
        return NULL;

    GObject *item = g_object_new(G_TYPE_OBJECT, NULL);
    g_object_set_data(item, POSITION_KEY, GUINT_TO_POINTER(position));
    return item;
}

static void init_list_model(GListModelInterface *interface)
{
    interface->get_item_type = get_item_type;
    interface->get_n_items = get_n_items;
    interface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(WlRowList, wl_row_list, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, init_list_model))

WlRowList *wl_row_list_new(void)
{
    return g_object_new(WL_TYPE_ROW_LIST, NULL);
}

void wl_row_list_set_length(WlRowList *self, guint length)
{
    guint before = self->length, kept = MIN(before, length);

    self->length = length;
    if (length != before)
        g_list_model_items_changed(G_LIST_MODEL(self), kept, before - kept, length - kept);
}

guint wl_row_list_get_position(GObject *item)
{
    return GPOINTER_TO_UINT(g_object_get_data(item, POSITION_KEY));
}

static void wl_row_list_class_init(WlRowListClass *klass)
{
}

static void wl_row_list_init(WlRowList *self)
{
}
