#include "policy/wl-kernel.h"

#define KERNEL wl_kernel_portable
#define LANES 2
#define TARGET
#ifdef __SSE2__
#include <emmintrin.h>
#define LESSER _mm_min_pd
#define GREATER _mm_max_pd
#else
#define LESSER(first, second) ((Vector){MIN((first)[0], (second)[0]), MIN((first)[1], (second)[1])})
#define GREATER(first, second)                                                                     \
    ((Vector){MAX((first)[0], (second)[0]), MAX((first)[1], (second)[1])})
#endif
#include "policy/wl-kernel-body.h"
