#include "cli/wl-vehicle-options.h"

#include "base/wl-error.h"
#include "cli/wl-overrides.h"
#include "cli/wl-watch.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>

static bool find_vehicle(const WlInput *input, WlName *vehicle, GError **error)
{
    const WlValue *value = wl_arguments_get(input->arguments, WL_OPTION_VEHICLE);
    const WlNames *vehicles = input->records->vehicles;
    *vehicle = wl_names_find(vehicles, value != NULL ? value->text : NULL);
    if (value == NULL || *vehicle != WL_NO_NAME)
        return true;
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    for (WlName name = 0; name < wl_names_get_count(vehicles); name++)
        g_ptr_array_add(known, (char *)wl_names_get(vehicles, name));
    g_autofree char *sentence = g_strdup_printf(_("There is no vehicle “%s”."), value->text);
    return wl_arguments_refuse_name(WL_OPTION_VEHICLE, sentence, known, error);
}

bool wl_vehicle_options_follow(WlInput *input, WlName *vehicle, GError **error)
{
    if (!find_vehicle(input, vehicle, error))
        return false;
    if (*vehicle == WL_NO_NAME)
        return true;
    g_autoptr(WlWatch) watch = wl_watch_new();
    WlStudy *study =
        wl_fleet_policies_dup_study(input->study, input->study->lives->vehicles[*vehicle].group,
                                    wl_watch_get_progress(watch), error);
    if (study == NULL)
        return false;
    wl_study_unref(input->study);
    input->study = study;
    return true;
}

bool wl_vehicle_options_get_failed(const WlInput *input, WlSet *failed, GError **error)
{
    *failed = 0;
    const WlValue *name = NULL;
    for (guint i = 0; (name = wl_arguments_get_nth(input->arguments, WL_OPTION_FAILED, i)) != NULL;
         i++) {
        if (!wl_overrides_check_component(WL_OPTION_FAILED, name->text, input->records,
                                          input->settings, error))
            return false;
        const int index = wl_model_find(input->study->model, name->text);
        if (index < 0) {
            g_autofree char *why =
                wl_words_dup_standing(wl_study_find_component(input->study, name->text));
            g_set_error(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                        _("No advice can be given on a failure of %s. %s"), name->text, why);
            return false;
        }
        *failed |= wl_set_of(index);
    }
    return true;
}
