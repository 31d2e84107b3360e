#include "policy/wl-chain.h"

#include <math.h>

#define MAX_COMPONENTS 8
#define MAX_CASES 1500000 /* of a stage and what fails in it */
#define MAX_STEPS 3e8     /* moves followed while settling */
#define NEGLIGIBLE 1e-14

typedef struct {
    guint from, to;
    double chance;
} Move;

typedef struct {
    gsize key;       /* the ages, as one number */
    guint last_move; /* the latest move to here, counted from 1 */
    WlTally tally;   /* expected, up to the end of the next visit */
} Node;

typedef struct {
    const WlRule *rule;
    GArray *nodes, *moves;
    GHashTable *numbers; /* key to index in `nodes`, counted from 1 */
    guint n_cases;
} Chain;

static guint find_node(Chain *self, const guint *ages, WlSet service)
{
    const WlGrid *grid = self->rule->grid;
    gsize key = 0;
    for (guint i = grid->n_components; i-- > 0;)
        key = key * (grid->components[i]->last + 1) + (wl_set_has(service, i) ? 0 : ages[i]);
    guint number = GPOINTER_TO_UINT(g_hash_table_lookup(self->numbers, GSIZE_TO_POINTER(key)));
    if (number == 0) {
        Node node = {.key = key};
        g_array_append_val(self->nodes, node);
        number = self->nodes->len;
        g_hash_table_insert(self->numbers, GSIZE_TO_POINTER(key), GUINT_TO_POINTER(number));
    }
    return number - 1;
}

static void add_visit(Chain *self, guint from, const WlState *state, double chance, WlTally *tally)
{
    WlSet service = self->rule->choose(self->rule, state);
    wl_grid_tally_visit(self->rule->grid, state, service, chance, tally);

    Move move = {from, find_node(self, state->ages, service), chance};
    Node *target = &g_array_index(self->nodes, Node, move.to);
    Move *earlier =
        target->last_move > 0 ? &g_array_index(self->moves, Move, target->last_move - 1) : NULL;
    if (earlier != NULL && earlier->from == from) {
        earlier->chance += chance;
        return;
    }
    g_array_append_val(self->moves, move);
    target->last_move = self->moves->len;
}

/* The chance of each set of failures in the stage that ends at `ages`. */
static void list_chances(const WlGrid *grid, const guint *ages, double *chances)
{
    chances[0] = 1;
    for (guint i = 0; i < grid->n_components; i++) {
        double chance = grid->components[i]->ages[ages[i]].chance;
        for (guint bit = 1U << i, set = 0; set < bit; set++) {
            chances[bit | set] = chances[set] * chance;
            chances[set] *= 1 - chance;
        }
    }
}

/* Follows a vehicle from one node to its next visit. */
static void expand(Chain *self, guint from)
{
    const WlGrid *grid = self->rule->grid;
    guint ages[MAX_COMPONENTS], n_sets = 1U << grid->n_components, to_oldest = 0;
    gsize key = g_array_index(self->nodes, Node, from).key;
    for (guint i = 0; i < grid->n_components; i++) {
        guint last = grid->components[i]->last;
        ages[i] = (guint)(key % (last + 1));
        key /= last + 1;
        to_oldest = MAX(to_oldest, last - ages[i]);
    }

    guint wait = self->rule->wait(self->rule, ages);
    double chances[1U << MAX_COMPONENTS], running = 1;
    WlTally tally = {0};
    WlState state;
    for (guint step = 1; running > NEGLIGIBLE && self->n_cases <= MAX_CASES; step++) {
        wl_grid_advance(grid, ages, step, &state);
        list_chances(grid, state.ages, chances);
        /* Once no age changes, the same stage repeats until something fails. */
        bool repeats = wait == WL_NEVER && step >= to_oldest;
        if (repeats)
            running /= 1 - chances[0];
        tally.stages += running;
        for (state.failed = step == wait ? 0 : 1; state.failed < n_sets; state.failed++)
            if (running * chances[state.failed] > NEGLIGIBLE)
                add_visit(self, from, &state, running * chances[state.failed], &tally);
        self->n_cases += n_sets;
        running *= repeats || step == wait ? 0 : chances[0];
    }
    g_array_index(self->nodes, Node, from).tally = tally;
}

/* Finds the long-run share of visits that end in each node. Part of each share stays put at every
 * round, so that a periodic chain settles too. */
static bool settle(const Chain *self, double *shares, const WlProgress *progress)
{
    guint n_nodes = self->nodes->len;
    g_autofree double *arriving = g_new0(double, n_nodes);
    guint most_rounds = (guint)(MAX_STEPS / (self->moves->len + 1000));
    shares[0] = 1;
    for (guint round = 0; round < most_rounds && !wl_progress_is_cancelled(progress); round++) {
        for (guint i = 0; i < self->moves->len; i++) {
            const Move *move = &g_array_index(self->moves, Move, i);
            arriving[move->to] += shares[move->from] * move->chance;
        }
        double change = 0;
        for (guint i = 0; i < n_nodes; i++) {
            change += fabs(arriving[i] - shares[i]);
            shares[i] += 0.75 * (arriving[i] - shares[i]);
            arriving[i] = 0;
        }
        if (change < 1e-9)
            return true;
    }
    return false;
}

bool wl_chain_evaluate(const WlRule *rule, WlTally *tally, const WlProgress *progress)
{
    const WlGrid *grid = rule->grid;
    double n_keys = 1;
    for (guint i = 0; i < grid->n_components; i++)
        n_keys *= grid->components[i]->last + 1;
    if (grid->n_components > MAX_COMPONENTS || n_keys > G_MAXUINT32)
        return false;

    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(Node));
    g_autoptr(GArray) moves = g_array_new(FALSE, FALSE, sizeof(Move));
    g_autoptr(GHashTable) numbers = g_hash_table_new(NULL, NULL);
    Chain chain = {rule, nodes, moves, numbers};
    find_node(&chain, (const guint[MAX_COMPONENTS]){0}, 0);
    for (guint node = 0; node < nodes->len; node++) {
        expand(&chain, node);
        if (chain.n_cases > MAX_CASES || wl_progress_is_cancelled(progress))
            return false;
    }

    g_autofree double *shares = g_new0(double, nodes->len);
    if (!settle(&chain, shares, progress))
        return false;
    *tally = (WlTally){0};
    for (guint node = 0; node < nodes->len; node++)
        wl_tally_add(tally, &g_array_index(nodes, Node, node).tally, shares[node]);
    return true;
}
