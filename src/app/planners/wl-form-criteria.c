#include "app/planners/wl-form-criteria.h"

#include "app/planners/wl-form-cell.h"
#include "app/planners/wl-form-judgement.h"
#include "app/wl-widgets.h"
#include "base/wl-format.h"
#include "study/wl-interval-words.h"

#include <glib/gi18n.h>
#include <math.h>

static const struct {
    WlCriterion first, second;
    const char *text;
} questions[] = {
    {WL_CRITERION_COST, WL_CRITERION_AVAILABILITY, N_("Which matters more, cost or availability?")},
    {WL_CRITERION_COST, WL_CRITERION_RELIABILITY, N_("Which matters more, cost or reliability?")},
    {WL_CRITERION_AVAILABILITY, WL_CRITERION_RELIABILITY,
     N_("Which matters more, availability or reliability?")},
};

static const char *const dependants[WL_N_CRITERIA] = {
    [WL_CRITERION_COST] = N_("Cost depends on"),
    [WL_CRITERION_AVAILABILITY] = N_("Availability depends on"),
    [WL_CRITERION_RELIABILITY] = N_("Reliability depends on"),
};

static const WlFormField influence = {WL_EDIT_NUMBER, "", .range = WL_JSON_NOT_NEGATIVE};

struct _WlFormCriteria {
    GtkBox parent_instance;

    GtkListBox *questions;
    GtkLabel *weights, *conflict, *meaning;
    GtkWidget *caution;
    GtkGrid *grid;
    GtkButton *toggle;

    WlDraft *draft;
};

G_DEFINE_FINAL_TYPE(WlFormCriteria, wl_form_criteria, GTK_TYPE_BOX)

static char *dup_weights(const WlCriteriaMatrix *pairwise)
{
    const WlWeights weights = wl_priorities_from_pairwise(pairwise).weights;
    g_autofree char *cost = wl_format_percent(weights.of[WL_CRITERION_COST]);
    g_autofree char *availability = wl_format_percent(weights.of[WL_CRITERION_AVAILABILITY]);
    g_autofree char *reliability = wl_format_percent(weights.of[WL_CRITERION_RELIABILITY]);

    return g_strdup_printf(_("These answers weigh cost at %s, availability at %s and reliability "
                             "at %s."),
                           cost, availability, reliability);
}

static void show_weights(WlFormCriteria *self)
{
    WlCriteriaMatrix pairwise = {0};
    bool answered = true;

    for (guint i = 0; i < G_N_ELEMENTS(questions); i++) {
        const WlCriterion first = questions[i].first, second = questions[i].second;
        const double judgement = wl_draft_get_judgement(self->draft, first, second);

        pairwise.at[first][second] = judgement;
        answered = answered && MAX(judgement, 1 / judgement) < WL_STRONGEST_JUDGEMENT + 1;
    }
    g_autofree char *weights =
        answered ? dup_weights(&pairwise) : g_strdup(_("Answer all three to see their weights."));
    g_autofree char *conflict = answered ? wl_interval_words_dup_conflict(&pairwise) : NULL;
    gtk_label_set_text(self->weights, weights);
    gtk_label_set_text(self->conflict, conflict);
    gtk_widget_set_visible(self->caution, conflict != NULL);
}

/* A line of the grid is a column of the matrix, so that it reads as a sentence. */
static void show_influence(WlFormCriteria *self)
{
    const bool given = wl_draft_get(self->draft, WL_INFLUENCE_PATH) != NULL;

    gtk_widget_set_visible(GTK_WIDGET(self->grid), given);
    gtk_button_set_label(self->toggle, given ? _("Remove Influences") : _("Add Influences"));
    for (WlCriterion dependant = 0; dependant < WL_N_CRITERIA; dependant++)
        for (WlCriterion cause = 0; cause < WL_N_CRITERIA; cause++) {
            g_autofree char *path =
                wl_draft_dup_entry_path(self->draft, WL_INFLUENCE_PATH, cause, dependant);

            wl_form_cell_set_owner(
                WL_FORM_CELL(gtk_grid_get_child_at(self->grid, cause + 1, dependant + 1)), path);
        }
}

