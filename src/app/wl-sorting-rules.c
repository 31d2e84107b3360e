#include "app/wl-sorting-rules.h"

#include "app/answers/wl-blocks.h"
#include "app/wl-widgets.h"
#include "base/wl-format.h"
#include "fleet/wl-keyword.h"

#include <glib/gi18n.h>

#define STEP_KEY "step"
#define WORD_KEY "word"

struct _WlSortingRules {
    AdwBin parent_instance;

    GtkEditable *keyword, *component;
    GtkWidget *add, *suggestions, *words, *rules, *renamed, *renamings;
    GtkLabel *trial;
    GtkSwitch *search_notes, *drop_rest;

    WlSorting *sorting; /* NULL until shown */
};

G_DEFINE_FINAL_TYPE(WlSortingRules, wl_sorting_rules, ADW_TYPE_BIN)

static guint changed_signal, typed_signal;

char *wl_sorting_rules_dup_jobs(guint jobs)
{
    g_autofree char *count = wl_format_number(jobs, 0);

    return g_strdup_printf(ngettext("%s job", "%s jobs", jobs), count);
}

/* With no component typed, the keyword names it. */
static bool add_typed_rule(WlSortingRules *self, WlSorting *sorting)
{
    const char *keyword = gtk_editable_get_text(self->keyword);
    const char *component = gtk_editable_get_text(self->component);
    g_autofree char *own = g_strdelimit(g_strdup(keyword), "*", ' ');

    return wl_sorting_add_rule(sorting, keyword, wl_name_equal(component, "") ? own : component,
                               NULL);
}

WlSorting *wl_sorting_rules_new_trial(WlSortingRules *self, guint *rule)
{
    g_autoptr(WlSorting) trial = wl_sorting_copy(self->sorting);
    g_autofree char *typed = wl_keyword_fold(gtk_editable_get_text(self->keyword));

    if (!add_typed_rule(self, trial))
        return NULL;
    for (*rule = 0; *rule + 1 < trial->rules->len; ++*rule) {
        const WlSortingStep *step = trial->rules->pdata[*rule];
        g_autofree char *folded = wl_keyword_fold(step->text);

        if (g_str_equal(folded, typed))
            break;
    }
    return g_steal_pointer(&trial);
}

void wl_sorting_rules_show_trial(WlSortingRules *self, const guint *jobs)
{
    g_autofree char *count = wl_format_number(jobs ? *jobs : 0, 0);
    g_autofree char *text =
        jobs ? g_strdup_printf(ngettext("Would catch %s job", "Would catch %s jobs", *jobs), count)
             : g_strdup(_("End with * to match the start of a word"));

    gtk_label_set_text(self->trial, text);
}

static void on_typed(WlSortingRules *self)
{
    g_autofree char *folded = wl_keyword_fold(gtk_editable_get_text(self->keyword));

    gtk_widget_set_sensitive(self->add, *folded != '\0');
    g_signal_emit(self, typed_signal, 0);
}

static void on_add(WlSortingRules *self)
{
    if (!add_typed_rule(self, self->sorting))
        return;
    g_signal_emit(self, changed_signal, 0);
    gtk_editable_set_text(self->keyword, "");
    gtk_editable_set_text(self->component, "");
    gtk_widget_grab_focus(GTK_WIDGET(self->keyword));
}

static void on_switched(WlSortingRules *self)
{
    if (!self->sorting)
        return;
    self->sorting->search_notes = gtk_switch_get_active(self->search_notes);
    self->sorting->drop_rest = gtk_switch_get_active(self->drop_rest);
    g_signal_emit(self, changed_signal, 0);
}

static void on_word(WlSortingRules *self, GObject *button)
{
    gtk_editable_set_text(self->keyword, g_object_get_data(button, WORD_KEY));
    gtk_widget_grab_focus(GTK_WIDGET(self->component));
}

/* A row outlives its step until the next count arrives, so the step is only ever looked up. */
static void on_remove(WlSortingRules *self, GObject *button)
{
    gpointer step = g_object_get_data(button, STEP_KEY);

    if (!step)
        return;
    g_object_set_data(button, STEP_KEY, NULL);
    if (!g_ptr_array_remove(self->sorting->rules, step))
        g_ptr_array_remove(self->sorting->renamings, step);
    g_signal_emit(self, changed_signal, 0);
}

static void on_raise(WlSortingRules *self, GObject *button)
{
    GPtrArray *rules = self->sorting->rules;
    guint index = 0;

    if (!g_ptr_array_find(rules, g_object_get_data(button, STEP_KEY), &index) || index == 0)
        return;
    g_ptr_array_insert(rules, (int)index - 1, g_ptr_array_steal_index(rules, index));
    g_signal_emit(self, changed_signal, 0);
}

static GtkWidget *add_button(WlSortingRules *self, AdwActionRow *row, WlSortingStep *step,
                             const char *icon, char *taken_name, GCallback clicked)
{
    g_autofree char *name = taken_name;
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "name", icon, "has-frame",
                                     FALSE, "valign", GTK_ALIGN_CENTER, "tooltip-text", name, NULL);

    wl_widget_set_accessible_name(button, name);
    g_object_set_data(G_OBJECT(button), STEP_KEY, step);
    g_signal_connect_swapped(button, "clicked", clicked, self);
    adw_action_row_add_suffix(row, button);
    return button;
}

