#include "import-helpers.h"
#include "support/wl-test.h"

#include <unistd.h>

#define JOBS "vehicle,date,odometer,component,kind,cost"
#define LIVES "component,kind,age,cost\n"
#define HISTORY(unit) "vehicle,group,date,odometer (" unit "),component,kind,cost,hours,notes\n"
#define TABLE(unit) "component,kind,age (" unit "),cost,hours\n"

typedef struct {
    const char *name;
    const char *input;
    const char *expected; /* as describe_import() gives it */
    const char *options;
} Case;

/* clang-format off */
static const Case cases[] = {
    {"titles-repeats-totals",
     "sep=|\rFleet report\r\r" "Kind|Component|Age\rPM|a|5\r||\rKind|Component|Age\rfailure|a|7\r"
     "Total||12\r",
     TABLE("km") "a,preventive,5,,\na,corrective,7,,\n"},
    {"spanish",
     "Matrícula\tFecha\tKilometraje\tComponente\tTipo\tRepuestos\tMano de obra\tDuración\n"
     "A\t25/01/2024\t12.500\tfreno\tAvería\t0,1\t0,2\t2:30\n",
     HISTORY("km") "A,,2024-01-25,12500,freno,corrective,0.3,2.5,\n"},
    {"total-wins", "component,kind,age,Parts,Labor,Total\na,PM,5,1,2,4\n",
     TABLE("km") "a,preventive,5,4,\n"},
    {"headers-change", LIVES "a,PM,5,1\ncomponent,kind,cost,age\na,PM,1,5\n",
     TABLE("km") "a,preventive,5,1,\n! 4\n"},
    {"rows-above-header", "a,PM,7,1\n" LIVES "a,PM,5,1\n", TABLE("km") "a,preventive,5,1,\n! 1\n"},
    {"same-header-twice", "component,kind,age,age\na,PM,5,6\n", "? --column age\n"},
    {"no-such-column", LIVES "a,PM,5,1\n", "? --column cost\n", "column cost=Price"},
    {"decimal-asked", LIVES "a,PM,12.500,3\n", "? --decimal point|comma\n"},
    {"decimal-answered", LIVES "a,PM,12.500,3\n", TABLE("km") "a,preventive,12500,3,\n",
     "decimal comma"},
    {"decimal-by-unused-column", "component;kind;age;litres\na;PM;12.500;3,5\n",
     TABLE("km") "a,preventive,12500,,\n"},
    {"decimal-slip", LIVES "a,PM,1,1.5\na,PM,2,2.5\na,PM,3,\"3,5\"\n",
     TABLE("km") "a,preventive,1,1.5,\na,preventive,2,2.5,\n! 4 cost\n"},
    {"decimal-conflict", LIVES "a,PM,1,1.5\na,PM,2,2.500\na,PM,3,\"3,5\"\n",
     "? --decimal point|comma\n"},
    {"order-by-other-column", JOBS ",invoiced\nA,03/04/2024,5,a,PM,,25/04/2024\n",
     HISTORY("km") "A,,2024-04-03,5,a,preventive,,,\n"},
    {"short-year-first",
     JOBS "\nA,24-01-05,1,a,PM,\nA,24-02-28,2,a,PM,\nA,24-03-15,3,a,PM,\nA,24-04-02,4,a,PM,\n",
     "? --date-order dmy|mdy|ymd\n"},
    {"one-short-year", JOBS "\nA,24-01-15,1,a,PM,\n", "? --date-order dmy|mdy|ymd\n"},
    {"year-first-answered", JOBS "\nA,99-01-15,1,a,PM,\nA,03-02-01,2,a,PM,\n",
     HISTORY("km") "A,,1999-01-15,1,a,preventive,,,\nA,,2003-02-01,2,a,preventive,,,\n", "date-order ymd"},
    {"times-and-zones", JOBS "\nA,2024-01-05T23:30:00-03:00,1,a,PM,\nA,45297.99,2,a,PM,\n",
     HISTORY("km") "A,,2024-01-05,1,a,preventive,,,\nA,,2024-01-06,2,a,preventive,,,\n"},
    {"no-date", JOBS "\nA,00.00.0000,1,a,PM,1'234.50-\nA,1900-01-01,\"1,23,456\",a,PM,\n",
     HISTORY("km") "A,,,1,a,preventive,-1234.5,,\nA,,,123456,a,preventive,,,\n"},
    {"units-under-names", "Vehicle,Odometer,Part,Type,Downtime\n,(mi),,,min\nA,5,a,PM,90\n"
     "Vehicle,Odometer,Part,Type,Downtime\n,(mi),,,min\nA,6,a,PM,30\n",
     HISTORY("mi") "A,,,5,a,preventive,,1.5,\nA,,,6,a,preventive,,0.5,\n"},
    {"merged-headings", "Vehicle,Odometer,Component,Kind,Cost,\n,,,,Parts,Labor\nA,5,a,PM,10,3\n",
     HISTORY("km") "A,,,5,a,preventive,13,,\n"},
    {"headings-above", "Vehicle,,Job,,Labor,\nID,Miles,Component,Type,Hours,Cost\nA,5,a,PM,2,70\n",
     HISTORY("mi") "A,,,5,a,preventive,70,2,\n"},
    {"subtotals", JOBS "\nA,,1,a,PM,5\nA Total,,1,,,5\n,,,,,5\n",
     HISTORY("km") "A,,,1,a,preventive,5,,\n! 4 vehicle\n"},
    {"mangled-ids", JOBS "\n42.0,,1,a,PM,\n42,,2,a,PM,\n4.10,,3,a,PM,\n1.23E+11,,4,a,PM,\n",
     HISTORY("km") "42,,,1,a,preventive,,,\n42,,,2,a,preventive,,,\n4.10,,,3,a,preventive,,,\n"
     "! 5 vehicle\n"},
    {"make-as-vehicle", "Veículo;Placa;Km;Peça;Tipo\nStrada;A1;5;a;falha\nStrada;B2;6;a;falha\n",
     "? --column vehicle\n"},
    {"unit-price", "Placa;Km;Peça;Tipo;Qtd;Valor unitário\nA;5;a;falha;4;10,10\nA;6;a;falha;;3\n",
     HISTORY("km") "A,,,5,a,corrective,40.4,,\nA,,,6,a,corrective,3,,\n"},
    {"quantity-and-total", "Bus,Km,Part,Type,Qty,Unit price,Total\nA,5,a,PM,4,10,45\n",
     HISTORY("km") "A,,,5,a,preventive,45,,\n"},
    {"unit-price-and-labour", "Bus,Km,Part,Type,Qty,Unit price,Labor\nA,5,a,PM,4,10,45\n",
     "? --column cost\n"},
    {"labour-rate", "Bus,Km,Part,Type,Parts,Labor,Labor rate\nA,5,a,PM,250,1.5,95\n",
     "? --column cost\n"},
    {"abbreviations",
     "Placa;Dt. Abertura;Km;Serviço;Tipo;Vlr. Peças;Vlr. M.O.;Centro de custo\n"
     "A;14/03/23;45.210;a;falha;100,00;50,00;31\n",
     HISTORY("km") "A,,2023-03-14,45210,a,corrective,150,,\n"},
    {"date-by-its-event", "Asset,Closed,Meter,Task,Type\nA,1/13/19,5,a,PM\n",
     HISTORY("km") "A,,2019-01-13,5,a,preventive,,,\n"},
    {"closed-is-no-date", "Asset,Closed,Meter,Task,Type\nA,yes,5,a,PM\n",
     HISTORY("km") "A,,,5,a,preventive,,,\n"},
    {"small-reading-asked", JOBS "\nA,,45.210,a,PM,1.5\n", "? --decimal point|comma\n"},
    {"either-unit", "Bus,Odometer (km/mi)\nA,5\n", HISTORY("km") "A,,,5,,reading,,,\n"},
    {"two-meters", "Bus,Engine hours,Odometer,Part,Type\nA,200,5000,a,PM\n",
     HISTORY("km") "A,,,5000,a,preventive,,,\n"},
    {"new-or-used",
     "Vehicle,Year,Condition,In-service date,In-service meter,Out of service\n"
     "A,2020,,2020-03-01,,9999-12-31\nB,2015,,2020-03-01,,\nC,2020,,2020-03-01,80000,\n"
     "D,,,2020-03-01,12,\nE,,new,2020-03-01,,\nF,2020,used,2020-03-01,0,\n",
     HISTORY("km") "A,,2020-03-01,0,,new,,,\nB,,2020-03-01,,,reading,,,\n"
     "C,,2020-03-01,80000,,reading,,,\nD,,2020-03-01,12,,new,,,\nE,,2020-03-01,0,,new,,,\n"
     "F,,2020-03-01,0,,reading,,,\n"},
    {"bad-numbers", LIVES "a,PM,nan,\na,PM,-1,\na,PM,5,inf\na,PM,,\na,PM,5,NA\n",
     TABLE("km") "a,preventive,5,,\n! 2 age\n! 3 age\n! 4 cost\n! 5 age\n"},
    {"bad-counts", "component,kind,age,count,entry\na,PM,5,1.5,\na,PM,5,1,6\na,PM,5,2,4\n",
     "component,kind,age (km),count,entry (km),cost,hours\na,preventive,5,2,4,,\n"
     "! 2 count\n! 3 entry\n"},
    {"ragged", JOBS ",notes\nA,,1,a,PM,1,234.50,\nA,,2,a,PM\nA,,3,a,PM,7,\n",
     HISTORY("km") "A,,,3,a,preventive,7,,\n! 2\n! 3\n"},
    {"trailing-delimiters", LIVES "a,PM,5,1,\na,PM,6,2,\n",
     TABLE("km") "a,preventive,5,1,\na,preventive,6,2,\n"},
    {"mixed-units", LIVES "a,PM,5 km,\na,PM,6 km,\na,PM,1000 mi,\na,PM,7 h,\na,PM,8,\n",
     TABLE("km") "a,preventive,5,,\na,preventive,6,,\na,preventive,1609.344,,\n! 5 age\n! 6 age\n"},
    {"unit-column", "Vehicle,Meter,Unit\nA,5,mi\n", HISTORY("mi") "A,,,5,,reading,,,\n"},
    {"thousands-in-header", "component,kind,age (1000 km)\na,PM,5\n",
     TABLE("km") "a,preventive,5000,,\n"},
    {"mixed-currencies", LIVES "a,PM,1,$1\na,PM,2,$2\na,PM,3,3 €\n",
     "component,kind,age (km),cost,hours,currency\na,preventive,1,1,,$\na,preventive,2,2,,$\n"
     "! 4 cost\n"},
    {"note-of-two-lines", JOBS ",notes\r\nA,,1,a,PM,,\"x,\r\ny\"\r\nA,,bad,a,PM,,\r\n",
     HISTORY("km") "A,,,1,a,preventive,,,\"x,\ny\"\n! 4 odometer\n"},
    {"open-quote-then-inches", JOBS ",notes\nA,,1,a,PM,,\"left\nA,,2,a,PM,,rim 22\"\n",
     HISTORY("km") "A,,,2,a,preventive,,,\"rim 22\"\"\"\n! 2\n"},
    {"no-continuing-a-bad-row", JOBS "\nA,,1,a,PM,\nB,,2,a,PM,,,\n,,,b,PM,\n",
     HISTORY("km") "A,,,1,a,preventive,,,\n! 3\n! 4 vehicle\n"},
    {"days", "vehicle,date,component,kind,hours\nA,2024-01-05,a,PM,2\n",
     HISTORY("d") "A,,2024-01-05,,a,preventive,,2,\n"},
    {"hours-asked", "vehicle,date,component,kind,Hours\nA,2024-01-05,a,PM,2400\n",
     "? --column odometer\n"},
    {"hour-meter", "Equipamento,Horímetro,Componente,Tipo,Horas\nA,2400,a,falha,3\n",
     HISTORY("h") "A,,,2400,a,corrective,,3,\n"},
    {"vehicle-age", JOBS ",Age\nA,,900,a,PM,,7\n", HISTORY("km") "A,,,900,a,preventive,,,\n"},
    {"two-types", "Vehicle,Type,Km,Component,Category\nA,Bus,5,a,Repair\n",
     HISTORY("km") "A,,,5,a,corrective,,,\n"},
    {"kinds-asked-once", LIVES "a,PM01,1,\na,pm01,2,\n", "? --kind \"PM01\n"},
    {"events-are-not-readings", "bus,odometer,event\nA,5,engine replaced\n",
     "? --column component\n"},
    {"set-component", "bus,odometer,kind\nA,0,new\nA,5,repair\nA,9,sold\n",
     HISTORY("km") "A,,,0,,new,,,\nA,,,5,engine,corrective,,,\nA,,,9,,retired,,,\n",
     "set component=engine"},
    {"vehicle-list",
     "Vehicle,Model,In service,Out of service,Current reading,Status\n"
     "A,X,2020-01-01,,50,in service\nB,X,,2023-01-01,70,sold\n",
     HISTORY("km") "A,X,2020-01-01,,,reading,,,\nA,X,,50,,reading,,,\nB,X,2023-01-01,70,,retired,,,\n"},
    {"formulas", JOBS ",notes\n=\"007\",,1,@a,PM,-5,=1+1\nA,,2,a,PM,,'-\n",
     HISTORY("km") "007,,,1,'@a,preventive,-5,,'=1+1\nA,,,2,a,preventive,,,'-\n"},
    {"lives-and-history", JOBS ",age\nA,,9,a,PM,,\n,,,a,running,,4\n",
     "vehicle,group,date,odometer (km),component,kind,age (km),cost,hours,notes\n"
     "A,,,9,a,preventive,,,,\n,,,,a,suspension,4,,,\n"},
};
/* clang-format on */

