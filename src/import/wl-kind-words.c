#include "import/wl-kind-words.h"

#include "import/wl-words.h"

#define LONGEST_PHRASE 3
#define MAX_WORDS 8

/* A phrase is written with no spaces. */
static const char *const phrases[WL_N_KINDS] = {
    [WL_KIND_CORRECTIVE] =
        "corrective|cm|failure|failures|failed|fail|fault|repair|repairs|breakdown|unscheduled|"
        "nonscheduled|unplanned|emergency|reactive|roadcall|corretiva|corretivo|correctiva|"
        "correctivo|falha|quebra|pane|avaria|reparo|conserto|socorro|emergencia|emergencial|falla|"
        "fallo|averia|reparacion|rotura",
    [WL_KIND_PREVENTIVE] = "preventive|preventative|pm|scheduled|planned|preventiva|preventivo|"
                           "programada|programado|planejada|planejado|planificada|planificado",
    [WL_KIND_OTHER] = "other|accident|collision|recall|vandalism|sinistro|acidente|colisao|"
                      "vandalismo|outro|outros|accidente|siniestro|otro|otros",
    [WL_KIND_READING] = "reading|inspection|odometer|meter|leitura|inspecao|vistoria|hodometro|"
                        "odometro|lectura|inspeccion",
    [WL_KIND_NEW] = "new|inservice|entradaemservico|novo|entradaenservicio|puestaenservicio|nuevo",
    [WL_KIND_RETIRED] = "retired|sold|scrapped|outofservice|baixa|baixado|vendido|foradeservico|"
                        "baja|fueradeservicio",
    [WL_KIND_SUSPENSION] = "suspension|suspended|censored|rightcensored|running|suspensao|suspenso|"
                           "censura|censurado|censurada|suspendido",
};

static const char fillers[] = "maintenance|service|work|job|vehicle|still|last|annual|de|do|del|"
                              "manutencao|servico|veiculo|mantenimiento|servicio|vehiculo";
static const char negations[] = "non|not|no|un|nao|sem|sin|without";
/* Words that can turn a neighbour's meaning round, as in "before failure". */
static const char doubts[] = "pre|before|prevent|prevention|avoid|finding|possible|cancelled|"
                             "canceled|missed|overdue|due|antes|prevencao|prevencion|cancelada";

/* How many words the longest phrase that starts here takes; 0 for none. */
static guint match_phrase(char **words, WlKind *kind)
{
    g_autoptr(GString) phrase = g_string_new(NULL);
    guint taken = 0;
    for (guint count = 1; count <= LONGEST_PHRASE && words[count - 1] != NULL; count++) {
        g_string_append(phrase, words[count - 1]);
        for (WlKind candidate = 0; candidate < WL_N_KINDS; candidate++) {
            if (wl_words_has(phrases[candidate], phrase->str)) {
                *kind = candidate;
                taken = count;
            }
        }
    }
    return taken;
}

bool wl_kind_words_recognise(const char *text, WlKind *kind)
{
    g_autofree char *lower = g_utf8_strdown(text, -1);
    g_auto(GStrv) words = wl_words_split(lower);
    if (g_strv_length(words) > MAX_WORDS)
        return false;
    bool found = false;
    bool has_other_words = false;
    for (char **at = words; *at != NULL;) {
        WlKind named = WL_KIND_OTHER;
        guint taken = match_phrase(at, &named);
        if (taken == 0 && wl_words_has(negations, *at)) {
            /* "Not planned" is a failure; "no failure" could be anything. */
            taken = 1 + match_phrase(at + 1, &named);
            if (named != WL_KIND_PREVENTIVE || wl_words_has("pm", at[1]))
                return false;
            named = WL_KIND_CORRECTIVE;
        }
        if (taken == 0) {
            /* A numbered code, such as "PM 01", means what each workshop says that it means. */
            if (wl_words_has(doubts, *at) ||
                (at > words && g_str_equal(at[-1], "pm") && g_ascii_isdigit(**at)))
                return false;
            has_other_words |= !wl_words_has(fillers, *at++);
            continue;
        }
        if (found && named != *kind)
            return false;
        found = true;
        *kind = named;
        at += taken;
    }
    /* "Brake failure" is a failure, but "new tyres" is not a new vehicle. */
    return found &&
           (!has_other_words || *kind == WL_KIND_CORRECTIVE || *kind == WL_KIND_PREVENTIVE);
}
