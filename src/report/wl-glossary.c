#include "report/wl-glossary.h"

#include "report/wl-prose.h"
#include "report/wl-text-row.h"
#include "study/wl-terms.h"

#include <glib/gi18n.h>

#define TYPE_SIZE 8

void wl_glossary_add(WlDocument *document)
{
    const WlTerms terms = wl_terms_find(wl_document_get_words(document));
    if (terms != 0)
        wl_prose_add_subheading(document, _("Terms used in this report"));
    for (guint term = 0; term < wl_terms_count(); term++) {
        const WlTextCell cells[] = {
            {wl_term_get_title(term), wl_document_get_font(TYPE_SIZE, true), .share = 1,
             .ink = WL_INK_TEXT},
            {wl_term_get_explanation(term), wl_document_get_font(TYPE_SIZE, false), .share = 3.6,
             .ink = WL_INK_TEXT},
        };
        if (wl_terms_has(terms, term))
            wl_text_row_add(document, &(WlTextRowLook){3.5, .gap = 10}, cells, G_N_ELEMENTS(cells));
    }
}
