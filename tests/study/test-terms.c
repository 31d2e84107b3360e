#include "study/wl-terms.h"
#include "support/wl-test.h"

static void test_ids_differ(void)
{
    for (guint term = 0; term < wl_terms_count(); term++)
        g_assert_cmphex(wl_terms_from_ids(wl_term_get_id(term)), ==, (WlTerms)1 << term);
}

static void test_found_as_whole_words(void)
{
    g_assert_cmphex(wl_terms_find("WEIBULL: shape 3.6, scale 18,000"), ==,
                    wl_terms_from_ids("weibull shape scale"));
    g_assert_cmphex(wl_terms_find("R², and the 95% bounds of (B10)"), ==,
                    wl_terms_from_ids("r-squared bounds b10"));
    g_assert_cmphex(wl_terms_find("An average garage; B100, ágage, 195%, \xff"), ==, 0);
    g_assert_cmphex(wl_terms_find("stage"), ==, wl_terms_from_ids("stage"));
    g_assert_cmphex(wl_terms_find(NULL), ==, 0);
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/terms/ids", test_ids_differ);
    g_test_add_func("/terms/find", test_found_as_whole_words);
    return g_test_run();
}
