#include "study/wl-json-name.h"

#include "fleet/wl-names.h"

#include <glib/gi18n.h>

static void refuse_blank(WlJsonValue value)
{
    wl_json_refuse(value, _("This is blank. Give it a name."));
}

static void refuse_taken(WlJsonValue value, const char *name)
{
    wl_json_refuse(value, _("“%s” is already taken. Give each its own name."), name);
}

const char *wl_json_read_name(WlJsonValue object, const char *const *taken, guint n_taken)
{
    const WlJsonValue value = wl_json_get_field(object, "name");
    const char *name = wl_json_read_text(value);
    if (wl_name_equal(name, ""))
        refuse_blank(value);
    for (guint i = 0; i < n_taken; i++)
        if (wl_name_equal(name, taken[i]))
            refuse_taken(value, name);
    return name;
}

char *wl_json_dup_name(WlJsonValue object, GPtrArray *taken)
{
    char *name = g_strdup(wl_json_read_name(object, (const char *const *)taken->pdata, taken->len));
    g_ptr_array_add(taken, name);
    return name;
}

char *wl_json_dup_exact_name(WlJsonValue object, GHashTable *taken)
{
    const WlJsonValue value = wl_json_get_field(object, "name");
    const char *name = wl_json_read_text(value);
    if (*name == '\0')
        refuse_blank(value);
    else if (!g_hash_table_insert(taken, (gpointer)name,
                                  GUINT_TO_POINTER(g_hash_table_size(taken) + 1)))
        refuse_taken(value, name);
    return g_strdup(name);
}
