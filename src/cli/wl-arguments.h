/* One command's command line. Every value is checked as it is parsed, so reading cannot fail. */
#pragma once

#include "cli/wl-option.h"

#include <stdbool.h>

typedef struct {
    char *name;    /* before the equals sign, or NULL */
    char *text;    /* the rest: UTF-8, but for a path */
    double number; /* of a number */
    guint64 whole; /* of a whole number */
} WlValue;

typedef struct {
    GStrv operands;                  /* file names */
    GPtrArray *values[WL_N_OPTIONS]; /* of WlValue, in the order given */
} WlArguments;

/* `words` begins with the command's name. Fails with WL_ERROR_USAGE. */
WlArguments *wl_arguments_parse(char **words, WlOptionGroups groups, GError **error);
void wl_arguments_free(WlArguments *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlArguments, wl_arguments_free)

/* The last value given, or NULL. */
const WlValue *wl_arguments_get(const WlArguments *self, WlOption option);
/* NULL past the last. */
const WlValue *wl_arguments_get_nth(const WlArguments *self, WlOption option, guint index);
bool wl_arguments_has(const WlArguments *self, WlOption option);
/* As if it had not been given. */
void wl_arguments_drop(WlArguments *self, WlOption option);

/* Fails with WL_ERROR_INPUT: `sentence` says what is unknown, and a list of `known` follows. */
bool wl_arguments_refuse_name(WlOption option, const char *sentence, const GPtrArray *known,
                              GError **error);
