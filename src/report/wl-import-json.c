#include "report/wl-import-json.h"

#include "study/wl-json-writer.h"

static void append_notes(JsonNode *list, const GArray *notes, const char *file_name)
{
    for (guint i = 0; i < notes->len; i++) {
        const WlImportNote *note = &g_array_index(notes, WlImportNote, i);
        JsonNode *object = wl_json_append(list, wl_json_new_object());
        wl_json_set_text(object, "file", file_name);
        wl_json_set_number(object, "line", note->line);
        wl_json_set_text(object, "column", note->column);
        wl_json_set_text(object, "reason", note->reason);
    }
}

JsonNode *wl_import_json_write(const GArray *files)
{
    JsonNode *rejected = wl_json_new_list();
    JsonNode *warnings = wl_json_new_list();
    JsonNode *each = wl_json_new_list();
    double added = 0, duplicates = 0;
    for (guint i = 0; i < files->len; i++) {
        const WlImportedFile *file = &g_array_index(files, WlImportedFile, i);
        added += file->added;
        duplicates += file->duplicates;
        append_notes(rejected, file->import->rejected, file->name);
        append_notes(warnings, file->import->warnings, file->name);
        JsonNode *object = wl_json_append(each, wl_json_new_object());
        wl_json_set_text(object, "file", file->name);
        wl_json_set_number(object, "added", file->added);
        wl_json_set_number(object, "duplicates", file->duplicates);
        wl_json_set_text(object, "unit", wl_unit_get_key(file->import->records->unit));
        wl_json_set_boolean(object, "unit_assumed", file->import->unit_assumed);
    }
    JsonNode *root = wl_json_new_object();
    wl_json_set_number(root, "added", added);
    wl_json_set_number(root, "duplicates", duplicates);
    wl_json_set(root, "rejected", rejected);
    wl_json_set(root, "warnings", warnings);
    wl_json_set(root, "files", each);
    return root;
}
