#include "app/answers/wl-fit-sections.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-chart-view.h"
#include "base/wl-format.h"
#include "chart/wl-component-charts.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

char *wl_fit_sections_dup_parameter_label(WlFamily family, guint index, WlUnit unit)
{
    static const struct {
        const char *label;
        bool is_age;
    } parameters[WL_N_FAMILIES][WL_MAX_PARAMETERS] = {
        [WL_FAMILY_WEIBULL] = {{N_("Shape"), false}, {N_("Scale"), true}, {N_("Location"), true}},
        [WL_FAMILY_EXPONENTIAL] = {{N_("Mean"), true}},
        [WL_FAMILY_LOGNORMAL] = {{N_("Mu"), false}, {N_("Sigma"), false}},
        [WL_FAMILY_NORMAL] = {{N_("Mean"), true}, {N_("Standard deviation"), true}},
    };
    const char *label = _(parameters[family][index].label);
    return parameters[family][index].is_age
               ? g_strdup_printf("%s (%s)", label, wl_unit_get_label(unit))
               : g_strdup(label);
}

static bool is_in_use(const WlComponentStudy *component, const WlLifeFit *fit)
{
    return component->life_origin == WL_ORIGIN_RECORDS && fit == component->fits->chosen;
}

static char *dup_marked(const char *label, bool in_use)
{
    return in_use ? g_strdup_printf(_("%s (in use)"), label) : g_strdup(label);
}

static void add_parameters(GtkBox *parent, WlUnit unit, const WlComponentStudy *component,
                           WlCandidate candidate)
{
    const WlLifeFit *fit = &component->fits->fits[candidate];
    g_autofree char *heading =
        dup_marked(wl_candidate_get_label(candidate), is_in_use(component, fit));
    GtkBox *section = wl_blocks_add_section(parent, heading, fit->fitted ? NULL : fit->reason);
    if (!fit->fitted)
        return;
    GtkGrid *table =
        wl_blocks_add_table(section,
                            (const char *[]){_("Parameter"), _("Estimate"), _("Standard error"),
                                             _("Lower 95% bound"), _("Upper 95% bound"), NULL},
                            1);
    const guint n_parameters =
        candidate == WL_CANDIDATE_WEIBULL2 ? 2 : wl_family_get_n_parameters(fit->life.family);
    for (guint i = 0; i < n_parameters; i++) {
        const WlEstimate *estimate = &fit->estimates[i];
        wl_blocks_take_table_row(table,
                                 (char *[]){
                                     wl_fit_sections_dup_parameter_label(fit->life.family, i, unit),
                                     wl_format_significant(fit->life.parameters[i], 4),
                                     wl_format_significant(estimate->standard_error, 2),
                                     wl_format_significant(estimate->lower, 3),
                                     wl_format_significant(estimate->upper, 3),
                                 },
                                 false);
    }
}

static int compare_aicc(gconstpointer first, gconstpointer second)
{
    const double one = (*(const WlLifeFit *const *)first)->aicc;
    const double other = (*(const WlLifeFit *const *)second)->aicc;
    if (!isfinite(one) || !isfinite(other))
        return !isfinite(one) - !isfinite(other);
    return (one > other) - (one < other);
}

static void add_ranking(GtkBox *parent, const WlComponentStudy *component)
{
    g_autoptr(GPtrArray) fits = g_ptr_array_new();
    for (WlCandidate candidate = 0; candidate < WL_N_CANDIDATES; candidate++)
        if (component->fits->fits[candidate].fitted)
            g_ptr_array_add(fits, &component->fits->fits[candidate]);
    if (fits->len == 0)
        return;
    g_ptr_array_sort(fits, compare_aicc);

    GtkBox *section = wl_blocks_add_section(
        parent, _("Life Models Compared"),
        _("A lower AICc is better. Models within 2 of each other fit about equally well."));
    GtkGrid *table = wl_blocks_add_table(
        section,
        (const char *[]){_("Model"), _("Log-likelihood"), _("AICc"), _("Above the best"), NULL}, 1);
    const WlLifeFit *best = g_ptr_array_index(fits, 0);
    for (guint i = 0; i < fits->len; i++) {
        const WlLifeFit *fit = g_ptr_array_index(fits, i);
        const bool in_use = is_in_use(component, fit);
        wl_blocks_take_table_row(table,
                                 (char *[]){
                                     dup_marked(wl_candidate_get_label(fit->candidate), in_use),
                                     wl_format_number(fit->log_likelihood, 2),
                                     wl_format_number(fit->aicc, 1),
                                     wl_format_number(fit->aicc - best->aicc, 1),
                                 },
                                 in_use);
    }
}

