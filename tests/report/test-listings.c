#include "base/wl-error.h"
#include "chart/result-fixture.h"
#include "report/pdf-text.h"
#include "report/wl-brief-document.h"
#include "report/wl-fit-listings.h"
#include "report/wl-result-listings.h"
#include "support/wl-test.h"

/* Takes the listing, whose cells must hold no comma. Its header is row 0. */
static GPtrArray *dup_rows(WlListing *listing)
{
    g_autofree char *csv = wl_listing_dup_csv(listing);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(csv), "\n", -1);
    GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    for (guint i = 0; lines[i] != NULL; i++)
        g_ptr_array_add(rows, g_strsplit(lines[i], ",", -1));
    wl_listing_unref(listing);
    return rows;
}

static double get_number(const GPtrArray *rows, guint row, const char *key)
{
    char *const *keys = rows->pdata[0];
    guint column = 0;
    while (keys[column] != NULL && !g_str_equal(keys[column], key))
        column++;
    g_assert_nonnull(keys[column]);
    return g_ascii_strtod(((GStrv)rows->pdata[row])[column], NULL);
}

static void test_two_forms(void)
{
    g_autoptr(WlListing) listing = wl_listing_new("Jobs");
    wl_listing_add_column(listing, NULL, "When", WL_LISTING_WORDS);
    wl_listing_add_column(listing, "name", "Name", WL_LISTING_WORDS);
    wl_listing_add_column(listing, "day", NULL, WL_LISTING_WORDS);
    wl_listing_add_column(listing, "cost", "Cost", WL_LISTING_FIGURES);
    wl_listing_add_name(listing, "soon");
    wl_listing_add_name(listing, "=1+1, \"so\"");
    wl_listing_add_date(listing, 1);
    wl_listing_take_number(listing, g_strdup("R$ 1.234,50"), 1234.5);
    wl_listing_add_name(listing, NULL);
    wl_listing_take_words(listing, g_strdup("Freios"), "brakes");
    wl_listing_add_date(listing, 0);
    wl_listing_take_number(listing, NULL, NAN);
    wl_listing_emphasise_row(listing);

    g_autofree char *csv = wl_listing_dup_csv(listing);
    g_assert_cmpstr(csv, ==, "name,day,cost\n\"'=1+1, \"\"so\"\"\",0001-01-01,1234.5\nbrakes,,\n");
    g_assert_cmpuint(wl_listing_count_columns(listing), ==, 3);
    g_assert_cmpstr(wl_listing_get_cell(listing, 0, 2), ==, "R$ 1.234,50");
    g_assert_cmpstr(wl_listing_get_cell(listing, 1, 1), ==, "Freios");
    g_assert_false(wl_listing_is_emphasised(listing, 0));
    g_assert_true(wl_listing_is_emphasised(listing, 1));
}

static void test_wide_table_on_paper(void)
{
    enum {
        N_COLUMNS = 30
    };
    WlListing *listing = wl_listing_new("Wide");
    for (guint column = 0; column < N_COLUMNS; column++)
        wl_listing_add_column(listing, NULL, "Heading", WL_LISTING_FIGURES);
    for (guint column = 0; column < N_COLUMNS; column++)
        wl_listing_take_number(listing, g_strdup_printf("cell%02u", column), column);
    WlBrief *brief = wl_brief_new();
    wl_brief_take_lead(brief, g_strdup("The answer."), NULL);
    wl_brief_take_listing(brief, listing);

    g_autoptr(WlDocument) document = wl_brief_document_new("Title", "Subject", brief);
    g_auto(GStrv) pages = pdf_text_dup_pages(document, WL_PAPER_A4);
    assert_pdf_has(pages[0], "The answer.");
    for (guint column = 0; column < N_COLUMNS; column++) {
        g_autofree char *cell = g_strdup_printf("cell%02u", column);
        assert_pdf_has(pages[0], cell);
    }
}

static void check_policy_table(const WlSolution *solution)
{
    const WlPolicyFilter filter = {.pinned = wl_set_of(0), .any_job = true};
    const WlState anchor = {.ages = {9, 1, 1}};
    g_autoptr(GError) error = NULL;
    g_assert_null(wl_result_listings_new_policy(solution, &filter, &anchor, 10, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_TOO_LARGE);

    g_autoptr(GPtrArray) rows =
        dup_rows(wl_result_listings_new_policy(solution, &filter, &anchor, G_MAXUINT, NULL));
    g_assert_cmpuint(rows->len, >, 10);
    for (guint row = 1; row < rows->len; row++) {
        char *const *cells = rows->pdata[row];
        WlState state = {0};
        WlSet service = 0;
        for (guint i = 0; i < solution->model->n_components; i++) {
            state.ages[i] =
                wl_policy_round_age(solution->policy, g_ascii_strtod(cells[3 * i], NULL));
            state.failed |= g_str_equal(cells[3 * i + 1], "1") ? wl_set_of(i) : 0;
            service |= g_str_equal(cells[3 * i + 2], "1") ? wl_set_of(i) : 0;
        }
        g_assert_cmpuint(state.ages[0], ==, 9);
        g_assert_cmpuint(service, !=, 0);
        g_assert_cmpuint(service, ==, wl_policy_decide(solution->policy, &state));
    }
}

static void test_annex(void)
{
    g_autofree char *path = wl_test_dup_sample_path("thesis-annex.csv");
    g_autoptr(WlSettings) settings = wl_settings_new();
    settings->stage = 1000;
    g_autoptr(WlResult) result = fixture_solve_records(path, settings);
    const WlSolution *solution = result->solution;
    const WlComponentStudy *first = wl_study_find_component(result->study, "mechanical");

    g_autoptr(GPtrArray) costs = dup_rows(wl_result_listings_new_costs(solution));
    wl_assert_close(get_number(costs, 1, "total") / get_number(costs, 1, "over"),
                    solution->cost_per_unit, 1e-9);
    g_autoptr(GPtrArray) rule = dup_rows(wl_result_listings_new_rule(solution));
    g_assert_cmpfloat(get_number(rule, 2, "due_age"), ==, solution->plans[1].due_age);
    g_autoptr(GPtrArray) overview = dup_rows(wl_fit_listings_new_overview(result->study));
    g_assert_cmpfloat(get_number(overview, 1, "failures"), ==, 40);
    g_autoptr(GPtrArray) parameters =
        dup_rows(wl_fit_listings_new_parameters(result->study, first, WL_CANDIDATE_WEIBULL3));
    wl_assert_close(get_number(parameters, 1, "estimate"), 3.62119, 1e-5);
    check_policy_table(solution);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/listings/two-forms", test_two_forms);
    g_test_add_func("/listings/wide-table-on-paper", test_wide_table_on_paper);
    g_test_add_func("/listings/annex", test_annex);
    return g_test_run();
}
