/* The inner loop of a sweep, which steps a row of states back by one stage. The states of a row
 * differ only in the age of one component, and each takes a lane of a vector. Lanes never mix, so
 * every kernel gives the same bits. */
#pragma once

#include <glib.h>

#define WL_KERNEL_LANES 8      /* of the widest; every array is padded to a multiple */
#define WL_KERNEL_LOW_OTHERS 3 /* components whose sets are priced in registers */

#if defined(__x86_64__) || defined(__i386__)
#define WL_KERNEL_X86
#endif

/* The row's own component, by its age at the start of the stage. */
typedef struct {
    double *preventive, *downtime, *chance;
    double *risk;   /* the chance times the penalty */
    double *barred; /* INFINITY where it cannot be left alone, else 0 */
} WlKernelAges;

/* A set of the other components. Its costs are INFINITY if it would overrun a limit. */
typedef struct {
    double left;          /* its price with the row's component left alone, less `values` */
    const double *values; /* of the states that this leads to */
    double done;          /* its price with that serviced too, less that job and all downtime */
    double downtime;
} WlKernelSet;

/* The outlooks of a row, by age. A wait that never ends is INFINITY. */
typedef struct {
    double *value;
    float *stages, *wait;
} WlKernelOutlooks;

typedef struct {
    guint length, n_others; /* both 1 or more */
    double gain, tie;
    WlKernelAges ages;
    WlKernelSet *sets;
    double chances[WL_KERNEL_LOW_OTHERS]; /* that each of the low others fails */
    double *weights;                      /* the chance of each pattern of failure in the rest */
    double risk, survival;                /* of all the others together */
    WlKernelOutlooks later;               /* a stage on; where a visit is forced, INFINITY */
    WlKernelOutlooks now;
    double *room; /* WL_KERNEL_LANES for each set of all components, aligned to that */
} WlKernelRow;

typedef void (*WlKernelFunc)(const WlKernelRow *row);

typedef struct {
    const char *name;
    WlKernelFunc step_back;
} WlKernel;

/* Those that this processor can run, from "portable" to the fastest. */
const WlKernel *wl_kernel_list(guint *n_kernels);
/* The one of them that WEARLINE_VECTORS names, or else the fastest. */
const WlKernel *wl_kernel_choose(void);

void wl_kernel_portable(const WlKernelRow *row);
#ifdef WL_KERNEL_X86
void wl_kernel_avx2(const WlKernelRow *row);
void wl_kernel_avx512(const WlKernelRow *row);
#endif
