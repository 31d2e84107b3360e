/* The terms that a manager may not know, each with a plain explanation, for screen and paper. */
#pragma once

#include <glib.h>

/* Bit i stands for term i. */
typedef guint64 WlTerms;

guint wl_terms_count(void);
/* As in "typical-life"; never translated. */
const char *wl_term_get_id(guint term);
const char *wl_term_get_title(guint term);
const char *wl_term_get_explanation(guint term);

/* From ids with spaces between them. An unknown id is a programming mistake. */
WlTerms wl_terms_from_ids(const char *ids);
/* The terms that a translated text uses; none for NULL. */
WlTerms wl_terms_find(const char *text);

static inline gboolean wl_terms_has(WlTerms terms, guint term)
{
    return (terms >> term & 1) != 0;
}
