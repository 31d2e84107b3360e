/* A document read back from its PDF, through pdftotext. */
#pragma once

#include "report/wl-document.h"

/* Each page's text, with every run of white space made one space. Asserts that every word lies
 * inside the margins. */
GStrv pdf_text_dup_pages(WlDocument *document, WlPaper paper);
/* Compares with white space folded in the same way. */
bool pdf_text_has(const char *text, const char *wanted);

#define assert_pdf_has(text, wanted)                                                               \
    G_STMT_START                                                                                   \
    {                                                                                              \
        if (!pdf_text_has(text, wanted))                                                           \
            g_error("“%s” is not in “%s”", wanted, text);                                          \
    }                                                                                              \
    G_STMT_END
