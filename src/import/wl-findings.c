#include "import/wl-findings.h"

static void clear_note(gpointer data)
{
    WlImportNote *note = data;
    g_free(note->column);
    g_free(note->reason);
}

static void clear_question(gpointer data)
{
    WlQuestion *question = data;
    g_free(question->subject);
    g_free(question->text);
    g_free(question->option);
}

static GArray *new_list(guint item_size, GDestroyNotify clear)
{
    GArray *list = g_array_new(FALSE, FALSE, item_size);
    g_array_set_clear_func(list, clear);
    return list;
}

WlImport *wl_findings_new(void)
{
    WlImport *import = g_new0(WlImport, 1);
    for (WlField field = 0; field < WL_N_FIELDS; field++)
        import->mapping[field] = g_array_new(FALSE, FALSE, sizeof(guint));
    import->first_rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    import->questions = new_list(sizeof(WlQuestion), clear_question);
    import->rejected = new_list(sizeof(WlImportNote), clear_note);
    import->warnings = new_list(sizeof(WlImportNote), clear_note);
    return import;
}

void wl_findings_note(GArray *notes, guint line, const char *column, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const WlImportNote note = {line, g_strdup(column), g_strdup_vprintf(format, arguments)};
    va_end(arguments);
    g_array_append_val(notes, note);
}

void wl_findings_ask(WlImport *import, WlQuestion question)
{
    for (guint index = 0; question.kind != WL_QUESTION_KIND && index < import->questions->len;
         index++) {
        const WlQuestion *asked = &g_array_index(import->questions, WlQuestion, index);
        if (asked->kind == question.kind &&
            (asked->kind != WL_QUESTION_FIELD || asked->field == question.field)) {
            clear_question(&question);
            return;
        }
    }
    g_array_append_val(import->questions, question);
}

void wl_findings_ask_field(WlImport *import, WlField field, char *text)
{
    const char *key = wl_field_get_key(field);
    const bool can_be_set =
        field == WL_FIELD_VEHICLE || field == WL_FIELD_COMPONENT || field == WL_FIELD_KIND;
    char *option = can_be_set ? g_strdup_printf("--column %s=HEADER, --set %s=VALUE", key, key)
                              : g_strdup_printf("--column %s=HEADER", key);
    wl_findings_ask(import, (WlQuestion){.kind = WL_QUESTION_FIELD,
                                         .field = field,
                                         .subject = g_strdup(""),
                                         .text = text,
                                         .option = option});
}
