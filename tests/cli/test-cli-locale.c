/* People read Portuguese; programs read the same bytes in every locale. */
#include "base/wl-format.h"
#include "cli/wl-cli-run.h"
#include "import/wl-template.h"

#include <glib/gstdio.h>
#include <libintl.h>
#include <locale.h>

#define SAMPLES "@../../data/samples/"
#define ANNEX "@published/bus-components.csv --only mechanical --stage 1000.5 --currency BRL "
#define BUSES SAMPLES "simulated-buses.csv --only Brakes,Doors --stage 10000 --currency BRL "
#define DAY "--on 2026-12-21 "
/* Not UTF-8, which takes localedef far longer; the program's output is UTF-8 all the same. */
#define LOCALE "pt_BR.ISO-8859-1"

/* The locale is made once, and serves every test. */
static char *locale_folder;

static bool make_locale(void)
{
    if (locale_folder != NULL)
        return true;
    g_autofree char *path = wl_test_dup_scratch_path(LOCALE);
    const char *command[] = {"localedef", "-i", "pt_BR", "-f", "ISO-8859-1", path, NULL};
    g_autoptr(GSubprocess) process =
        g_subprocess_newv(command, G_SUBPROCESS_FLAGS_STDERR_SILENCE, NULL);
    if (process != NULL && g_subprocess_wait_check(process, NULL, NULL))
        locale_folder = g_path_get_dirname(path);
    else
        g_test_skip("localedef cannot make pt_BR; install the locales package");
    return locale_folder != NULL;
}

static WlCliRun *run_in_portuguese(const char *line)
{
    g_autofree char *whole =
        g_strdup_printf("'LOCPATH=%s' LC_ALL=" LOCALE " %s", locale_folder, line);
    return wl_cli_run(0, whole);
}

/* Reads a file and removes it; "" for one that is absent. */
static char *take_file(const char *name)
{
    g_autofree char *path = wl_test_dup_scratch_path(name);
    char *text = NULL;
    g_file_get_contents(path, &text, NULL, NULL);
    g_remove(path);
    return text != NULL ? text : g_strdup("");
}

/* All that a program would read of a run, less the time taken and a calendar's sentences. */
static char *take_machine_output(const WlCliRun *run)
{
    g_autofree char *csv = take_file("out.csv");
    g_autofree char *calendar = take_file("out.ics");
    g_free(take_file("new.wearline"));
    g_autofree char *all = g_strconcat(run->out, csv, calendar, NULL);
    g_autoptr(GRegex) varying =
        g_regex_new("\"seconds\".*|(SUMMARY|DESCRIPTION):.*(\r\n .*)*", 0, 0, NULL);
    return g_regex_replace_literal(varying, all, -1, 0, "", 0, NULL);
}

static const char *const MACHINE_LINES[] = {
    "import new.wearline @imports/reading-typo.csv --json",
    "export @imports/workshop-br.csv",
    "fit @imports/used-vehicle.csv --json",
    "model " ANNEX,
    "solve " ANNEX "--json",
    "advise " ANNEX "--age mechanical=14000.5 --json",
    "due " BUSES DAY "--json --csv out.csv --ical out.ics",
    "forecast " BUSES DAY "--months 2 --json --csv out.csv --output out.pdf",
    "report " ANNEX "--json --output out.pdf",
    "confidence " ANNEX "--resamples 40 --life weibull2 --json",
    "predict " SAMPLES "simulated-buses.csv --json",
    "sensitivity " ANNEX "--json",
    "trips @planners/trips-cost.json --evaluate @planners/trips-published-plan.json --json "
    "--output out.pdf",
    "calendar " SAMPLES "planners/calendar.json --json --output out.pdf",
    "interval " SAMPLES "planners/interval.json --json --output out.pdf",
    "budget " SAMPLES "planners/budget.json --json --output out.pdf",
};

static void test_same_for_programs(void)
{
    if (!make_locale())
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(MACHINE_LINES); i++) {
        g_autoptr(WlCliRun) english = wl_cli_run(0, MACHINE_LINES[i]);
        g_autofree char *expected = take_machine_output(english);
        g_autoptr(WlCliRun) portuguese = run_in_portuguese(MACHINE_LINES[i]);
        g_autofree char *found = take_machine_output(portuguese);
        g_assert_cmpstr(expected, !=, "");
        g_assert_cmpstr(found, ==, expected);
    }
}

static void test_every_command_is_compared(void)
{
    g_autoptr(WlCliRun) help = wl_cli_run(0, "--help");
    g_auto(GStrv) lines = g_strsplit(help->out, "\n", -1);
    guint commands = 0;
    for (char **line = lines; *line != NULL; line++)
        commands += g_str_has_prefix(*line, "  ");
    g_assert_cmpuint(commands, ==, G_N_ELEMENTS(MACHINE_LINES));
}

