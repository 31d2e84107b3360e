/* Sorting components, and remembered mappings. */
#include "cli/wl-cli-run.h"

#include "fleet/wl-keyword.h"
#include "import/wl-template.h"
#include "study/wl-settings-store.h"

#define MESSY                                                                                      \
    "vehicle,km,component,kind,cost,notes\n"                                                       \
    "a,0,,new,,\n"                                                                                 \
    "a,1000,Front BRAKES worn,failure,10,\n"                                                       \
    "a,1000,brake hose,pm,5,\n"                                                                    \
    "a,3000,Câmbio,failure,70,\n"                                                                 \
    "a,4000,misc,failure,20,new brake pads\n"                                                      \
    "a,9000,wash,pm,1,\n"

static void assert_prints(const char *line, const char *pattern)
{
    g_autoptr(WlCliRun) run = wl_cli_run(0, line);
    wl_cli_assert_holds(run->out, pattern);
}

static void test_alike_names(void)
{
    wl_cli_write_file("alike.csv", "component,kind,age,cost\nBrakes,failure,500,9\n"
                                   "Brakes,failure,700,9\nbrake noise,failure,600,9\n");
    wl_cli_expect(0, "fit alike.csv", "one part, such as “Brakes” and “brake noise”");
    wl_cli_expect(0, "solve alike.csv", "one part, such as “Brakes” and “brake noise”");
    g_autoptr(WlCliRun) merged = wl_cli_run(0, "solve alike.csv --rule brake=Brakes");
    g_assert_null(strstr(merged->err, "one part"));
}

static void test_keywords(void)
{
    static const struct {
        const char *keyword, *text;
        bool found;
    } cases[] = {
        {"brake", "L/H BRAKES.", true},
        {"brake", "handbrake", false},
        {"pm", "PM01", false},
        {"pm*", "PM01", true},
        {"battery", "2 batteries", true},
        {"clutch", "clutches", true},
        {"tub", "tubes", false},
        {"cambio", "CÂMBIO", true},
        {"óleo", "oleo", true},
        {"air con*", "air-conditioner", true},
        {"oil pump", "pump oil", false},
        {"oil pump", "engine oil", false},
        {"hose", "hos", false},
        {"a", "\xcc\x81 a", true},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *keyword = wl_keyword_fold(cases[i].keyword);
        g_autofree char *text = wl_keyword_fold_text(cases[i].text);
        g_test_message("%s in %s", cases[i].keyword, cases[i].text);
        g_assert_cmpint(wl_keyword_find(keyword, text), ==, cases[i].found);
    }
}

static void test_rules(void)
{
    wl_cli_write_file("a.csv", MESSY);
    wl_cli_expect(0, "fit a.csv --rule hose=hoses --rule brake=brakes",
                  "“hose” sends 1 job*“brake” sends 1 job*unsorted: 3 jobs*cambio (1)");
    wl_cli_expect(0, "fit a.csv --rule brake=brakes --search-notes", "sends 3 jobs");
    wl_cli_expect(2, "fit a.csv --rule '*=brakes'", "no word");
    wl_cli_expect(1, "fit a.csv --drop wahs", "wahs*wash");

    /* Two rows of one visit are one failure, and the dropped last row ends a life of 8,000 km. */
    g_autoptr(WlCliRun) run = wl_cli_run(0, "fit a.csv --rule brake=brakes --drop-rest --json");
    g_assert_cmpuint(wl_cli_get_length(run, "components"), ==, 1);
    wl_cli_assert_json(run, "components.0.failures", "1");
    wl_cli_assert_json(run, "components.0.suspensions", "1");
    wl_assert_close(wl_cli_get_number(run, "components.0.regressions.corrective_cost.mean"), 15,
                    1e-9);
}

static WlSettings *load_settings(WlProject *project)
{
    WlSettings *settings = wl_settings_load(project, NULL);
    g_assert_nonnull(settings);
    return settings;
}

