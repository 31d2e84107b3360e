#include "app/answers/wl-component-dialog.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-term-button.h"
#include "app/answers/wl-typed-number.h"
#include "report/wl-fit-listings.h"

#include <glib/gi18n.h>
#include <math.h>

/* In the order of the template's list; the last is offered only where there are records. */
typedef enum {
    SOURCE_TYPICAL,
    SOURCE_EXACT,
    SOURCE_RECORDS,
} LifeSource;

typedef enum {
    NEED_NOTHING,  /* blank, zero or more */
    NEED_NUMBER,   /* zero or more */
    NEED_POSITIVE, /* above zero */
} Need;

/* The Weibull shape behind each way of wearing, in the order of the template's list. */
static const double wear_shapes[] = {1, 2, 3.5, 6};

struct _WlComponentDialog {
    AdwWindow parent_instance;
    GtkLabel *problem;
    GtkWidget *name_group;
    GtkEditable *name;
    AdwComboRow *source;
    AdwComboRow *candidate;
    GtkEditable *location;
    GtkEditable *typical_life;
    AdwComboRow *wear;
    AdwComboRow *family;
    AdwPreferencesGroup *life_group;
    AdwPreferencesGroup *costs_group;
    GtkButton *remove;
    GtkEditable *parameters[WL_MAX_PARAMETERS];
    GtkEditable *quantities[WL_N_QUANTITIES];
    WlSession *session;
    WlUnit unit;
    bool is_new;
    bool recorded;
};

G_DEFINE_FINAL_TYPE(WlComponentDialog, wl_component_dialog, ADW_TYPE_WINDOW)

static bool refuse(WlComponentDialog *self, GtkEditable *row, const char *remedy)
{
    g_autofree char *text = g_strdup_printf(
        /* Translators: a field's name, then what is wrong with it. */
        _("%s: %s"), adw_preferences_row_get_title(ADW_PREFERENCES_ROW(row)), remedy);
    wl_blocks_show_text(self->problem, text);
    gtk_widget_add_css_class(GTK_WIDGET(row), "error");
    gtk_widget_grab_focus(GTK_WIDGET(row));
    return false;
}

static void on_edited(WlComponentDialog *self, GtkWidget *row)
{
    gtk_widget_remove_css_class(row, "error");
    wl_blocks_show_text(self->problem, NULL);
}

/* Text that the user has not touched keeps its value, which may have more digits than it shows. */
static void take_opening_text(GtkEditable *row, char *text)
{
    gtk_editable_set_text(row, text);
    g_object_set_data_full(G_OBJECT(row), "opening-text", text, g_free);
}

static bool is_untouched(GtkEditable *row)
{
    const char *opening = g_object_get_data(G_OBJECT(row), "opening-text");
    return g_strcmp0(opening, gtk_editable_get_text(row)) == 0;
}

static bool read_number(WlComponentDialog *self, GtkEditable *row, Need need, double *value)
{
    const bool valid = wl_typed_number_parse(gtk_editable_get_text(row), value);
    if (need == NEED_POSITIVE && !(valid && *value > 0))
        return refuse(self, row, _("type a number above zero."));
    if (!valid || (need == NEED_NUMBER && isnan(*value)))
        return refuse(self, row, _("type a number, zero or more, with no unit."));
    return true;
}

static bool read_typical_life(WlComponentDialog *self, WlLife *life)
{
    double median;
    if (!read_number(self, self->typical_life, NEED_POSITIVE, &median))
        return false;
    const double shape = wear_shapes[adw_combo_row_get_selected(self->wear)];
    *life = (WlLife){.family = WL_FAMILY_WEIBULL,
                     .weibull = {.shape = shape, .scale = median / pow(G_LN2, 1 / shape)}};
    return true;
}

static bool read_exact_life(WlComponentDialog *self, WlLife *life)
{
    WlLife typed = {.family = adw_combo_row_get_selected(self->family)};
    for (guint i = 0; i < wl_family_get_n_parameters(typed.family); i++) {
        const bool is_location = typed.family == WL_FAMILY_WEIBULL && i == 2;
        double *value = &typed.parameters[i];
        if (typed.family == life->family && is_untouched(self->parameters[i]))
            *value = life->parameters[i];
        else if (!read_number(self, self->parameters[i], is_location ? NEED_NOTHING : NEED_POSITIVE,
                              value))
            return false;
        if (isnan(*value))
            *value = 0;
    }
    if (!isfinite(wl_life_mean(&typed)))
        return refuse(self, self->parameters[0], _("this gives a life too long to work with."));
    *life = typed;
    return true;
}

