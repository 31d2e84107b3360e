#include "app/answers/wl-fit-sections.h"

#include "app/answers/wl-blocks.h"
#include "app/answers/wl-chart-view.h"
#include "app/answers/wl-listing-view.h"
#include "chart/wl-component-charts.h"
#include "report/wl-fit-listings.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

static void add_parameters(GtkBox *parent, const WlStudy *study, const WlComponentStudy *component,
                           WlCandidate candidate)
{
    const WlLifeFit *fit = &component->fits->fits[candidate];
    if (fit->fitted)
        wl_listing_view_add(parent, wl_fit_listings_new_parameters(study, component, candidate));
    else
        wl_blocks_add_section(parent, wl_candidate_get_label(candidate), fit->reason);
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
    gtk_box_append(lead, wl_blocks_new_explained(wl_blocks_new_paragraph(life, "lead"),
                                                 wl_terms_from_ids("life-model") |
                                                     wl_terms_find(life) | wl_terms_find(records)));
    gtk_box_append(lead, wl_blocks_new_paragraph(records, "dim-label"));
    gtk_box_append(parent, GTK_WIDGET(lead));
    if (component->life_origin == WL_ORIGIN_TYPED)
        gtk_box_append(lead, wl_blocks_new_paragraph(_("This life was typed, not fitted."), NULL));
    else if (fits != NULL && fits->reason != NULL)
        gtk_box_append(lead, wl_blocks_new_paragraph(fits->reason, NULL));
    if (fits == NULL || fits->chosen == NULL)
        return;

    add_parameters(parent, study, component, fits->chosen->candidate);
    for (WlCandidate weibull = WL_CANDIDATE_WEIBULL3; weibull <= WL_CANDIDATE_WEIBULL2; weibull++)
        if (weibull != fits->chosen->candidate)
            add_parameters(parent, study, component, weibull);
    wl_listing_view_add(parent, wl_fit_listings_new_ranking(component));
    gtk_box_append(
        parent,
        wl_blocks_new_paragraph(
            _("A lower AICc is better. Models within 2 of each other fit about equally well."),
            "dim-label"));
}

static char *dup_curve_in_use(const WlStudy *study, const WlComponentStudy *component,
                              WlQuantity quantity)
{
    const WlQuantityStudy *subject = &component->quantities[quantity];
    if (subject->origin == WL_ORIGIN_MISSING)
        return g_strdup(_("The records give none. Choose Edit to type one."));
    const char *origin = wl_words_get_origin(subject->origin);
    if (subject->curve.form == WL_FORM_CONSTANT) {
        g_autofree char *amount = wl_fit_listings_dup_amount(study, quantity, subject->curve.a);
        /* Translators: as in "$120 at any age (assumed)." */
        return g_strdup_printf(_("%s at any age (%s)."), amount, origin);
    }
    g_autofree char *formula = wl_curve_dup_formula(&subject->curve);
    if (component->life_origin == WL_ORIGIN_MISSING)
        return g_strdup_printf(_("At age x it is %s (%s)."), formula, origin);
    const double age = wl_life_quantile(&component->life, 0.5);
    g_autofree char *amount =
        wl_fit_listings_dup_amount(study, quantity, wl_curve_value(&subject->curve, age));
    return g_strdup_printf(_("About %s at its typical life. At age x it is %s (%s)."), amount,
                           formula, origin);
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
    wl_listing_view_add(section, wl_fit_listings_new_regressions(study, component, quantity));
}
