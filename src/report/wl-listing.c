#include "report/wl-listing.h"

#include "base/wl-format.h"
#include "chart/wl-output.h"
#include "import/wl-csv-writer.h"

typedef struct {
    bool shown, exported;
} Column;

typedef struct {
    char *title;
    WlListingStyle style;
} Heading;

struct WlListing {
    char *title;
    GArray *columns;  /* of Column */
    GArray *headings; /* of Heading, for the shown columns */
    GPtrArray *cells; /* of the shown columns */
    GByteArray *emphasis;
    GString *csv;
    guint n_exported; /* columns */
    guint next_column, next_exported;
};

static void clear_heading(gpointer heading)
{
    g_free(((Heading *)heading)->title);
}

WlListing *wl_listing_new(const char *title)
{
    WlListing *self = g_atomic_rc_box_new0(WlListing);
    self->title = g_strdup(title);
    self->columns = g_array_new(FALSE, FALSE, sizeof(Column));
    self->headings = g_array_new(FALSE, FALSE, sizeof(Heading));
    g_array_set_clear_func(self->headings, clear_heading);
    self->cells = g_ptr_array_new_with_free_func(g_free);
    self->emphasis = g_byte_array_new();
    self->csv = g_string_new(NULL);
    return self;
}

WlListing *wl_listing_ref(WlListing *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear(gpointer listing)
{
    WlListing *self = listing;
    g_free(self->title);
    g_array_unref(self->columns);
    g_array_unref(self->headings);
    g_ptr_array_unref(self->cells);
    g_byte_array_unref(self->emphasis);
    g_string_free(self->csv, TRUE);
}

void wl_listing_unref(WlListing *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

void wl_listing_add_column(WlListing *self, const char *key, const char *title,
                           WlListingStyle style)
{
    g_assert(self->emphasis->len == 0);
    const Column column = {title != NULL, key != NULL};
    g_array_append_val(self->columns, column);
    if (column.shown) {
        const Heading heading = {g_strdup(title), style};
        g_array_append_val(self->headings, heading);
    }
    if (column.exported) {
        if (self->n_exported++ > 0)
            g_string_append_c(self->csv, ',');
        wl_csv_append_text(self->csv, key);
    }
}

/* Returns whether the caller is to append the cell's plain form to the CSV. */
static bool take_cell(WlListing *self, char *shown)
{
    const Column column = g_array_index(self->columns, Column, self->next_column);
    if (self->next_column == 0) {
        g_byte_array_append(self->emphasis, (const guint8[]){false}, 1);
        g_string_append_c(self->csv, '\n');
        self->next_exported = 0;
    }
    self->next_column = (self->next_column + 1) % self->columns->len;

    if (column.shown)
        g_ptr_array_add(self->cells, shown != NULL ? shown : g_strdup(""));
    else
        g_free(shown);
    if (column.exported && self->next_exported++ > 0)
        g_string_append_c(self->csv, ',');
    return column.exported;
}

void wl_listing_add_name(WlListing *self, const char *name)
{
    wl_listing_take_words(self, g_strdup(name), name);
}

void wl_listing_take_words(WlListing *self, char *shown, const char *plain)
{
    /* `plain` may be `shown` itself, which a hidden column frees. */
    g_autofree char *kept = g_strdup(plain);
    if (take_cell(self, shown) && kept != NULL && *kept != '\0')
        wl_csv_append_text(self->csv, kept);
}

void wl_listing_take_number(WlListing *self, char *shown, double value)
{
    if (take_cell(self, shown))
        wl_csv_append_number(self->csv, value);
}

void wl_listing_add_date(WlListing *self, guint32 day)
{
    if (take_cell(self, wl_format_date(day)))
        wl_csv_append_date(self->csv, day);
}

void wl_listing_emphasise_row(WlListing *self)
{
    g_assert(self->emphasis->len > 0);
    self->emphasis->data[self->emphasis->len - 1] = true;
}

const char *wl_listing_get_title(const WlListing *self)
{
    return self->title;
}

guint wl_listing_count_rows(const WlListing *self)
{
    g_assert(self->next_column == 0);
    return self->emphasis->len;
}

guint wl_listing_count_columns(const WlListing *self)
{
    return self->headings->len;
}

const char *wl_listing_get_heading(const WlListing *self, guint column)
{
    return g_array_index(self->headings, Heading, column).title;
}

WlListingStyle wl_listing_get_style(const WlListing *self, guint column)
{
    return g_array_index(self->headings, Heading, column).style;
}

const char *wl_listing_get_cell(const WlListing *self, guint row, guint column)
{
    return g_ptr_array_index(self->cells, row * self->headings->len + column);
}

bool wl_listing_is_emphasised(const WlListing *self, guint row)
{
    return self->emphasis->data[row];
}

char *wl_listing_dup_csv(const WlListing *self)
{
    g_assert(self->next_column == 0);
    return g_strconcat(self->csv->str, "\n", NULL);
}

bool wl_listing_write_csv(const WlListing *self, const char *path, GError **error)
{
    char *text = wl_listing_dup_csv(self);
    g_autoptr(GByteArray) bytes = g_byte_array_new_take((guint8 *)text, self->csv->len + 1);
    return wl_output_write(path, bytes, CAIRO_STATUS_SUCCESS, error);
}
