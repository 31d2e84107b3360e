#include "study/wl-source.h"

#include "study/wl-sorting-store.h"

WlSourceKind wl_source_get_kind(const char *path)
{
    g_autofree char *lower = g_ascii_strdown(path, -1);
    if (g_str_has_suffix(lower, ".json"))
        return WL_SOURCE_MODEL;
    /* Looking inside a pipe would eat its first bytes. */
    if (g_str_has_suffix(lower, ".wearline") ||
        (g_file_test(path, G_FILE_TEST_IS_REGULAR) && wl_project_sniff(path)))
        return WL_SOURCE_PROJECT;
    return WL_SOURCE_CSV;
}

WlRecords *wl_source_load_records(WlProject *project, GError **error)
{
    g_autoptr(WlSorting) sorting = wl_sorting_load(project, error);
    WlRecords *records = sorting != NULL ? wl_project_load_records(project, error) : NULL;
    if (records != NULL)
        wl_sorter_apply(sorting, records);
    return records;
}
