/* The words of a header or a cell. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Lower case, with no accents, split at punctuation and where camelCase turns. */
GStrv wl_words_split(const char *text);

/* Whether `word` is among those of `list`, which are parted by "|". ASCII case is ignored. */
bool wl_words_has(const char *list, const char *word);
/* Its place in the list from 0, or -1. */
int wl_words_find(const char *list, const char *word);

/* Drops spaces of every kind, and invisible marks, from both ends. */
void wl_words_trim(const char **text, gsize *length);

/* Whether a trimmed cell is "NA", "-" or the like. */
bool wl_words_says_empty(const char *cell);

/* Whether it is blank, or says so. Nearly every cell is settled by its first byte. */
static inline bool wl_words_is_empty(const char *cell)
{
    const char first = *cell;
    return first == '\0' || ((first == 'n' || first == 'N' || first == '-' || first == '#' ||
                              first == '\\' || first == '\xe2') &&
                             wl_words_says_empty(cell));
}

/* The start of a cell, on one line, to quote in a message. */
char *wl_words_dup_excerpt(const char *cell);