static void test_case(gconstpointer data)
{
    const Case *form = data;
    g_autoptr(WlImport) import = import_bytes(form->input, -1, form->options, NULL);
    g_autofree char *actual = describe_import(import);
    g_assert_cmpstr(actual, ==, form->expected);
    if (import->questions->len == 0)
        assert_round_trip(import->records);
}

/* What cannot be settled from the file, but has a likely reading, is said. */
static void test_warnings(void)
{
    static const char *const files[][2] = {
        {JOBS ",Engine hours\nA,,1,a,PM,,7\n", "“Engine hours”"},
        {JOBS ",Invoice date\nA,2024-01-05,1,a,PM,,2024-02-05\n", "“Invoice date”"},
        {"Bus,Signed off,Km,Part,Type,Cost\nA,2024-01-25,1,a,PM,9\n", "dates were not used"},
        {JOBS ",Qty\nA,,1,a,PM,9,4\n", "one piece"},
        {JOBS "\nA,,1,a,PM,9\nA,,1,b,PM,9\n", "total of the visit"},
        {"Vehicle,In service\nA,2020-01-31\n", "not taken as new"},
    };
    for (gsize index = 0; index < G_N_ELEMENTS(files); index++) {
        g_autoptr(WlImport) import = import_bytes(files[index][0], -1, NULL, NULL);
        g_assert_cmpuint(import->warnings->len, ==, 1);
        const char *reason = g_array_index(import->warnings, WlImportNote, 0).reason;
        g_assert_nonnull(strstr(reason, files[index][1]));
    }
}

