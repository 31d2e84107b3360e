#include "policy/wl-kernel.h"

#ifdef WL_KERNEL_X86
#include <immintrin.h>

#define KERNEL wl_kernel_avx512
#define LANES 8
#define TARGET __attribute__((target("avx512f")))
#define LESSER _mm512_min_pd
#define GREATER _mm512_max_pd
#include "policy/wl-kernel-body.h"
#endif
