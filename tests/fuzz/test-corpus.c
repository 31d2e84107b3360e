/* Replays the corpus through the fuzz targets. Files named bad-* must be refused, and the others
 * accepted. Each is also tried cut short, at every length. */
#include "fuzz-targets.h"
#include "support/wl-test.h"

typedef struct {
    const char *name;
    bool (*run)(const char *bytes, size_t length);
} Target;

static void test_replay(gconstpointer data)
{
    const Target *target = data;
    g_autofree char *folder =
        g_test_build_filename(G_TEST_DIST, "fuzz", "corpus", target->name, NULL);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    guint replayed = 0;
    for (const char *name; (name = g_dir_read_name(listing)) != NULL; replayed++) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *bytes = NULL;
        size_t length = 0;
        g_assert_true(g_file_get_contents(path, &bytes, &length, NULL));
        if (target->run(bytes, length) == g_str_has_prefix(name, "bad-"))
            g_test_fail_printf("Wrong verdict on %s", path);
        for (size_t cut = 0; cut < length; cut++)
            target->run(bytes, cut);
    }
    g_assert_cmpuint(replayed, >, 0);
}

int main(int argc, char **argv)
{
    static const Target targets[] = {
        {"dialects", fuzz_dialects},
        {"numbers", fuzz_numbers},
        {"dates", fuzz_dates},
        {"models", fuzz_models},
    };
    wl_test_init(&argc, &argv);
    for (size_t index = 0; index < G_N_ELEMENTS(targets); index++) {
        g_autofree char *path = g_strconcat("/corpus/", targets[index].name, NULL);
        g_test_add_data_func(path, &targets[index], test_replay);
    }
    return g_test_run();
}
