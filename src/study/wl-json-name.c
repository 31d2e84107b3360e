#include "study/wl-json-name.h"

#include "fleet/wl-names.h"

#include <glib/gi18n.h>

char *wl_json_dup_name(WlJsonValue object, GPtrArray *taken)
{
    const WlJsonValue value = wl_json_get_field(object, "name");
    char *name = g_strdup(wl_json_read_text(value));
    if (wl_name_equal(name, ""))
        wl_json_refuse(value, _("This is blank. Give it a name."));
    for (guint i = 0; i < taken->len; i++)
        if (wl_name_equal(name, taken->pdata[i]))
            wl_json_refuse(value, _("“%s” is already taken. Give each its own name."), name);
    g_ptr_array_add(taken, name);
    return name;
}
