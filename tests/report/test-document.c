#include "base/wl-error.h"
#include "report/pdf-text.h"
#include "report/wl-document-table.h"
#include "report/wl-prose.h"
#include "support/wl-test.h"

#define DAY 739000

static void test_table_repeats_its_header(void)
{
    g_autoptr(WlDocument) document = wl_document_new("Title", "Subject", DAY);
    const WlDocumentColumn columns[] = {{"Heading", 1}, {"Number", .numeric = true}};
    WlDocumentTable *table = wl_document_table_new(columns, 2);
    for (int row = 0; row < 100; row++) {
        g_autofree char *name = g_strdup_printf("[%d]", row);
        wl_document_table_add_row(table, (const char *[]){name, "1"}, false);
    }
    wl_document_table_finish(table, document);

    g_auto(GStrv) pages = pdf_text_dup_pages(document, WL_PAPER_LETTER);
    const guint n_pages = g_strv_length(pages);
    g_assert_cmpuint(n_pages, >=, 3);
    g_assert_cmpuint(n_pages, ==, wl_document_paginate(document, 612, 792));
    long next_row = 0;
    for (guint page = 0; page < n_pages; page++) {
        g_autofree char *number = g_strdup_printf("Page %u of %u", page + 1, n_pages);
        assert_pdf_has(pages[page], number);
        assert_pdf_has(pages[page], "Heading Number");
        assert_pdf_has(pages[page], "Title · Subject");
        for (const char *found = pages[page]; (found = strchr(found, '[')); found++)
            g_assert_cmpint(strtol(found + 1, NULL, 10), ==, next_row++);
    }
    g_assert_cmpint(next_row, ==, 100);
}

static WlDocument *new_filled(int paragraphs)
{
    WlDocument *document = wl_document_new("Title", NULL, 0);
    for (int index = 0; index < paragraphs; index++)
        wl_prose_add_paragraph(document, "Filler");
    return document;
}

static void test_heading_stays_with_its_text(void)
{
    /* Fill the page until a heading alone would only just fit. */
    int paragraphs = 25;
    for (;; paragraphs++) {
        g_autoptr(WlDocument) trial = new_filled(paragraphs + 1);
        wl_prose_add_heading(trial, "Heading");
        if (wl_document_paginate(trial, 612, 792) > 1)
            break;
    }
    g_autoptr(WlDocument) document = new_filled(paragraphs);
    wl_prose_add_heading(document, "Heading");
    wl_prose_add_paragraph(document, "Its\ntext");
    g_auto(GStrv) pages = pdf_text_dup_pages(document, WL_PAPER_LETTER);
    g_assert_false(pdf_text_has(pages[0], "Heading"));
    assert_pdf_has(pages[1], "Heading Its text");
}

static void test_text_taller_than_a_page(void)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (int word = 0; word < 3000; word++)
        g_string_append_printf(text, "w%d ", word);
    g_autoptr(WlDocument) document = wl_document_new("Title", NULL, 0);
    wl_prose_add_bullet(document, text->str);

    g_auto(GStrv) pages = pdf_text_dup_pages(document, WL_PAPER_A4);
    g_assert_cmpuint(g_strv_length(pages), >=, 3);
    assert_pdf_has(pages[0], "w0");
    g_autofree char *all = g_strjoinv(" ", pages);
    long next_word = 0;
    for (const char *found = all; (found = strchr(found, 'w')); found++)
        g_assert_cmpint(strtol(found + 1, NULL, 10), ==, next_word++);
    g_assert_cmpint(next_word, ==, 3000);
    g_assert_cmpuint(wl_document_paginate(document, 10, 10), >, g_strv_length(pages));
}

static void test_folder_is_not_replaced(void)
{
    g_autoptr(WlDocument) document = new_filled(1);
    g_autofree char *path = wl_test_dup_scratch_path("folder.pdf");
    g_assert_cmpint(g_mkdir_with_parents(path, 0700), ==, 0);
    g_autoptr(GError) error = NULL;
    g_assert_false(wl_document_write_pdf(document, path, WL_PAPER_A4, &error));
    g_assert_error(error, WL_ERROR, WL_ERROR_INPUT);
    g_assert_true(g_file_test(path, G_FILE_TEST_IS_DIR));
}

int main(int argc, char **argv)
{
    wl_test_init(&argc, &argv);
    g_test_add_func("/document/table-repeats-its-header", test_table_repeats_its_header);
    g_test_add_func("/document/heading-stays-with-its-text", test_heading_stays_with_its_text);
    g_test_add_func("/document/text-taller-than-a-page", test_text_taller_than_a_page);
    g_test_add_func("/document/folder-is-not-replaced", test_folder_is_not_replaced);
    return g_test_run();
}
