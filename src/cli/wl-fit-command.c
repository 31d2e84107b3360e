#include "base/wl-error.h"
#include "base/wl-format.h"
#include "cli/wl-command.h"
#include "cli/wl-console.h"
#include "cli/wl-input.h"
#include "cli/wl-text-table.h"
#include "cli/wl-watch.h"
#include "report/wl-fit-json.h"
#include "report/wl-fit-listings.h"
#include "study/wl-words.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    DIGITS = 4,
};

/* One for each component. */
static WlFitTest *test_fits(const WlStudy *study, const WlArguments *arguments)
{
    const WlValue *seed = wl_arguments_get(arguments, WL_OPTION_SEED);
    WlFitTest *tests = g_new0(WlFitTest, study->n_components);
    g_autoptr(WlWatch) watch = wl_watch_new();
#pragma omp parallel for schedule(dynamic) if (study->n_components > 1)
    for (guint i = 0; i < study->n_components; i++)
        wl_fit_test_run(study->components[i].sample, study->components[i].fits,
                        seed != NULL ? seed->whole : 0, &tests[i], wl_watch_get_progress(watch),
                        NULL);
    return tests;
}

static void print_overview(const WlStudy *study)
{
    g_autoptr(WlTextTable) table = wl_text_table_new("lrlll", _("Component"), _("Typical life"),
                                                     _("Wear"), _("Trust"), _("Records"));
    for (guint i = 0; i < study->n_components; i++) {
        const WlComponentStudy *component = &study->components[i];
        g_autofree char *summary = wl_words_dup_component_summary(study, component);
        wl_console_print("%s: %s", component->name, summary);
        wl_text_table_add(table, component->name);
        wl_text_table_take(table, wl_words_dup_typical_life(study, component));
        wl_text_table_add(table, wl_words_get_wear(component));
        wl_text_table_add(table, wl_words_get_trust(wl_words_judge_trust(component)));
        wl_text_table_take(table, wl_words_dup_records_used(component));
    }
    wl_text_table_print(table);
}

static void print_estimates(const WlLifeFit *fit, WlUnit unit)
{
    /* xgettext:no-c-format */
    const char *from = _("95% from");
    /* xgettext:no-c-format */
    const char *to = _("95% to");
    g_autoptr(WlTextTable) table =
        wl_text_table_new("lrrrr", _("Parameter"), _("Estimate"), _("Standard error"), from, to);
    for (guint i = 0; i < wl_family_get_n_parameters(fit->life.family); i++) {
        const WlEstimate *estimate = &fit->estimates[i];
        wl_text_table_take(table, wl_fit_listings_dup_parameter_label(fit->life.family, i, unit));
        wl_text_table_take(table, wl_format_significant(estimate->value, DIGITS));
        wl_text_table_take(table, wl_format_significant(estimate->standard_error, DIGITS));
        wl_text_table_take(table, wl_format_significant(estimate->lower, DIGITS));
        wl_text_table_take(table, wl_format_significant(estimate->upper, DIGITS));
    }
    wl_text_table_print(table);
}

static void print_ranking(const WlLifeFits *fits, WlUnit unit)
{
    g_autoptr(WlTextTable) table =
        wl_text_table_new("lrrl", _("Life, best first"), _("Log-likelihood"), _("AICc"), "");
    g_autoptr(GPtrArray) ranking = wl_fit_json_rank(fits);
    for (guint i = 0; i < ranking->len; i++) {
        const WlLifeFit *fit = g_ptr_array_index(ranking, i);
        wl_text_table_take(table, wl_words_dup_life(&fit->life, unit));
        wl_text_table_take(table, wl_format_number(fit->log_likelihood, 2));
        wl_text_table_take(table, wl_format_number(fit->aicc, 2));
        wl_text_table_add(table, fit == fits->chosen ? _("chosen") : "");
    }
    wl_text_table_print(table);
}

