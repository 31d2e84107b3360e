#include "app/wl-samples.h"

#include "app/wl-widgets.h"
#include "study/wl-sample-words.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

const WlSampleFile wl_samples[] = {
    {"simulated-buses.csv", N_("Sample Fleet (Simulated)"), N_("Try the Sample Fleet"),
     N_("Simulated work orders for 60 buses")},
    {"simulated-trucks.csv", N_("Truck Fleet (Simulated)"), N_("Try the Truck Fleet"),
     N_("Simulated work orders for 60 trucks with 12 components")},
    {"thesis-annex.csv", N_("Thesis Example (Simulated)"), N_("Try the Thesis Example"),
     N_("Simulated lives of three bus systems, from Napierala (1999)")},
    {NULL},
};

WlRecords *wl_samples_read(const WlSampleFile *sample, WlProgress *progress, GError **error)
{
    g_autofree char *resource = g_strconcat(WL_RESOURCE("samples/"), sample->file_name, NULL);
    g_autoptr(GBytes) bytes = g_resources_lookup_data(resource, 0, error);
    g_autoptr(WlImportOptions) options = wl_import_options_new();
    g_autofree char *path = NULL;
    g_autoptr(WlImport) import = NULL;
    int descriptor = bytes ? g_file_open_tmp("wearline-XXXXXX.csv", &path, error) : -1;

    if (descriptor < 0)
        return NULL;
    g_close(descriptor, NULL);
    if (g_file_set_contents_full(path, g_bytes_get_data(bytes, NULL),
                                 (gssize)g_bytes_get_size(bytes), G_FILE_SET_CONTENTS_NONE, 0600,
                                 error))
        import = wl_import_read(path, options, progress, error);
    g_unlink(path);
    if (!import || !wl_import_check(import, error))
        return NULL;
    return wl_sample_words_translate_records(import->records);
}
