#include "base/wl-error.h"
#include "study/wl-prediction.h"
#include "support/wl-simulated-fleet.h"
#include "support/wl-test.h"

#include <gsl/gsl_randist.h>

enum {
    FIRST_DAY = 730000,
    DAILY_KM = 100,
    SPLIT_KM = 200000,
    LAST_KM = 300000,
};

static const WlSplitPoint SPLIT_DAY = {.date = FIRST_DAY + SPLIT_KM / DAILY_KM};

static void add_row(WlRecords *records, guint vehicle, WlKind kind, double odometer, bool dated)
{
    g_autofree char *name = g_strdup_printf("%u", vehicle);
    WlRecord row = wl_record_blank();
    row.vehicle = wl_names_add(records->vehicles, name);
    row.component = wl_kind_is_job(kind) ? wl_names_add(records->components, "pump") : WL_NO_NAME;
    row.kind = kind;
    row.odometer = odometer;
    row.date = dated ? FIRST_DAY + (guint32)(odometer / DAILY_KM) : 0;
    wl_records_add(records, &row);
}

/* Parts fitted after the split last `change` times as long. The earlier rows do not depend on it.
 */
static WlRecords *simulate(guint n_vehicles, double change, guint seed, bool dated)
{
    WlRecords *records = wl_records_new(WL_UNIT_KM);
    gsl_rng *random = gsl_rng_alloc(gsl_rng_taus2);
    for (guint vehicle = 0; vehicle < n_vehicles; vehicle++) {
        gsl_rng_set(random, 1 + seed * 1000 + vehicle);
        add_row(records, vehicle, WL_KIND_NEW, 0, dated);
        for (double odometer = 0;;) {
            const double scale = odometer < SPLIT_KM ? 50000 : 50000 * change;
            const double life = DAILY_KM * ceil(gsl_ran_weibull(random, scale, 2.5) / DAILY_KM);
            odometer += fmin(life, 60000);
            if (odometer >= LAST_KM)
                break;
            add_row(records, vehicle, life < 60000 ? WL_KIND_CORRECTIVE : WL_KIND_PREVENTIVE,
                    odometer, dated);
        }
        add_row(records, vehicle, WL_KIND_READING, LAST_KM, dated);
    }
    gsl_rng_free(random);
    return records;
}

/* Takes the records. */
static WlPrediction *predict(WlRecords *records, const WlSettings *given, WlSplitPoint point,
                             GError **error)
{
    g_autoptr(WlSettings) defaults = wl_settings_new();
    g_autoptr(WlStudy) study = wl_study_new(records, given != NULL ? given : defaults, NULL, NULL);
    wl_records_unref(records);
    return wl_prediction_new(study, point, NULL, error);
}

static void test_by_hand(void)
{
    WlRecords *records = wl_records_new(WL_UNIT_KM);
    add_row(records, 0, WL_KIND_NEW, 0, true);
    add_row(records, 0, WL_KIND_CORRECTIVE, 30000, true);
    add_row(records, 0, WL_KIND_CORRECTIVE, 70000, true);
    add_row(records, 0, WL_KIND_PREVENTIVE, 90000, true);
    add_row(records, 0, WL_KIND_READING, 100000, true);
    g_autoptr(WlSettings) settings = wl_settings_new();
    WlComponentSettings *pump = wl_settings_edit_component(settings, "pump");
    pump->has_life = true;
    pump->life = (WlLife){WL_FAMILY_WEIBULL, .weibull = {2, 10000 * G_SQRT2 * 2, 0}};

    g_autoptr(WlPrediction) prediction =
        predict(records, settings, (WlSplitPoint){.reading = 50000}, NULL);
    /* H is (age / 10,000)² / 8, and the later ages run 2 to 4, 0 to 2 and 0 to 1. */
    wl_assert_close(prediction->total.predicted, (16 - 4 + 4 + 1) / 8.0, 1e-12);
    g_assert_cmpfloat(prediction->total.earlier_failures, ==, 1);
    g_assert_cmpfloat(prediction->total.observed, ==, 1);
    g_assert_cmpfloat(prediction->total.low, ==, 0);
    g_assert_cmpfloat(prediction->total.high, ==, 5); /* of a Poisson count */
    g_assert_cmpint(prediction->verdict, ==, WL_PREDICTION_UNCLEAR);
}

