/* A random history in a random dialect comes back the same, or with a question whose answer brings
 * it back the same. */
#include "dialect.h"
#include "import-helpers.h"
#include "support/wl-test.h"

#define PICK(list) (list)[g_rand_int_range(random, 0, G_N_ELEMENTS(list))]
#define N_TRIALS (g_test_slow() ? 20000 : 600)

static double maybe(GRand *random, double value)
{
    return g_rand_int_range(random, 0, 5) > 0 ? value : NAN;
}

static WlRecords *make_history(GRand *random, bool has_days)
{
    static const char *const vehicles[] = {"0042", "B-07", "ABC1D23", "Ônibus 3", "7"};
    static const char *const groups[] = {"", "Urbano", "4x2"};
    static const char *const components[] = {"Suspensão", "Brakes, front", "Tire 22.5\"",
                                             "Cigüeñal"};
    static const char *const notes[] = {NULL,          NULL,    "a; b | c, d", "two\nlines",
                                        "said \"ok\"", "1.250", "<b>&"};
    static const WlUnit units[] = {WL_UNIT_KM, WL_UNIT_MILES, WL_UNIT_HOURS};
    static const int lengths[] = {1, 2, 3, 8, 20, 30};
    static const int spans[] = {10, 400, 6000};
    WlRecords *records = wl_records_new(PICK(units));
    g_autoptr(GDate) date = g_date_new_dmy(1, G_DATE_JANUARY, 1995);
    const guint32 start = g_date_get_julian(date) + g_rand_int_range(random, 0, 9000);
    const int span = PICK(spans);
    const int cost_step = g_rand_boolean(random) ? 1 : 100;
    for (int left = PICK(lengths); left > 0; left--) {
        WlRecord row = wl_record_blank();
        g_date_set_julian(date, start + g_rand_int_range(random, 0, span));
        row.date = g_date_get_julian(date) - (has_days ? 0 : g_date_get_day(date) - 1);
        row.vehicle = wl_names_add(records->vehicles, PICK(vehicles));
        row.group = wl_names_add(records->groups, PICK(groups));
        row.kind = g_rand_int_range(random, 0, WL_KIND_READING + (left > 1));
        row.odometer = g_rand_int_range(random, 0, 1200000);
        row.notes = PICK(notes);
        if (left > 1)
            row.odometer = maybe(random, row.odometer);
        if (row.kind != WL_KIND_READING) {
            row.component = wl_names_add(records->components, PICK(components));
            row.cost = maybe(random, g_rand_int_range(random, -900, 9000) * cost_step / 100.0);
            row.hours = maybe(random, g_rand_int_range(random, 1, 60) / 4.0);
        }
        wl_records_add(records, &row);
    }
    return records;
}

static char *answer(const GArray *questions, const Dialect *dialect)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (guint index = 0; index < questions->len; index++) {
        const WlQuestion *question = &g_array_index(questions, WlQuestion, index);
        if (question->kind == WL_QUESTION_DECIMAL) {
            g_strv_builder_add(builder,
                               dialect->has_decimal_comma ? "decimal comma" : "decimal point");
            continue;
        }
        const char *order = dialect_get_date_order(dialect);
        if (question->kind != WL_QUESTION_DATE_ORDER || order == NULL ||
            strstr(question->option, order) == NULL)
            g_error("Asked without cause: %s (%s)", question->text, question->option);
        g_autofree char *option = g_strconcat("date-order ", order, NULL);
        g_strv_builder_add(builder, option);
    }
    g_auto(GStrv) options = g_strv_builder_end(builder);
    return g_strjoinv(";", options);
}

/* Whether a question had to be answered. */
static bool run_trial(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    const Dialect dialect = dialect_pick(random);
    g_autoptr(WlRecords) records = make_history(random, dialect_has_days(&dialect));
    g_autoptr(GBytes) file = dialect_write(&dialect, records, random);
    const char *bytes = g_bytes_get_data(file, NULL);
    const gssize length = (gssize)g_bytes_get_size(file);

    g_autoptr(WlImport) first = import_bytes(bytes, length, NULL, NULL);
    g_autofree char *options = answer(first->questions, &dialect);
    g_autoptr(WlImport) second =
        *options != '\0' ? import_bytes(bytes, length, options, NULL) : NULL;
    const WlImport *import = second != NULL ? second : first;
    g_assert_cmpuint(import->questions->len, ==, 0);
    g_assert_cmpuint(import->rejected->len, ==, 0);
    g_assert_false(import->unit_assumed);
    assert_same_records(import->records, records);
    assert_round_trip(import->records);
    return second != NULL;
}

static void test_random_dialects(void)
{
    int asked = 0;
    for (int seed = 0; seed < N_TRIALS; seed++) {
        g_test_message("Seed %d", seed);
        asked += run_trial(seed);
    }
    g_test_message("%d of %d files needed an answer", asked, N_TRIALS);
    g_assert_cmpint(asked, >, 0);
    g_assert_cmpint(asked, <, N_TRIALS / 4);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/dialects/random", test_random_dialects);
    return g_test_run();
}
