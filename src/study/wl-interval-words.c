#include "study/wl-interval-words.h"

#include "base/wl-format.h"

#include <glib/gi18n.h>
#include <math.h>

const char *wl_criterion_get_title(WlCriterion criterion)
{
    static const char *const titles[] = {N_("Cost"), N_("Availability"), N_("Reliability")};
    return _(titles[criterion]);
}

const char *wl_criterion_get_noun(WlCriterion criterion)
{
    static const char *const nouns[] = {N_("cost"), N_("availability"), N_("reliability")};
    return _(nouns[criterion]);
}

char *wl_interval_words_dup_judgement(double judgement)
{
    const double times = fmax(judgement, 1 / judgement);
    g_autofree char *number = wl_format_number(times, fabs(times - round(times)) < 0.05 ? 0 : 1);
    return g_strdup_printf(judgement >= 1 ? _("%s to 1") : _("1 to %s"), number);
}

static double get_judgement(const WlCriteriaMatrix *pairwise, WlCriterion row, WlCriterion column)
{
    return row < column ? pairwise->at[row][column] : 1 / pairwise->at[column][row];
}

static char *dup_mismatch(const WlCriteriaMatrix *pairwise, WlCriterion top, WlCriterion middle,
                          WlCriterion bottom)
{
    const double upper = get_judgement(pairwise, top, middle);
    const double lower = get_judgement(pairwise, middle, bottom);
    g_autofree char *first = wl_interval_words_dup_judgement(upper);
    g_autofree char *second = wl_interval_words_dup_judgement(lower);
    g_autofree char *implied = wl_interval_words_dup_judgement(upper * lower);
    g_autofree char *given = wl_interval_words_dup_judgement(get_judgement(pairwise, top, bottom));
    /* Translators: the first three are criteria, such as "cost"; the rest are like "3 to 1". */
    return g_strdup_printf(_("Your answers conflict. You weigh %1$s against %2$s at %4$s, and %2$s "
                             "against %3$s at %5$s. That would put %1$s against %3$s at %6$s, but "
                             "you answered %7$s. Change one of the three."),
                           wl_criterion_get_noun(top), wl_criterion_get_noun(middle),
                           wl_criterion_get_noun(bottom), first, second, implied, given);
}

char *wl_interval_words_dup_conflict(const WlCriteriaMatrix *pairwise)
{
    if (wl_priorities_from_pairwise(pairwise).consistency_ratio <= WL_MOST_INCONSISTENCY)
        return NULL;

    for (WlCriterion top = 0; top < WL_N_CRITERIA; top++) {
        for (WlCriterion turn = 1; turn < WL_N_CRITERIA; turn++) {
            const WlCriterion middle = (top + turn) % WL_N_CRITERIA;
            const WlCriterion bottom = (middle + turn) % WL_N_CRITERIA;
            if (get_judgement(pairwise, top, middle) >= 1 &&
                get_judgement(pairwise, middle, bottom) >= 1 &&
                get_judgement(pairwise, top, bottom) >= 1)
                return dup_mismatch(pairwise, top, middle, bottom);
        }
    }

    /* No order fits the answers, so they form a circle, one way round or the other. */
    const bool forwards = pairwise->at[WL_CRITERION_COST][WL_CRITERION_AVAILABILITY] > 1;
    return g_strdup(forwards ? _("Your answers go round in a circle: cost matters more than "
                                 "availability, availability more than reliability, and "
                                 "reliability more than cost. Change one of the three.")
                             : _("Your answers go round in a circle: cost matters more than "
                                 "reliability, reliability more than availability, and "
                                 "availability more than cost. Change one of the three."));
}