/* NULL while one of its figures is wrong. */
static char *dup_meaning(WlFormCriteria *self, WlCriterion dependant)
{
    g_autoptr(GPtrArray) shares = g_ptr_array_new_null_terminated(WL_N_CRITERIA, g_free, TRUE);
    double entries[WL_N_CRITERIA], sum = 0;

    for (WlCriterion cause = 0; cause < WL_N_CRITERIA; cause++) {
        entries[cause] = wl_draft_get_entry(self->draft, WL_INFLUENCE_PATH, cause, dependant);
        sum += entries[cause] >= 0 ? entries[cause] : NAN;
    }
    if (!isfinite(sum))
        return NULL;
    if (sum == 0)
        return g_strdup_printf(_("The weight of %s is dropped, as it depends on nothing."),
                               wl_criterion_get_noun(dependant));
    for (WlCriterion cause = 0; cause < WL_N_CRITERIA; cause++) {
        g_autofree char *share = wl_format_percent(entries[cause] / sum);

        if (entries[cause] > 0)
            g_ptr_array_add(shares,
                            g_strdup_printf(_("%s (%s)"), wl_criterion_get_noun(cause), share));
    }
    g_autofree char *list = wl_format_list((const char *const *)shares->pdata);
    return g_strdup_printf(_("The weight of %s goes to %s."), wl_criterion_get_noun(dependant),
                           list);
}

static void show_meaning(WlFormCriteria *self)
{
    g_autoptr(GString) text = g_string_new(NULL);

    for (WlCriterion dependant = 0; dependant < WL_N_CRITERIA; dependant++) {
        g_autofree char *sentence = dup_meaning(self, dependant);

        if (sentence)
            g_string_append_printf(text, "%s%s", text->len > 0 ? "\n" : "", sentence);
    }
    gtk_label_set_text(self->meaning, text->str);
    gtk_widget_set_visible(GTK_WIDGET(self->meaning), text->len > 0);
}

static void refresh(WlFormCriteria *self)
{
    show_weights(self);
    show_influence(self);
    show_meaning(self);
}

static void on_toggle(WlFormCriteria *self)
{
    if (wl_draft_get(self->draft, WL_INFLUENCE_PATH))
        wl_draft_set(self->draft, WL_INFLUENCE_PATH, NULL);
    else
        wl_draft_add_influence(self->draft);
}

static void add_influence_line(WlFormCriteria *self, WlCriterion dependant)
{
    GtkWidget *heading = g_object_new(GTK_TYPE_LABEL, "label", wl_criterion_get_title(dependant),
                                      "xalign", 0.0, NULL);
    GtkWidget *lead = g_object_new(GTK_TYPE_LABEL, "label", _(dependants[dependant]), "xalign", 0.0,
                                   "hexpand", TRUE, NULL);

    gtk_widget_add_css_class(heading, "form-heading");
    gtk_grid_attach(self->grid, heading, dependant + 1, 0, 1, 1);
    gtk_grid_attach(self->grid, lead, 0, dependant + 1, 1, 1);
    for (WlCriterion cause = 0; cause < WL_N_CRITERIA; cause++) {
        GtkWidget *cell = wl_form_cell_new(self->draft, &influence, WL_INFLUENCE_PATH);
        g_autofree char *name =
            g_strdup_printf(_("%s: %s"), _(dependants[dependant]), wl_criterion_get_noun(cause));

        wl_form_cell_set_label(WL_FORM_CELL(cell), name);
        gtk_grid_attach(self->grid, cell, cause + 1, dependant + 1, 1, 1);
    }
}

GtkWidget *wl_form_criteria_new(WlDraft *draft)
{
    WlFormCriteria *self = g_object_new(WL_TYPE_FORM_CRITERIA, NULL);

    self->draft = g_object_ref(draft);
    for (guint i = 0; i < G_N_ELEMENTS(questions); i++)
        gtk_list_box_append(self->questions,
                            wl_form_judgement_new(draft, questions[i].first, questions[i].second,
                                                  _(questions[i].text)));
    for (WlCriterion dependant = 0; dependant < WL_N_CRITERIA; dependant++)
        add_influence_line(self, dependant);
    wl_draft_watch(draft, G_CALLBACK(refresh), self);
    return GTK_WIDGET(self);
}

static void wl_form_criteria_finalize(GObject *object)
{
    g_object_unref(WL_FORM_CRITERIA(object)->draft);
    G_OBJECT_CLASS(wl_form_criteria_parent_class)->finalize(object);
}

static void wl_form_criteria_class_init(WlFormCriteriaClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = wl_form_criteria_finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_RESOURCE("planners/wl-form-criteria.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlFormCriteria, questions);
    gtk_widget_class_bind_template_child(widget_class, WlFormCriteria, weights);
    gtk_widget_class_bind_template_child(widget_class, WlFormCriteria, caution);
    gtk_widget_class_bind_template_child(widget_class, WlFormCriteria, conflict);
    gtk_widget_class_bind_template_child(widget_class, WlFormCriteria, grid);
    gtk_widget_class_bind_template_child(widget_class, WlFormCriteria, meaning);
    gtk_widget_class_bind_template_child(widget_class, WlFormCriteria, toggle);
    gtk_widget_class_bind_template_callback(widget_class, on_toggle);
}

static void wl_form_criteria_init(WlFormCriteria *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
