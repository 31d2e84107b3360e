/* What the files of the import form share. */
#pragma once

#include "app/wl-import-form.h"

/* A field's choices, in order: no column; each header; then the ones below. */
typedef struct {
    WlImportForm *form;
    WlField field;
    AdwComboRow *row;
    GtkEditable *value_row;
    guint first_fixed; /* one value for every row: typed, or for the kind, one choice a kind */
    guint several;     /* the columns of `summed`; past the end unless it has several */
    GArray *summed;    /* of guint: the columns that feed the field */
    bool chosen;       /* by the user */
} WlImportField;

struct _WlImportForm {
    AdwBin parent_instance;

    AdwPreferencesGroup *questions, *kinds, *fields, *life_fields;
    AdwComboRow *unit, *date_order, *decimal, *encoding, *more_costs;
    GtkSwitch *from_new;

    GStrv headers;
    WlImportField mapping[WL_N_FIELDS];
    GPtrArray *kind_rows;  /* of AdwComboRow, owned by their group; a row's title is its word */
    GtkWidget *first_open; /* the row that asks the first question, or NULL */
    guint frames_to_reveal;
    bool unit_chosen;
    bool showing;
};

/* Emits "changed", unless the form itself made the change. */
void wl_import_form_edited(WlImportForm *self);

/* wl-import-form-fields.c */
AdwComboRow *wl_import_form_new_row(const char *title, const char *name);
void wl_import_field_fill(const WlImportField *field, WlImportOptions *options);
GtkStringList *wl_import_form_list_headers(WlImportForm *self, const char *none);
void wl_import_field_offer_columns(WlImportField *field);
void wl_import_field_show(WlImportField *field, const WlImport *import);
void wl_import_field_recall(WlImportField *field, const WlImportOptions *options);
void wl_import_form_add_field(WlImportForm *self, WlField id);

/* wl-import-form-questions.c */
/* With a NULL `note`, the row asks nothing. */
void wl_import_form_mark_open(AdwComboRow *row, const char *note);
void wl_import_form_ask(WlImportForm *self, AdwComboRow *row, const char *note);
AdwComboRow *wl_import_form_add_kind_row(WlImportForm *self, const char *word, const char *note);
void wl_import_form_follow_questions(WlImportForm *self);
void wl_import_form_show_questions(WlImportForm *self, const WlImport *import);
