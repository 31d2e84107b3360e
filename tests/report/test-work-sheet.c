#include "report/pdf-text.h"
#include "report/wl-work-sheet.h"
#include "support/wl-simulated-fleet.h"
#include "support/wl-test.h"

static void test_one_page(gconstpointer data)
{
    const guint count = GPOINTER_TO_UINT(data);
    g_auto(GStrv) names = g_new0(char *, count + 1);
    WlSimulatedComponent components[WL_MAX_COMPONENTS];
    for (guint i = 0; i < count; i++) {
        names[i] = g_strdup_printf("Rear axle part %02u", i);
        components[i] = (WlSimulatedComponent){names[i], 3.5,       60000 + 2000.0 * i, 0,
                                               0,        {1500, 0}, {400, 0},           {2, 0}};
    }
    WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    spec.components = components;
    spec.n_components = count;
    spec.groups = &(WlSimulatedGroup){"Buses", 3, 1, 200};
    spec.n_groups = 1;
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_autoptr(WlSettings) settings = wl_settings_new();
    settings->stage = 10000;
    /* No record gives this one an age. */
    WlComponentSettings *typed = wl_settings_edit_component(settings, "Steering");
    typed->has_life = typed->has_curve[WL_QUANTITY_CORRECTIVE_COST] = true;
    typed->life = (WlLife){WL_FAMILY_WEIBULL, .weibull = {4, 90000, 0}};
    typed->curves[WL_QUANTITY_CORRECTIVE_COST] = wl_curve_constant(300);

    const WlSolveOptions options = {
        .method = WL_METHOD_BOUNDED, .optimal_only = true, .coarse = true};
    g_autoptr(WlStudy) study = wl_study_new(fleet->records, settings, NULL, NULL);
    g_autoptr(WlResult) result = wl_result_new(study, &options, NULL, NULL, NULL);
    g_autoptr(WlDueList) list =
        wl_due_list_new_for_result(result, &options, spec.last_day, NULL, NULL);
    g_autoptr(WlDocument) sheet = wl_work_sheet_new(list, &list->vehicles[0], wl_set_of(1));
    g_auto(GStrv) pages = pdf_text_dup_pages(sheet, WL_PAPER_LETTER);
    g_assert_cmpuint(g_strv_length(pages), ==, 1);
    for (guint i = 0; i < count; i++)
        assert_pdf_has(pages[0], names[i]);
    assert_pdf_has(pages[0], "Repair (failed)");
    assert_pdf_has(pages[0], "The age of Steering is not known");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_data_func("/work-sheet/one-column", GUINT_TO_POINTER(13), test_one_page);
    g_test_add_data_func("/work-sheet/three-columns", GUINT_TO_POINTER(39), test_one_page);
    return g_test_run();
}
