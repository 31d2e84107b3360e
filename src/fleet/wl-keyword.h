/* Finds a keyword in free text: whole words in a row, blind to case, accents and punctuation. A
 * word also finds its plain plural, and one that ends in * finds every word that begins so. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define WL_KEYWORD_GAP '/'

/* The forms that are compared: folded words, each followed by WL_KEYWORD_GAP. They are empty
 * where there is no word. */
char *wl_keyword_fold(const char *keyword);
char *wl_keyword_fold_text(const char *text);

bool wl_keyword_find(const char *folded_keyword, const char *folded_text);
