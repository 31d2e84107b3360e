#include "study/wl-policy-table.h"

enum {
    BLOCK_STATES = 64,
};

/* Which of 64 neighbouring states pass the filter by decision. */
typedef struct {
    guint64 passed;
    guint rows_before;
} Block;

struct WlPolicyTable {
    const WlPolicy *policy;
    guint n_components;
    WlPolicyFilter filter;
    WlState anchor;
    WlSet held;
    guint n_ages[WL_MAX_COMPONENTS];
    guint n_states; /* of this part */
    guint n_tried;
    guint n_rows;
    GArray *blocks; /* of Block; NULL with no filter by decision */
};

static guint count_values(const WlPolicyTable *self, guint component)
{
    return self->n_ages[component] * (self->filter.no_failures ? 1 : 2);
}

/* At or above count_values() for a failure that the filter excludes. */
static guint get_value(const WlPolicyTable *self, const WlState *state, guint component)
{
    const guint n_ages = self->n_ages[component];
    return MIN(state->ages[component], n_ages - 1) +
           (wl_set_has(state->failed, component) ? n_ages : 0);
}

static void set_value(const WlPolicyTable *self, WlState *state, guint component, guint value)
{
    state->ages[component] = value % self->n_ages[component];
    state->failed &= ~wl_set_of(component);
    if (value >= self->n_ages[component])
        state->failed |= wl_set_of(component);
}

static bool varies(const WlPolicyTable *self, guint component)
{
    return !wl_set_has(self->filter.pinned | self->held, component);
}

/* A pin outranks the filter on failures. */
static WlState make_anchor(const WlPolicyTable *self, const WlState *state)
{
    WlState anchor = {0};
    for (guint i = 0; i < self->n_components; i++)
        set_value(self, &anchor, i, get_value(self, state, i));
    if (self->filter.no_failures)
        anchor.failed &= self->filter.pinned;
    return anchor;
}

WlPolicyTable *wl_policy_table_new(const WlSolution *solution, const WlPolicyFilter *filter,
                                   const WlState *anchor, guint most_rows)
{
    WlPolicyTable *self = g_new0(WlPolicyTable, 1);
    self->policy = solution->policy;
    self->n_components = solution->model->n_components;
    self->filter = *filter;
    self->n_states = 1;
    for (guint i = self->n_components; i-- > 0;) {
        self->n_ages[i] = wl_policy_get_last_age(self->policy, i) + 1;
        if (wl_set_has(filter->pinned, i))
            continue;
        const guint64 n_states = (guint64)self->n_states * count_values(self, i);
        if (self->held == 0 && (n_states <= most_rows || self->n_states == 1))
            self->n_states = (guint)n_states;
        else
            self->held |= wl_set_of(i);
    }
    self->anchor = make_anchor(self, anchor);

    if (filter->serviced != 0 || filter->left != 0 || filter->any_job)
        self->blocks = g_array_new(FALSE, FALSE, sizeof(Block));
    else
        self->n_rows = self->n_tried = self->n_states;
    return self;
}

void wl_policy_table_free(WlPolicyTable *self)
{
    if (self == NULL)
        return;
    g_clear_pointer(&self->blocks, g_array_unref);
    g_free(self);
}

double wl_policy_table_count_states(const WlPolicyTable *self)
{
    double count = self->n_states;
    for (guint i = 0; i < self->n_components; i++)
        if (wl_set_has(self->held, i))
            count *= count_values(self, i);
    return count;
}

WlSet wl_policy_table_get_held(const WlPolicyTable *self)
{
    return self->held;
}

static bool agrees_with_anchor(const WlPolicyTable *self, const WlState *state)
{
    for (guint i = 0; i < self->n_components; i++)
        if (!varies(self, i) && get_value(self, state, i) != get_value(self, &self->anchor, i))
            return false;
    return true;
}

bool wl_policy_table_shares_part(const WlPolicyTable *self, const WlState *anchor)
{
    const WlState other = make_anchor(self, anchor);
    return agrees_with_anchor(self, &other);
}

