#include "base/wl-format.h"
#include "chart/result-fixture.h"
#include "chart/wl-result-charts.h"
#include "report/pdf-text.h"
#include "report/wl-main-report.h"
#include "study/wl-words.h"
#include "support/wl-test.h"

#define DAY 739000

/* Takes `wanted`. */
static void check_has(const char *text, char *wanted)
{
    assert_pdf_has(text, wanted);
    g_free(wanted);
}

/* Checks what every report must say, and returns its text. */
static char *dup_checked_text(const WlResult *result, const char *subject, WlPaper paper)
{
    g_autoptr(WlDocument) document = wl_main_report_new(result, NULL, subject, DAY);
    g_auto(GStrv) pages = pdf_text_dup_pages(document, paper);
    char *text = g_strjoinv(" ", pages);
    const WlSolution *solution = result->solution;
    const WlModel *model = solution->model;

    assert_pdf_has(pages[0], subject);
    check_has(pages[0], wl_format_date(DAY));
    check_has(pages[0], wl_words_dup_saving(result));
    check_has(pages[0], wl_words_dup_saving_detail(result));
    check_has(pages[0], wl_unit_format_rate(model->unit, solution->cost_per_unit, model->currency));
    WlStrategyKind order[WL_N_STRATEGIES];
    const guint n_shown = wl_strategy_chart_get_order(solution, order);
    g_assert_cmpint(order[0], ==, WL_STRATEGY_OPTIMAL);
    for (guint row = 0; row < n_shown; row++) {
        const WlStrategyKind kind = order[row];
        assert_pdf_has(text, wl_words_get_strategy_name(kind));
        check_has(text, wl_format_money_significant(solution->strategies[kind].cost_per_unit,
                                                    model->currency, 3));
    }
    for (guint index = 0; index < model->n_components; index++) {
        g_auto(GStrv) cells = wl_words_dup_rule_cells(solution, index);
        /* A name may wrap or be cut short. */
        check_has(text, g_strjoinv(" ", cells + 1));
    }
    if (model->n_components > 1 && result->over_rule.known)
        check_has(text, wl_words_dup_rule_cost(result));
    check_has(text, wl_words_dup_quality(result));
    for (guint index = 0; index < result->study->assumptions->len; index++)
        assert_pdf_has(text, (char *)result->study->assumptions->pdata[index]);
    for (guint index = 0; index < result->warnings->len; index++)
        assert_pdf_has(text, (char *)result->warnings->pdata[index]);
    g_assert_cmpint(pdf_text_has(pages[0], "are assumed"), ==, result->study->assumptions->len > 0);
    g_assert_cmpint(pdf_text_has(pages[0], "may be one part"), ==,
                    result->study->alike_names != NULL);
    g_assert_false(pdf_text_has(text, "(null)"));
    return text;
}

static void test_model_file(void)
{
    g_autoptr(WlModel) model = fixture_read_model("bus-3.json");
    g_autoptr(WlResult) result = fixture_solve_model(model);
    g_autofree char *text = dup_checked_text(result, "bus-3.json", WL_PAPER_A4);
    assert_pdf_has(text, "saves R$ 0.0152 per km (11.2%)");
    assert_pdf_has(text, "R$ 0.120 per km instead of R$ 0.135 per km");
    assert_pdf_has(text, "When to service mechanical and electrical");
    for (WlStrategyKind kind = 0; kind < WL_N_STRATEGIES; kind++) {
        assert_pdf_has(text, wl_words_get_strategy_name(kind));
        check_has(text, wl_words_dup_strategy_rule(result->solution, kind));
    }
    g_assert_false(pdf_text_has(text, "assumed"));
    /* It explains the terms that it uses, and no others. */
    assert_pdf_has(text, "The life model most used for parts that wear.");
    g_assert_false(pdf_text_has(text, "analytic hierarchy"));
}