static bool read_life(WlComponentDialog *self, WlComponentSettings *component)
{
    const LifeSource source = adw_combo_row_get_selected(self->source);
    component->has_life = source != SOURCE_RECORDS;
    if (source == SOURCE_TYPICAL)
        return read_typical_life(self, &component->life);
    if (source == SOURCE_EXACT)
        return read_exact_life(self, &component->life);

    const guint choice = adw_combo_row_get_selected(self->candidate);
    component->has_candidate = choice > 0;
    component->candidate = choice > 0 ? choice - 1 : 0;
    component->location = NAN;
    return !gtk_widget_get_visible(GTK_WIDGET(self->location)) ||
           read_number(self, self->location, NEED_NOTHING, &component->location);
}

static bool read_quantities(WlComponentDialog *self, WlComponentSettings *component)
{
    for (WlQuantity quantity = 0; quantity < WL_N_QUANTITIES; quantity++) {
        if (is_untouched(self->quantities[quantity]))
            continue;
        const bool needed = !self->recorded && quantity == WL_QUANTITY_CORRECTIVE_COST;
        double value;
        if (!read_number(self, self->quantities[quantity], needed ? NEED_NUMBER : NEED_NOTHING,
                         &value))
            return false;
        component->has_curve[quantity] = !isnan(value);
        component->curves[quantity] = wl_curve_constant(isnan(value) ? 0 : value);
    }
    return true;
}

static bool is_recorded(WlSession *session, const char *name)
{
    const WlRecords *records = wl_session_get_records(session);
    return records != NULL && wl_names_find(records->components, name) != WL_NO_NAME;
}

static bool check_new_name(WlComponentDialog *self, const char *name)
{
    g_autofree char *folded = wl_name_fold(name);
    if (*folded == '\0')
        return refuse(self, self->name, _("type a name, such as “Brakes”."));
    if (is_recorded(self->session, name) ||
        wl_settings_get_component(wl_session_get_settings(self->session), name)->has_life)
        return refuse(self, self->name, _("another component has this name."));
    return true;
}

static void apply(WlComponentDialog *self, const WlSettings *settings)
{
    wl_session_set_settings(self->session, settings);
    gtk_window_destroy(GTK_WINDOW(self));
}

static void on_save(WlComponentDialog *self)
{
    g_autofree char *name = g_strstrip(g_strdup(gtk_editable_get_text(self->name)));
    if (self->is_new && !check_new_name(self, name))
        return;
    g_autoptr(WlSettings) settings = wl_settings_copy(wl_session_get_settings(self->session));
    WlComponentSettings *component = wl_settings_edit_component(settings, name);
    if (read_life(self, component) && read_quantities(self, component))
        apply(self, settings);
}

static void remove_typed_figures(WlComponentDialog *self)
{
    g_autoptr(WlSettings) settings = wl_settings_copy(wl_session_get_settings(self->session));
    const char *name = gtk_editable_get_text(self->name);
    /* A recorded component keeps what was set on the Costs page. */
    WlComponentSettings *component = wl_settings_edit_component(settings, name);
    component->has_life = component->has_candidate = false;
    component->location = NAN;
    for (WlQuantity quantity = 0; quantity < WL_N_QUANTITIES; quantity++)
        component->has_curve[quantity] = false;
    if (!self->recorded)
        wl_settings_remove_component(settings, name);
    apply(self, settings);
}

static void on_remove(WlComponentDialog *self)
{
    AdwMessageDialog *question = ADW_MESSAGE_DIALOG(adw_message_dialog_new(
        GTK_WINDOW(self), self->recorded ? _("Remove Overrides?") : _("Remove Component?"), NULL));
    adw_message_dialog_format_body(question, _("The life and costs typed for “%s” will be lost."),
                                   gtk_editable_get_text(self->name));
    adw_message_dialog_add_responses(question, "cancel", _("_Cancel"), "remove", _("_Remove"),
                                     NULL);
    adw_message_dialog_set_response_appearance(question, "remove", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_close_response(question, "cancel");
    g_signal_connect_object(question, "response::remove", G_CALLBACK(remove_typed_figures), self,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(question));
}

static void take_title(GtkEditable *row, char *title)
{
    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(row), title);
    wl_widget_set_accessible_name(GTK_WIDGET(gtk_editable_get_delegate(row)), title);
    g_free(title);
}