bool wl_policy_table_step_part(const WlPolicyTable *self, bool forward, WlState *anchor)
{
    WlState moved = *anchor;
    bool carry = true;
    for (guint i = self->n_components; i-- > 0;) {
        if (!wl_set_has(self->held, i))
            continue;
        const guint last = count_values(self, i) - 1;
        guint value = get_value(self, &self->anchor, i);
        if (carry) {
            carry = value == (forward ? last : 0);
            if (forward)
                value = carry ? 0 : value + 1;
            else
                value = carry ? last : value - 1;
        }
        set_value(self, &moved, i, value);
    }
    if (!carry)
        *anchor = moved;
    return !carry;
}

static WlState make_state(const WlPolicyTable *self, guint index)
{
    WlState state = self->anchor;
    for (guint i = self->n_components; i-- > 0;) {
        if (!varies(self, i))
            continue;
        set_value(self, &state, i, index % count_values(self, i));
        index /= count_values(self, i);
    }
    return state;
}

static bool passes(const WlPolicyTable *self, const WlState *state)
{
    const WlPolicyFilter *filter = &self->filter;
    /* A failed component is always serviced, so the policy need not be asked. */
    if ((state->failed & filter->left) != 0)
        return false;
    const WlSet service = wl_policy_decide(self->policy, state);
    return (service & filter->serviced) == filter->serviced && (service & filter->left) == 0 &&
           (service != 0 || !filter->any_job);
}

void wl_policy_table_search(WlPolicyTable *self, guint most_states)
{
    const guint end = self->n_tried + MIN(most_states, self->n_states - self->n_tried);
    for (; self->n_tried < end; self->n_tried++) {
        const guint bit = self->n_tried % BLOCK_STATES;
        if (bit == 0) {
            const Block block = {.rows_before = self->n_rows};
            g_array_append_val(self->blocks, block);
        }
        const WlState state = make_state(self, self->n_tried);
        if (passes(self, &state)) {
            g_array_index(self->blocks, Block, self->blocks->len - 1).passed |= (guint64)1 << bit;
            self->n_rows++;
        }
    }
}

bool wl_policy_table_is_complete(const WlPolicyTable *self)
{
    return self->n_tried == self->n_states;
}

guint wl_policy_table_get_n_rows(const WlPolicyTable *self)
{
    return self->n_rows;
}

static guint find_passed_state(const WlPolicyTable *self, guint row)
{
    guint low = 0;
    guint high = self->blocks->len;
    while (high - low > 1) {
        const guint middle = low + (high - low) / 2;
        if (g_array_index(self->blocks, Block, middle).rows_before <= row)
            low = middle;
        else
            high = middle;
    }
    const Block *block = &g_array_index(self->blocks, Block, low);
    guint64 passed = block->passed;
    for (guint skipped = block->rows_before; skipped < row; skipped++)
        passed &= passed - 1;
    return low * BLOCK_STATES + (guint)__builtin_ctzll(passed);
}

WlState wl_policy_table_get_state(const WlPolicyTable *self, guint row)
{
    g_assert(row < self->n_rows);
    return make_state(self, self->blocks != NULL ? find_passed_state(self, row) : row);
}

bool wl_policy_table_find(const WlPolicyTable *self, const WlState *state, guint *row)
{
    if (!agrees_with_anchor(self, state))
        return false;
    guint index = 0;
    for (guint i = 0; i < self->n_components; i++) {
        if (!varies(self, i))
            continue;
        if (get_value(self, state, i) >= count_values(self, i))
            return false;
        index = index * count_values(self, i) + get_value(self, state, i);
    }
    if (index >= self->n_tried)
        return false;
    if (self->blocks == NULL) {
        *row = index;
        return true;
    }
    const Block *block = &g_array_index(self->blocks, Block, index / BLOCK_STATES);
    const guint64 bit = (guint64)1 << (index % BLOCK_STATES);
    *row = block->rows_before + (guint)__builtin_popcountll(block->passed & (bit - 1));
    return (block->passed & bit) != 0;
}
