#include "study/wl-recall.h"

#include <glib/gi18n.h>

/* Such a value tells one file from its fellows, as in an export for each vehicle. */
static bool is_of_one_file(WlField field)
{
    return field != WL_FIELD_COMPONENT && field != WL_FIELD_KIND;
}

static void recall_field(WlRecall *self, WlField field, bool is_same_file, GPtrArray *said)
{
    const GPtrArray *headers = self->earlier->options->columns[field];
    const char *value = self->earlier->options->values[field];
    const char *label = wl_field_get_label(field);
    if (self->options->columns[field] != NULL || self->options->values[field] != NULL ||
        (value != NULL && is_of_one_file(field) && !is_same_file))
        return;
    if (headers != NULL)
        wl_import_options_add_column(self->options, field, NULL);
    for (guint i = 0; headers != NULL && i < headers->len; i++) {
        const char *header = g_ptr_array_index(headers, i);
        wl_import_options_add_column(self->options, field, header);
        g_ptr_array_add(said, g_strdup_printf(_("%s from “%s”"), label, header));
    }
    wl_import_options_set_value(self->options, field, value);
    if (value != NULL)
        g_ptr_array_add(said, g_strdup_printf(_("%s always “%s”"), label, value));
    else if (headers != NULL && headers->len == 0)
        g_ptr_array_add(said, g_strdup_printf(_("%s from no column"), label));
}

static void recall_mapping(WlRecall *self, const char *path, GPtrArray *said)
{
    g_autofree char *name = g_filename_display_basename(path);
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        recall_field(self, field, g_strcmp0(name, self->earlier->file_name) == 0, said);

    g_autoptr(GHashTable) given = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    GHashTableIter iter;
    gpointer text = NULL, kind = NULL;
    g_hash_table_iter_init(&iter, self->options->kinds);
    while (g_hash_table_iter_next(&iter, &text, NULL))
        g_hash_table_add(given, wl_name_fold(text));
    guint count = 0;
    g_hash_table_iter_init(&iter, self->earlier->options->kinds);
    while (g_hash_table_iter_next(&iter, &text, &kind)) {
        g_autofree char *folded = wl_name_fold(text);
        if (g_hash_table_contains(given, folded))
            continue;
        wl_import_options_set_kind(self->options, text, GPOINTER_TO_UINT(kind));
        count++;
    }
    if (count > 0)
        g_ptr_array_add(
            said, g_strdup_printf(ngettext("%u kind of job", "%u kinds of job", count), count));
}

static bool asks(const WlImport *import, WlQuestionKind kind)
{
    for (guint i = 0; i < import->questions->len; i++) {
        if (g_array_index(import->questions, WlQuestion, i).kind == kind)
            return true;
    }
    return false;
}

static void recall_notation(WlRecall *self, const char *path, GPtrArray *said)
{
    const WlImportOptions *earlier = self->earlier->options;
    const WlImport *import = self->import;
    if (earlier->date_order != WL_DATE_ORDER_UNKNOWN && asks(import, WL_QUESTION_DATE_ORDER) &&
        !import->date_order_disputed) {
        self->options->date_order = earlier->date_order;
        g_ptr_array_add(said, g_strdup(earlier->date_order == WL_DATE_ORDER_DAY_FIRST
                                           ? _("dates with the day first")
                                           : _("dates with the month first")));
    }
    if (earlier->decimal != WL_DECIMAL_UNKNOWN && asks(import, WL_QUESTION_DECIMAL) &&
        !import->decimal_disputed) {
        self->options->decimal = earlier->decimal;
        g_ptr_array_add(said,
                        g_strdup(earlier->decimal == WL_DECIMAL_POINT ? _("a decimal point")
                                                                      : _("a decimal comma")));
    }
    /* Days with no unit assumed mean that this file has no readings. */
    const WlUnit unit = import->records->unit;
    if (earlier->has_unit && !self->options->has_unit &&
        (import->unit_assumed || (unit != earlier->unit && unit != WL_UNIT_DAYS))) {
        self->options->has_unit = true;
        self->options->unit = earlier->unit;
        g_ptr_array_add(said,
                        g_strdup_printf(_("use read in %s"), wl_unit_get_label(earlier->unit)));
    }
}

WlRecall *wl_recall_read(const char *path, const WlImportOptions *options, WlProject *project,
                         const char *folder, WlProgress *progress, GError **error)
{
    g_autoptr(WlRecall) self = g_new0(WlRecall, 1);
    self->options = wl_import_options_copy(options);
    self->import = wl_import_read(path, options, progress, error);
    if (self->import == NULL)
        return NULL;
    self->earlier = wl_remembered_load((const char *const *)self->import->headers, project, folder);
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return g_steal_pointer(&self);

    /* What the notation leaves in doubt shows only once the right columns are read. */
    static void (*const steps[])(WlRecall *, const char *, GPtrArray *) = {recall_mapping,
                                                                           recall_notation};
    g_autoptr(GPtrArray) said = g_ptr_array_new_with_free_func(g_free);
    for (size_t step = 0; step < G_N_ELEMENTS(steps); step++) {
        const guint before = said->len;
        steps[step](self, path, said);
        if (said->len == before)
            continue;
        wl_import_free(self->import);
        self->import = wl_import_read(path, self->options, progress, error);
        if (self->import == NULL)
            return NULL;
    }
    if (said->len > 0) {
        g_ptr_array_add(said, NULL);
        self->recalled = g_strjoinv("; ", (char **)said->pdata);
    }
    return g_steal_pointer(&self);
}

void wl_recall_free(WlRecall *self)
{
    g_clear_pointer(&self->import, wl_import_free);
    g_clear_pointer(&self->earlier, wl_remembered_free);
    wl_import_options_free(self->options);
    g_free(self->recalled);
    g_free(self);
}

/* For a WlDateOrder or a WlDecimal, where 0 is unknown. */
static guint learn_way(guint stated, guint shown, guint earlier, bool *varies)
{
    if (*varies || (stated == 0 && shown != 0 && earlier != 0 && shown != earlier)) {
        *varies = true;
        return 0;
    }
    return stated != 0 ? stated : shown != 0 ? shown : earlier;
}

WlRemembered *wl_recall_learn(const WlRecall *self, const char *path)
{
    const WlImportOptions *earlier = self->earlier->options;
    WlImportOptions *options = wl_import_options_copy(self->options);
    /* Under the headers that are found unaided, which naming a column or an encoding can change. */
    WlRemembered *learnt = g_memdup2(self->earlier, sizeof *learnt);
    learnt->key = g_strdup(self->earlier->key);
    learnt->file_name = g_filename_display_basename(path);
    learnt->options = options;
    options->date_order = learn_way(options->date_order, self->import->date_order,
                                    earlier->date_order, &learnt->date_order_varies);
    options->decimal = learn_way(options->decimal, self->import->decimal, earlier->decimal,
                                 &learnt->decimal_varies);
    if (!options->has_unit) {
        options->has_unit = earlier->has_unit;
        options->unit = earlier->unit;
    }
    return learnt;
}
