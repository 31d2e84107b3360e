#include "app/answers/wl-policy-rows.h"

#include "app/answers/wl-typed-number.h"
#include "study/wl-words.h"

enum {
    STATES_AT_A_TIME = 8,
    SLICE_MICROSECONDS = 10000,
};

struct _WlPolicyRow {
    GObject parent_instance;
    WlResult *result;
    WlState state;
    WlSet pinned;
    WlSet decision;
    bool decided;
};

G_DEFINE_FINAL_TYPE(WlPolicyRow, wl_policy_row, G_TYPE_OBJECT)

const WlState *wl_policy_row_get_state(WlPolicyRow *self)
{
    return &self->state;
}

char *wl_policy_row_dup_age(WlPolicyRow *self, guint component)
{
    const WlSolution *solution = self->result->solution;
    const guint stages = self->state.ages[component];
    g_autofree char *age = wl_typed_number_format(stages * solution->model->stage);
    const bool last = stages == wl_policy_get_last_age(solution->policy, component);
    return g_strconcat(age, last ? "+" : "", NULL);
}

WlSet wl_policy_row_get_decision(WlPolicyRow *self)
{
    if (!self->decided)
        self->decision = wl_policy_decide(self->result->solution->policy, &self->state);
    self->decided = true;
    return self->decision;
}

char *wl_policy_row_dup_decision(WlPolicyRow *self, bool briefly)
{
    const WlModel *model = self->result->solution->model;
    const WlSet service = wl_policy_row_get_decision(self);
    return briefly ? wl_words_dup_set_briefly(model, service, ~self->pinned)
                   : wl_words_dup_set(model, service);
}

static void wl_policy_row_finalize(GObject *object)
{
    wl_result_unref(WL_POLICY_ROW(object)->result);
    G_OBJECT_CLASS(wl_policy_row_parent_class)->finalize(object);
}

static void wl_policy_row_class_init(WlPolicyRowClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = wl_policy_row_finalize;
}

static void wl_policy_row_init(WlPolicyRow *self)
{
}

struct _WlPolicyRows {
    GObject parent_instance;
    WlResult *result;
    WlPolicyTable *table;
    WlSet pinned;
    guint search_source;
};

static guint searched_signal;

static GType get_item_type(GListModel *model)
{
    return WL_TYPE_POLICY_ROW;
}

static guint get_n_items(GListModel *model)
{
    return wl_policy_table_get_n_rows(WL_POLICY_ROWS(model)->table);
}

static gpointer get_item(GListModel *model, guint position)
{
    WlPolicyRows *self = WL_POLICY_ROWS(model);
    if (position >= get_n_items(model))
        return NULL;
    WlPolicyRow *row = g_object_new(WL_TYPE_POLICY_ROW, NULL);
    row->result = wl_result_ref(self->result);
    row->pinned = self->pinned;
    row->state = wl_policy_table_get_state(self->table, position);
    return row;
}

static void init_list_model(GListModelInterface *interface)
{
    interface->get_item_type = get_item_type;
    interface->get_n_items = get_n_items;
    interface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(WlPolicyRows, wl_policy_rows, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, init_list_model))

static gboolean search_a_slice(gpointer data)
{
    g_autoptr(WlPolicyRows) self = g_object_ref(data);
    const guint before = wl_policy_table_get_n_rows(self->table);
    const gint64 deadline = g_get_monotonic_time() + SLICE_MICROSECONDS;
    while (!wl_policy_table_is_complete(self->table) && g_get_monotonic_time() < deadline)
        wl_policy_table_search(self->table, STATES_AT_A_TIME);

    const guint added = wl_policy_table_get_n_rows(self->table) - before;
    if (added > 0)
        g_list_model_items_changed(G_LIST_MODEL(self), before, 0, added);
    if (!wl_policy_table_is_complete(self->table))
        return G_SOURCE_CONTINUE;
    self->search_source = 0;
    g_signal_emit(self, searched_signal, 0);
    return G_SOURCE_REMOVE;
}

WlPolicyRows *wl_policy_rows_new(WlResult *result, const WlPolicyFilter *filter,
                                 const WlState *anchor)
{
    WlPolicyRows *self = g_object_new(WL_TYPE_POLICY_ROWS, NULL);
    self->result = wl_result_ref(result);
    self->pinned = filter->pinned;
    self->table = wl_policy_table_new(result->solution, filter, anchor, WL_POLICY_TABLE_MOST_ROWS);
    if (!wl_policy_table_is_complete(self->table))
        self->search_source = g_idle_add(search_a_slice, self);
    return self;
}

const WlPolicyTable *wl_policy_rows_get_table(WlPolicyRows *self)
{
    return self->table;
}

static void wl_policy_rows_finalize(GObject *object)
{
    WlPolicyRows *self = WL_POLICY_ROWS(object);
    g_clear_handle_id(&self->search_source, g_source_remove);
    wl_policy_table_free(self->table);
    wl_result_unref(self->result);
    G_OBJECT_CLASS(wl_policy_rows_parent_class)->finalize(object);
}

static void wl_policy_rows_class_init(WlPolicyRowsClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = wl_policy_rows_finalize;
    searched_signal = g_signal_new("searched", WL_TYPE_POLICY_ROWS, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 0);
}

static void wl_policy_rows_init(WlPolicyRows *self)
{
}