static AdwActionRow *add_row(GtkWidget *list, const WlSortingStep *step)
{
    g_autofree char *outcome = step->component ? g_strdup_printf(_("Goes to %s"), step->component)
                                               : g_strdup(_("Dropped"));
    AdwActionRow *row = wl_plain_row_new(step->text, outcome);

    adw_action_row_set_title_lines(row, 1);
    adw_action_row_set_subtitle_lines(row, 1);
    gtk_list_box_append(GTK_LIST_BOX(list), GTK_WIDGET(row));
    return row;
}

static void show_steps(WlSortingRules *self, const WlSortingCounts *counts)
{
    wl_blocks_clear(self->rules);
    for (guint i = 0; i < self->sorting->rules->len; i++) {
        WlSortingStep *rule = self->sorting->rules->pdata[i];
        AdwActionRow *row = add_row(self->rules, rule);
        g_autofree char *jobs = wl_sorting_rules_dup_jobs(counts->rule_jobs[i]);
        GtkWidget *label = gtk_label_new(jobs);

        gtk_widget_add_css_class(label, counts->rule_jobs[i] > 0 ? "dim-label" : "warning");
        adw_action_row_add_suffix(row, label);
        gtk_widget_set_sensitive(add_button(self, row, rule, "go-up-symbolic",
                                            g_strdup_printf(_("Try “%s” Earlier"), rule->text),
                                            G_CALLBACK(on_raise)),
                                 i > 0);
        add_button(self, row, rule, "user-trash-symbolic",
                   g_strdup_printf(_("Remove the Rule for “%s”"), rule->text),
                   G_CALLBACK(on_remove));
    }
    gtk_widget_set_visible(self->rules, self->sorting->rules->len > 0);

    wl_blocks_clear(self->renamings);
    for (guint i = 0; i < self->sorting->renamings->len; i++) {
        WlSortingStep *step = self->sorting->renamings->pdata[i];

        add_button(self, add_row(self->renamings, step), step, "edit-undo-symbolic",
                   g_strdup_printf(_("Undo the Change to “%s”"), step->text),
                   G_CALLBACK(on_remove));
    }
    gtk_widget_set_visible(self->renamed, self->sorting->renamings->len > 0);
}

static void show_words(WlSortingRules *self, const GArray *words)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(self->words));)
        gtk_flow_box_remove(GTK_FLOW_BOX(self->words), child);
    for (guint i = 0; i < words->len; i++) {
        const WlTextCount *word = &g_array_index(words, WlTextCount, i);
        g_autofree char *count = wl_format_number(word->jobs, 0);
        g_autofree char *label = g_strdup_printf(_("%s · %s"), word->text, count);
        GtkWidget *button = gtk_button_new_with_label(label);

        gtk_label_set_ellipsize(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))),
                                PANGO_ELLIPSIZE_MIDDLE);
        gtk_widget_set_name(button, "suggested-word");
        g_object_set_data_full(G_OBJECT(button), WORD_KEY, g_strdup(word->text), g_free);
        g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_word), self);
        gtk_flow_box_append(GTK_FLOW_BOX(self->words), button);
        gtk_widget_set_focusable(gtk_widget_get_parent(button), FALSE);
    }
    gtk_widget_set_visible(self->suggestions, words->len > 0);
}

void wl_sorting_rules_show(WlSortingRules *self, WlSorting *sorting, const WlSortingCounts *counts)
{
    self->sorting = NULL;
    gtk_switch_set_active(self->search_notes, sorting->search_notes);
    gtk_switch_set_active(self->drop_rest, sorting->drop_rest);
    self->sorting = sorting;
    show_steps(self, counts);
    show_words(self, counts->words);
}

static void wl_sorting_rules_class_init(WlSortingRulesClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    changed_signal = g_signal_new("changed", WL_TYPE_SORTING_RULES, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 0);
    typed_signal = g_signal_new("typed", WL_TYPE_SORTING_RULES, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, WL_RESOURCE("wl-sorting-rules.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlSortingRules, keyword);
    gtk_widget_class_bind_template_child(widget_class, WlSortingRules, component);
    gtk_widget_class_bind_template_child(widget_class, WlSortingRules, add);
    gtk_widget_class_bind_template_child(widget_class, WlSortingRules, suggestions);
    gtk_widget_class_bind_template_child(widget_class, WlSortingRules, words);
    gtk_widget_class_bind_template_child(widget_class, WlSortingRules, rules);
    gtk_widget_class_bind_template_child(widget_class, WlSortingRules, renamed);
    gtk_widget_class_bind_template_child(widget_class, WlSortingRules, renamings);
    gtk_widget_class_bind_template_child(widget_class, WlSortingRules, trial);
    gtk_widget_class_bind_template_child(widget_class, WlSortingRules, search_notes);
    gtk_widget_class_bind_template_child(widget_class, WlSortingRules, drop_rest);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_add);
    gtk_widget_class_bind_template_callback(widget_class, on_switched);
}

static void wl_sorting_rules_init(WlSortingRules *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