static void show_life_rows(WlComponentDialog *self)
{
    if (self->session == NULL)
        return;
    const LifeSource source = adw_combo_row_get_selected(self->source);
    const bool weibull = adw_combo_row_get_selected(self->candidate) <= 1 + WL_CANDIDATE_WEIBULL3;
    gtk_widget_set_visible(GTK_WIDGET(self->candidate), source == SOURCE_RECORDS);
    gtk_widget_set_visible(GTK_WIDGET(self->location), source == SOURCE_RECORDS && weibull);
    gtk_widget_set_visible(GTK_WIDGET(self->typical_life), source == SOURCE_TYPICAL);
    gtk_widget_set_visible(GTK_WIDGET(self->wear), source == SOURCE_TYPICAL);
    gtk_widget_set_visible(GTK_WIDGET(self->family), source == SOURCE_EXACT);
    const WlFamily family = adw_combo_row_get_selected(self->family);
    for (guint i = 0; i < WL_MAX_PARAMETERS; i++) {
        const bool used = source == SOURCE_EXACT && i < wl_family_get_n_parameters(family);
        gtk_widget_set_visible(GTK_WIDGET(self->parameters[i]), used);
        if (used)
            take_title(self->parameters[i],
                       wl_fit_listings_dup_parameter_label(family, i, self->unit));
    }
}

static void on_family_chosen(WlComponentDialog *self)
{
    /* One family's numbers mean nothing in another. */
    for (guint i = 0; self->session != NULL && i < WL_MAX_PARAMETERS; i++)
        gtk_editable_set_text(self->parameters[i], "");
    show_life_rows(self);
}

static void fill_typed_life(WlComponentDialog *self, const WlLife *life)
{
    LifeSource source = SOURCE_EXACT;
    for (guint i = 0; i < G_N_ELEMENTS(wear_shapes); i++) {
        if (life->family == WL_FAMILY_WEIBULL && life->weibull.shape == wear_shapes[i] &&
            life->weibull.location == 0) {
            const double median = wl_life_quantile(life, 0.5);
            /* A round median shows that the life was given in those terms. */
            if (fabs(median - round(median)) < 1e-9 * median)
                source = SOURCE_TYPICAL;
            adw_combo_row_set_selected(self->wear, i);
        }
    }
    adw_combo_row_set_selected(self->source, source);
    take_opening_text(self->typical_life, wl_typed_number_format(wl_life_quantile(life, 0.5)));
    adw_combo_row_set_selected(self->family, life->family);
    for (guint i = 0; i < wl_family_get_n_parameters(life->family); i++)
        take_opening_text(self->parameters[i], wl_typed_number_format(life->parameters[i]));
}

static void fill(WlComponentDialog *self, const WlComponentSettings *component)
{
    adw_combo_row_set_selected(self->candidate,
                               component->has_candidate ? component->candidate + 1 : 0);
    take_opening_text(self->location, wl_typed_number_format(component->location));
    if (component->has_life)
        fill_typed_life(self, &component->life);
    else if (self->recorded)
        adw_combo_row_set_selected(self->source, SOURCE_RECORDS);

    bool overridden =
        component->has_life || component->has_candidate || !isnan(component->location);
    for (WlQuantity quantity = 0; quantity < WL_N_QUANTITIES; quantity++) {
        if (!component->has_curve[quantity])
            continue;
        const WlCurve *curve = &component->curves[quantity];
        take_opening_text(self->quantities[quantity], curve->form == WL_FORM_CONSTANT
                                                          ? wl_typed_number_format(curve->a)
                                                          : wl_curve_dup_formula(curve));
        overridden = true;
    }
    gtk_widget_set_visible(GTK_WIDGET(self->remove), overridden || !self->recorded);
}

static void word_for_project(WlComponentDialog *self)
{
    const char *unit = wl_unit_get_label(self->unit);
    take_title(self->name, g_strdup(_("Name")));
    take_title(self->typical_life, g_strdup_printf(_("Typical life, which half reach (%s)"), unit));
    take_title(self->location, g_strdup_printf(_("Hold the location at (%s, optional)"), unit));
    if (!self->recorded)
        return;
    gtk_string_list_append(GTK_STRING_LIST(adw_combo_row_get_model(self->source)),
                           _("The records"));
    adw_preferences_group_set_description(self->costs_group,
                                          _("For one job. Leave blank to go by the records."));
    gtk_button_set_label(self->remove, _("_Remove Overrides…"));
}