static void test_encodings(void)
{
    static const char *const encodings[][2] = {{"UTF-16"},       {"UTF-16LE"},
                                               {"UTF-16BE"},     {"UTF-32"},
                                               {"WINDOWS-1252"}, {"CP850", "encoding CP850"}};
    for (gsize index = 0; index < G_N_ELEMENTS(encodings); index++) {
        gsize length = 0;
        g_autofree char *bytes = g_convert(LIVES "Suspensão,PM,5,\n", -1, encodings[index][0],
                                           "UTF-8", NULL, &length, NULL);
        g_autoptr(WlImport) import = import_bytes(bytes, (gssize)length, encodings[index][1], NULL);
        g_assert_cmpstr(wl_names_get(import->records->components, 0), ==, "Suspensão");
    }
}

static void assert_refused(const char *input, const char *cause)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(WlImport) import = import_bytes(input, -1, NULL, &error);
    g_assert_true(import == NULL || !wl_import_check(import, &error));
    if (strstr(error->message, cause) == NULL)
        g_error("“%s” does not say “%s”", error->message, cause);
}

static void test_refusals(void)
{
    assert_refused("", "empty");
    assert_refused("PK\3\4", "workbook");
    assert_refused("%PDF-1.7", "PDF");
    assert_refused("\1\2\3\4\5", "binary");
    assert_refused("<html>", "web page");
    assert_refused("1,2,3\n4,5,6\n", "headers");
    assert_refused(LIVES, "no rows");
    assert_refused(LIVES "a,PM,old,\n", "Line 2, column “age”");
    g_autofree char *commas = g_strnfill(1024, ',');
    g_autofree char *wide = g_strconcat("age", commas, "\n", NULL);
    assert_refused(wide, "1,024 columns");
    g_autofree char *letters = g_strnfill(65537, 'a');
    g_autofree char *long_cell = g_strconcat(LIVES, letters, ",PM,5,\n", NULL);
    assert_refused(long_cell, "64 KiB");

    g_autofree char *sparse = wl_test_dup_scratch_path("sparse.csv");
    g_autoptr(GError) error = NULL;
    g_assert_true(g_file_set_contents(sparse, LIVES, -1, NULL));
    g_assert_cmpint(truncate(sparse, (off_t)5 << 30), ==, 0);
    g_assert_null(wl_import_read(sparse, NULL, NULL, &error));
    g_assert_nonnull(strstr(error->message, "4 GiB"));
}

/* Damaged files end in a message or in sound records. */
static void test_damage(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    static const char marks[] = "\",;\n\r .-:0e'\xe9";
    for (int trial = 0; trial < 400; trial++) {
        g_autoptr(GString) text = g_string_new(cases[trial % G_N_ELEMENTS(cases)].input);
        for (int change = 0; change < 2; change++)
            text->str[g_rand_int(random) % text->len] = marks[g_rand_int(random) % strlen(marks)];
        g_autoptr(GError) error = NULL;
        g_autoptr(WlImport) import = import_bytes(text->str, -1, NULL, &error);
        if (import != NULL && wl_import_check(import, &error))
            assert_round_trip(import->records);
        else
            g_assert_true(g_utf8_validate(error->message, -1, NULL));
    }
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    for (gsize index = 0; index < G_N_ELEMENTS(cases); index++) {
        g_autofree char *path = g_strconcat("/forms/", cases[index].name, NULL);
        g_test_add_data_func(path, &cases[index], test_case);
    }
    g_test_add_func("/forms/warnings", test_warnings);
    g_test_add_func("/forms/encodings", test_encodings);
    g_test_add_func("/forms/refusals", test_refusals);
    g_test_add_func("/forms/damage", test_damage);
    return g_test_run();
}