void wl_fit_sections_add_lives(GtkBox *parent, const WlStudy *study,
                               const WlComponentStudy *component)
{
    const WlLifeFits *fits = component->fits;
    const bool has_life = component->life_origin != WL_ORIGIN_MISSING;
    g_autofree char *life =
        has_life ? wl_words_dup_life(&component->life, study->unit) : g_strdup(_("No life model"));
    g_autofree char *records = wl_words_dup_records_used(component);
    GtkBox *lead = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 6));
    gtk_box_append(lead, wl_blocks_new_paragraph(life, "lead"));
    gtk_box_append(lead, wl_blocks_new_paragraph(records, "dim-label"));
    gtk_box_append(parent, GTK_WIDGET(lead));
    if (component->life_origin == WL_ORIGIN_TYPED)
        gtk_box_append(lead, wl_blocks_new_paragraph(_("This life was typed, not fitted."), NULL));
    else if (fits != NULL && fits->reason != NULL)
        gtk_box_append(lead, wl_blocks_new_paragraph(fits->reason, NULL));
    if (fits == NULL || fits->chosen == NULL)
        return;

    add_parameters(parent, study->unit, component, fits->chosen->candidate);
    for (WlCandidate weibull = WL_CANDIDATE_WEIBULL3; weibull <= WL_CANDIDATE_WEIBULL2; weibull++)
        if (weibull != fits->chosen->candidate)
            add_parameters(parent, study->unit, component, weibull);
    add_ranking(parent, component);
}

static char *dup_amount(const WlStudy *study, WlQuantity quantity, double value)
{
    if (quantity == WL_QUANTITY_HOURS)
        return wl_unit_format_rounded(WL_UNIT_HOURS, value);
    return wl_format_money_significant(value, study->currency, 3);
}

static char *dup_curve_in_use(const WlStudy *study, const WlComponentStudy *component,
                              WlQuantity quantity)
{
    const WlQuantityStudy *subject = &component->quantities[quantity];
    if (subject->origin == WL_ORIGIN_MISSING)
        return g_strdup(_("The records give none. Choose Edit to type one."));
    const char *origin = wl_words_get_origin(subject->origin);
    if (subject->curve.form == WL_FORM_CONSTANT) {
        g_autofree char *amount = dup_amount(study, quantity, subject->curve.a);
        /* Translators: as in "$120 at any age (assumed)." */
        return g_strdup_printf(_("%s at any age (%s)."), amount, origin);
    }
    g_autofree char *formula = wl_curve_dup_formula(&subject->curve);
    if (component->life_origin == WL_ORIGIN_MISSING)
        return g_strdup_printf(_("At age x it is %s (%s)."), formula, origin);
    const double age = wl_life_quantile(&component->life, 0.5);
    g_autofree char *amount = dup_amount(study, quantity, wl_curve_value(&subject->curve, age));
    return g_strdup_printf(_("About %s at its typical life. At age x it is %s (%s)."), amount,
                           formula, origin);
}

static void add_regressions(GtkBox *section, const WlStudy *study, const WlQuantityStudy *subject,
                            WlQuantity quantity)
{
    GtkGrid *table = NULL;
    for (WlForm form = WL_FORM_LINEAR; form < WL_N_FORMS; form++) {
        const WlFormFit *fit = &subject->regression.forms[form];
        if (!fit->fitted)
            continue;
        if (table == NULL)
            table = wl_blocks_add_table(section,
                                        (const char *[]){_("Form"), _("Formula"), _("R"), _("R²"),
                                                         _("Residual deviation"), NULL},
                                        2);
        const bool in_use = subject->origin == WL_ORIGIN_RECORDS && subject->curve.form == form;
        wl_blocks_take_table_row(table,
                                 (char *[]){
                                     dup_marked(wl_form_get_label(form), in_use),
                                     wl_curve_dup_formula(&fit->curve),
                                     wl_format_number(fit->r, 3),
                                     wl_format_number(fit->r * fit->r, 3),
                                     dup_amount(study, quantity, fit->residual_sd),
                                 },
                                 in_use);
    }
}

static const char *get_reason_for_mean(const WlQuantityStudy *subject)
{
    if (subject->origin != WL_ORIGIN_RECORDS)
        return NULL;
    if (subject->regression.outcome == WL_REGRESSION_FEW_POINTS)
        return _("Too few jobs have a known age to show a trend, so their average is used.");
    if (subject->regression.outcome == WL_REGRESSION_NO_TREND)
        return _("The jobs show no clear trend with age, so their average is used.");
    return NULL;
}

void wl_fit_sections_add_quantity(GtkBox *parent, const WlStudy *study,
                                  const WlComponentStudy *component, WlQuantity quantity)
{
    const WlQuantityStudy *subject = &component->quantities[quantity];
    g_autofree char *in_use = dup_curve_in_use(study, component, quantity);
    g_autofree char *explanation = g_strjoin(" ", in_use, get_reason_for_mean(subject), NULL);
    GtkBox *section = wl_blocks_add_section(parent, wl_quantity_get_label(quantity), explanation);
    wl_chart_view_add_card(section, wl_quantity_chart_new(study, component, quantity));
    add_regressions(section, study, subject, quantity);
}
