#include "import/wl-template.h"

#include "base/wl-format.h"
#include "import/wl-csv-writer.h"

#include <glib/gi18n.h>
#include <math.h>

static const char *const headers[] = {
    /* Translators: the import template's headers and kinds of job. Each must be a word that the
     * importer knows: see wl-header.c and wl-kind-words.c. */
    NC_("template", "vehicle"),   NC_("template", "date"),  NC_("template", "odometer (km)"),
    NC_("template", "component"), NC_("template", "kind"),  NC_("template", "cost"),
    NC_("template", "hours"),     NC_("template", "notes"),
};

typedef struct {
    const char *date, *reading, *component, *kind;
    double cost, hours;
    const char *notes;
} Example;

static const Example examples[] = {
    {"2021-03-01", "0", NULL, NC_("template", "new"), NAN, NAN,
     N_("Example; delete it. The vehicle enters service.")},
    {"2022-01-17", "48200", N_("front brakes"), NC_("template", "preventive"), 420.5, 3,
     N_("Example; delete it. A part is renewed before it fails.")},
    {"2022-09-26", "86750", N_("alternator"), NC_("template", "corrective"), 910, 5.5,
     N_("Example; delete it. A part fails and is renewed.")},
    {"2023-02-14", "104300", N_("front brakes"), NC_("template", "other"), 650, 4,
     N_("Example; delete it. A part is renewed after an accident or a recall.")},
    {"2023-06-30", "121900", NULL, NC_("template", "reading"), NAN, NAN,
     N_("Example; delete it. The latest reading shows how long the parts now fitted have lasted.")},
};

static void append_example(GString *text, const Example *example, char separator)
{
    g_autofree char *cost = isnan(example->cost) ? NULL : wl_format_number(example->cost, 2);
    g_autofree char *hours = isnan(example->hours) ? NULL : wl_format_number(example->hours, 1);
    const char *const cells[] = {
        _("EXAMPLE"),
        example->date,
        example->reading,
        example->component != NULL ? _(example->component) : NULL,
        g_dpgettext2(NULL, "template", example->kind),
        cost,
        hours,
        _(example->notes),
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cells); i++) {
        if (i > 0)
            g_string_append_c(text, separator);
        wl_csv_append_text(text, cells[i]);
    }
    g_string_append(text, "\r\n");
}

char *wl_template_dup_text(void)
{
    /* Spreadsheets need the byte-order mark to read UTF-8, and semicolons by decimal commas. */
    GString *text = g_string_new("\xef\xbb\xbf");
    const char separator = wl_format_has_decimal_comma() ? ';' : ',';
    for (size_t i = 0; i < G_N_ELEMENTS(headers); i++) {
        if (i > 0)
            g_string_append_c(text, separator);
        wl_csv_append_text(text, g_dpgettext2(NULL, "template", headers[i]));
    }
    g_string_append(text, "\r\n");
    for (size_t i = 0; i < G_N_ELEMENTS(examples); i++)
        append_example(text, &examples[i], separator);
    return g_string_free(text, FALSE);
}
