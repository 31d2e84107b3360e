#include "fleet/wl-alike.h"

#include "fleet/wl-keyword.h"

#include <string.h>

#define MOST_COMPARED 300

/* Each word as a folded keyword, less any final "s", so that a plural finds its singular too. */
static GStrv split_keywords(const char *folded)
{
    g_autoptr(GStrvBuilder) keywords = g_strv_builder_new();

    for (const char *word = folded, *end; (end = strchr(word, WL_KEYWORD_GAP)); word = end + 1) {
        const int length = (int)(end - word) - (end - word > 3 && end[-1] == 's');
        g_autofree char *keyword = g_strdup_printf("%.*s%c", length, word, WL_KEYWORD_GAP);

        g_strv_builder_add(keywords, keyword);
    }
    return g_strv_builder_end(keywords);
}

static bool holds_all(const char *folded, char *const *keywords)
{
    for (char *const *keyword = keywords; *keyword != NULL; keyword++)
        if (!wl_keyword_find(*keyword, folded))
            return false;
    return *keywords != NULL;
}

WlAlike wl_alike_find(const WlNames *names)
{
    const guint count = MIN(wl_names_get_count(names), MOST_COMPARED);
    g_auto(GStrv) folded = g_new0(char *, count + 1);
    bool is_alike[MOST_COMPARED] = {false};
    WlAlike alike = {0, WL_NO_NAME, WL_NO_NAME};

    for (WlName name = 0; name < count; name++)
        folded[name] = wl_keyword_fold_text(wl_names_get(names, name));
    for (WlName name = 0; name < count; name++) {
        g_auto(GStrv) keywords = split_keywords(folded[name]);

        for (WlName other = 0; other < count; other++) {
            if (other == name || !holds_all(folded[other], keywords))
                continue;
            if (alike.count == 0)
                alike = (WlAlike){0, name, other};
            alike.count += !is_alike[name] + !is_alike[other];
            is_alike[name] = is_alike[other] = true;
        }
    }
    return alike;
}
