#include "wl-driver.h"

static void test_three_questions(void)
{
    g_autofree char *path = wl_test_dup_sample_path("simulated-buses.csv");
    WlWindow *window = wl_driver_open(path);
    wl_driver_find(window, "page-evidence");
    /* Two components are quicker to work on than four. */
    WlSession *session = wl_window_get_session(window);
    g_autoptr(WlSettings) settings = wl_settings_copy(wl_session_get_settings(session));
    wl_settings_edit_component(settings, "Doors")->left_out = true;
    wl_settings_edit_component(settings, "Brakes")->left_out = true;
    wl_session_set_settings(session, settings);
    wl_driver_settle();
    wl_driver_show_page(window, "evidence");
    GtkWidget *page = wl_driver_find(window, "WlEvidencePage");
    wl_driver_find(page, "export-brief");

    wl_driver_click(wl_driver_find_text(page, "Does the model predict?"));
    wl_driver_find_text(page, "Yes: the later failures");
    g_autofree char *pdf = wl_test_dup_scratch_path("prediction.pdf");
    wl_driver_click(wl_driver_find(page, "export-brief"));
    wl_driver_choose_file(pdf);
    wl_driver_wait_for(g_file_test(pdf, G_FILE_TEST_EXISTS));
    g_autofree char *text = wl_driver_dup_pdf_text(pdf);
    g_assert_nonnull(strstr(text, "Yes: the later failures"));

    wl_driver_click(wl_driver_find_text(page, "Which costs matter?"));
    wl_driver_find_text(page, "Visit cost");
    g_assert_false(wl_driver_shows(page, "Not tested"));

    settings->visit_cost = 0;
    wl_session_set_settings(session, settings);
    g_assert_false(wl_driver_shows(window, "Visit cost"));
    wl_driver_find_text(window, "Not tested");
    wl_driver_close(window);
}

int main(int argc, char **argv)
{
    wl_driver_init(&argc, &argv);
    g_test_add_func("/window/evidence", test_three_questions);
    return wl_driver_run();
}