static void add_test(WlTextTable *table, const char *name, double statistic, double p_value)
{
    if (isnan(statistic))
        return;
    wl_text_table_add(table, name);
    wl_text_table_take(table, wl_format_significant(statistic, DIGITS));
    wl_text_table_take(table, wl_format_number(p_value, 3));
}

static void print_tests(const WlFitTest *test)
{
    g_autoptr(WlTextTable) table =
        wl_text_table_new("lrr", _("Fit test"), _("Statistic"), _("p-value"));
    add_test(table, test->complete ? _("Kolmogorov-Smirnov") : _("Distance from Kaplan-Meier"),
             test->ks_distance, test->ks_p_value);
    add_test(table, _("Chi-square"), test->chi_square, test->chi_square_p_value);
    wl_text_table_print(table);
}

static void print_curves(const WlComponentStudy *component)
{
    g_autoptr(WlTextTable) table =
        wl_text_table_new("llrl", _("Quantity"), _("At age x"), "R", _("Source"));
    for (WlQuantity which = 0; which < WL_N_QUANTITIES; which++) {
        const WlQuantityStudy *quantity = &component->quantities[which];
        if (quantity->origin == WL_ORIGIN_MISSING || quantity->origin == WL_ORIGIN_ASSUMED)
            continue;
        const WlFormFit *fit = &quantity->regression.forms[quantity->curve.form];
        const bool regressed = quantity->origin == WL_ORIGIN_RECORDS && fit->fitted;
        wl_text_table_add(table, wl_quantity_get_label(which));
        wl_text_table_take(table, wl_curve_dup_formula(&quantity->curve));
        wl_text_table_take(table, wl_format_number(regressed ? fit->r : NAN, DIGITS));
        wl_text_table_add(table, wl_words_get_origin(quantity->origin));
    }
    wl_text_table_print(table);
}

static void print_fits(const WlStudy *study, const WlFitTest *tests)
{
    print_overview(study);
    for (guint i = 0; i < study->n_components; i++) {
        const WlComponentStudy *component = &study->components[i];
        if (component->life_origin == WL_ORIGIN_MISSING)
            continue;
        g_autofree char *life = wl_words_dup_life(&component->life, study->unit);
        wl_console_print("\n== %s ==\n%s", component->name, life);
        if (component->fits->chosen != NULL) {
            print_estimates(component->fits->chosen, study->unit);
            print_ranking(component->fits, study->unit);
            print_tests(&tests[i]);
        }
        print_curves(component);
    }
}

static bool run(const WlArguments *arguments, GError **error)
{
    g_autoptr(WlInput) input = wl_input_open(arguments, WL_NEEDS_RECORDS, error);
    if (input == NULL || !wl_input_fit(input, error))
        return false;
    const WlStudy *study = input->study;
    if (study->n_components == 0) {
        g_set_error_literal(error, WL_ERROR, WL_ERROR_NO_ANSWER,
                            _("There is nothing to fit: no record names a component. Import "
                              "service records first."));
        return false;
    }
    if (study->alike_names != NULL)
        wl_console_warn("%s: %s", _("Warning"), study->alike_names);
    for (guint i = 0; i < study->n_components; i++) {
        g_autoptr(GPtrArray) warnings = wl_fit_json_list_warnings(&study->components[i]);
        g_autofree char *label = g_strdup_printf(_("Warning: %s"), study->components[i].name);
        wl_console_warn_all(label, warnings);
    }
    g_autofree WlFitTest *tests = test_fits(study, arguments);
    if (wl_arguments_has(arguments, WL_OPTION_JSON))
        wl_console_print_json(wl_fit_json_write(study, tests));
    else
        print_fits(study, tests);
    return true;
}

const WlCommand wl_fit_command = {
    .name = "fit",
    .operands = "SOURCE",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_UP_TO_FIT,
    .summary = N_("Fit each component's life, costs and hours"),
    .run = run,
};