void wl_component_dialog_present(GtkWidget *parent, WlSession *session, const char *name_or_null)
{
    WlComponentDialog *self =
        g_object_new(WL_TYPE_COMPONENT_DIALOG, "transient-for", gtk_widget_get_root(parent), NULL);
    const WlSettings *settings = wl_session_get_settings(session);
    const WlRecords *records = wl_session_get_records(session);
    self->session = g_object_ref(session);
    self->unit = records != NULL && records->rows->len > 0 ? records->unit : settings->unit;
    self->is_new = name_or_null == NULL;
    self->recorded = !self->is_new && is_recorded(session, name_or_null);
    word_for_project(self);
    if (!self->is_new) {
        gtk_window_set_title(GTK_WINDOW(self), name_or_null);
        gtk_editable_set_text(self->name, name_or_null);
        gtk_widget_hide(self->name_group);
        fill(self, wl_settings_get_component(settings, name_or_null));
    }
    show_life_rows(self);
    gtk_window_present(GTK_WINDOW(self));
    gtk_widget_grab_focus(self->is_new ? GTK_WIDGET(self->name) : GTK_WIDGET(self->source));
}

static void wl_component_dialog_dispose(GObject *object)
{
    g_clear_object(&WL_COMPONENT_DIALOG(object)->session);
    G_OBJECT_CLASS(wl_component_dialog_parent_class)->dispose(object);
}

static void wl_component_dialog_class_init(WlComponentDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = wl_component_dialog_dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                WL_ANSWERS_RESOURCE("wl-component-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, WlComponentDialog, problem);
    gtk_widget_class_bind_template_child(widget_class, WlComponentDialog, name_group);
    gtk_widget_class_bind_template_child(widget_class, WlComponentDialog, name);
    gtk_widget_class_bind_template_child(widget_class, WlComponentDialog, source);
    gtk_widget_class_bind_template_child(widget_class, WlComponentDialog, candidate);
    gtk_widget_class_bind_template_child(widget_class, WlComponentDialog, location);
    gtk_widget_class_bind_template_child(widget_class, WlComponentDialog, typical_life);
    gtk_widget_class_bind_template_child(widget_class, WlComponentDialog, wear);
    gtk_widget_class_bind_template_child(widget_class, WlComponentDialog, family);
    gtk_widget_class_bind_template_child(widget_class, WlComponentDialog, life_group);
    gtk_widget_class_bind_template_child(widget_class, WlComponentDialog, costs_group);
    gtk_widget_class_bind_template_child(widget_class, WlComponentDialog, remove);
    gtk_widget_class_bind_template_callback(widget_class, on_save);
    gtk_widget_class_bind_template_callback(widget_class, on_remove);
    gtk_widget_class_bind_template_callback(widget_class, on_edited);
    gtk_widget_class_bind_template_callback(widget_class, on_family_chosen);
    gtk_widget_class_bind_template_callback(widget_class, show_life_rows);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static GtkEditable *add_number_row(WlComponentDialog *self, AdwPreferencesGroup *group,
                                   const char *name)
{
    GtkWidget *row = g_object_new(ADW_TYPE_ENTRY_ROW, "name", name, "activates-default", TRUE,
                                  "input-purpose", GTK_INPUT_PURPOSE_NUMBER, NULL);
    g_signal_connect_swapped(row, "changed", G_CALLBACK(on_edited), self);
    adw_preferences_group_add(group, row);
    return GTK_EDITABLE(row);
}

static void wl_component_dialog_init(WlComponentDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    adw_preferences_group_set_header_suffix(
        self->life_group,
        wl_term_button_new("typical-life life-model weibull shape scale location other-lives"));
    adw_preferences_group_set_header_suffix(self->costs_group,
                                            wl_term_button_new("preventive downtime assumed"));
    GtkStringList *candidates = GTK_STRING_LIST(adw_combo_row_get_model(self->candidate));
    for (WlCandidate candidate = 0; candidate < WL_N_CANDIDATES; candidate++)
        gtk_string_list_append(candidates, wl_candidate_get_label(candidate));
    for (guint i = 0; i < WL_MAX_PARAMETERS; i++)
        self->parameters[i] = add_number_row(self, self->life_group, "parameter");
    for (WlQuantity quantity = 0; quantity < WL_N_QUANTITIES; quantity++) {
        self->quantities[quantity] =
            add_number_row(self, self->costs_group, wl_quantity_get_key(quantity));
        take_title(self->quantities[quantity], g_strdup(wl_quantity_get_label(quantity)));
    }
}
