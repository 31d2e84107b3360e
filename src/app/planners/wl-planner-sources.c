#include "app/planners/wl-planner-sources.h"

#include "app/answers/wl-blocks.h"
#include "app/planners/wl-planner-list.h"
#include "app/wl-loading.h"
#include "app/wl-save-dialog.h"
#include "app/wl-window-actions.h"
#include "app/wl-work.h"
#include "base/wl-format.h"
#include "chart/wl-output.h"
#include "study/wl-due.h"
#include "study/wl-json-writer.h"
#include "study/wl-sample-words.h"

#include <glib/gi18n.h>

#define STUDY_KEY "wl-study"

static WlWindow *get_window(WlPlannerView *view)
{
    return WL_WINDOW(gtk_widget_get_root(GTK_WIDGET(view)));
}

static const WlPlannerEntry *get_entry(WlPlannerView *view)
{
    return &wl_planner_list[wl_planner_view_get_planner(view)];
}

void wl_planner_sources_use_example(WlPlannerView *view)
{
    const WlPlannerEntry *entry = get_entry(view);
    g_autofree char *path =
        g_strconcat(WL_RESOURCE("samples/planners/"), entry->planner->key, ".json", NULL);
    g_autoptr(GBytes) text = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    g_autoptr(WlJsonReader) reader =
        wl_json_reader_parse(g_bytes_get_data(text, NULL), g_bytes_get_size(text), NULL);
    WlPlannerInputs *inputs = wl_planner_inputs_new(
        json_node_copy(wl_json_reader_get_root(reader).node), WL_INPUTS_EXAMPLE);

    wl_sample_words_translate_problem(inputs->problem);
    g_ptr_array_add(inputs->notes, g_strdup(_(entry->credit)));
    wl_planner_view_take_inputs(view, inputs);
}

typedef struct {
    const WlPlanner *planner;
    WlPlannerSource source;
    WlPlannerInputs *inputs;
} Filling;

static void free_filling(gpointer data)
{
    Filling *filling = data;

    wl_study_unref(filling->source.study);
    wl_planner_inputs_free(filling->inputs);
    g_free(filling);
}

static bool fill(gpointer data, WlProgress *progress, GError **error)
{
    Filling *filling = data;
    const WlComponentStudy *component = filling->source.component;
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    JsonNode *problem = filling->planner->new_from_project(&filling->source, notes, error);

    if (!problem)
        return false;

    g_autofree char *today = wl_format_date(wl_due_get_today());
    g_ptr_array_add(notes, g_strdup_printf(_("The figures were taken on %s. Later changes to the "
                                             "project reach them only if you fill them again."),
                                           today));
    filling->inputs = wl_planner_inputs_new(problem, WL_INPUTS_PROJECT);
    filling->inputs->source = component ? g_strdup(component->name) : NULL;
    g_ptr_array_extend_and_steal(filling->inputs->notes, g_steal_pointer(&notes));
    return true;
}

static void show_unfilled(WlPlannerView *view, const GError *error)
{
    wl_show_error(get_window(view), _("The Project Cannot Fill This Planner"), error->message);
}

static void finish_filling(gpointer view, gpointer data, WlProgress *progress, const GError *error)
{
    Filling *filling = data;

    if (error)
        show_unfilled(view, error);
    else
        wl_planner_view_take_inputs(view, g_steal_pointer(&filling->inputs));
}

/* `name` is that of a component, or NULL. */
static void start_filling(WlPlannerView *view, WlStudy *study, const char *name)
{
    static const WlWorkKind kind = {fill, finish_filling, free_filling, true};
    Filling *filling = g_new0(Filling, 1);

    filling->planner = get_entry(view)->planner;
    filling->source =
        (WlPlannerSource){wl_study_ref(study), name ? wl_study_find_component(study, name) : NULL};
    wl_work_start(&kind, view, filling, NULL);
}

static void on_component_chosen(AdwMessageDialog *dialog, const char *response, WlPlannerView *view)
{
    GtkDropDown *choice = GTK_DROP_DOWN(adw_message_dialog_get_extra_child(dialog));

    start_filling(view, g_object_get_data(G_OBJECT(dialog), STUDY_KEY),
                  gtk_string_object_get_string(gtk_drop_down_get_selected_item(choice)));
}

/* The first that wears out, since a plan for any other is to do nothing. */
static guint suggest_component(const WlStudy *study)
{
    for (guint i = 0; i < study->model->n_components; i++) {
        const WlLifeFits *fits =
            wl_study_find_component(study, study->model->components[i].name)->fits;

        if (fits && fits->wear == WL_WEAR_WEARS_OUT)
            return i;
    }
    return 0;
}

static void ask_for_component(WlPlannerView *view, WlStudy *study)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(get_window(view)), _("Which Component?"),
                               _("This planner looks at one component at a time. Its life and "
                                 "costs will be taken from the project.")));
    GtkStringList *names = gtk_string_list_new(NULL);

    for (guint i = 0; i < study->model->n_components; i++)
        gtk_string_list_append(names, study->model->components[i].name);

    GtkWidget *choice = gtk_drop_down_new(G_LIST_MODEL(names), NULL);
    gtk_drop_down_set_selected(GTK_DROP_DOWN(choice), suggest_component(study));
    wl_blocks_shorten_drop_down(GTK_DROP_DOWN(choice));
    wl_widget_set_accessible_name(choice, _("Component"));
    adw_message_dialog_set_extra_child(dialog, choice);
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "fill", _("_Fill"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "fill", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "fill");
    g_object_set_data_full(G_OBJECT(dialog), STUDY_KEY, wl_study_ref(study),
                           (GDestroyNotify)wl_study_unref);
    g_signal_connect_object(dialog, "response::fill", G_CALLBACK(on_component_chosen), view, 0);
    gtk_window_present(GTK_WINDOW(dialog));
}

void wl_planner_sources_use_project(WlPlannerView *view)
{
    WlStudy *study = wl_session_get_study(wl_window_get_session(get_window(view)));
    g_autoptr(GError) error = NULL;

    if (!get_entry(view)->planner->about_one_component)
        start_filling(view, study, NULL);
    else if (!wl_study_check_model(study, &error))
        show_unfilled(view, error);
    else if (study->model->n_components == 1)
        start_filling(view, study, study->model->components[0].name);
    else
        ask_for_component(view, study);
}

void wl_planner_sources_use_file(WlPlannerView *view)
{
    const WlFileQuestion question = {_("Open a Planner’s Inputs"), .filter = _("JSON Files"),
                                     .suffixes = (const char *[]){"json", NULL}};

    wl_window_choose_file(get_window(view), &question, wl_loading_open_planner);
}

static bool write_text(gpointer text, const char *path, GError **error)
{
    return wl_output_write_data(path, text, strlen(text), error);
}

void wl_planner_sources_save_file(WlPlannerView *view, JsonNode *problem)
{
    const WlSaveKind kind = {_("Save the Inputs"), _("JSON Files"), "json", write_text, g_free};

    wl_save_dialog_run(view, &kind, get_entry(view)->planner->key, wl_json_dup_text(problem));
}
