#include "study/wl-terms.h"

#include <glib/gi18n.h>
#include <stdbool.h>
#include <string.h>

typedef struct {
    const char *id, *title;
    const char *cues; /* the words that show a text to use it, with bars between them */
    const char *explanation;
} Term;

/* In the order in which they are best read. */
static const Term TERMS[] = {
    {"policy", N_("Policy"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "policy|policies"),
     N_("What to service, given the ages of all of a vehicle’s components and what has failed. The "
        "recommended plan is the policy with the lowest cost found for the long run.")},
    {"decision-map", N_("Decision map"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "decision map|as maps"),
     N_("The policy as a picture. Find one component’s age along the bottom and the other’s up the "
        "side: the area where they meet says what to service.")},
    {"workshop-rule", N_("Workshop rule"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "workshop rule"),
     N_("The policy made simple enough for the wall: for each component, one age at which to bring "
        "the vehicle in, and an earlier one for when it is in anyway.")},
    {"strategy", N_("Strategy"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "strategy|strategies"),
     N_("A way of deciding when to service, such as waiting for a failure or keeping fixed "
        "intervals. All are priced with the same lives and costs.")},
    {"age", N_("Age"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "age|ages"),
     N_("How far or how long a component has run since it was last serviced or repaired. It is not "
        "the age of the vehicle.")},
    {"due", N_("Due"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "due now"),
     N_("The point at which the recommended plan brings a vehicle in, if nothing fails first. Its "
        "date is an estimate from the vehicle’s recent daily use.")},
    {"reading", N_("Meter reading"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "meter reading"),
     N_("What the odometer or hour meter showed. A record of this kind says only how much the "
        "vehicle has run; nothing was serviced.")},
    {"entry-age", N_("Age when first observed"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "first observed"),
     N_("The age that a part had already reached when your records of it began. Leave it out for "
        "parts followed from new.")},
    {"stage", N_("Stage"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "stage|stages"),
     N_("The step of use between one decision and the next. Ages are rounded to whole stages; a "
        "shorter stage is more exact, and slower to work out.")},
    {"downtime", N_("Downtime"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "downtime|off the road"),
     N_("The hours that a vehicle spends off the road for work. Its cost is what those hours lose "
        "you, such as fares or the hire of a spare.")},
    {"visit-cost", N_("Visit cost"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "visit cost|visits"),
     N_("What it costs to bring a vehicle into the shop at all. It is paid once however many jobs "
        "are done, so sharing a visit saves money.")},
    {"breakdown-cost", N_("Breakdown cost"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "breakdown cost|cost of a breakdown"),
     N_("What a failure costs on top of its repair, such as towing or a lost trip.")},
    {"preventive", N_("Preventive and corrective"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "preventive|corrective"),
     N_("Preventive work is done before a part fails. Corrective work is the repair after it has "
        "failed.")},
    {"mandatory-limit", N_("Mandatory limit"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "mandatory limit"),
     N_("An age at which a component must be serviced whatever it costs, as the law, a warranty or "
        "safety requires.")},
    {"assumed", N_("Assumed"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "assumed"),
     N_("A stand-in for a figure that the records do not give. Type your own to make the advice "
        "firmer.")},
    {"typical-life", N_("Typical life"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "typical life"),
     N_("The age by which half of the parts have failed, if none is serviced early.")},
    {"b10", N_("B10"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "B10"),
     N_("The age by which one part in ten has failed, if none is serviced early.")},
    {"life-model", N_("Life model"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "life model|life models|fitted"),
     N_("A curve that gives the chance of a part lasting to each age. To fit it is to choose the "
        "curve that agrees best with your records.")},
    {"weibull", N_("Weibull"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "Weibull"),
     N_("The life model most used for parts that wear. Two or three numbers set its curve: shape, "
        "scale and sometimes location.")},
    {"shape", N_("Shape"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "shape"),
     N_("How the risk of failure changes with age. Above 1 the part wears out, and early service "
        "can pay; at 1 it fails at random; below 1 new parts fail most.")},
    {"scale", N_("Scale"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "shape"),
     N_("How long lives are: about 63 parts in 100 have failed by this age, counted from the "
        "location if there is one.")},
    {"location", N_("Location"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "location"),
     N_("An age before which the life model expects no failures at all.")},
    {"other-lives", N_("Exponential, normal and lognormal"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "lognormal|exponential: mean|normal: mean"),
     N_("Other life models. In the exponential, age makes no difference; in the normal, lives "
        "spread symmetrically about their mean; in the lognormal, set by mu and sigma, a few last "
        "far longer than the rest.")},
    {"suspension", N_("Suspension"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "suspension|suspensions|not failed"),
     N_("A part that had not failed when it was serviced or last seen. It lasted at least that "
        "long, and leaving it out would make lives look too short.")},
    {"hazard", N_("Risk of failure (hazard)"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "hazard|risk of failure"),
     N_("How often parts that have reached an age fail just after it. Servicing early can pay only "
        "where this rises with age.")},
    {"bounds",
     /* xgettext:no-c-format */
     N_("95% bounds"),
     /* Translators: never shown; the words for this term in your other translations. */
     /* xgettext:no-c-format */
     NC_("term cues", "95%"),
     N_("The range in which the true figure very likely lies: such ranges hold it about 95 times "
        "in 100. More records narrow it.")},
    {"standard-error", N_("Standard error"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "standard error"),
     N_("How far an estimate is likely to be off by chance alone. The truth is usually within two "
        "of these.")},
    {"standard-deviation", N_("Standard deviation"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "standard deviation"),
     N_("How far single values typically lie from their average.")},
    {"kaplan-meier", N_("Kaplan-Meier"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "Kaplan-Meier|still working"),
     N_("The share of parts still working at each age, counted straight from the records with no "
        "life model. It is drawn as steps, which a good model follows.")},
    {"probability-plot", N_("Probability plot"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "probability plot"),
     N_("The failures, on scales stretched so that a simple Weibull life is a straight line. The "
        "nearer the points lie to the fitted line, the better the fit.")},
    {"estimator", N_("Maximum likelihood and least squares"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "maximum likelihood|least squares"),
     N_("Two ways to fit a life model. The first picks the curve under which your records are "
        "likeliest, and suits most fleets; the second draws the line nearest to the failures.")},
    {"log-likelihood", N_("Log-likelihood"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "log-likelihood"),
     N_("A score of how well a life model agrees with the records. Higher is better: −390 beats "
        "−400.")},
    {"aicc", N_("AICc"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "AICc"),
     N_("A score for comparing life models that marks down needless complexity. Lower is better, "
        "and models within 2 of each other are about as good.")},
    {"fit-tests", N_("Kolmogorov-Smirnov and chi-square"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "Kolmogorov-Smirnov|chi-square"),
     N_("Two tests that measure the gap between the records and the life model. The statistic is "
        "the size of that gap.")},
    {"p-value", N_("p-value"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "p-value|p-values"),
     N_("How often chance alone would give a gap this large if the model were right. Under 0.05, "
        "doubt the model.")},
    {"r-squared", N_("R and R²"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "R²"),
     N_("How closely a curve follows the recorded jobs. R² runs from 0, where age explains "
        "nothing, to 1, where it explains everything; R is its square root, with a sign.")},
    {"residual-deviation", N_("Residual deviation"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "residual deviation"),
     N_("How far a recorded job typically lies from the curve. Smaller is better.")},
    {"barlow-hunter", N_("Barlow-Hunter interval"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "Barlow-Hunter"),
     N_("A textbook formula for when to service one part on its own. It is shown for comparison, "
        "and the advice does not use it.")},
    {"resample", N_("Resample"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "resample|resamples|resampled"),
     N_("Your records drawn again at random, as they might have turned out. Working out the saving "
        "for many resamples shows how much of it could be luck.")},
    {"reliability", N_("Reliability"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "reliability"),
     N_("The chance of getting through a stretch of use with no failure.")},
    {"availability", N_("Availability"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "availability|available"),
     N_("The share of the time that a vehicle is fit for work.")},
    {"effective-age", N_("Effective age"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "effective age|virtual age"),
     N_("How old a machine behaves. Use adds to it, and a service takes some of it away.")},
    {"improvement", N_("Improvement factor"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "improvement"),
     N_("The share of a machine’s effective age that an action takes away: none at 0, and all of "
        "it at 1.")},
    {"ahp", N_("AHP"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "AHP"),
     N_("The analytic hierarchy process. You compare the criteria two at a time, and it turns your "
        "answers into a weight for each.")},
    {"anp", N_("ANP"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "ANP"),
     N_("The analytic network process. It starts from the AHP weights, and passes weight to the "
        "criteria that influence the others.")},
    {"consistency-ratio", N_("Consistency ratio"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "consistency ratio"),
     N_("How far your answers on the pairs contradict one another. Above 0.1, look at them "
        "again.")},
    {"knee", N_("Knee"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "knee"),
     N_("The bend in the curve of what money buys. Before it, more spending prevents much; past "
        "it, little.")},
    {"payback", N_("Payback"),
     /* Translators: never shown; the words for this term in your other translations. */
     NC_("term cues", "payback"),
     N_("What is saved in failures for each unit of money added. Under 1, the extra care costs "
        "more than it saves.")},
};
G_STATIC_ASSERT(G_N_ELEMENTS(TERMS) <= 8 * sizeof(WlTerms));

