/* The words for decisions. */
#include "study/wl-words.h"

#include "base/wl-format.h"

#include <glib/gi18n.h>

enum {
    /* Past this many, components that need no work are counted, not named. */
    MOST_NAMED = 4,
    MOST_NAMED_BRIEFLY = 2,
};

static guint count_set(WlSet set)
{
    return (guint)__builtin_popcountll(set);
}

static char *list_set(const WlModel *model, WlSet set)
{
    const char *names[WL_MAX_COMPONENTS + 1] = {NULL};
    guint count = 0;
    for (guint i = 0; i < model->n_components; i++)
        if (wl_set_has(set, i))
            names[count++] = model->components[i].name;
    return wl_format_list(names);
}

char *wl_words_dup_set(const WlModel *model, WlSet set)
{
    return set == 0 ? g_strdup(_("Nothing")) : list_set(model, set);
}

char *wl_words_dup_set_briefly(const WlModel *model, WlSet set, WlSet first)
{
    const guint count = count_set(set);
    if (count <= MOST_NAMED_BRIEFLY)
        return wl_words_dup_set(model, set);
    if (count == model->n_components)
        return g_strdup(_("Everything"));

    const char *names[MOST_NAMED_BRIEFLY + 2] = {NULL};
    guint named = 0;
    const WlSet turns[] = {set & first, set & ~first};
    for (guint turn = 0; turn < G_N_ELEMENTS(turns); turn++)
        for (guint i = 0; i < model->n_components && named < MOST_NAMED_BRIEFLY; i++)
            if (wl_set_has(turns[turn], i))
                names[named++] = model->components[i].name;
    /* Translators: the end of a list, as in "brakes, clutch and 3 more". */
    g_autofree char *more =
        g_strdup_printf(ngettext("%u more", "%u more", count - named), count - named);
    names[named] = more;
    return wl_format_list(names);
}

char *wl_words_dup_difference(const WlModel *model, WlSet recommended, WlSet other)
{
    if (other == 0)
        return g_strdup(_("Service nothing yet"));
    g_autofree char *added = list_set(model, other & ~recommended);
    g_autofree char *dropped = list_set(model, recommended & ~other);
    if (recommended == 0)
        return g_strdup_printf(_("Come in now for %s"), added);
    if ((recommended & ~other) == 0)
        return g_strdup_printf(_("Also do %s"), added);
    if ((other & ~recommended) == 0)
        return g_strdup_printf(_("Leave %s"), dropped);
    return g_strdup_printf(_("Do %s instead of %s"), added, dropped);
}

char *wl_words_dup_verdict(const WlModel *model, WlSet service)
{
    if (service == 0)
        return g_strdup(_("Service nothing yet."));
    const guint count = count_set(service);
    if (count > MOST_NAMED && count == model->n_components)
        return g_strdup_printf(
            ngettext("Service all %u component now.", "Service all %u components now.", count),
            count);
    g_autofree char *names = list_set(model, service);
    if (count > MOST_NAMED)
        return g_strdup_printf(
            ngettext("Service %u component now: %s.", "Service %u components now: %s.", count),
            count, names);
    return g_strdup_printf(_("Service %s now."), names);
}

static char *describe_next_service(const WlSolution *solution, const WlState *state)
{
    const WlModel *model = solution->model;
    guint horizon = 0;
    for (guint i = 0; i < model->n_components; i++)
        horizon = MAX(horizon, wl_policy_get_last_age(solution->policy, i));

    WlState later = *state;
    for (guint stages = 1; stages <= horizon; stages++) {
        for (guint i = 0; i < model->n_components; i++)
            later.ages[i] = MIN(later.ages[i], horizon) + 1;
        const WlSet service = wl_policy_decide(solution->policy, &later);
        if (service != 0) {
            g_autofree char *distance = wl_unit_format(model->unit, stages * model->stage);
            g_autofree char *names = list_set(model, service);
            return g_strdup_printf(_("If nothing fails, the next service is in %s: %s."), distance,
                                   names);
        }
    }
    return g_strdup(_("Keep it running until something fails."));
}

char *wl_words_dup_verdict_detail(const WlResult *result, const WlState *state)
{
    const WlSolution *solution = result->solution;
    const WlSet service = wl_policy_decide(solution->policy, state);
    if (service == 0)
        return describe_next_service(solution, state);
    const guint n_left = solution->model->n_components - count_set(service);
    if (n_left > MOST_NAMED)
        return g_strdup_printf(
            ngettext("Leave the other %u component.", "Leave the other %u components.", n_left),
            n_left);
    g_autofree char *left = list_set(solution->model, ~service);
    return *left != '\0' ? g_strdup_printf(_("Leave %s."), left) : g_strdup("");
}

char *wl_words_dup_extra_cost(const WlSolution *solution, const WlChoice *choice)
{
    g_autofree char *money = wl_format_money(choice->extra_cost, solution->model->currency);
    return solution->coarse ? g_strdup("") : g_strconcat("+", money, NULL);
}
