#include "policy/wl-kernel.h"

#ifdef WL_KERNEL_X86
#include <immintrin.h>

#define KERNEL wl_kernel_avx2
#define LANES 4
#define TARGET __attribute__((target("avx2")))
#define LESSER _mm256_min_pd
#define GREATER _mm256_max_pd
#include "policy/wl-kernel-body.h"
#endif
