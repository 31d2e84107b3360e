/* The words for a component's life and the evidence behind it. */
#include "study/wl-words.h"

#include "base/wl-format.h"

#include <glib/gi18n.h>
#include <math.h>

#define FAILURES_FOR_FAIR_TRUST 10
#define FAILURES_FOR_GOOD_TRUST 30
/* The widest ratio of the typical life's upper bound to its lower one. */
#define SPREAD_FOR_FAIR_TRUST 2.5
#define SPREAD_FOR_GOOD_TRUST 1.5

WlTrust wl_words_judge_trust(const WlComponentStudy *component)
{
    if (component->life_origin == WL_ORIGIN_MISSING)
        return WL_TRUST_NONE;
    if (component->life_origin == WL_ORIGIN_TYPED)
        return WL_TRUST_TYPED;

    const WlSample *sample = component->sample;
    const WlEstimate typical = wl_life_fit_quantile(component->fits->chosen, 0.5);
    const double spread = typical.upper / typical.lower;
    const bool extrapolated = typical.value > sample->observations[sample->n_observations - 1].age;
    if (sample->failures < FAILURES_FOR_FAIR_TRUST || spread > SPREAD_FOR_FAIR_TRUST || spread < 0)
        return WL_TRUST_LOW;
    if (sample->failures < FAILURES_FOR_GOOD_TRUST || spread > SPREAD_FOR_GOOD_TRUST ||
        extrapolated)
        return WL_TRUST_FAIR;
    return WL_TRUST_GOOD;
}

const char *wl_words_get_trust(WlTrust trust)
{
    static const char *const words[] = {
        [WL_TRUST_NONE] = N_("Too few failures"), [WL_TRUST_LOW] = N_("Rough guess"),
        [WL_TRUST_FAIR] = N_("Fair estimate"),    [WL_TRUST_GOOD] = N_("Well supported"),
        [WL_TRUST_TYPED] = N_("Entered by hand"),
    };
    return _(words[trust]);
}

bool wl_words_wears_out(const WlComponentStudy *component)
{
    if (component->life_origin == WL_ORIGIN_RECORDS)
        return component->fits->wear == WL_WEAR_WEARS_OUT;
    return component->life_origin != WL_ORIGIN_MISSING && wl_life_hazard_rises(&component->life);
}

const char *wl_words_get_wear(const WlComponentStudy *component)
{
    if (component->life_origin == WL_ORIGIN_MISSING)
        return _("Wear unknown");
    if (component->life_origin == WL_ORIGIN_TYPED)
        return wl_life_hazard_rises(&component->life) ? _("Wears out") : _("Does not wear out");
    switch (component->fits->wear) {
    case WL_WEAR_WEARS_OUT:
        return _("Wears out");
    case WL_WEAR_EARLY_FAILURES:
        return _("Does not wear out");
    default:
        return _("No clear sign of wear");
    }
}

char *wl_words_dup_typical_life(const WlStudy *study, const WlComponentStudy *component)
{
    if (component->life_origin == WL_ORIGIN_MISSING)
        return wl_format_number(NAN, 0);
    return wl_unit_format_rounded(study->unit, wl_life_quantile(&component->life, 0.5));
}

char *wl_words_dup_records_used(const WlComponentStudy *component)
{
    if (component->recorded_as == WL_NO_NAME)
        return g_strdup(_("No records"));
    const WlSample *sample = component->sample;
    g_autofree char *failures = wl_format_number(sample->failures, 0);
    g_autofree char *suspensions = wl_format_number(sample->suspensions, 0);
    g_autofree char *left_out = wl_format_number(component->lives_left_out, 0);
    if (component->lives_left_out == 0)
        return g_strdup_printf(ngettext("%s failure, %s not failed", "%s failures, %s not failed",
                                        (gulong)sample->failures),
                               failures, suspensions);
    return g_strdup_printf(ngettext("%s failure, %s not failed, %s left out",
                                    "%s failures, %s not failed, %s left out",
                                    (gulong)sample->failures),
                           failures, suspensions, left_out);
}