guint wl_terms_count(void)
{
    return G_N_ELEMENTS(TERMS);
}

const char *wl_term_get_id(guint term)
{
    return TERMS[term].id;
}

const char *wl_term_get_title(guint term)
{
    return _(TERMS[term].title);
}

const char *wl_term_get_explanation(guint term)
{
    return _(TERMS[term].explanation);
}

WlTerms wl_terms_from_ids(const char *ids)
{
    g_auto(GStrv) names = g_strsplit(ids != NULL ? ids : "", " ", -1);
    WlTerms terms = 0;
    for (char **name = names; *name != NULL; name++) {
        guint term = 0;
        while (term < wl_terms_count() && !g_str_equal(TERMS[term].id, *name))
            term++;
        if (term < wl_terms_count())
            terms |= (WlTerms)1 << term;
        else
            g_critical("There is no term \"%s\"", *name);
    }
    return terms;
}

static bool has_whole_words(const char *text, const char *words)
{
    if (*words == '\0')
        return false;
    for (const char *at = strstr(text, words); at != NULL; at = strstr(at + 1, words)) {
        if ((at == text || !g_unichar_isalnum(g_utf8_get_char(g_utf8_prev_char(at)))) &&
            !g_unichar_isalnum(g_utf8_get_char(at + strlen(words))))
            return true;
    }
    return false;
}

WlTerms wl_terms_find(const char *text)
{
    if (text == NULL)
        return 0;
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *folded = g_utf8_casefold(valid, -1);
    WlTerms terms = 0;
    for (guint term = 0; term < wl_terms_count(); term++) {
        g_autofree char *list =
            g_utf8_casefold(g_dpgettext2(NULL, "term cues", TERMS[term].cues), -1);
        g_auto(GStrv) cues = g_strsplit(list, "|", -1);
        for (char **cue = cues; *cue != NULL; cue++)
            terms |= (WlTerms)has_whole_words(folded, *cue) << term;
    }
    return terms;
}
