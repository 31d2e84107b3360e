#include "study/wl-confidence-caveats.h"

#include "base/wl-count.h"
#include "base/wl-error.h"
#include "base/wl-format.h"
#include "stats/wl-candidate.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

#define FEWEST_VEHICLES 5
#define FEW_VEHICLES 20

static const WlComponentStudy *get_component(const WlResult *result, guint index)
{
    return wl_study_find_component(result->study, result->solution->model->components[index].name);
}

bool wl_confidence_check_records(const WlResampling *resampling, GError **error)
{
    const WlResult *result = resampling->result;
    const guint n_vehicles = resampling->vehicles->len;
    if (n_vehicles > 0 && n_vehicles < FEWEST_VEHICLES && resampling->n_loose_lives == 0) {
        g_set_error(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                    ngettext("The records cover only %u vehicle. Telling how sure the saving is "
                             "takes the records of %d or more.",
                             "The records cover only %u vehicles. Telling how sure the saving is "
                             "takes the records of %d or more.",
                             n_vehicles),
                    n_vehicles, FEWEST_VEHICLES);
        return false;
    }

    double failures = 0;
    for (guint i = 0; i < result->solution->model->n_components; i++)
        if (get_component(result, i)->life_origin == WL_ORIGIN_RECORDS)
            failures += get_component(result, i)->sample->failures;
    if (failures == 0 || failures >= WL_ENOUGH_FAILURES)
        return true;
    g_set_error(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                ngettext("The lives rest on only %u failure. Telling how sure the saving is takes "
                         "%d or more, each at a known age.",
                         "The lives rest on only %u failures. Telling how sure the saving is takes "
                         "%d or more, each at a known age.",
                         (gulong)failures),
                (guint)failures, WL_ENOUGH_FAILURES);
    return false;
}

static bool has_few_failures(const WlComponentStudy *component)
{
    return component->life_origin == WL_ORIGIN_RECORDS &&
           component->sample->failures < WL_ENOUGH_FAILURES;
}

static bool has_typed_life(const WlComponentStudy *component)
{
    return component->life_origin == WL_ORIGIN_TYPED;
}

static bool has_typed_curve(const WlComponentStudy *component)
{
    bool typed = false;
    for (WlQuantity which = 0; which < WL_N_QUANTITIES; which++)
        typed |= component->quantities[which].origin == WL_ORIGIN_TYPED;
    return typed;
}

/* NULL where there are none. */
static char *list_components(const WlResult *result, bool (*matches)(const WlComponentStudy *))
{
    const char *names[WL_MAX_COMPONENTS + 1] = {NULL};
    guint count = 0;
    for (guint i = 0; i < result->solution->model->n_components; i++)
        if (matches(get_component(result, i)))
            names[count++] = get_component(result, i)->name;
    return count > 0 ? wl_format_list(names) : NULL;
}

static void warn(WlConfidence *self, char *sentence)
{
    g_ptr_array_add(self->warnings, sentence);
}

static void warn_of_components(WlConfidence *self)
{
    g_autofree char *rough = list_components(self->result, has_few_failures);
    g_autofree char *lives = list_components(self->result, has_typed_life);
    g_autofree char *curves = list_components(self->result, has_typed_curve);
    if (rough != NULL)
        warn(self, g_strdup_printf(_("Fewer than %d failures are on record for %s, so the range "
                                     "itself is rough."),
                                   WL_ENOUGH_FAILURES, rough));
    if (lives != NULL)
        warn(self, g_strdup_printf(_("The life typed for %s is taken as exact. Any doubt about it "
                                     "is not in the range."),
                                   lives));
    if (curves != NULL)
        warn(self, g_strdup_printf(_("The costs or hours typed for %s are taken as exact. Any "
                                     "doubt about them is not in the range."),
                                   curves));
}

void wl_confidence_add_warnings(WlConfidence *self, const WlResampling *resampling)
{
    if (self->n_vehicles > 0 && self->n_vehicles < FEW_VEHICLES && self->n_lives == 0)
        warn(self, g_strdup_printf(_("With fewer than %d vehicles on record, the range may be too "
                                     "narrow."),
                                   FEW_VEHICLES));
    warn_of_components(self);
    if (resampling->open_trends != 0) {
        g_autofree char *names =
            wl_words_dup_set(self->result->solution->model, resampling->open_trends);
        warn(self, g_strdup_printf(
                       _("For %s, the records cannot show whether preventive work costs more "
                         "on an older part. The range allows for both: in half of the "
                         "resamples, that cost changes with age much as the repair cost does."),
                       names));
    }
    if (self->n_incomplete > 0)
        warn(self, g_strdup_printf(
                       ngettext("In %s resample, too few jobs were drawn to fit a life or a cost. "
                                "There the part was taken not to wear out, or its cost was kept.",
                                "In %s resamples, too few jobs were drawn to fit a life or a cost. "
                                "There the part was taken not to wear out, or its cost was kept.",
                                self->n_incomplete),
                       wl_count(self->n_incomplete).text));
    if (self->n_dropped > 0)
        warn(self, g_strdup_printf(ngettext("%s resample could not be costed, and was left out.",
                                            "%s resamples could not be costed, and were left out.",
                                            self->n_dropped),
                                   wl_count(self->n_dropped).text));
    if (self->result->study->assumptions->len > 0)
        warn(self, g_strdup(_("Some costs are assumed, and the range takes them as exact. The "
                              "saving may lie outside it if they are wrong.")));
}
