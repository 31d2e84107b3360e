#include "chart/result-fixture.h"

#include "import/wl-import.h"
#include "study/wl-model-json.h"
#include "support/wl-test.h"

WlModel *fixture_read_model(const char *name)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *relative = g_build_filename("models", name, NULL);
    g_autofree char *path = wl_test_dup_data_path(relative);
    WlModel *model = wl_model_json_read(path, &error);
    g_assert_no_error(error);
    return model;
}

static WlResult *solve(WlRecords *records, const WlSettings *settings)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(WlStudy) study = wl_study_new(records, settings, NULL, &error);
    g_assert_no_error(error);
    WlResult *result = wl_result_new(study, NULL, NULL, NULL, &error);
    g_assert_no_error(error);
    return result;
}

WlResult *fixture_solve_model(const WlModel *model)
{
    g_autoptr(WlSettings) settings = wl_settings_new_from_model(model);
    return solve(NULL, settings);
}

WlResult *fixture_solve_records(const char *path, const WlSettings *settings)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(WlImportOptions) options = wl_import_options_new();
    g_autoptr(WlImport) import = wl_import_read(path, options, NULL, &error);
    g_assert_no_error(error);
    wl_import_check(import, &error);
    g_assert_no_error(error);
    g_autoptr(WlSettings) defaults = wl_settings_new();
    return solve(import->records, settings ? settings : defaults);
}
