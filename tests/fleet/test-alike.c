#include "fleet/wl-alike.h"
#include "support/wl-test.h"

static void assert_alike(const char *list, guint count, const char *first, const char *second)
{
    g_auto(GStrv) texts = g_strsplit(list, "|", -1);
    g_autoptr(WlNames) names = wl_names_new();

    for (char **text = texts; *text != NULL; text++)
        wl_names_add(names, *text);

    const WlAlike alike = wl_alike_find(names);
    g_assert_cmpuint(alike.count, ==, count);
    g_assert_cmpstr(wl_names_get(names, alike.first), ==, first);
    g_assert_cmpstr(wl_names_get(names, alike.second), ==, second);
}

static void test_found(void)
{
    assert_alike("Doors|brake noise|Brakes", 2, "Brakes", "brake noise");
    assert_alike("Portas|porta não fecha|Freio|FREIOS - troca|Troca de lonas de freio", 5, "Portas",
                 "porta não fecha");
    assert_alike("Battery|Batteries", 2, "Battery", "Batteries");
    assert_alike("oil pump|Pump, oil", 2, "oil pump", "Pump, oil");
}

static void test_not_found(void)
{
    assert_alike("Front brakes|Rear brakes|handbrake", 0, "", "");
    assert_alike("Pump 1|Pump 2|Pump 12", 0, "", "");
    assert_alike("ABS|?|!", 0, "", "");
    assert_alike("", 0, "", "");
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/alike/found", test_found);
    g_test_add_func("/alike/not-found", test_not_found);
    return g_test_run();
}
