#include "cli/wl-sorting-options.h"

#include "base/wl-format.h"
#include "cli/wl-console.h"

#include <glib/gi18n.h>

bool wl_sorting_options_are_given(const WlArguments *arguments)
{
    for (WlOption option = WL_OPTION_RULE; option <= WL_OPTION_RESET_SORTING; option++) {
        if (wl_arguments_has(arguments, option))
            return true;
    }
    return false;
}

/* A name is known if it is some row's text, was renamed by an earlier run, or is a component. */
static bool check_name(WlOption option, const char *name, const WlSorting *sorting,
                       const WlRecords *records, GError **error)
{
    if (wl_names_find(records->components, name) != WL_NO_NAME)
        return true;
    for (guint i = 0; i < sorting->renamings->len; i++) {
        if (wl_name_equal(((WlSortingStep *)g_ptr_array_index(sorting->renamings, i))->text, name))
            return true;
    }
    g_autoptr(WlSortingCounts) counts = wl_sorter_count(sorting, records);
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    for (guint i = 0; i < counts->components->len; i++) {
        char *component = g_array_index(counts->components, WlTextCount, i).text;
        if (wl_name_equal(component, name))
            return true;
        g_ptr_array_add(known, component);
    }
    g_autofree char *sentence = g_strdup_printf(_("The records have no component “%s”."), name);
    return wl_arguments_refuse_name(option, sentence, known, error);
}

static bool add_renamings(WlSorting *sorting, const WlArguments *arguments, WlOption option,
                          const WlRecords *records, GError **error)
{
    const WlValue *value = NULL;
    for (guint i = 0; (value = wl_arguments_get_nth(arguments, option, i)) != NULL; i++) {
        const char *name = option == WL_OPTION_DROP ? value->text : value->name;
        const char *component = option == WL_OPTION_DROP ? NULL : value->text;
        if (!check_name(option, name, sorting, records, error))
            return false;
        wl_sorting_rename(sorting, name, component);
        wl_sorting_set_renaming(sorting, name, component);
    }
    return true;
}

static WlSorting *extend(const WlSorting *stored, const WlArguments *arguments,
                         const WlRecords *records, GError **error)
{
    g_autoptr(WlSorting) sorting = wl_arguments_has(arguments, WL_OPTION_RESET_SORTING)
                                       ? wl_sorting_new()
                                       : wl_sorting_copy(stored);
    sorting->search_notes |= wl_arguments_has(arguments, WL_OPTION_SEARCH_NOTES);
    const WlValue *value = NULL;
    for (guint i = 0; (value = wl_arguments_get_nth(arguments, WL_OPTION_RULE, i)) != NULL; i++) {
        if (!wl_sorting_add_rule(sorting, value->name, value->text, error))
            return NULL;
    }
    if (!add_renamings(sorting, arguments, WL_OPTION_RENAME, records, error) ||
        !add_renamings(sorting, arguments, WL_OPTION_DROP, records, error))
        return NULL;
    sorting->drop_rest |= wl_arguments_has(arguments, WL_OPTION_DROP_REST);
    return g_steal_pointer(&sorting);
}

static char *dup_jobs(guint jobs)
{
    g_autofree char *count = wl_format_number(jobs, 0);
    return g_strdup_printf(ngettext("%s job", "%s jobs", jobs), count);
}

static void warn_counts(const WlSorting *sorting, const WlRecords *records)
{
    if (wl_sorting_is_empty(sorting))
        return;
    g_autoptr(WlSortingCounts) counts = wl_sorter_count(sorting, records);
    for (guint i = 0; i < sorting->rules->len; i++) {
        const WlSortingStep *rule = g_ptr_array_index(sorting->rules, i);
        g_autofree char *jobs = dup_jobs(counts->rule_jobs[i]);
        if (rule->component != NULL)
            wl_console_warn(_("Sorted: “%s” sends %s to %s."), rule->text, jobs, rule->component);
        else
            wl_console_warn(_("Sorted: “%s” drops %s."), rule->text, jobs);
    }
    g_autofree char *left = dup_jobs(counts->left_jobs);
    g_autofree char *dropped = dup_jobs(counts->dropped_jobs);
    wl_console_warn(_("Sorted: Left unsorted: %s. Dropped in all: %s."), left, dropped);
    g_autoptr(GString) words = g_string_new(NULL);
    for (guint i = 0; i < counts->words->len; i++) {
        const WlTextCount *word = &g_array_index(counts->words, WlTextCount, i);
        g_string_append_printf(words, "%s%s (%u)", i > 0 ? ", " : "", word->text, word->jobs);
    }
    if (words->len > 0 && sorting->rules->len > 0)
        wl_console_warn(_("Sorted: The commonest words in what is left: %s."), words->str);
}

bool wl_sorting_options_apply(const WlArguments *arguments, WlProject *project, WlRecords *records,
                              WlSettings *settings, GError **error)
{
    g_autoptr(WlSorting) stored = project ? wl_sorting_load(project, error) : wl_sorting_new();
    g_autoptr(WlSorting) sorting = stored ? extend(stored, arguments, records, error) : NULL;
    if (sorting == NULL)
        return false;
    if (wl_sorting_options_are_given(arguments)) {
        warn_counts(sorting, records);
        wl_sorting_move_settings(stored, sorting, records, settings);
    }
    wl_sorter_apply(sorting, records);
    return true;
}

bool wl_sorting_options_store(const WlArguments *arguments, WlProject *project, WlRecords *records,
                              GError **error)
{
    g_autoptr(WlSorting) stored = wl_sorting_load(project, error);
    g_autoptr(WlSorting) sorting = stored ? extend(stored, arguments, records, error) : NULL;
    if (sorting == NULL || !wl_sorting_save(sorting, project, error))
        return false;
    warn_counts(sorting, records);
    wl_sorter_apply(sorting, records);
    return true;
}
