#include "import/wl-template.h"

#include "fleet/wl-records.h"
#include "import/wl-csv-writer.h"

#include <glib/gi18n.h>

static const struct {
    const char *date_and_reading;
    const char *component;
    WlKind kind;
    const char *cost_and_hours;
    const char *notes;
} examples[] = {
    {"2021-03-01,0", NULL, WL_KIND_NEW, ",", N_("Example; delete it. The vehicle enters service.")},
    {"2022-01-17,48200", N_("front brakes"), WL_KIND_PREVENTIVE, "420,3",
     N_("Example; delete it. A part is renewed before it fails.")},
    {"2022-09-26,86750", N_("alternator"), WL_KIND_CORRECTIVE, "910,5",
     N_("Example; delete it. A part fails and is renewed.")},
    {"2023-02-14,104300", N_("front brakes"), WL_KIND_OTHER, "650,4",
     N_("Example; delete it. A part is renewed after an accident or a recall.")},
    {"2023-06-30,121900", NULL, WL_KIND_READING, ",",
     N_("Example; delete it. The latest reading shows how long the parts now fitted have lasted.")},
};

char *wl_template_dup_text(void)
{
    /* Spreadsheets need the byte-order mark to read UTF-8. */
    GString *text =
        g_string_new("\xef\xbb\xbfvehicle,date,odometer (km),component,kind,cost,hours,notes\r\n");
    for (size_t i = 0; i < G_N_ELEMENTS(examples); i++) {
        wl_csv_append_text(text, _("EXAMPLE"));
        g_string_append_printf(text, ",%s,", examples[i].date_and_reading);
        wl_csv_append_text(text, examples[i].component != NULL ? _(examples[i].component) : NULL);
        g_string_append_printf(text, ",%s,%s,", wl_kind_get_key(examples[i].kind),
                               examples[i].cost_and_hours);
        wl_csv_append_text(text, _(examples[i].notes));
        g_string_append(text, "\r\n");
    }
    return g_string_free(text, FALSE);
}
