#include "app/planners/wl-form-judgement.h"

#include "app/planners/wl-form-address.h"
#include "app/wl-widgets.h"
#include "study/wl-interval-words.h"

#include <glib/gi18n.h>
#include <math.h>

/* A third may be written as 0.333. */
#define ROUNDING 0.01
#define USUAL_STRENGTH 3.0

enum {
    WEAKEST = 2,
};

/* The items of `which`; the last is there only until the question is answered. */
enum {
    FIRST,
    SECOND,
    EQUAL,
    UNANSWERED,
};

static const char *const strengths[] = {
    N_("Slightly more (2 to 1)"), N_("Moderately more (3 to 1)"), N_("Clearly more (4 to 1)"),
    N_("Strongly more (5 to 1)"), N_("Much more (6 to 1)"),       N_("Very much more (7 to 1)"),
    N_("Far more (8 to 1)"),      N_("Extremely more (9 to 1)"),
};

struct _WlFormJudgement {
    AdwActionRow parent_instance;

    GtkDropDown *which, *how_much;

    WlDraft *draft;
    WlCriterion first, second;
    double odd_strength; /* one that is off the scale, and has the item after the scale's */
    bool busy;
};

G_DEFINE_FINAL_TYPE(WlFormJudgement, wl_form_judgement, ADW_TYPE_ACTION_ROW)

/* Gives the list `text` as its one item after the `n_fixed`, or none for NULL. */
static void set_extra_item(GtkDropDown *list, guint n_fixed, const char *text)
{
    GListModel *items = gtk_drop_down_get_model(list);

    gtk_string_list_splice(GTK_STRING_LIST(items), n_fixed,
                           g_list_model_get_n_items(items) - n_fixed, (const char *[]){text, NULL});
}

static void show_strength(WlFormJudgement *self, double strength)
{
    const double step = round(strength);
    const bool on_scale =
        step >= WEAKEST && step <= WL_STRONGEST_JUDGEMENT && fabs(strength / step - 1) < ROUNDING;
    g_autofree char *odd = on_scale ? NULL : wl_interval_words_dup_judgement(strength);

    self->odd_strength = strength;
    set_extra_item(self->how_much, G_N_ELEMENTS(strengths), odd);
    gtk_drop_down_set_selected(self->how_much,
                               on_scale ? (guint)step - WEAKEST : G_N_ELEMENTS(strengths));
}

static void refresh(WlFormJudgement *self)
{
    const double judgement = wl_draft_get_judgement(self->draft, self->first, self->second);
    const bool unequal = judgement > 1 || judgement < 1;
    g_autofree char *path =
        wl_draft_dup_entry_path(self->draft, WL_PAIRWISE_PATH, self->first, self->second);

    wl_form_set_address(self, path);
    /* It keeps its room, so that the questions stay in line. */
    gtk_widget_set_opacity(GTK_WIDGET(self->how_much), unequal);
    gtk_widget_set_sensitive(GTK_WIDGET(self->how_much), unequal);
    if (self->busy)
        return;
    self->busy = true;
    set_extra_item(self->which, UNANSWERED, isnan(judgement) ? _("Choose…") : NULL);
    gtk_drop_down_set_selected(self->which, isnan(judgement) ? UNANSWERED
                                            : !unequal       ? EQUAL
                                            : judgement > 1  ? FIRST
                                                             : SECOND);
    show_strength(self, unequal ? MAX(judgement, 1 / judgement) : USUAL_STRENGTH);
    self->busy = false;
}

static void on_answered(WlFormJudgement *self)
{
    const guint which = gtk_drop_down_get_selected(self->which);
    const guint item = gtk_drop_down_get_selected(self->how_much);
    const double strength = item < G_N_ELEMENTS(strengths) ? item + WEAKEST : self->odd_strength;

    if (self->busy)
        return;
    self->busy = true;
    wl_draft_set_judgement(self->draft, which == SECOND ? self->second : self->first,
                           which == SECOND ? self->first : self->second,
                           which == UNANSWERED ? NAN
                           : which == EQUAL    ? 1
                                               : strength);
    self->busy = false;
}

GtkWidget *wl_form_judgement_new(WlDraft *draft, WlCriterion first, WlCriterion second,
                                 const char *question)
{
    WlFormJudgement *self = g_object_new(WL_TYPE_FORM_JUDGEMENT, "title", question, NULL);
    g_autoptr(GtkStringList) sides = gtk_string_list_new((const char *[]){
        wl_criterion_get_title(first), wl_criterion_get_title(second), _("Both equally"), NULL});
    g_autoptr(GtkStringList) scale = gtk_string_list_new(NULL);
    g_autofree char *how_much = g_strdup_printf(_("%s By how much?"), question);

    self->draft = g_object_ref(draft);
    self->first = first;
    self->second = second;
    for (guint i = 0; i < G_N_ELEMENTS(strengths); i++)
        gtk_string_list_append(scale, _(strengths[i]));
    gtk_drop_down_set_model(self->which, G_LIST_MODEL(sides));
    gtk_drop_down_set_model(self->how_much, G_LIST_MODEL(scale));
    wl_widget_set_accessible_name(self->which, question);
    wl_widget_set_accessible_name(self->how_much, how_much);
    wl_draft_watch(draft, G_CALLBACK(refresh), self);
    g_signal_connect_object(self->which, "notify::selected", G_CALLBACK(on_answered), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->how_much, "notify::selected", G_CALLBACK(on_answered), self,
                            G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}

static void wl_form_judgement_finalize(GObject *object)
{
    g_object_unref(WL_FORM_JUDGEMENT(object)->draft);
    G_OBJECT_CLASS(wl_form_judgement_parent_class)->finalize(object);
}

static void wl_form_judgement_class_init(WlFormJudgementClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = wl_form_judgement_finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_RESOURCE("planners/wl-form-judgement.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlFormJudgement, which);
    gtk_widget_class_bind_template_child(widget_class, WlFormJudgement, how_much);
}

static void wl_form_judgement_init(WlFormJudgement *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
