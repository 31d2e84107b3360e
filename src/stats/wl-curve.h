/* A cost or a time as a function of age. */
#pragma once

typedef enum {
    WL_FORM_CONSTANT,    /* a */
    WL_FORM_LINEAR,      /* a + b x */
    WL_FORM_EXPONENTIAL, /* a e^(b x) */
    WL_FORM_LOGARITHMIC, /* a + b ln x */
    WL_FORM_POWER,       /* a x^b */
    WL_FORM_HYPERBOLIC,  /* a + b / x */
    WL_N_FORMS,
} WlForm;

typedef struct {
    WlForm form;
    double a, b;
    double from, to; /* level outside these ages; 0 for no such limit */
} WlCurve;

/* The name that JSON uses, and a translated one. */
const char *wl_form_get_key(WlForm form);
const char *wl_form_get_label(WlForm form);

WlCurve wl_curve_constant(double value);
/* Never negative. */
double wl_curve_value(const WlCurve *curve, double age);
/* "312.9 + 0.03453 x", by the locale. */
char *wl_curve_dup_formula(const WlCurve *curve);