static void test_records_with_no_fit(void)
{
    g_autofree char *path = wl_test_dup_scratch_path("lives.csv");
    g_autoptr(GString) csv =
        g_string_new("component,kind,age,cost\nbrake light,corrective,5000,20\n");
    for (int life = 0; life < 15; life++)
        g_string_append_printf(csv, "brakes,corrective,%d,%d\n", 20000 + 900 * life,
                               400 + life % 4);
    g_assert_true(g_file_set_contents(path, csv->str, -1, NULL));

    g_autoptr(WlResult) result = fixture_solve_records(path, NULL);
    g_autofree char *text = dup_checked_text(result, "lives.csv", WL_PAPER_LETTER);
    assert_pdf_has(text, "These figures cover 1 component out of 2.");
    assert_pdf_has(text, "Not covered by this advice");
    assert_pdf_has(text, "such as “brakes” and “brake light”");
    assert_pdf_has(text, "(assumed)");
    assert_pdf_has(text, "Probability plot");
    g_assert_false(pdf_text_has(text, wl_words_get_strategy_name(WL_STRATEGY_SEPARATE)));
    check_has(text, wl_words_dup_component_summary(
                        result->study, wl_study_find_component(result->study, "brakes")));
}

static void test_many_components(void)
{
    /* None of these wears out, so there is nothing to map. */
    g_autoptr(WlModel) model = fixture_read_model("truck-12.json");
    for (guint index = 0; index < model->n_components; index++) {
        WlModelComponent *component = &model->components[index];
        *component = (WlModelComponent){
            component->name,
            {WL_FAMILY_EXPONENTIAL, .exponential = {wl_life_mean(&component->life)}},
            wl_curve_constant(900),
            wl_curve_constant(500),
            wl_curve_constant(3)};
    }
    g_autoptr(WlSettings) settings = wl_settings_new_from_model(model);
    for (guint index = 3; index < model->n_components; index++)
        wl_settings_edit_component(settings, model->components[index].name)->left_out = true;
    g_autoptr(WlStudy) study = wl_study_new(NULL, settings, NULL, NULL);
    g_autoptr(WlResult) result =
        wl_result_new(study, &(WlSolveOptions){.optimal_only = true}, NULL, NULL, NULL);
    g_assert_nonnull(result);
    g_autofree char *text = dup_checked_text(result, "trucks", WL_PAPER_A4);
    for (guint index = 0; index < model->n_components; index++)
        assert_pdf_has(text, model->components[index].name);
    assert_pdf_has(text, "These figures cover 3 components out of 12.");
    assert_pdf_has(text, "preventive work does not pay");
    g_assert_false(pdf_text_has(text, "as maps"));
}

static void test_whole_vehicle(void)
{
    g_autoptr(WlModel) model = fixture_read_model("truck-12.json");
    while (model->n_components < 40) {
        WlModelComponent twin = model->components[model->n_components % 12];
        g_autofree char *name = g_strdup_printf("%s %u", twin.name, model->n_components);
        twin.name = name;
        wl_model_add(model, &twin);
    }
    g_autoptr(WlSettings) settings = wl_settings_new_from_model(model);
    g_autoptr(WlStudy) study = wl_study_new(NULL, settings, NULL, NULL);
    g_autoptr(WlResult) result =
        wl_result_new(study, &(WlSolveOptions){.coarse = true}, NULL, NULL, NULL);
    g_autofree char *text = dup_checked_text(result, "trucks", WL_PAPER_A4);
    assert_pdf_has(text, "rough first answer");
    assert_pdf_has(text, "found by simulation");
    g_assert_false(pdf_text_has(text, "no plan costs less"));
    g_assert_false(pdf_text_has(text, "Not covered"));
    g_autoptr(WlDocument) document = wl_main_report_new(result, NULL, "trucks", DAY);
    g_assert_cmpuint(wl_document_paginate(document, 595, 842), <=, 20);
}

static void test_hostile_names(void)
{
    g_autoptr(WlModel) model = fixture_read_model("bus-3.json");
    model->stage = 2500;
    char *names[] = {g_strdup("<b>&amp; %s"), g_strnfill(2000, 'W'), g_strdup("two\nlines")};
    for (gsize index = 0; index < G_N_ELEMENTS(names); index++) {
        g_free(model->components[index].name);
        model->components[index].name = names[index];
    }
    g_autoptr(WlResult) result = fixture_solve_model(model);
    g_autofree char *text = dup_checked_text(result, "<i>R&D</i>", WL_PAPER_LETTER);
    assert_pdf_has(text, "Service <b>&amp; %s");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/main-report/model-file", test_model_file);
    g_test_add_func("/main-report/records-with-no-fit", test_records_with_no_fit);
    g_test_add_func("/main-report/many-components", test_many_components);
    g_test_add_func("/main-report/hostile-names", test_hostile_names);
    g_test_add_func("/main-report/whole-vehicle", test_whole_vehicle);
    return g_test_run();
}