static void test_stored(void)
{
    wl_cli_write_file("a.csv", MESSY);
    wl_cli_write_file("b.csv", MESSY "a,9500,rear brake,failure,9,\n");
    wl_cli_expect(0, "import p.wearline a.csv --rule brake=brakes --drop-rest", "sends 2 jobs");
    g_autoptr(WlCliRun) second = wl_cli_run(0, "import p.wearline b.csv --json");
    wl_cli_assert_json(second, "added", "1");
    wl_cli_assert_holds(second->err, "sends 3 jobs");
    assert_prints("export p.wearline", "Front BRAKES worn*wash");

    g_autofree char *path = wl_test_dup_scratch_path("p.wearline");
    g_autoptr(WlProject) project = wl_project_open(path, NULL);
    g_autoptr(WlSettings) before = load_settings(project);
    g_autoptr(WlSettings) limited = wl_settings_copy(before);
    wl_settings_edit_component(limited, "brakes")->max_age = 7000;
    g_assert_true(wl_settings_save(limited, before, project, NULL));
    for (guint night = 0; night < 2; night++)
        wl_cli_expect(0, "import p.wearline b.csv --rename brakes=freios", "3 jobs");
    g_autoptr(WlSettings) after = load_settings(project);
    g_assert_cmpuint(after->components->len, ==, 1);
    g_assert_cmpfloat(wl_settings_get_component(after, "freios")->max_age, ==, 7000);
    g_autoptr(WlCliRun) fit = wl_cli_run(0, "fit p.wearline --json");
    g_assert_cmpuint(wl_cli_get_length(fit, "components"), ==, 1);
    wl_cli_assert_json(fit, "components.0.name", "'freios'");
    wl_cli_assert_json(fit, "components.0.failures", "2");
    g_autoptr(WlCliRun) reset = wl_cli_run(0, "fit p.wearline --reset-sorting --json");
    g_assert_cmpuint(wl_cli_get_length(reset, "components"), ==, 6);
}

static void test_remembered(void)
{
    wl_cli_write_file("van.csv", "date,zz,xx,yy\n03/04/2020,100,belt,Q7\n");
    wl_cli_expect(0,
                  "import p.wearline van.csv --column odometer=zz --column component=xx --column "
                  "kind=yy --kind Q7=corrective --unit mi --date-order dmy --set vehicle=van",
                  "");
    wl_cli_write_file("van.csv", "xx,yy,date,zz\nbelt,Q7,05/06/2020,200\n");
    wl_cli_expect(0, "import p.wearline van.csv", "Remembered*“van”*day first");
    assert_prints("export p.wearline", "van*2020-06-05,200,belt,corrective");

    wl_cli_write_file("bus.csv", "date,zz,xx,yy\n07/08/2020,300,belt,Q7\n");
    wl_cli_expect(1, "import p.wearline bus.csv", "--set vehicle");
    wl_cli_expect(0, "import p.wearline bus.csv --set vehicle=bus --kind q7=preventive", "");
    assert_prints("export p.wearline", "bus*2020-08-07,300,belt,preventive");

    /* The file's own order wins, and after that no order is taken for granted. */
    wl_cli_write_file("bus.csv", "date,zz,xx,yy\n09/10/2020,400,belt,Q7\n09/30/2020,500,belt,Q7\n");
    wl_cli_expect(0, "import p.wearline bus.csv", "Remembered");
    assert_prints("export p.wearline", "2020-09-10,400*2020-09-30,500");
    wl_cli_write_file("bus.csv", "date,zz,xx,yy\n11/12/2020,600,belt,Q7\n");
    wl_cli_expect(1, "import p.wearline bus.csv", "--date-order");
}

static void test_template(void)
{
    g_autofree char *text = wl_template_dup_text();
    wl_cli_write_file("template.csv", text);
    g_autoptr(WlCliRun) run = wl_cli_run(0, "import p.wearline template.csv --json");
    wl_cli_assert_json(run, "added", "5");
    g_assert_cmpstr(run->err, ==, "");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/cli/sorting/keywords", test_keywords);
    g_test_add_func("/cli/sorting/rules", test_rules);
    g_test_add_func("/cli/sorting/alike-names", test_alike_names);
    g_test_add_func("/cli/sorting/stored", test_stored);
    g_test_add_func("/cli/mapping/remembered", test_remembered);
    g_test_add_func("/cli/mapping/template", test_template);
    return g_test_run();
}
