#include "base/wl-init.h"

#include "config.h"

#include <glib/gi18n.h>
#include <gsl/gsl_errno.h>
#include <locale.h>
#include <malloc.h>
#include <signal.h>
#include <stdbool.h>

#define LARGE_BLOCK_BYTES (1 << 20)

/* A locale that is asked for but not generated still gives its language: gettext heeds LANGUAGE
 * in C.UTF-8, and wl-format.h then takes its conventions from the catalogue. */
static void enter_locale(void)
{
    static const int categories[] = {LC_CTYPE,    LC_NUMERIC, LC_TIME,    LC_COLLATE,
                                     LC_MONETARY, LC_PAPER,   LC_MESSAGES};
    if (setlocale(LC_ALL, "") != NULL)
        return;
    if (setlocale(LC_MESSAGES, "") == NULL) {
        g_autofree char *languages = g_strjoinv(":", (char **)g_get_language_names());
        g_setenv("LANGUAGE", languages, TRUE);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(categories); i++)
        if (setlocale(categories[i], "") == NULL)
            setlocale(categories[i], "C.UTF-8");
}

static bool has_catalogue(const char *folder)
{
    for (const char *const *language = g_get_language_names(); *language != NULL; language++) {
        g_autofree char *path =
            g_build_filename(folder, *language, "LC_MESSAGES", GETTEXT_PACKAGE ".mo", NULL);
        if (g_file_test(path, G_FILE_TEST_IS_REGULAR))
            return true;
    }
    return false;
}

/* Looks near the program first: in an installation that may have moved, then in a build folder. */
static char *find_catalogues(void)
{
    static const char *const places[] = {"../../share/locale", "../../../po"};
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    for (size_t i = 0; program != NULL && i < G_N_ELEMENTS(places); i++) {
        g_autofree char *folder = g_canonicalize_filename(places[i], program);
        if (has_catalogue(folder))
            return g_steal_pointer(&folder);
    }
    return g_strdup(WL_LOCALEDIR);
}

void wl_init(void)
{
    enter_locale();
    g_autofree char *catalogues = find_catalogues();
    bindtextdomain(GETTEXT_PACKAGE, catalogues);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    gsl_set_error_handler_off();
    /* A write past a limit on file size then fails, as on a full disk, and is explained. */
    signal(SIGXFSZ, SIG_IGN);
#ifdef M_MMAP_THRESHOLD
    /* Left to itself, glibc raises this, and then holds on to the large arrays that were freed. */
    mallopt(M_MMAP_THRESHOLD, LARGE_BLOCK_BYTES);
#endif
}

void wl_init_leave_locale(void)
{
    static const int categories[] = {LC_MESSAGES, LC_NUMERIC, LC_MONETARY, LC_TIME, LC_COLLATE};
    for (size_t i = 0; i < G_N_ELEMENTS(categories); i++)
        setlocale(categories[i], "C");
}