static void test_formats(void)
{
    if (!make_locale())
        return;
    g_autoptr(WlCliRun) solved = run_in_portuguese("solve @models/bus-3.json --stage 2500.0");
    wl_cli_assert_holds(solved->out, "0,1203*2.500");
    wl_cli_write_file("one.csv", "component,kind,age\nbelt,failure,5\n");
    g_autoptr(WlCliRun) one = run_in_portuguese("import p.wearline one.csv");
    wl_cli_assert_holds(one->out, "1 registro adicionado a");
    g_autoptr(WlCliRun) many = run_in_portuguese("import q.wearline @published/bus-components.csv");
    wl_cli_assert_holds(many->out, "240 registros adicionados a");
}

static void assert_pdf_holds(const char *pattern)
{
    g_autofree char *path = wl_test_dup_scratch_path("out.pdf");
    const char *command[] = {"pdftotext", path, "-", NULL};
    g_autofree char *text = NULL;
    g_assert_true(g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &text,
                               NULL, NULL, NULL));
    wl_cli_assert_holds(text, pattern);
}

static void test_documents_beside_json(void)
{
    if (!make_locale())
        return;
    wl_cli_run_free(
        run_in_portuguese("report " BUSES DAY "--visit-cost 1234 --json --output out.pdf"));
    assert_pdf_holds("21/12/2026*manutenção");
    assert_pdf_holds("R$?1.234");
    wl_cli_run_free(run_in_portuguese("forecast " BUSES DAY "--months 2 --json --output out.pdf"));
    assert_pdf_holds("2 meses");
    wl_cli_run_free(run_in_portuguese("due " BUSES DAY "--json --ical out.ics"));
    g_autofree char *calendar = take_file("out.ics");
    wl_cli_assert_holds(calendar, "DESCRIPTION:*21/12/2026");
}

static void test_result_kept_across_languages(void)
{
    if (!make_locale())
        return;
    wl_cli_run_free(wl_cli_run(0, "import p.wearline @published/bus-components.csv"));
    wl_cli_run_free(wl_cli_run(0, "import q.wearline @published/bus-components.csv"));
    wl_cli_run_free(run_in_portuguese("solve p.wearline"));
    wl_cli_run_free(wl_cli_run(0, "solve q.wearline"));
    g_autoptr(WlCliRun) crossed = wl_cli_run(0, "solve p.wearline --json");
    g_autoptr(WlCliRun) straight = wl_cli_run(0, "solve q.wearline --json");
    wl_cli_assert_json(crossed, "restored", "true");
    g_autofree char *found = take_machine_output(crossed);
    g_autofree char *expected = take_machine_output(straight);
    g_assert_cmpstr(found, ==, expected);
}

static void test_locale_not_generated(void)
{
    g_autoptr(WlCliRun) run =
        wl_cli_run(0, "LC_ALL=pt_BR.no-such-set due " BUSES DAY "--visit-cost 1234");
    wl_cli_assert_holds(run->out, "Lista de vencimentos em 21/12/2026");
    wl_cli_assert_holds(run->err, "R$\u00a080,00");
}

static void test_template(void)
{
    if (!make_locale())
        return;
    g_setenv("LOCPATH", locale_folder, TRUE);
    g_assert_nonnull(setlocale(LC_ALL, LOCALE));
    g_autofree char *catalogues = g_test_build_filename(G_TEST_BUILT, "..", "po", NULL);
    bindtextdomain(GETTEXT_PACKAGE, catalogues);
    g_autofree char *text = wl_template_dup_text();
    g_autofree char *number = wl_format_number(1234.5, 2);
    g_assert_false(wl_format_is_month_first());
    g_unsetenv("LOCPATH");
    g_assert_nonnull(setlocale(LC_ALL, ""));
    g_assert_cmpstr(number, ==, "1.234,50");

    wl_cli_assert_holds(text, "veículo;data;*;preventiva;*420,50");
    wl_cli_write_file("modelo.csv", text);
    g_autoptr(WlCliRun) run = wl_cli_run(0, "export modelo.csv");
    g_assert_cmpstr(run->err, ==, "");
    wl_cli_assert_holds(run->out, "new*48200*preventive*420.5*corrective*5.5*other*reading*apague");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/cli/locale/same-for-programs", test_same_for_programs);
    g_test_add_func("/cli/locale/every-command", test_every_command_is_compared);
    g_test_add_func("/cli/locale/formats", test_formats);
    g_test_add_func("/cli/locale/documents", test_documents_beside_json);
    g_test_add_func("/cli/locale/kept-result", test_result_kept_across_languages);
    g_test_add_func("/cli/locale/not-generated", test_locale_not_generated);
    g_test_add_func("/cli/locale/template", test_template);
    const int status = g_test_run();
    g_free(locale_folder);
    return status;
}