static const char *explain_wear(const WlComponentStudy *component)
{
    const bool typed = component->life_origin == WL_ORIGIN_TYPED;
    if (typed ? wl_life_hazard_rises(&component->life) : component->fits->wear == WL_WEAR_WEARS_OUT)
        return _("Failures grow likelier with age, so servicing it early can pay.");
    if (typed || component->fits->wear == WL_WEAR_EARLY_FAILURES)
        return _("An old one is no likelier to fail than a new one, so servicing it early prevents "
                 "nothing.");
    return _("The records do not show that an old one is likelier to fail than a new one.");
}

char *wl_words_dup_component_summary(const WlStudy *study, const WlComponentStudy *component)
{
    if (component->life_origin == WL_ORIGIN_MISSING)
        return g_strdup(component->fits->reason);
    g_autofree char *typical = wl_words_dup_typical_life(study, component);
    g_autofree char *early =
        wl_unit_format_rounded(study->unit, MAX(wl_life_quantile(&component->life, 0.1), 0));
    g_autofree char *life =
        g_strdup_printf(_("Half last beyond %s, and one in ten fails by %s."), typical, early);
    return g_strjoin(" ", life, explain_wear(component), NULL);
}

char *wl_words_dup_standing(const WlComponentStudy *component)
{
    switch (component->standing) {
    case WL_STANDING_IN_MODEL:
        return NULL;
    case WL_STANDING_LEFT_OUT:
        return g_strdup(_("It is left out of the advice, as you chose."));
    case WL_STANDING_NO_LIFE:
        return g_strjoin(" ", _("It is not in the advice."), component->fits->reason, NULL);
    case WL_STANDING_NO_COST:
        return g_strdup(_("It is not in the advice, since the records hold no cost for it. Type in "
                          "its repair cost and its preventive cost."));
    case WL_STANDING_NO_ROOM:
        return g_strdup_printf(_("It is not in the advice, which covers the %d costliest "
                                 "components. Merge or leave out others to bring it in."),
                               WL_MAX_COMPONENTS);
    }
    g_assert_not_reached();
}

char *wl_words_dup_life(const WlLife *life, WlUnit unit)
{
    g_autofree char *first_number = wl_format_significant(life->parameters[0], 3);
    g_autofree char *first_age = wl_unit_format_rounded(unit, life->parameters[0]);
    g_autofree char *second_number = wl_format_significant(life->parameters[1], 3);
    g_autofree char *second_age = wl_unit_format_rounded(unit, life->parameters[1]);
    g_autofree char *third_age = wl_unit_format_rounded(unit, life->parameters[2]);
    switch (life->family) {
    case WL_FAMILY_WEIBULL:
        if (life->weibull.location == 0)
            return g_strdup_printf(_("Weibull: shape %s, scale %s"), first_number, second_age);
        return g_strdup_printf(_("Weibull: shape %s, scale %s, location %s"), first_number,
                               second_age, third_age);
    case WL_FAMILY_EXPONENTIAL:
        return g_strdup_printf(_("Exponential: mean %s"), first_age);
    case WL_FAMILY_LOGNORMAL:
        return g_strdup_printf(_("Lognormal: μ %s, σ %s"), first_number, second_number);
    case WL_FAMILY_NORMAL:
        return g_strdup_printf(_("Normal: mean %s, standard deviation %s"), first_age, second_age);
    case WL_N_FAMILIES:
        break;
    }
    g_assert_not_reached();
}

const char *wl_words_get_origin(WlOrigin origin)
{
    static const char *const words[] = {
        [WL_ORIGIN_MISSING] = N_("missing"),
        [WL_ORIGIN_RECORDS] = N_("from the records"),
        [WL_ORIGIN_TYPED] = N_("typed"),
        [WL_ORIGIN_ASSUMED] = N_("assumed"),
    };
    return _(words[origin]);
}
