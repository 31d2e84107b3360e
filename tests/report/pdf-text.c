#include "report/pdf-text.h"

#include "support/wl-test.h"

static char *dup_folded(const char *text)
{
    g_autoptr(GRegex) space = g_regex_new("[\\s\u00a0\u202f]+", 0, 0, NULL);
    return g_regex_replace_literal(space, text, -1, 0, " ", 0, NULL);
}

static char *run_pdftotext(const char *mode, const char *path)
{
    const char *command[] = {"pdftotext", mode, "-enc", "UTF-8", path, "-", NULL};
    g_autoptr(GError) error = NULL;
    char *output = NULL;
    int status = 0;
    g_spawn_sync(NULL, (GStrv)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &output, NULL,
                 &status, &error);
    g_assert_no_error(error);
    g_assert_cmpint(status, ==, 0);
    return output;
}

static void check_margins(const char *path, WlPaper paper)
{
    const double width = paper == WL_PAPER_A4 ? 595.3 : 612,
                 height = paper == WL_PAPER_A4 ? 841.9 : 792;
    const struct {
        const char *key;
        double least, most;
    } edges[] = {{"xMin=\"", 48, width},
                 {"xMax=\"", 0, width - 48},
                 {"yMin=\"", 40, height},
                 {"yMax=\"", 0, height - 25}};
    g_autofree char *boxes = run_pdftotext("-bbox", path);
    g_auto(GStrv) lines = g_strsplit(boxes, "\n", -1);
    guint checked = 0;
    for (GStrv line = lines; *line; line++) {
        for (gsize edge = 0; edge < G_N_ELEMENTS(edges); edge++) {
            const char *found = strstr(*line, edges[edge].key);
            if (!found)
                continue;
            const double place = g_ascii_strtod(found + strlen(edges[edge].key), NULL);
            if (place < edges[edge].least || place > edges[edge].most)
                g_error("Outside the margins: %s", *line);
            checked++;
        }
    }
    g_assert_cmpuint(checked, >, 0);
}

GStrv pdf_text_dup_pages(WlDocument *document, WlPaper paper)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *path = wl_test_dup_scratch_path("report.pdf");
    wl_document_write_pdf(document, path, paper, &error);
    g_assert_no_error(error);
    check_margins(path, paper);

    g_autofree char *text = run_pdftotext("-raw", path);
    g_auto(GStrv) raw = g_strsplit(text, "\f", -1);
    GStrv pages = g_new0(char *, g_strv_length(raw));
    for (guint page = 0; raw[page + 1]; page++)
        pages[page] = dup_folded(raw[page]);
    return pages;
}

bool pdf_text_has(const char *text, const char *wanted)
{
    g_autofree char *folded = dup_folded(wanted);
    return strstr(text, folded) != NULL;
}