static void test_change_is_caught_and_does_not_leak(void)
{
    g_autoptr(WlPrediction) same = predict(simulate(80, 1, 0, true), NULL, SPLIT_DAY, NULL);
    g_autoptr(WlPrediction) worse = predict(simulate(80, 0.6, 0, true), NULL, SPLIT_DAY, NULL);
    g_autoptr(WlPrediction) better = predict(simulate(80, 1.6, 0, true), NULL, SPLIT_DAY, NULL);
    g_assert_cmpint(same->verdict, ==, WL_PREDICTION_HOLDS);
    g_assert_cmpint(worse->verdict, ==, WL_PREDICTION_MISSES);
    g_assert_cmpint(worse->rows[0].match, ==, WL_MATCH_MORE);
    g_assert_cmpint(better->rows[0].match, ==, WL_MATCH_FEWER);
    for (guint i = 0; i < WL_MAX_PARAMETERS; i++) {
        wl_assert_close(worse->rows[0].life.parameters[i], same->rows[0].life.parameters[i], 1e-4);
        wl_assert_close(better->rows[0].life.parameters[i], same->rows[0].life.parameters[i], 1e-4);
    }
}

static void test_undated(void)
{
    g_autoptr(WlPrediction) dated = predict(simulate(40, 1, 1, true), NULL, SPLIT_DAY, NULL);
    g_autoptr(WlPrediction) undated =
        predict(simulate(40, 1, 1, false), NULL,
                (WlSplitPoint){.reading = SPLIT_KM - DAILY_KM / 2.0}, NULL);
    g_assert_cmpfloat(undated->total.observed, ==, dated->total.observed);
    wl_assert_close(undated->total.predicted, dated->total.predicted, 1e-4);

    g_autoptr(WlPrediction) chosen =
        predict(simulate(40, 1, 1, false), NULL, (WlSplitPoint){0}, NULL);
    g_assert_cmpuint(chosen->point.date, ==, 0);
    wl_assert_close(chosen->point.reading, SPLIT_KM, 0.1);
}

static void test_coverage(void)
{
    enum {
        N_FLEETS = 200
    };
    guint covered = 0;
    double predicted = 0, observed = 0;
    for (guint seed = 0; seed < N_FLEETS; seed++) {
        g_autoptr(WlPrediction) prediction =
            predict(simulate(20, 1, seed, true), NULL, SPLIT_DAY, NULL);
        const WlPredictionRow *total = &prediction->total;
        covered += total->observed >= total->low && total->observed <= total->high;
        predicted += total->predicted;
        observed += total->observed;
    }
    g_test_message("Covered %u of %d; predicted %.0f, observed %.0f", covered, N_FLEETS, predicted,
                   observed);
    g_assert_cmpuint(covered, >=, 0.91 * N_FLEETS);
    g_assert_cmpuint(covered, <=, 0.99 * N_FLEETS);
    wl_assert_close(predicted, observed, 0.05);
}

static void test_every_failure_is_counted_once(void)
{
    const WlSimulatedSpec spec = wl_simulated_spec_get_sample();
    g_autoptr(WlSimulatedFleet) fleet = wl_simulated_fleet_new(&spec);
    g_autoptr(WlPrediction) prediction =
        predict(wl_records_ref(fleet->records), NULL, (WlSplitPoint){0}, NULL);
    guint failures[2] = {0};
    for (guint i = 0; i < fleet->records->rows->len; i++) {
        const WlRecord *row = wl_records_get(fleet->records, i);
        failures[row->date >= prediction->point.date] += row->kind == WL_KIND_CORRECTIVE;
    }
    g_assert_cmpuint(prediction->n_checked, ==, spec.n_components);
    g_assert_cmpfloat(prediction->total.earlier_failures, ==, failures[0]);
    g_assert_cmpfloat(prediction->total.observed, ==, failures[1]);
}

static void expect_refusal(WlRecords *records, WlSplitPoint point, const char *reason)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(predict(records, NULL, point, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_NO_ANSWER);
    g_assert_nonnull(strstr(error->message, reason));
}

static void test_too_little(void)
{
    expect_refusal(wl_records_new(WL_UNIT_KM), SPLIT_DAY, "Import a history");
    expect_refusal(simulate(5, 1, 0, false), SPLIT_DAY, "no dates");
    expect_refusal(simulate(5, 1, 0, true), (WlSplitPoint){.date = FIRST_DAY}, "hold 0 failures");
    expect_refusal(simulate(5, 1, 0, true), (WlSplitPoint){.reading = LAST_KM}, "No use");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/prediction/by-hand", test_by_hand);
    g_test_add_func("/prediction/change", test_change_is_caught_and_does_not_leak);
    g_test_add_func("/prediction/undated", test_undated);
    g_test_add_func("/prediction/coverage", test_coverage);
    g_test_add_func("/prediction/counted-once", test_every_failure_is_counted_once);
    g_test_add_func("/prediction/too-little", test_too_little);
    return g_test_run();
}
